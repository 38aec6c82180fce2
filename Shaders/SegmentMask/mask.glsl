// A subset of the segments: a bit for each, 32 to a word.

uniform usamplerBuffer segmentMask;
// For passes that run one thread for each word of a range of segments.
uniform uint firstSegment;
uniform uint endSegment;

bool isInMask(uint segment)
{
  return ((texelFetch(segmentMask, int(segment >> 5)).x >> (segment & 31u)) & 1u) != 0u;
}

uint wordOf(uint thread)
{
  return firstSegment / 32u + thread;
}

// The first and the end of the range's segments in a word.
uvec2 segmentsIn(uint word)
{
  return uvec2(max(firstSegment, 32u * word), min(endSegment, 32u * word + 32u));
}

uint bitsInRange(uint word)
{
  uvec2 bits = segmentsIn(word) - 32u * word;
  return (~0u << bits.x) & (~0u >> (32u - bits.y));
}
