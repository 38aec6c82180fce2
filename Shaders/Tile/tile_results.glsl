// What rays read of each tile: its range of depths, and its list of segments.
#include "Common/camera.glsl"
#include "Tile/tiles.glsl"

// Blocks, since the tracer has neither a sampler nor an image to spare.
layout(std430) readonly buffer TileDepths
{
  float tileDepths[];
};

layout(std430) readonly buffer TileEnds
{
  uint tileEnds[];
};

// Its first entry and its end, counted from the first of all tiles.
uvec2 entriesOfTile(int tile)
{
  return uvec2(tile > 0 ? tileEnds[tile - 1] : 0u, tileEnds[tile]);
}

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
