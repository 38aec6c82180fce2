// Culling, second step: guesses which occupied cells the camera sees, by marching towards it
// through the eroded occupancy. A wrong guess costs time only: rays ask for what they miss.
// One thread a listed cell; sets its bit in `wanted`.
#include "CellList/cells.glsl"
#include "Culling/wanted.glsl"

uniform samplerBuffer eroded;
uniform vec4 eye;        // homogeneous: w is 0 in parallel projection
uniform vec4 frustum[5]; // inward unit planes: the four sides and the near plane
uniform float hiddenBeyond;
uniform bool hidesItself;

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
  float depth = hidesItself ? ERODED_DEPTH_RANGE * texelFetch(eroded, cellIndex(cell)).x : 0.0;
  int marched = 0;
  do
  {
    position += toEye;
    // The grid's outermost cells are empty, so clamping adds nothing.
    float density =
      texelFetch(eroded, cellIndex(clamp(floored(position), ivec3(0), gridCells - 1))).x;
    depth += dot(frustum[4], vec4(position, 1.0)) > 0.0 ? density * ERODED_DEPTH_RANGE : 0.0;
  } while (++marched < MARCH_CELLS && depth <= hiddenBeyond);
  if (depth <= hiddenBeyond)
  {
    markWanted(cellIndex(cell));
  }
}
