// The set of cells whose fragment lists are to be built next.
#include "Common/grid.glsl"

layout(std430) buffer Wanted
{
  uint wantedWords[];
};

void markWanted(int index)
{
  // Neighbouring rays want the same cells.
  uint bit = 1u << (index & 31);
  if ((wantedWords[index >> 5] & bit) == 0u)
  {
    atomicOr(wantedWords[index >> 5], bit);
  }
}
