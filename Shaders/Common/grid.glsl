// Addressing of the grid. In grid space a cell is a unit cube. Cells are stored brick by brick,
// and a set of cells is 64 bits a brick, x fastest.
#include "constants.h"

uniform ivec3 gridCells;
uniform ivec3 gridBricks;

int brickIndex(ivec3 brick)
{
  return brick.x + gridBricks.x * (brick.y + gridBricks.y * brick.z);
}

ivec3 brickAt(int index)
{
  int row = index / gridBricks.x;
  int slice = row / gridBricks.y;
  return ivec3(index - row * gridBricks.x, row - slice * gridBricks.y, slice);
}

bool isBrick(ivec3 brick)
{
  return all(lessThan(uvec3(brick), uvec3(gridBricks)));
}

int bitOfCell(ivec3 cell)
{
  ivec3 local = cell & 3;
  return local.x | (local.y << 2) | (local.z << 4);
}

ivec3 cellOfBit(ivec3 brick, int bit)
{
  return brick * BRICK_SIDE + (ivec3(bit, bit >> 2, bit >> 4) & 3);
}

int cellIndex(ivec3 cell)
{
  return brickIndex(cell >> 2) * BRICK_CELLS + bitOfCell(cell);
}

bool hasBit(uvec2 mask, int bit)
{
  return (((bit < 32 ? mask.x : mask.y) >> (bit & 31)) & 1u) != 0u;
}

uvec2 maskOfBit(int bit)
{
  uint word = 1u << (bit & 31);
  return bit < 32 ? uvec2(word, 0u) : uvec2(0u, word);
}

// One bit for each of four cells that has a count.
uint bitsOfOccupied(uvec4 counts)
{
  uvec4 bits = min(counts, 1u) << uvec4(0u, 1u, 2u, 3u);
  return bits.x | bits.y | bits.z | bits.w;
}

// Clears the lowest bit of a mask that is not empty, and returns its number.
int takeBit(inout uvec2 mask)
{
  int bit = mask.x != 0u ? findLSB(mask.x) : 32 + findLSB(mask.y);
  mask &= ~maskOfBit(bit);
  return bit;
}

// For coordinates within 2^22. It leaves the whole number in a float's low bits, where a
// conversion would have to care for any float.
ivec3 floored(vec3 position)
{
  const float LOW_BITS_ARE_WHOLE = 12582912.0;
  precise vec3 shifted = floor(position) + LOW_BITS_ARE_WHOLE;
  return floatBitsToInt(shifted) - floatBitsToInt(LOW_BITS_ARE_WHOLE);
}

uint packCell(ivec3 cell)
{
  return uint(cell.x | (cell.y << 10) | (cell.z << 20));
}

ivec3 unpackCell(uint word)
{
  return ivec3(uvec3(word, word >> 10, word >> 20) & 1023u);
}

float minComponent(vec3 v)
{
  return min(v.x, min(v.y, v.z));
}

float maxComponent(vec3 v)
{
  return max(v.x, max(v.y, v.z));
}

uint saturatedSum(uint a, uint b)
{
  return a + min(b, ~a);
}

// The size of a box in the atlas. In integers, since a float's quotient is not exact.
vec3 alignedCells(vec3 cells)
{
  return vec3((ivec3(cells) + BOX_ALIGNMENT - 1) / BOX_ALIGNMENT * BOX_ALIGNMENT);
}
