// Clearing, second step: blurs the channels along one axis. One thread a cell. The first of the
// three runs reads the sums, and also writes the base of the important tubes' occupancy pyramid.
// The last writes fourth roots. Those interpolate a bell curve without widening it, which would
// make the opening depend on the view's angle to the cells.
#include "Clearing/cells.glsl"
#include "Common/thread.glsl"

uniform int levelCount;
uniform ivec3 axis;
uniform usamplerBuffer sums;
uniform sampler3D densities;
writeonly uniform image3D densitiesOut;
layout(r16f) uniform writeonly image3D levelOut;

// A bell curve whose variance is 13 / 12, at 0 to 3 cells from its middle.
const vec4 BELL = vec4(0.38354, 0.24176, 0.06054, 0.00593);

float sumAt(ivec3 cell, int plane)
{
  uint sum =
    texelFetch(sums, clearingIndexOf(cell) + min(plane, levelCount) * clearingCellCount()).x;
  return plane <= levelCount ? float(min(sum, CLEARING_FULL)) / CLEARING_ONE : 0.0;
}

// The outermost cells are empty, so they stand for those beyond.
vec4 channelsAt(ivec3 cell)
{
  cell = clamp(cell, ivec3(0), clearingCells - 1);
  return axis.x != 0 ? vec4(sumAt(cell, 1), sumAt(cell, 2), sumAt(cell, 3), sumAt(cell, 4))
                     : texelFetch(densities, cell, 0);
}

void main()
{
  if (isSpareThread())
  {
    return;
  }
  ivec3 cell = clearingCellAt(threadIndex());
  vec4 sum = BELL.x * channelsAt(cell);
  for (int apart = 1; apart < 4; ++apart)
  {
    sum += BELL[apart] * (channelsAt(cell - apart * axis) + channelsAt(cell + apart * axis));
  }
  imageStore(densitiesOut, cell, axis.z != 0 ? sqrt(sqrt(sum)) : sum);
  if (axis.x != 0)
  {
    imageStore(levelOut, cell, vec4(1.0 - exp(-sumAt(cell, 0))));
  }
}
