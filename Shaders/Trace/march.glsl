// Walks a ray through the grid, skipping empty space. The only state is the distance along it.
#include "Common/camera.glsl"
#include "Tile/tiles.glsl"

uniform usamplerBuffer bricks; // occupied cells (two words), distance to an occupied brick

// An image, since the tracer has no sampler to spare.
layout(rg32f) uniform readonly imageBuffer tileDepths;

// Carries a position on a face into the next cell. It exceeds the rounding of coordinates up to
// 1000, and the voxelizer's margin exceeds it.
const float NUDGE = 1e-3;

// The part of a pixel's ray that may be in occupied cells.
vec2 rangeToMarch(Ray ray, ivec2 pixel)
{
  vec2 range = overlapOf(ray.range, rangeInBox(ray, vec3(0.0), vec3(gridCells)));
  ivec2 tile =
    min(ivec2((vec2(pixel) + sampleOffset) * float(pixelStride)) / tiles.z, tiles.xy - 1);
  vec2 depths = imageLoad(tileDepths, tileIndex(tile)).xy - TILE_DEPTH_BIAS;
  range = overlapOf(range, vec2(-depths.x, depths.y) * ray.unitsPerDepth);
  return range.x < range.y ? range : ray.range.yy;
}

// Looks at the cell that the ray is in just after t. `exit` is where the ray leaves it or, if it
// is empty, the empty box round it.
bool isOccupiedAfter(Ray ray, float t, out ivec3 cell, out float exit)
{
  vec3 heading = sign(ray.direction);
  precise vec3 position = ray.origin + NUDGE * heading + t * ray.direction;
  cell = clamp(ivec3(position), ivec3(0), gridCells - 1);
  uvec3 brick = texelFetch(bricks, brickIndex(cell >> 2)).xyz;
  vec3 wall = brick.z == 0u ? vec3(cell) + 0.5 + 0.5 * heading
                            : vec3(cell & ~3) + 2.0 + (4.0 * float(brick.z) - 2.0) * heading;
  exit = max(minComponent((wall - ray.origin) * ray.inverse), t + 0.25 * NUDGE + 2e-7 * abs(t));
  return hasBit(brick.xy, bitOfCell(cell));
}
