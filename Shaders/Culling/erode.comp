// Culling, first step: the least occupancy of each occupied cell and its six neighbours,
// as an optical depth.
// Reads the occupancy pyramid's base. One thread a listed cell.
#include "CellList/cells.glsl"

uniform sampler3D occupancyPyramid;
layout(r8) uniform writeonly imageBuffer erodedOut;

float occupancyAt(ivec3 cell)
{
  return texelFetch(occupancyPyramid, clamp(cell, ivec3(0), gridCells - 1), 0).x;
}

void main()
{
  if (hasNoCell())
  {
    return;
  }
  ivec3 cell = listedCell();
  float least = occupancyAt(cell);
  for (int axis = 0; axis < 3; ++axis)
  {
    ivec3 unit = ivec3(equal(ivec3(axis), ivec3(0, 1, 2)));
    least = min(least, min(occupancyAt(cell - unit), occupancyAt(cell + unit)));
  }
  imageStore(erodedOut, cellIndex(cell), vec4(-log(max(1.0 - least, 1e-4)) / ERODED_DEPTH_RANGE));
}
