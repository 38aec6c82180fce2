// Clearing, as rays see it. The formula is that of Guenther, Theisel and Gross, "Decoupled Opacity
// Optimization for Points, Lines and Surfaces"; docs/architecture.md says where ours departs.
//
// The opening is the pixels whose rays pass an important tube. The translucent trace takes those
// with all their tubes, and every other pixel is traced as if nothing were cleared.
#include "Clearing/cells.glsl"
#include "Clearing/importance.glsl"
#include "Common/camera.glsl"

// Two grids, one after the other along z. The first has each channel's sum behind a cell, as its
// fourth root, which interpolates without showing the cells. The second has the important tubes'
// own occlusion and shadow, and 1 if any tube near the cell may still show.
uniform sampler3D field;
uniform bool clears; // false in a light's view
uniform bool tracesOnlyOpening;
uniform bool picks;
uniform float greatestStrength;
// How far the important tubes have their own light in place of the scene's.
uniform float ownLightShare;

// So much of what occlusion and shadow take is given back within the opening.
const float OPENING_LIGHT = 0.3;

// Of this thread's ray: 0 outside the opening, and up to 1 within.
float opened = 0.0;

vec4 fieldAt(int copy, vec3 inside, float part)
{
  vec3 size = clearingSize(copy);
  precise vec3 place = (clamp(inside, vec3(0.5), size - 0.5) + vec3(0.0, 0.0, part * size.z)) /
    (size * vec3(1.0, 1.0, 2.0));
  return textureLod(field, place, 0.0);
}

// The square root of each channel's sum behind the origin of a ray, in the grid's space.
vec4 rootsBehind(vec3 origin, vec3 way)
{
  vec2 range = rangeInClearingGrid(AT_HITS, origin, way);
  precise vec3 inside = origin + clamp(range.x, 0.0, max(range.y, 0.0)) * way;
  vec4 stored = fieldAt(AT_HITS, inside, 0.0);
  return max(range.x, 0.0) <= range.y ? stored * stored : vec4(0.0);
}

// The share of its opacity that a tube keeps.
float keptOpacity(int set, float importance, vec3 position, vec3 direction)
{
  vec4 roots = rootsBehind(
    inClearingGrid(AT_HITS, vec4(position, 1.0)), inClearingGrid(AT_HITS, vec4(direction, 0.0)));
  vec4 passed = clamp((importance - levelStarts) / (levelEnds - levelStarts), 0.0, 1.0);
  float root = dot(vec4(1.0, passed.xyz) - passed, roots);
  float faded = styleOf(set, STYLE_CLEARING).y * root * root;
  // 1 / (1 + faded), moved so that it reaches 0, and exactly 1 where nothing is hidden.
  return max(1.0 - (faded / (1.0 + faded)) * (1.0 + 1.0 / WHOLLY_FADED), 0.0);
}

// By the pixel's centre, so that all its samples are in one picture, and both traces agree.
void findOpening(ivec2 pixel)
{
#if CLEARING
  precise vec3 onScreen = vec3((vec2(pixel) + 0.5) * float(pixelStride), 1.0);
  precise vec3 origin = inClearingGrid(AT_START, vec4(rayOrigins * onScreen, 1.0));
  precise vec3 way = inClearingGrid(AT_START, vec4(rayDirections * onScreen, 0.0));
  vec2 range = rangeInClearingGrid(AT_START, origin, way);
  // The near plane may be too far away for a float.
  range.x = max(range.x, nearAndFar.x);
  opened = 0.0;
  // In a branch, so that the tracer does not keep the sampler in registers until its hits read it.
  if (clears && range.x < range.y)
  {
    precise vec3 start = origin + range.x * way;
    float root = fieldAt(AT_START, start, 0.0).x;
    precise float faded = greatestStrength * (root * root) * (root * root);
    opened = faded > 1.0 / 4096.0 ? faded / (1.0 + faded) : 0.0;
  }
#endif
}

// Up to where, from `first` on, every tube that a ray may meet has faded wholly.
float clearedUpTo(Ray ray, float first)
{
  // In cells. A cell knows of the tubes within four, which is more than half of this, a tube's
  // radius, and half the way between a segment's deposits.
  const float STRIDE = 3.0;
  vec3 origin = inClearingGrid(AT_START, vec4(ray.origin, 1.0));
  vec3 way = inClearingGrid(AT_START, vec4(ray.direction, 0.0));
  vec2 range = rangeInClearingGrid(AT_START, origin, way);
  range.x = max(range.x, first);
  float stride = STRIDE / length(way);
  // Bounded even where a distance has outgrown the digits of a stride.
  float steps = min((range.y - range.x) / stride, length(clearingSize(AT_START)) / STRIDE);
  float taken = 0.0;
  while (
    taken < steps && fieldAt(AT_START, origin + (range.x + taken * stride) * way, 1.0).z == 0.0)
  {
    taken += 1.0;
  }
  return taken > 0.0 ? range.x + (taken - 1.0) * stride : first;
}

// How far a tube has the light of the important ones, as if no others were there.
float ownLightOf(float importance)
{
  return ownLightShare * min(4.0 * rankOf(importance), 1.0);
}

vec2 ownLightAt(vec3 position, vec3 outwards)
{
  vec3 turned =
    inClearingGrid(AT_HITS, vec4(outwards, 0.0)) / length(clearingFromScene[AT_HITS].xyz);
  return fieldAt(AT_HITS, inClearingGrid(AT_HITS, vec4(position, 1.0)) + turned, 1.0).xy;
}
