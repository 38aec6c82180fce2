// The shaded volume rendering of the occupancy. One thread a pixel.
// Writes premultiplied colour, and the depth where the volume begins.
#include "Common/thread.glsl"
#include "Shading/light.glsl"
#include "Trace/box_ray.glsl"

uniform sampler3D occupancyPyramid;
uniform vec3 pyramidScale;
layout(rgba16f) uniform writeonly image2D colorsOut;
layout(rg32ui) uniform writeonly uimage2D firstHitsOut;

const float STEP = 0.5;
// Keeps the light of a fully opaque cell finite.
const float DENSEST = 0.99;

void main()
{
  ivec2 pixel = pixelOfThread(threadIndex());
  if (isSpareThread() || !isTraced(pixel))
  {
    return;
  }
  Ray ray = makeRay(pixel);
  vec2 range = rangeInScene(ray);
  enterBox(ray, range, range.x);
  vec3 albedo = styleOf(0, STYLE_COLOR).rgb;
  vec4 material = styleOf(0, STYLE_MATERIAL);
  vec4 color = vec4(0.0);
  float begins = 0.0;
  // Points lie on whole steps, so that skipping leaves no pattern. The count bounds a ray whose
  // distance has outgrown the step's digits.
  float t = NESTED != 0 ? range.x : ceil(range.x / STEP) * STEP;
  for (; spent < VOLUME_BUDGET && t < range.y && 1.0 - color.a >= LEAST_LIGHT; ++spent)
  {
    if (NESTED != 0 && t >= boxRay.end)
    {
      enterBox(ray, range, t);
    }
    vec3 inside = clamp(
      boxRay.origin + t * boxRay.scale * boxRay.direction, vec3(0.5), vec3(boxRay.lastCell) + 0.5);
    vec3 stored = vec3(boxRay.place) + inside;
    float stopped = textureLod(occupancyPyramid, stored * pyramidScale, 0.0).x;
    float alpha = 1.0 - pow(1.0 - min(stopped, DENSEST), STEP);
    vec2 left = lightLeft(0, storedLight(ray.origin + t * ray.direction, vec3(0.0)));
    float light = material.x * left.x + material.y * (left.x + 2.0 * left.y) / 3.0;
    begins = color.a > 0.0 ? begins : t;
    color += (1.0 - color.a) * alpha * vec4(min(light * albedo, 1.0), 1.0);
    // If the eight texels round it on level 2 are empty, so is every cell within two of it.
    bool isClear = textureLod(occupancyPyramid, stored * pyramidScale, 2.0).x == 0.0;
    t = min(t + (isClear ? 4.0 : 1.0) * STEP / boxRay.scale, boxRay.end);
  }
  if (color.a > 0.0)
  {
    imageStore(colorsOut, pixel, color);
    imageStore(firstHitsOut, pixel, uvec4(floatBitsToUint(depthAt(ray, begins)), 0u, 0u, 0u));
  }
}
