// Late counts: before any cell is counted, takes every cell of a brick that has any occupancy to be
// occupied. The other bricks may still hold segments that thinning has left out, so their cells are
// requested, and thus counted. One thread a brick.

#include "Common/grid.glsl"
#include "Common/thread.glsl"

uniform usamplerBuffer occupancySums; // four cells to a texel
layout(rgba32ui) uniform writeonly uimageBuffer bricksOut;
layout(rg32ui) uniform writeonly uimageBuffer requestsOut;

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
    either |= texelFetch(occupancySums, quad);
  }
  uvec2 occupied = uvec2(either != uvec4(0u) ? ~0u : 0u);
  imageStore(bricksOut, brick, uvec4(occupied, 0u, 0u));
  imageStore(requestsOut, brick, uvec4(~occupied, 0u, 0u));
}
