// Voxel light on other surfaces: cones through the occupancy, from wherever the surface lies.
// One thread a pixel. It leaves out the pixels that an earlier sample has shaded.

#include "Common/boxes.glsl"
#include "Common/thread.glsl"
#include "Light/surfaces.glsl"

uniform sampler3D occupancyPyramid;
uniform vec3 pyramidScale;
uniform int pyramidLevels;
uniform float finestCell;
uniform bool hasEarlier;
uniform usampler2D earlierHits;

// So wide that between them they cover the sky.
const float SKY_SPREAD = 0.75;

// The optical depth for each unit of length, as a cone of this width sees it: in the finest box
// that holds the point and has texels as wide.
float densityAt(vec3 position, float width)
{
  float coarsest = float(1 << (pyramidLevels - 1));
  int box = 0;
#if NESTED
  for (; box < boxCount - 1; ++box, ++spent)
  {
    vec3 inside = inBox(box, position);
    if (minComponent(min(inside, cellsOf(box) - inside)) > 0.0 &&
      width * cellsPerUnit(box) < 3.0 * coarsest)
    {
      break;
    }
  }
#endif
  vec3 inside = inBox(box, position);
  float level = log2(clamp(width * cellsPerUnit(box), 1.0, coarsest));
  float density = 0.0;
  // Both levels round it, or the steps between them would show on an even floor.
  for (float whole = floor(level); whole < level + 1.0; whole += 1.0)
  {
    float texel = exp2(whole);
    vec3 size = NESTED != 0 ? alignedCells(cellsOf(box)) : 1.0 / pyramidScale;
    vec3 clamped = clamp(inside, vec3(0.5 * texel), size - 0.5 * texel);
    vec3 shares = max(1.0 - abs(inside - clamped) / texel, 0.0);
    density += (1.0 - abs(level - whole)) * shares.x * shares.y * shares.z *
      textureLod(occupancyPyramid, (vec3(placeOf(box)) + clamped) * pyramidScale, whole).x;
  }
  return density * cellsPerUnit(box);
}

float openAlong(vec3 origin, vec3 direction, float reach, float spread)
{
  // Nothing lies beyond the sphere round the outermost box.
  int outermost = NESTED != 0 ? boxCount - 1 : 0;
  vec3 centre = sceneFromBoxOf(outermost) * vec4(0.5 * cellsOf(outermost), 1.0);
  float radius = 0.6 * length(cellsOf(outermost)) / cellsPerUnit(outermost);
  float nearest = dot(centre - origin, direction);
  float gap = distance(origin + nearest * direction, centre);
  float chord = sqrt(max(radius * radius - gap * gap, 0.0));
  float depth = 0.0;
  for (float t = max(nearest - chord, 0.0); t < min(nearest + chord, reach) && spent < RAY_BUDGET;
       spent += 4)
  {
    float width = max(finestCell, spread * t);
    // No longer than the coarsest texels, or a distant cone would step over the tubes.
    float stride = min(0.7 * width, 0.25 * radius);
    depth += stride * densityAt(origin + (t + 0.5 * stride) * direction, width);
    t += stride;
  }
  return exp(-depth);
}

void main()
{
  ivec2 pixel = pixelOfThread(threadIndex());
  float depth = isSpareThread() || !isTraced(pixel) ? 1.0 : surfaceDepth(pixel);
  if (depth >= 1.0 || (hasEarlier && texelFetch(earlierHits, pixel, 0).y != NO_SEGMENT))
  {
    return;
  }
  vec2 slopes = slopesAt(pixel, depth);
  LitHit hit = surfaceHit(pixel, depth, slopes);
  vec3 position = pointAtDepth(pixel, depth) + 0.5 * finestCell * hit.normal;
  vec4 toLight = towardsKeyLight(position);
  vec2 open = vec2(0.0,
    openAlong(position, toLight.xyz, strengths.y > 0.0 ? toLight.w : 0.0, 1.5 * KEY_LIGHT_SIZE));
  for (int cone = 0; cone < SURFACE_CONES && strengths.x > 0.0; ++cone)
  {
    vec2 point = vec2((float(cone) + 0.5) / float(SURFACE_CONES), 0.61803399 * float(cone));
    open.x += openAlong(position, towardsSky(hit.normal, point), FAR_AWAY, SKY_SPREAD) /
      float(SURFACE_CONES);
  }
  storeShade(pixel, depth, slopes, hit, open);
}
