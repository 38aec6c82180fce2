// Addressing of the arrays that hold one word for each entry of the fragment lists.
#include "constants.h"

#if PAGED_LISTS

#define EntrySampler usampler2DArray
#define EntryImage uimage2DArray

// In squares of 8 x 8, since a device caches a texture by tiles and not by rows.
ivec3 placeOfEntry(uint entry)
{
  const uint SQUARES = uint(PAGE_SIDE / 8);
  uint square = entry >> 6;
  uvec2 corner = 8u * (uvec2(square, square / SQUARES) % SQUARES);
  return ivec3(corner + (uvec2(entry, entry >> 3) & 7u), square / (SQUARES * SQUARES));
}

uint wordOfEntry(EntrySampler words, uint entry)
{
  return texelFetch(words, placeOfEntry(entry), 0).x;
}

// `entry` is a multiple of four.
uvec4 quadOfEntries(EntrySampler quads, uint entry)
{
  return uvec4(wordOfEntry(quads, entry), wordOfEntry(quads, entry + 1u),
    wordOfEntry(quads, entry + 2u), wordOfEntry(quads, entry + 3u));
}

#else

#define EntrySampler usamplerBuffer
#define EntryImage uimageBuffer

int placeOfEntry(uint entry)
{
  return int(entry);
}

uint wordOfEntry(EntrySampler words, uint entry)
{
  return texelFetch(words, int(entry)).x;
}

// From a view of four words a texel.
uvec4 quadOfEntries(EntrySampler quads, uint entry)
{
  return texelFetch(quads, int(entry >> 2));
}

#endif
