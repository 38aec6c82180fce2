// The grid round the important tubes, in whose space a cell is a unit cube.
#include "constants.h"

uniform ivec3 clearingCells;
uniform vec4 clearingFromScene[3];

// With a w of 0, a direction.
vec3 inClearingGrid(vec4 point)
{
  precise vec3 inside = vec3(dot(clearingFromScene[0], point), dot(clearingFromScene[1], point),
    dot(clearingFromScene[2], point));
  return inside;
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
vec2 rangeInClearingGrid(vec3 origin, vec3 direction)
{
  precise vec3 inverse = 1.0 / mix(direction, vec3(1e-12), lessThan(abs(direction), vec3(1e-12)));
  precise vec3 toLow = (0.5 - origin) * inverse;
  precise vec3 toHigh = (vec3(clearingCells) - 0.5 - origin) * inverse;
  vec3 first = min(toLow, toHigh);
  vec3 last = max(toLow, toHigh);
  return vec2(max(first.x, max(first.y, first.z)), min(last.x, min(last.y, last.z)));
}
