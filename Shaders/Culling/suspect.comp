// Before any cell is counted: takes all cells of each brick that has any occupancy to be occupied.
// Until a cell is counted, its count holds its occupancy. One thread a brick.
#include "Common/grid.glsl"
#include "Common/thread.glsl"

// Four cells to a texel.
uniform usamplerBuffer occupancySums;
layout(rgba32ui) uniform writeonly uimageBuffer countsOut;
layout(rg32ui) uniform writeonly uimageBuffer suspectedOut;
layout(rg32ui) uniform writeonly uimageBuffer wantedOut; // the others, which are to be counted

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int brick = int(threadIndex());
  uvec4 either = uvec4(0u);
  for (int quad = brick * (BRICK_CELLS / 4); quad < (brick + 1) * (BRICK_CELLS / 4); ++quad)
  {
    uvec4 sums = texelFetch(occupancySums, quad);
    imageStore(countsOut, quad, min(sums, uint(MOST_MARKED_IN_CELL * OCCUPANCY_ONE)));
    either |= sums;
  }
  uvec4 suspected = uvec4(either != uvec4(0u) ? ~0u : 0u);
  imageStore(suspectedOut, brick, suspected);
  imageStore(wantedOut, brick, ~suspected);
}
