// For passes that run one thread for each cell of a list.
#include "Common/grid.glsl"
#include "Common/thread.glsl"

uniform usamplerBuffer cellList;
uniform usamplerBuffer cellListLength;

bool hasNoCell()
{
  return threadIndex() >= texelFetch(cellListLength, 0).x;
}

ivec3 listedCell()
{
  return unpackCell(texelFetch(cellList, int(threadIndex())).x);
}
