// The base of the occupancy pyramid: the chance that a ray is stopped within each cell.
// One thread a brick. Reads the voxelizer's sums; writes only the cells that are not empty.
#include "Common/components.glsl"
#include "Common/grid.glsl"
#include "Common/thread.glsl"

uniform usamplerBuffer occupancySums; // a row of a brick to a texel
layout(r16f) uniform writeonly image3D levelOut;

const int ROWS = BRICK_CELLS / 4;

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int brick = int(threadIndex());
  uint rows = 0u;
  for (int row = 0; row < ROWS; ++row)
  {
    rows |= uint(texelFetch(occupancySums, brick * ROWS + row) != uvec4(0u)) << row;
  }
  ivec3 place = brickAt(brick);
  for (; rows != 0u; rows &= rows - 1u)
  {
    int row = findLSB(rows);
    vec4 depths = vec4(texelFetch(occupancySums, brick * ROWS + row)) / float(OCCUPANCY_ONE);
    vec4 stopped = 1.0 - exp(-depths);
    for (int x = 0; x < 4; ++x)
    {
      imageStore(levelOut, cellOfBit(place, 4 * row + x), vec4(component(stopped, x)));
    }
  }
}
