// Clearing, last step, for each view: marches from every cell away from the eye, and sums what it
// hides. One thread a cell. It writes both halves of the field that opening.glsl describes.
#include "Clearing/cells.glsl"
#include "Common/components.glsl"
#include "Common/thread.glsl"
#include "Shading/cones.glsl"

uniform int levelCount;
uniform vec4 eye; // homogeneous: with a w of 0 it is the direction towards the eye
uniform sampler3D densities;
// Where n channels count something, no tube is more important than threshold n, so none fades less
// than this channel plus n says. All have faded wholly once that has reached the sum below.
uniform int channelOfFirstThreshold;
uniform float whollyFadedFrom;
uniform bool findsOcclusion; // or keeps that of the last view
uniform bool findsShadows;
layout(rgba16f) uniform image3D fieldOut;

// Interpolating roots, here and in the tracer, lowers a bell curve by this factor on average.
const float REGAINED = 1.2;

vec4 densitiesAt(vec3 position)
{
  vec4 roots = textureLod(densities, position / vec3(clearingCells), 0.0);
  return (roots * roots) * (roots * roots) * vec4(lessThan(ivec4(0, 1, 2, 3), ivec4(levelCount)));
}

vec4 hiddenBehind(vec3 position)
{
  vec3 away = position * eye.w - eye.xyz;
  away /= max(length(away), 1e-30);
  float reach = min(rangeInClearingGrid(AT_START, position, away).y, length(vec3(clearingCells)));
  vec4 sums = vec4(0.0);
  // The last channel is the least.
  for (float t = 0.5 * CLEARING_STRIDE; t < reach && component(sums, levelCount - 1) < 1.0;
       t += CLEARING_STRIDE)
  {
    sums += (CLEARING_STRIDE * CLEARING_BLUR * REGAINED) * densitiesAt(position + t * away);
  }
  return min(sums, 1.0);
}

void main()
{
  if (isSpareThread())
  {
    return;
  }
  ivec3 cell = clearingCellAt(threadIndex());
  vec3 position = vec3(cell) + 0.5;
  vec4 hidden = hiddenBehind(position);
  imageStore(fieldOut, cell, sqrt(sqrt(hidden)));

  cell.z += clearingCells.z;
  float levelsNear = dot(vec4(greaterThan(densitiesAt(position), vec4(0.0))), vec4(1.0));
  vec2 light = vec2(imageLoad(fieldOut, cell).x, 1.0);
  if (levelsNear > 0.0 && findsOcclusion)
  {
    light.x = openSky(position);
  }
  if (levelsNear > 0.0 && findsShadows)
  {
    light.y = keyLightReaching(position);
  }
  int channel = channelOfFirstThreshold + int(levelsNear);
  bool mayShow = channel >= levelCount || component(hidden, channel) < whollyFadedFrom;
  imageStore(fieldOut, cell, vec4(light, float(mayShow), 0.0));
}
