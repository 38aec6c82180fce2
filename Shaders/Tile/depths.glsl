// The range of depths that tiles.comp has found for each tile.
#include "Common/camera.glsl"
#include "Tile/tiles.glsl"

// A block, since the tracer has neither a sampler nor an image to spare.
layout(std430) readonly buffer TileDepths
{
  float tileDepths[];
};

vec2 depthsOfTile(int tile)
{
  return vec2(tileDepths[2 * tile], tileDepths[2 * tile + 1]);
}

// The part of a pixel's ray outside which the marched boxes have no occupied cell.
vec2 occupiedRange(Ray ray, ivec2 pixel)
{
  vec2 depths = depthsOfTile(tileAt(tiles, screenPlaceOf(pixel))) - tileDepthBias;
  return vec2(-depths.x, depths.y) * ray.unitsPerDepth;
}
