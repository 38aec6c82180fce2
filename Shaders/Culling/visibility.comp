// Culling, second step: guesses which occupied cells the camera sees, by marching towards it
// through the eroded occupancy. A wrong guess costs time only: rays request what they lack.
// One thread a listed cell; requests its list if it is visible.
#include "CellList/cells.glsl"
#include "FragmentList/requests.glsl"

uniform samplerBuffer eroded;
uniform vec4 eye;        // homogeneous: w is 0 in parallel projection
uniform vec4 frustum[5]; // inward unit planes: the four sides and the near plane
uniform float cullingDepth;

const float CELL_RADIUS = 0.87;

void main()
{
  if (hasNoCell())
  {
    return;
  }
  ivec3 cell = listedCell();
  vec3 position = vec3(cell) + 0.5;
  for (int i = 0; i < 5; ++i)
  {
    if (dot(frustum[i], vec4(position, 1.0)) < -CELL_RADIUS)
    {
      return;
    }
  }
  vec3 toEye = eye.xyz - position * eye.w;
  toEye /= max(length(toEye), 1e-20);
  // Unlike in the paper, the cell's own occupancy counts too.
  float depth = ERODED_DEPTH_RANGE * texelFetch(eroded, cellIndex(cell)).x;
  int marched = 0;
  do
  {
    position += toEye;
    // The grid's outermost cells are empty, so clamping adds nothing.
    float density =
      texelFetch(eroded, cellIndex(clamp(floored(position), ivec3(0), gridCells - 1))).x;
    depth += dot(frustum[4], vec4(position, 1.0)) > 0.0 ? density * ERODED_DEPTH_RANGE : 0.0;
  } while (++marched < CULLING_CELLS && depth <= cullingDepth);
  if (depth <= cullingDepth)
  {
    requestCell(cellIndex(cell));
  }
}
