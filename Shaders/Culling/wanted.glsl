// The set of cells whose fragment lists are to be built next.
#include "Common/grid.glsl"

layout(r32ui) uniform uimageBuffer wantedWords;

void markWanted(ivec3 cell)
{
  int index = cellIndex(cell);
  imageAtomicOr(wantedWords, index >> 5, 1u << (index & 31));
}
