// Rewrites a set of cells as overlapping windows of 4 x 4 x 4, so that cull_segments.comp can test
// any 3 x 3 x 3 cells with one fetch. One thread a brick.

#include "Common/neighbours.glsl"
#include "Common/thread.glsl"

uniform usamplerBuffer cellMasks;
layout(rgba32ui) uniform writeonly uimageBuffer windowsOut; // two to a texel

// Each gives the window that is shifted by two cells along its axis, into the next brick.
uvec4 halfwayX(uvec4 own, uvec4 next)
{
  return ((own & 0xccccccccu) >> 2) | ((next & 0x33333333u) << 2);
}

uvec4 halfwayY(uvec4 own, uvec4 next)
{
  return ((own & 0xff00ff00u) >> 8) | ((next & 0x00ff00ffu) << 8);
}

// The masks of a brick and of the next one along z.
uvec4 columnAt(ivec3 brick)
{
  return uvec4(maskAt(cellMasks, brick), maskAt(cellMasks, brick + ivec3(0, 0, 1)));
}

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int index = int(threadIndex());
  ivec3 brick = brickAt(index);
  uvec4 own = columnAt(brick);
  uvec4 above = columnAt(brick + ivec3(0, 1, 0));
  uvec4 beside = halfwayX(own, columnAt(brick + ivec3(1, 0, 0)));
  uvec4 besideAbove = halfwayX(above, columnAt(brick + ivec3(1, 1, 0)));
  imageStore(windowsOut, 4 * index, own.xyyz);
  imageStore(windowsOut, 4 * index + 1, beside.xyyz);
  imageStore(windowsOut, 4 * index + 2, halfwayY(own, above).xyyz);
  imageStore(windowsOut, 4 * index + 3, halfwayY(beside, besideAbove).xyyz);
}
