// Unpacks the voxelizer's words into counts and occupancy, in place, and sums them up: which cells
// of each brick hold a segment, and the totals.
// One thread a brick.
#include "Common/grid.glsl"
#include "Common/thread.glsl"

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
  uvec4 counts = (wraps & ~COUNT_MASK) | (sums & COUNT_MASK);
  if ((sums | wraps) != uvec4(0u))
  {
    // One wrap is an optical depth of 256, so more need not be told apart.
    bvec4 saturated = notEqual(wraps & COUNT_MASK, uvec4(0u));
    imageStore(sumsThenOccupancy, index, mix(sums, uvec4(~0u), saturated) >> COUNT_BITS);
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
    uvec4 bits = min(counts, 1u) << uvec4(0u, 1u, 2u, 3u);
    mask |= maskOfBit(4 * quad) * (bits.x | bits.y | bits.z | bits.w);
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
