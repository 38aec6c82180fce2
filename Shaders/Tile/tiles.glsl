// The view in square tiles, given as columns, rows, and pixels along a side.
#include "constants.h"

// For the depths. Each tile holds the bias minus its nearest depth and the bias plus its farthest:
// positive floats, which are ordered as their bits are. Zeros are an empty tile.
uniform ivec3 tiles;
uniform float tileDepthBias;

// For the lists of segments.
uniform ivec3 listTiles;
// Two words follow those of the tiles: all entries, and what has been drawn on the allowance. The
// lists hold only if neither passes its limit, and there are none if the limits are zero.
uniform uvec2 tileLimits;

// A second set of depths follows the first, for bricks that cover much of the view.
ivec3 coarseTiles()
{
  return ivec3((tiles.xy + COARSE_TILE - 1) / COARSE_TILE, tiles.z * COARSE_TILE);
}

int firstCoarseTile()
{
  return tiles.x * tiles.y;
}

int firstTileTotal()
{
  return listTiles.x * listTiles.y;
}

bool tileListsHold(uint entries, uint drawn)
{
  return entries <= tileLimits.x && drawn <= tileLimits.y;
}

int tileIndex(ivec3 tiling, ivec2 tile)
{
  return tile.x + tiling.x * tile.y;
}

int tileAt(ivec3 tiling, vec2 onScreen)
{
  return tileIndex(tiling, min(ivec2(onScreen / float(tiling.z)), tiling.xy - 1));
}
