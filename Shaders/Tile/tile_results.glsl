// What rays read of each tile: its range of depths, and its list of segments.
#include "Common/camera.glsl"
#include "Tile/tiles.glsl"

// See Common/tables.glsl.
#if FEW_OUTPUTS
uniform samplerBuffer TileDepths;
uniform usamplerBuffer TileEnds;
#define depthsOfTile(tile) texelFetch(TileDepths, tile).xy
#define endOfTile(tile) texelFetch(TileEnds, tile).x
#else
layout(std430) readonly buffer TileDepths
{
  vec2 tileDepths[];
};

layout(std430) readonly buffer TileEnds
{
  uint tileEnds[];
};
#define depthsOfTile(tile) tileDepths[tile]
#define endOfTile(tile) tileEnds[tile]
#endif

// Its first entry and its end, counted from the first of all tiles.
uvec2 entriesOfTile(int tile)
{
  return uvec2(tile > 0 ? endOfTile(tile - 1) : 0u, endOfTile(tile));
}

vec2 depthsAt(vec2 onScreen)
{
  return max(depthsOfTile(tileAt(tiles, onScreen)),
    depthsOfTile(firstCoarseTile() + tileAt(coarseTiles(), onScreen)));
}

// The part of a pixel's ray outside which the marched boxes have no occupied cell.
vec2 occupiedRange(Ray ray, ivec2 pixel)
{
  vec2 depths = depthsAt(screenPlaceOf(pixel)) - tileDepthBias;
  return vec2(-depths.x, depths.y) * ray.unitsPerDepth;
}
