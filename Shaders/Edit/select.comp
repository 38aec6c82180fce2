// Adds to the segment mask all segments of a range, or those that a new threshold or new clipping
// planes may cut differently. One thread a word of the mask. Reads the lines as they were before
// the edit.

#include "Common/claim.glsl"
#include "SegmentMask/mask.glsl"
#include "constants.h"

uniform bool selectsAll;
uniform bool movesLimits;
uniform vec4 swept; // for each limit, the least and the greatest value that it passes over
uniform bool movesPlanes;
uniform vec4 planes[2 * MAX_MOVED_PLANES]; // inward unit planes: the old ones, then the new
uniform float reach;                       // from the axis, of what is listed
uniform usamplerBuffer vertices;
uniform samplerBuffer thresholdValues;
layout(r32ui) uniform uimageBuffer maskOut;

// The vertex after the range may belong to no set.
int farVertexOf(int segment)
{
  return min(segment + 1, int(endSegment) - 1);
}

// Each takes the segments from `first` up to `end`, all in one word, and returns their bits.
uint passedByLimits(int first, int end)
{
  uint bits = 0u;
  float from = texelFetch(thresholdValues, first).x;
  int segment = first;
  do
  {
    float to = texelFetch(thresholdValues, farVertexOf(segment)).x;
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

// Leaves out the undrawn segments from one line to the next, which are long and often crossed.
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
uint selectWord()
{
  uint word = wordOf(threadIndex());
  ivec2 range = ivec2(segmentsIn(word));
  uint bits = 0u;
  if (movesLimits)
  {
    bits |= passedByLimits(range.x, range.y);
  }
  if (movesPlanes)
  {
    bits |= passedByPlanes(range.x, range.y);
  }
  bits = drawnAmong(word, bits);
  uint passed = uint(bitCount(bits));
  bits |= selectsAll ? bitsInRange(word) : 0u;
  if (bits != 0u)
  {
    // The next range may begin in the same word.
    imageAtomicOr(maskOut, int(word), bits);
  }
  return passed;
}

void main()
{
  claim(isSpareThread() ? 0u : selectWord());
}
