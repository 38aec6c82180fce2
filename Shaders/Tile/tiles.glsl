// The view in square tiles. Each holds the bias minus its nearest depth and the bias plus its
// farthest: positive floats, which are ordered as their bits are. Zeros are an empty tile.

uniform ivec3 tiles; // columns, rows, pixels along a side

const float TILE_DEPTH_BIAS = 2048.0;

int tileIndex(ivec2 tile)
{
  return tile.x + tiles.x * tile.y;
}
