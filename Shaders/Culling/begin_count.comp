// Prepares to count the cells that are wanted: clears their counts, and writes the windows of
// mark_near.comp. One thread a brick.
#include "Common/neighbours.glsl"
#include "Common/thread.glsl"

uniform usamplerBuffer wanted;
uniform usamplerBuffer bricks;                              // the cells that may have a count
layout(rgba32ui) uniform uimageBuffer countsOut;            // four cells to a texel
layout(rgba32ui) uniform writeonly uimageBuffer windowsOut; // two to a texel

// Each gives the mask that begins halfway along an axis of one, and ends halfway along the next.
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
  return uvec4(maskAt(wanted, brick), maskAt(wanted, brick + ivec3(0, 0, 1)));
}

void writeWindows(int index)
{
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

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int brick = int(threadIndex());
  writeWindows(brick);
  uvec2 mask = texelFetch(wanted, brick).xy & texelFetch(bricks, brick).xy;
  while (mask != uvec2(0u))
  {
    int quad = (mask.x != 0u ? findLSB(mask.x) : 32 + findLSB(mask.y)) / 4;
    uint bits = (quad < 8 ? mask.x : mask.y) >> (4 * quad & 31);
    uvec4 counts = imageLoad(countsOut, brick * (BRICK_CELLS / 4) + quad);
    imageStore(countsOut, brick * (BRICK_CELLS / 4) + quad,
      mix(counts, uvec4(0u), bvec4(bits & uvec4(1u, 2u, 4u, 8u))));
    mask &= ~(maskOfBit(4 * quad) * 15u);
  }
}
