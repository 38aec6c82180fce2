// Turns a set of cells into a list, so that later passes spend no thread on empty space.
// One thread a brick of a block; the list has room for all the cells of one dispatch.
// RING: adds the 26 neighbours of every cell, leaves out those in `known`, and adds the rest to it.
// If it `hasSeen`, it takes only those of the 2 x 2 x 2 that begin at a cell of that set.
#include "Common/claim.glsl"
#include "Common/grid.glsl"

uniform usamplerBuffer cellMasks;
uniform usamplerBuffer seenMasks;
uniform bool hasSeen;
uniform uint firstBrick;
uniform ivec3 blockOrigin; // in bricks
uniform ivec3 blockSize;
uniform vec4 keptPlanes[5]; // inward, from the block's origin: bricks well outside one are left out
layout(rg32ui) uniform uimageBuffer known;
layout(r32ui) uniform writeonly uimageBuffer cellListOut;

// Each function gives the cells of a brick that lie within one step, along its axis, of the cells
// of that brick and of the bricks before and after it. With `back` 0 the step is only forwards.
uvec2 spreadX(uvec2 before, uvec2 own, uvec2 after, uint back)
{
  return own | ((own & 0x77777777u) << 1) | ((before & 0x88888888u) >> 3) |
    (back & (((own & 0xeeeeeeeeu) >> 1) | ((after & 0x11111111u) << 3)));
}

uvec2 spreadY(uvec2 before, uvec2 own, uvec2 after, uint back)
{
  return own | ((own & 0x0fff0fffu) << 4) | ((before & 0xf000f000u) >> 12) |
    (back & (((own & 0xfff0fff0u) >> 4) | ((after & 0x000f000fu) << 12)));
}

uvec2 spreadZ(uvec2 before, uvec2 own, uvec2 after, uint back)
{
  return own | (own << 16) | (uvec2(before.y, own.x) >> 16) |
    (back & ((own >> 16) | (uvec2(own.y, after.x) << 16)));
}

uvec2 maskAt(usamplerBuffer masks, ivec3 brick)
{
  uvec2 mask = texelFetch(masks, brickIndex(clamp(brick, ivec3(0), gridBricks - 1))).xy;
  return isBrick(brick) ? mask : uvec2(0u);
}

uvec2 ringOfRow(usamplerBuffer masks, ivec3 brick, uint back)
{
  const ivec3 X = ivec3(1, 0, 0);
  return spreadX(maskAt(masks, brick - X), maskAt(masks, brick), maskAt(masks, brick + X), back);
}

uvec2 ringOfSlice(usamplerBuffer masks, ivec3 brick, uint back)
{
  const ivec3 Y = ivec3(0, 1, 0);
  return spreadY(ringOfRow(masks, brick - Y, back), ringOfRow(masks, brick, back),
    ringOfRow(masks, brick + Y, back), back);
}

uvec2 ringOf(usamplerBuffer masks, ivec3 brick, uint back)
{
  const ivec3 Z = ivec3(0, 0, 1);
  return spreadZ(ringOfSlice(masks, brick - Z, back), ringOfSlice(masks, brick, back),
    ringOfSlice(masks, brick + Z, back), back);
}

bool isKept(ivec3 brickOfBlock)
{
  // Half a brick's diagonal, and as far as a hit reads the light of other cells.
  const float REACH = 3.5 + 1.5;
  vec4 centre = vec4(float(BRICK_SIDE) * (vec3(brickOfBlock) + 0.5), 1.0);
  bool kept = true;
  for (int i = 0; i < 5; ++i)
  {
    kept = kept && dot(keptPlanes[i], centre) >= -REACH;
  }
  return kept;
}

uvec2 cellsToList(ivec3 brick)
{
#if RING
  uvec2 before = imageLoad(known, brickIndex(brick)).xy;
  uvec2 mask = ringOf(cellMasks, brick, ~0u) & ~before;
  if (hasSeen)
  {
    mask &= ringOf(seenMasks, brick, 0u);
  }
  if (mask != uvec2(0u))
  {
    imageStore(known, brickIndex(brick), uvec4(mask | before, 0u, 0u));
  }
  return mask;
#else
  return maskAt(cellMasks, brick);
#endif
}

void main()
{
  int number = int(firstBrick + threadIndex());
  int row = number / blockSize.x;
  ivec3 brick = ivec3(number - row * blockSize.x, row % blockSize.y, row / blockSize.y);
  uvec2 mask = isSpareThread() || !isKept(brick) ? uvec2(0u) : cellsToList(blockOrigin + brick);
  int slot = claimThreads(uint(bitCount(mask.x) + bitCount(mask.y)));
  if (mask != uvec2(0u))
  {
    do
    {
      uint cell = packCell(cellOfBit(blockOrigin + brick, takeBit(mask)));
      imageStore(cellListOut, slot++, uvec4(cell));
    } while (mask != uvec2(0u));
  }
}
