// Adds what an edit has voxelized to the scene's counts and occupancy, or takes it from them.
// One thread a brick; also writes which of its cells have a new count.
#include "Common/grid.glsl"
#include "Common/thread.glsl"

uniform bool subtracts;
// Four cells to a texel.
uniform usamplerBuffer editSums;
uniform usamplerBuffer editCounts;
layout(rgba32ui) uniform uimageBuffer occupancyOut;
layout(rgba32ui) uniform uimageBuffer countsOut;
layout(rg32ui) uniform writeonly uimageBuffer touchedOut;

const int QUADS = BRICK_CELLS / 4;

// Two forms of the voxelizer may round a share differently, which must not wrap a sum.
uvec4 applied(uvec4 sums, uvec4 change)
{
  return subtracts ? sums - min(sums, change) : sums + change;
}

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int first = int(threadIndex()) * QUADS;
  uint quads = 0u;
  for (int quad = 0; quad < QUADS; ++quad)
  {
    uvec4 either = texelFetch(editSums, first + quad) | texelFetch(editCounts, first + quad);
    quads |= uint(either != uvec4(0u)) << quad;
  }
  uvec2 touched = uvec2(0u);
  for (; quads != 0u; quads &= quads - 1u)
  {
    int index = first + findLSB(quads);
    uvec4 sums = texelFetch(editSums, index);
    uvec4 counts = texelFetch(editCounts, index);
    imageStore(occupancyOut, index, applied(imageLoad(occupancyOut, index), sums));
    imageStore(countsOut, index, applied(imageLoad(countsOut, index), counts));
    touched |= maskOfBit(4 * (index - first)) * bitsOfOccupied(counts);
  }
  imageStore(touchedOut, int(threadIndex()), uvec4(touched, 0u, 0u));
}
