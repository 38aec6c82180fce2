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
// own occlusion and shadow, and how many channels count something near the cell.
uniform sampler3D clearingField;
uniform bool clears; // false in a light's view
uniform bool tracesOnlyOpening;
uniform bool picks;
uniform float greatestStrength;
// For each threshold, the least strength of any tube up to it; 0 if no stretch may be skipped.
uniform vec4 leastStrengths;
// How far the important tubes have their own light in place of the scene's.
uniform float ownLightShare;

// So much of what occlusion and shadow take is given back within the opening.
const float OPENING_LIGHT = 0.3;

// Of this thread's ray: 0 outside the opening, and up to 1 within.
float opened = 0.0;

vec4 fieldAt(vec3 inside, float part)
{
  vec3 size = vec3(clearingCells);
  precise vec3 place = (clamp(inside, vec3(0.5), size - 0.5) + vec3(0.0, 0.0, part * size.z)) /
    (size * vec3(1.0, 1.0, 2.0));
  return textureLod(clearingField, place, 0.0);
}

// The square root of each channel's sum behind a point of a ray.
vec4 rootsBehind(vec3 position, vec3 direction)
{
  vec3 origin = inClearingGrid(vec4(position, 1.0));
  vec3 way = inClearingGrid(vec4(direction, 0.0));
  vec2 range = rangeInClearingGrid(origin, way);
  precise vec3 inside = origin + clamp(range.x, 0.0, max(range.y, 0.0)) * way;
  precise vec4 stored = fieldAt(inside, 0.0);
  return max(range.x, 0.0) <= range.y ? stored * stored : vec4(0.0);
}

// The share of its opacity that a tube keeps.
float keptOpacity(float strength, float importance, vec4 roots)
{
  vec4 passed = clamp((importance - levelStarts) / (levelEnds - levelStarts), 0.0, 1.0);
  float root = dot(vec4(1.0, passed.xyz) - passed, roots);
  float faded = strength * root * root;
  // 1 / (1 + faded), moved so that it reaches 0, and exactly 1 where nothing is hidden.
  return max(1.0 - (faded / (1.0 + faded)) * (1.0 + 1.0 / WHOLLY_FADED), 0.0);
}

float keptOpacity(int set, float importance, vec3 position, vec3 direction)
{
  return keptOpacity(styleOf(set, STYLE_CLEARING).y, importance, rootsBehind(position, direction));
}

// By the pixel's centre, so that all its samples are in one picture, and both traces agree.
void findOpening(ivec2 pixel)
{
#if CLEARING
  precise vec3 onScreen = vec3((vec2(pixel) + 0.5) * float(pixelStride), 1.0);
  precise vec3 direction = rayDirections * onScreen;
  precise vec3 origin = rayOrigins * onScreen;
  // The near plane may be too far away for a float, and the grid is the first place that counts.
  vec2 range =
    rangeInClearingGrid(inClearingGrid(vec4(origin, 1.0)), inClearingGrid(vec4(direction, 0.0)));
  range.x = max(range.x, nearAndFar.x);
  precise vec3 start = origin + (range.x < range.y ? range.x : 0.0) * direction;
  precise float root = rootsBehind(start, direction).x;
  precise float faded = greatestStrength * root * root;
  opened = clears && range.x < range.y && faded > 1.0 / 4096.0 ? faded / (1.0 + faded) : 0.0;
#endif
}

// Up to where, from `first` on, every tube that a ray may meet has faded wholly.
float clearedUpTo(Ray ray, float first)
{
  vec3 origin = inClearingGrid(vec4(ray.origin, 1.0));
  vec3 way = inClearingGrid(vec4(ray.direction, 0.0));
  vec2 range = rangeInClearingGrid(origin, way);
  float cleared = first;
  bool goesOn = leastStrengths.x > 0.0;
  for (float t = max(range.x, first); goesOn && t < range.y; t += CLEARING_STRIDE / length(way))
  {
    vec4 stored = fieldAt(origin + t * way, 0.0);
    int level = int(ceil(fieldAt(origin + t * way, 1.0).z));
    // The next threshold is the most that a tube can have here. Half is a margin for the stride.
    goesOn = level < 4 &&
      keptOpacity(0.5 * leastStrengths[level & 3], levelThresholds[level & 3], stored * stored) == 0.0;
    cleared = goesOn ? t : cleared;
    // A long grid, seen from its end, would otherwise take a ray's whole budget.
    goesOn = goesOn && t < max(range.x, first) + MOST_SKIPPED_CELLS / length(way);
  }
  return cleared;
}

// How far a tube has the light of the important ones, as if no others were there.
float ownLightOf(float importance)
{
  return ownLightShare * min(4.0 * rankOf(importance), 1.0);
}

vec2 ownLightAt(vec3 position, vec3 outwards)
{
  vec3 turned = inClearingGrid(vec4(outwards, 0.0)) / length(clearingFromScene[0].xyz);
  return fieldAt(inClearingGrid(vec4(position, 1.0)) + turned, 1.0).xy;
}
