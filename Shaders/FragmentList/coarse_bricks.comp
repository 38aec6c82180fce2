// Late counts: before any cell is counted, takes every cell of a brick that has any occupancy to be
// occupied. The other bricks may still hold segments that thinning has left out, so their cells are
// requested, and thus counted. One thread a brick.

#include "Common/grid.glsl"
#include "Common/thread.glsl"

uniform sampler3D occupancyPyramid; // on level 2, a texel is a brick
layout(rg32ui) uniform writeonly uimageBuffer bricksOut;
layout(rg32ui) uniform writeonly uimageBuffer requestsOut;

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int brick = int(threadIndex());
  uvec2 occupied = uvec2(texelFetch(occupancyPyramid, brickAt(brick), 2).x > 0.0 ? ~0u : 0u);
  imageStore(bricksOut, brick, uvec4(occupied, 0u, 0u));
  imageStore(requestsOut, brick, uvec4(~occupied, 0u, 0u));
}
