// Marches a ray through the cells of the box that it is in, skipping empty space. The distance
// along the ray is all the state that it needs to resume.

#include "Trace/box_ray.glsl"

uniform usamplerBuffer bricks; // the occupied cells of each
uniform usamplerBuffer counts;
uniform usamplerBuffer cursors; // the end of each cell's list, or NO_LIST

// Moves a position that lies on a face into the next cell. It exceeds the rounding of coordinates
// up to 1000, and the voxelizer's margin exceeds it.
const float NUDGE = 1e-3;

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

// Looks at the cell that the ray is in just after t. `exit` is where the ray leaves it or, if its
// whole brick is empty, the brick.
bool isOccupiedAfter(float t, out ivec3 cell, out float exit)
{
  cell = clamp(floored(positionAfter(t)), ivec3(0), boxRay.lastCell);
  uvec2 mask = texelFetch(bricks, brickIndex((boxRay.place + cell) >> 2)).xy;
  exit = mask != uvec2(0u) ? exitFrom(vec3(cell) + 0.5, 0.5, t)
                           : exitFrom(vec3(cell & ~3) + 2.0, 2.0, t);
  return hasBit(mask, bitOfCell(cell));
}
