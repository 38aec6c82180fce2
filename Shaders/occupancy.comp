// The base of the occupancy pyramid: the chance that a ray is stopped within each cell.
// One thread a listed cell. Reads the voxelizer's sums.
#include "cells.glsl"

uniform usamplerBuffer occupancySums;
uniform usamplerBuffer counts;
uniform float extinction;
layout(r16f) uniform writeonly image3D levelOut;

// A segment adds at most OCCUPANCY_ONE, so a sum can have wrapped only in a list this long.
const uint MAY_HAVE_WRAPPED = 0x80000000u / uint(OCCUPANCY_ONE);

void main()
{
  if (isSpareThread())
  {
    return;
  }
  ivec3 cell = listedCell();
  int index = cellIndex(cell);
  float occupancy = float(texelFetch(occupancySums, index).x) / float(OCCUPANCY_ONE);
  bool saturated = texelFetch(counts, index).x >= MAY_HAVE_WRAPPED;
  imageStore(levelOut, cell, vec4(saturated ? 1.0 : 1.0 - exp(-extinction * occupancy)));
}
