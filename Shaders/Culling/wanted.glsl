// The set of cells whose fragment lists are to be built next.
#include "Common/grid.glsl"

layout(std430) buffer Wanted
{
  uint wantedWords[];
};

void markWanted(int index)
{
  atomicOr(wantedWords[index >> 5], 1u << (index & 31));
}
