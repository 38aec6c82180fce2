// Ray-traced light, last step: corrects a pixel by what the rays change at its lit hit. An opaque
// pixel thus gets their light alone. In a translucent one that hit stands for all, and the voxel
// light of the others keeps the noise low. One thread a pixel.

#include "Light/reaching.glsl"
#include "Trace/ray_groups.glsl"
#include "Trace/surface.glsl"

uniform bvec2 areTraced; // the sky and the key light
layout(rgba16f) uniform image2D colorsOut;

// Stands in for indirect light: where tubes crowd, the lights gain up to this factor.
const float BOUNCE = 1.3;

void main()
{
  ivec2 pixel = pixelInGroup();
  LitHit hit = unpackLitHit(isTraced(pixel) ? imageLoad(litHits, pixel) : NO_LIT_HIT);
  if (hit.radius < 0.0)
  {
    return;
  }
  Ray ray = makeRay(pixel);
  findOpening(pixel);
  Surface surface = surfaceAt(ray, hit.t, hit.segment, drawnCapsule(hit.segment));
  vec2 open = mix(vec2(1.0), meanReaching(ray, pixel, hit), areTraced);
  float crowding = 1.0 - storedLight(surface).x;
  vec3 left = mix(vec3(1.0), vec3(open.x, open.x * (1.0 + BOUNCE * crowding), open.y),
    styleOf(surface.set, STYLE_EFFECTS).xxy);
  vec3 change = litColor(surface, ray.direction, withOpening(surface, left)) -
    litColor(surface, ray.direction, voxelLight(surface));
  vec4 color = imageLoad(colorsOut, pixel);
  imageStore(colorsOut, pixel, vec4(color.rgb + color.a * change, color.a));
}
