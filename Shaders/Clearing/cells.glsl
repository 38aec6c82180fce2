// The grid round the important tubes, in whose space a cell is a unit cube.
#include "constants.h"

uniform ivec3 clearingCells;
// Three rows of the matrix and the grid's size, twice. The tracer reads one copy as a ray starts
// and the other at its hits, so that it need not hold them in registers through all its loops.
uniform vec4 clearingFromScene[8];

const int AT_START = 0;
const int AT_HITS = 4;

// With a w of 0, a direction.
vec3 inClearingGrid(int copy, vec4 point)
{
  precise vec3 inside = vec3(dot(clearingFromScene[copy], point),
    dot(clearingFromScene[copy + 1], point), dot(clearingFromScene[copy + 2], point));
  return inside;
}

vec3 clearingSize(int copy)
{
  return clearingFromScene[copy + 3].xyz;
}

int clearingCellCount()
{
  return clearingCells.x * clearingCells.y * clearingCells.z;
}

int clearingIndexOf(ivec3 cell)
{
  return cell.x + clearingCells.x * (cell.y + clearingCells.y * cell.z);
}

ivec3 clearingCellAt(uint index)
{
  int row = int(index) / clearingCells.x;
  return ivec3(int(index) % clearingCells.x, row % clearingCells.y, row / clearingCells.y);
}

// Where origin + t * direction is among the centres of the cells; empty (x > y) for a miss.
vec2 rangeInClearingGrid(int copy, vec3 origin, vec3 direction)
{
  precise vec3 inverse = 1.0 / mix(direction, vec3(1e-12), lessThan(abs(direction), vec3(1e-12)));
  precise vec3 toLow = (0.5 - origin) * inverse;
  precise vec3 toHigh = (clearingSize(copy) - 0.5 - origin) * inverse;
  vec3 first = min(toLow, toHigh);
  vec3 last = max(toLow, toHigh);
  return vec2(max(first.x, max(first.y, first.z)), min(last.x, min(last.y, last.z)));
}
