// Turns a set of cells into a list, so that later passes spend no thread on empty space.
// One thread a brick. A list that is full is still counted; the host then grows it and repeats.
// RING: adds the 26 neighbours of every cell, leaves out `excluded`, and writes the union.
#include "Common/grid.glsl"
#include "Common/thread.glsl"

uniform usamplerBuffer cellMasks;
uniform usamplerBuffer excluded;
uniform uint capacity;
layout(rg32ui) uniform writeonly uimageBuffer unionOut;
layout(r32ui) uniform writeonly uimageBuffer cellListOut;
layout(r32ui) uniform uimageBuffer listLength;

// Each function gives the cells of a brick that lie within one step, along its axis, of the cells
// of that brick and of the bricks before and after it.
uvec2 spreadX(uvec2 before, uvec2 own, uvec2 after)
{
  return own | ((own & 0x77777777u) << 1) | ((own & 0xeeeeeeeeu) >> 1) |
    ((before & 0x88888888u) >> 3) | ((after & 0x11111111u) << 3);
}

uvec2 spreadY(uvec2 before, uvec2 own, uvec2 after)
{
  return own | ((own & 0x0fff0fffu) << 4) | ((own & 0xfff0fff0u) >> 4) |
    ((before & 0xf000f000u) >> 12) | ((after & 0x000f000fu) << 12);
}

uvec2 spreadZ(uvec2 before, uvec2 own, uvec2 after)
{
  return own | (own << 16) | (uvec2(before.y, own.x) >> 16) | (own >> 16) |
    (uvec2(own.y, after.x) << 16);
}

uvec2 maskAt(ivec3 brick)
{
  uvec2 mask = texelFetch(cellMasks, brickIndex(clamp(brick, ivec3(0), gridBricks - 1))).xy;
  return isBrick(brick) ? mask : uvec2(0u);
}

uvec2 ringOfRow(ivec3 brick)
{
  const ivec3 X = ivec3(1, 0, 0);
  return spreadX(maskAt(brick - X), maskAt(brick), maskAt(brick + X));
}

uvec2 ringOfSlice(ivec3 brick)
{
  const ivec3 Y = ivec3(0, 1, 0);
  return spreadY(ringOfRow(brick - Y), ringOfRow(brick), ringOfRow(brick + Y));
}

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int index = int(threadIndex());
  ivec3 brick = brickAt(index);
#if RING
  const ivec3 Z = ivec3(0, 0, 1);
  uvec2 mask = spreadZ(ringOfSlice(brick - Z), ringOfSlice(brick), ringOfSlice(brick + Z));
  uvec2 known = texelFetch(excluded, index).xy;
  imageStore(unionOut, index, uvec4(mask | known, 0u, 0u));
  mask &= ~known;
#else
  uvec2 mask = maskAt(brick);
#endif
  if (mask == uvec2(0u))
  {
    return;
  }
  uint slot = imageAtomicAdd(listLength, 0, uint(bitCount(mask.x) + bitCount(mask.y)));
  while (mask != uvec2(0u) && slot < capacity)
  {
    imageStore(cellListOut, int(slot++), uvec4(packCell(cellOfBit(brick, takeBit(mask)))));
  }
}
