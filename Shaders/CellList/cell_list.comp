// Turns a set of cells into a list, so that later passes spend no thread on empty space. One thread
// a brick of a block; the list can hold all the cells of one dispatch. For shading it dilates the
// set by one cell, leaves out the cells in `known`, and adds the rest to those. If it `hasSeen`, it
// takes only the 2 x 2 x 2 cells that begin at each of `seenMasks`.

#include "Common/claim.glsl"
#include "Common/neighbours.glsl"

uniform usamplerBuffer cellMasks;
uniform usamplerBuffer seenMasks;
uniform bool dilates;
uniform bool hasSeen;
uniform uint firstBrick;
uniform ivec3 blockOrigin; // in bricks
uniform ivec3 blockSize;
uniform vec4 keptPlanes[5]; // inward, from the block's origin: bricks well outside one are left out
layout(rg32ui) uniform uimageBuffer known;
layout(r32ui) uniform writeonly uimageBuffer cellListOut;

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

uvec2 newCellsRound(ivec3 brick)
{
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
}

void main()
{
  int number = int(firstBrick + threadIndex());
  int row = number / blockSize.x;
  ivec3 brick = ivec3(number - row * blockSize.x, row % blockSize.y, row / blockSize.y);
  bool isWanted = !isSpareThread() && isKept(brick);
  uvec2 mask = isWanted ? maskAt(cellMasks, blockOrigin + brick) : uvec2(0u);
  // Not on the uniform alone, which Mesa 22's Zink would compile in with an old value.
  if (isWanted && dilates)
  {
    mask = newCellsRound(blockOrigin + brick);
  }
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
