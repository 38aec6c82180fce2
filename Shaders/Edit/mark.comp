// Marks all the segments of a range, or those that a new threshold or new clipping planes may keep
// differently. One thread a word of marks. Reads the lines as they were before the edit.
#include "Common/claim.glsl"
#include "SegmentList/marks.glsl"
#include "constants.h"

uniform uint firstSegment;
uniform uint endSegment;
uniform bool marksAll;
uniform bool movesLimits;
uniform vec4 swept; // for each limit, the least and the greatest value that it passes over
uniform bool movesPlanes;
uniform vec4 planes[2 * MAX_MOVED_PLANES]; // inward unit planes: the old ones, then the new
uniform float reach;                       // from the axis, of what is listed
uniform usamplerBuffer vertices;
uniform samplerBuffer values;
layout(r32ui) uniform uimageBuffer marksOut;

// Past the range there may be no set.
int farVertexOf(int segment)
{
  return min(segment + 1, int(endSegment) - 1);
}

// Each takes the segments from `first` up to `end`, all in one word, and returns their bits.
uint passedByLimits(int first, int end)
{
  uint bits = 0u;
  float from = texelFetch(values, first).x;
  int segment = first;
  do
  {
    float to = texelFetch(values, farVertexOf(segment)).x;
    bool isPassed = (min(from, to) <= swept.y && max(from, to) >= swept.x) ||
      (min(from, to) <= swept.w && max(from, to) >= swept.z);
    bits |= uint(isPassed) << (segment & 31);
    from = to;
  } while (++segment < end);
  return bits;
}

// A bit for each plane that the vertex is well behind (x), and well before (y).
uvec2 sidesOf(int vertex)
{
  vec4 position = vec4(uintBitsToFloat(texelFetch(vertices, vertex).xyz), 1.0);
  uvec2 sides = uvec2(0u);
  for (int i = 0; i < 2 * MAX_MOVED_PLANES; ++i)
  {
    float height = dot(planes[i], position);
    sides |= uvec2(-height > reach, height > reach) << i;
  }
  return sides;
}

uint passedByPlanes(int first, int end)
{
  const uint OLD = (1u << MAX_MOVED_PLANES) - 1u;
  const uint NEW = OLD << MAX_MOVED_PLANES;
  uint bits = 0u;
  uvec2 from = sidesOf(first);
  int segment = first;
  do
  {
    uvec2 to = sidesOf(farVertexOf(segment));
    uvec2 both = from & to;
    bool stays = both.y == (OLD | NEW) || ((both.x & OLD) != 0u && (both.x & NEW) != 0u);
    bits |= uint(!stays) << (segment & 31);
    from = to;
  } while (++segment < end);
  return bits;
}

// The step from the end of one line to the start of the next passes over much, and is not drawn.
uint drawnAmong(uint word, uint bits)
{
  uint drawn = 0u;
  for (; bits != 0u; bits &= bits - 1u)
  {
    int bit = findLSB(bits);
    drawn |= (texelFetch(vertices, int(32u * word) + bit).w & VERTEX_DRAWN) << bit;
  }
  return drawn;
}

// Returns how many a new cut passes over.
uint markWord()
{
  uint word = firstSegment / 32u + threadIndex();
  int first = int(max(firstSegment, 32u * word));
  int end = int(min(endSegment, 32u * word + 32u));
  uint bits = 0u;
  if (movesLimits)
  {
    bits |= passedByLimits(first, end);
  }
  if (movesPlanes)
  {
    bits |= passedByPlanes(first, end);
  }
  bits = drawnAmong(word, bits);
  uint passed = uint(bitCount(bits));
  bits |= marksAll ? bitsInRange(word, firstSegment, endSegment) : 0u;
  if (bits != 0u)
  {
    // The next range may begin in the same word.
    imageAtomicOr(marksOut, int(word), bits);
  }
  return passed;
}

void main()
{
  claim(isSpareThread() ? 0u : markWord());
}
