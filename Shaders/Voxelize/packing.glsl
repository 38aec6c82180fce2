// The voxelizer leaves two words for each cell: the packed sum, and how often its parts wrapped.
#include "constants.h"

uvec4 unpackCounts(uvec4 sums, uvec4 wraps)
{
  return (wraps & ~COUNT_MASK) | (sums & COUNT_MASK);
}

uvec4 unpackOccupancy(uvec4 sums, uvec4 wraps)
{
  return (wraps << (32 - COUNT_BITS)) | (sums >> COUNT_BITS);
}

// One bit for each of four cells.
uint bitsOfOccupied(uvec4 counts)
{
  uvec4 bits = min(counts, 1u) << uvec4(0u, 1u, 2u, 3u);
  return bits.x | bits.y | bits.z | bits.w;
}
