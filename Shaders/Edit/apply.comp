// Adds an edit's counts or occupancy to the scene's, or subtracts them. One thread a brick. It also
// writes which of the brick's cells have changed.

#include "Common/grid.glsl"
#include "Common/thread.glsl"

uniform bool subtracts;
// Four cells to a texel.
uniform usamplerBuffer changes;
layout(rgba32ui) uniform uimageBuffer wordsOut;
layout(rg32ui) uniform writeonly uimageBuffer touchedOut;

const int QUADS = BRICK_CELLS / 4;

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int first = int(threadIndex()) * QUADS;
  uint quads = 0u;
  for (int quad = 0; quad < QUADS; ++quad)
  {
    quads |= uint(texelFetch(changes, first + quad) != uvec4(0u)) << quad;
  }
  uvec2 touched = uvec2(0u);
  for (; quads != 0u; quads &= quads - 1u)
  {
    int index = first + findLSB(quads);
    uvec4 change = texelFetch(changes, index);
    uvec4 words = imageLoad(wordsOut, index);
    // Two forms of the voxelizer may round differently, which must not wrap a sum.
    imageStore(wordsOut, index, subtracts ? words - min(words, change) : words + change);
    touched |= maskOfBit(4 * (index - first)) * bitsOfOccupied(change);
  }
  imageStore(touchedOut, int(threadIndex()), uvec4(touched, 0u, 0u));
}
