// Sums the counts up: which cells of each brick hold a segment, and the totals. If it `unpacks`, it
// first turns the voxelizer's words into counts and occupancy, in place. One thread a brick.
#include "Common/grid.glsl"
#include "Common/thread.glsl"
#include "Voxelize/packing.glsl"

uniform bool unpacks;
// Four cells to a texel.
layout(rgba32ui) uniform uimageBuffer sumsThenOccupancy;
layout(rgba32ui) uniform uimageBuffer wrapsThenCounts;
layout(rgba32ui) uniform writeonly uimageBuffer bricksOut;
layout(r32ui) uniform uimageBuffer totals;

// Returns the counts.
uvec4 unpackQuad(int index)
{
  uvec4 sums = imageLoad(sumsThenOccupancy, index);
  uvec4 wraps = imageLoad(wrapsThenCounts, index);
  uvec4 counts = unpacks ? unpackCounts(sums, wraps) : wraps;
  if (unpacks && (sums | wraps) != uvec4(0u))
  {
    imageStore(sumsThenOccupancy, index, unpackOccupancy(sums, wraps));
    imageStore(wrapsThenCounts, index, counts);
  }
  return counts;
}

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int brick = int(threadIndex());
  uvec2 mask = uvec2(0u);
  uvec4 sums = uvec4(0u); // of 16 counts each, all below 2^28
  uvec4 longest = uvec4(0u);
  for (int quad = 0; quad < BRICK_CELLS / 4; ++quad)
  {
    uvec4 counts = unpackQuad(brick * (BRICK_CELLS / 4) + quad);
    mask |= maskOfBit(4 * quad) * bitsOfOccupied(counts);
    sums += counts;
    longest = max(longest, counts);
  }
  bool empty = mask == uvec2(0u);
  imageStore(bricksOut, brick, uvec4(mask, empty ? MAX_BRICK_DISTANCE : 0, 0u));
  if (empty)
  {
    return;
  }
  uvec3 carries;
  uint sum = uaddCarry(
    uaddCarry(sums.x, sums.y, carries.x), uaddCarry(sums.z, sums.w, carries.y), carries.z);
  bool wrapped = imageAtomicAdd(totals, TOTAL_FRAGMENTS_LOW, sum) > ~sum;
  imageAtomicAdd(totals, TOTAL_FRAGMENTS_HIGH, carries.x + carries.y + carries.z + uint(wrapped));
  imageAtomicAdd(totals, TOTAL_OCCUPIED_CELLS, uint(bitCount(mask.x) + bitCount(mask.y)));
  imageAtomicMax(
    totals, TOTAL_LONGEST_LIST, max(max(longest.x, longest.y), max(longest.z, longest.w)));
}
