// From the counts: which cells of each brick hold a segment, and the totals. One thread a brick.
#include "Common/grid.glsl"
#include "Common/thread.glsl"

uniform usamplerBuffer counts; // four cells to a texel
uniform bool areAllCounted;
uniform usamplerBuffer counted; // if not; the others may be occupied
layout(rg32ui) uniform writeonly uimageBuffer bricksOut;
layout(r32ui) uniform uimageBuffer totals;

// A work group sums its own part first, so only one of its threads goes to the totals.
shared uint groupLow;
shared uint groupHigh;
shared uint groupCells;
shared uint groupLongest;

void addToGroup(uvec2 mask, uvec4 sums, uvec4 longest)
{
  uvec3 carries;
  uint sum = uaddCarry(
    uaddCarry(sums.x, sums.y, carries.x), uaddCarry(sums.z, sums.w, carries.y), carries.z);
  bool wrapped = atomicAdd(groupLow, sum) > ~sum;
  atomicAdd(groupHigh, carries.x + carries.y + carries.z + uint(wrapped));
  atomicAdd(groupCells, uint(bitCount(mask.x) + bitCount(mask.y)));
  atomicMax(groupLongest, max(max(longest.x, longest.y), max(longest.z, longest.w)));
}

void addGroupToTotals()
{
  bool wrapped = imageAtomicAdd(totals, TOTAL_FRAGMENTS_LOW, groupLow) > ~groupLow;
  imageAtomicAdd(totals, TOTAL_FRAGMENTS_HIGH, groupHigh + uint(wrapped));
  imageAtomicAdd(totals, TOTAL_OCCUPIED_CELLS, groupCells);
  imageAtomicMax(totals, TOTAL_LONGEST_LIST, groupLongest);
}

void main()
{
  if (gl_LocalInvocationIndex == 0u)
  {
    groupLow = groupHigh = groupCells = groupLongest = 0u;
  }
  barrier();
  if (!isSpareThread())
  {
    int brick = int(threadIndex());
    uvec2 mask = areAllCounted ? uvec2(0u) : ~texelFetch(counted, brick).xy;
    uvec4 sums = uvec4(0u); // of 16 counts each, all below 2^28
    uvec4 longest = uvec4(0u);
    for (int quad = 0; quad < BRICK_CELLS / 4; ++quad)
    {
      uvec4 four = texelFetch(counts, brick * (BRICK_CELLS / 4) + quad);
      mask |= maskOfBit(4 * quad) * bitsOfOccupied(four);
      sums += four;
      longest = max(longest, four);
    }
    imageStore(bricksOut, brick, uvec4(mask, 0u, 0u));
    if (mask != uvec2(0u))
    {
      addToGroup(mask, sums, longest);
    }
  }
  barrier();
  if (gl_LocalInvocationIndex == 0u && groupCells > 0u)
  {
    addGroupToTotals();
  }
}
