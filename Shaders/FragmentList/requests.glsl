// A bit for each cell: those whose fragment lists are to be built next, or that are to be shaded.

#include "Common/grid.glsl"

layout(std430) buffer Requests
{
  uint requestWords[];
};

void requestCell(int index)
{
  // Neighbouring rays request the same cells, so most need no atomic.
  uint bit = 1u << (index & 31);
  if ((requestWords[index >> 5] & bit) == 0u)
  {
    atomicOr(requestWords[index >> 5], bit);
  }
}
