// The base of the occupancy pyramid: the chance that a ray is stopped within each cell.
// One thread a listed cell. Reads the voxelizer's sums.
#include "CellList/cells.glsl"

uniform usamplerBuffer occupancySums;
layout(r16f) uniform writeonly image3D levelOut;

void main()
{
  if (isSpareThread())
  {
    return;
  }
  ivec3 cell = listedCell();
  float depth = float(texelFetch(occupancySums, cellIndex(cell)).x) / float(OCCUPANCY_ONE);
  imageStore(levelOut, cell, vec4(1.0 - exp(-depth)));
}
