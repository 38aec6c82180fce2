// Sums up the voxelizer's counts: which cells of each brick hold a segment, and the totals.
// One thread a brick.
#include "grid.glsl"
#include "thread.glsl"

uniform usamplerBuffer countQuads; // the counts, four to a texel
layout(rgba32ui) uniform writeonly uimageBuffer bricksOut;
layout(r32ui) uniform uimageBuffer totals;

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
    uvec4 counts = texelFetch(countQuads, brick * (BRICK_CELLS / 4) + quad);
    uvec4 bits = min(counts, 1u) << uvec4(0u, 1u, 2u, 3u);
    mask[quad >> 3] |= (bits.x | bits.y | bits.z | bits.w) << (4 * (quad & 7));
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
