// A set of segments: a bit for each, 32 to a word.

uniform usamplerBuffer marks;

bool isMarked(uint segment)
{
  return ((texelFetch(marks, int(segment >> 5)).x >> (segment & 31u)) & 1u) != 0u;
}

// The bits of a word that belong to a range of segments, which must reach into it.
uint bitsInRange(uint word, uint first, uint end)
{
  return (~0u << (max(first, 32u * word) - 32u * word)) &
    (~0u >> (32u * word + 32u - min(end, 32u * word + 32u)));
}
