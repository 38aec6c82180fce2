// For passes that run one thread for each cell of a list, or for every cell.
#include "Common/grid.glsl"
#include "Common/thread.glsl"

uniform usamplerBuffer cellList;

ivec3 listedCell()
{
#if EVERY_CELL
  return cellOfBit(brickAt(int(threadIndex()) / BRICK_CELLS), int(threadIndex()) % BRICK_CELLS);
#else
  return unpackCell(texelFetch(cellList, int(threadIndex())).x);
#endif
}
