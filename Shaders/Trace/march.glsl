// Walks a ray through the box that it is in, and that box's split cells, skipping empty space. The
// distance along the ray is all that need be kept to go on.
#include "Common/tables.glsl"
#include "Trace/box_ray.glsl"

uniform usamplerBuffer bricks; // occupied cells (two words), distance to an occupied brick
uniform usamplerBuffer counts;
uniform usamplerBuffer cursors; // the end of each cell's list, or the node that splits the cell

// 64 for each node: as `cursors`, as `counts`.
#if FEW_OUTPUTS
uniform usamplerBuffer nodeCells;
#else
layout(rg32ui) uniform readonly uimageBuffer nodeCells;
#endif

// Carries a position on a face into the next cell. It exceeds the rounding of coordinates up to
// 1000, and the voxelizer's margin exceeds it.
const float NUDGE = 1e-3;

// A cell in the space of its box, and its list.
struct Leaf
{
  int index; // among the stored cells or, if it is smaller than those, among the nodes' cells
  vec3 corner;
  float size;
  uint end;
  uint count;
};

vec3 positionAfter(float t)
{
  precise vec3 position =
    boxRay.origin + NUDGE * sign(boxRay.direction) + (t * boxRay.scale) * boxRay.direction;
  return position;
}

// Where the ray, now at t, leaves a cube.
float exitFrom(vec3 centre, float halfSide, float t)
{
  vec3 wall = centre + halfSide * sign(boxRay.direction);
  float unitsPerCell = 1.0 / boxRay.scale;
  return max(minComponent((wall - boxRay.origin) * boxRay.inverse) * unitsPerCell,
    t + 0.25 * NUDGE * unitsPerCell + 2e-7 * abs(t));
}

// Looks at the cell that the ray is in just after t. `exit` is where the ray leaves it or, if it
// is empty, the empty box round it.
bool isOccupiedAfter(float t, out ivec3 cell, out float exit)
{
  cell = clamp(floored(positionAfter(t)), ivec3(0), boxRay.lastCell);
  uvec3 brick = texelFetch(bricks, brickIndex((boxRay.place + cell) >> 2)).xyz;
  exit = brick.z == 0u ? exitFrom(vec3(cell) + 0.5, 0.5, t)
                       : exitFrom(vec3(cell & ~3) + 2.0, 4.0 * float(brick.z) - 2.0, t);
  return hasBit(brick.xy, bitOfCell(cell));
}

bool isSplit(Leaf leaf)
{
  return leaf.end >= SPLIT_INTO && leaf.end != NO_LIST;
}

// The list of an occupied cell, which the ray is in from t to `exit`. If the cell is split, it is
// that of the first part with a list, or of the last part; t and `exit` are then moved to that
// part.
Leaf findLeaf(ivec3 cell, bool isOccupied, inout float t, inout float exit)
{
  int index = cellIndex(boxRay.place + cell);
  Leaf whole =
    Leaf(index, vec3(cell), 1.0, texelFetch(cursors, index).x, texelFetch(counts, index).x);
  Leaf leaf = whole;
#if NESTED
  float cellExit = exit;
  if (isOccupied && isSplit(leaf))
  {
    do
    {
      leaf.size *= 0.25;
      ivec3 part = clamp(floored((positionAfter(t) - leaf.corner) / leaf.size), 0, 3);
      leaf.corner += leaf.size * vec3(part);
      leaf.index = int(leaf.end - SPLIT_INTO) * BRICK_CELLS + bitOfCell(part);
      uvec2 words = readTable(nodeCells, leaf.index).xy;
      leaf.end = words.x;
      leaf.count = words.y;
      exit = min(exitFrom(leaf.corner + 0.5 * leaf.size, 0.5 * leaf.size, t), cellExit);
      if (leaf.count == 0u && exit < cellExit)
      {
        t = exit;
        leaf = whole;
      }
      ++spent;
    } while (isSplit(leaf));
  }
#endif
  return leaf;
}
