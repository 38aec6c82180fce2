// Threshold: finds the part of each segment whose values lie within the limits of its set.
// One thread a segment; writes the word beside its first vertex's radius.

#include "Common/lines.glsl"
#include "SegmentMask/segments.glsl"

uniform samplerBuffer thresholdValues;
uniform samplerBuffer thresholdLimits;
layout(rg32ui) uniform uimageBuffer radiiOut;

float valueAt(int vertex)
{
  return texelFetch(thresholdValues, vertex).x;
}

// As shares of the way from one value to the other; empty (x > y) if nothing is kept.
vec2 keptPart(float from, float to, vec2 range)
{
  vec2 kept = clamp(vec2(from, to), range.x, max(range.x, range.y));
  bool isMissed = max(from, to) < range.x || min(from, to) > range.y || range.x > range.y;
  // A limit right on an end gives exactly that end, since x / x need not be 1.
  vec2 shares = mix((kept - from) / (to - from), vec2(1.0, 0.0), equal(kept, vec2(to, from)));
  shares = mix(shares, vec2(0.0, 1.0), equal(kept, vec2(from, to)));
  return isMissed ? vec2(1.0, 0.0) : clamp(shares, 0.0, 1.0);
}

// Whether some length of the segment from this vertex is kept.
bool keepsLength(int vertex, vec2 range)
{
  vec2 part = keptPart(valueAt(vertex), valueAt(vertex + 1), range);
  return (texelFetch(vertices, vertex).w & VERTEX_ALONE) == 0u && part.x < part.y;
}

void main()
{
  if (hasNoSegment())
  {
    return;
  }
  int vertex = int(threadSegment());
  ivec2 ends = verticesOf(lineOf(vertex));
  vec2 range = texelFetch(thresholdLimits, setOf(vertex)).xy;
  bool isAlone = (texelFetch(vertices, vertex).w & VERTEX_ALONE) != 0u;
  int next = isAlone ? vertex : vertex + 1;
  vec2 part = keptPart(valueAt(vertex), valueAt(next), range);

  bool hasBefore =
    vertex > ends.x && (texelFetch(vertices, max(vertex - 1, 0)).w & VERTEX_DRAWN) != 0u;
  bool hasAfter = (texelFetch(vertices, next).w & VERTEX_ALONE) == 0u;
  bool comesFromBefore = hasBefore && part.x == 0.0 && keepsLength(vertex - 1, range);
  bool goesOn = hasAfter && part.y == 1.0 && keepsLength(next, range);
  // A point right on a limit is a sphere only if no segment shows it, and then only once.
  bool isRepeated = part.x == part.y && (comesFromBefore || (hasAfter && part.x == 1.0));

  uvec2 steps = uvec2(round((isRepeated ? vec2(1.0, 0.0) : part) * float(CUT_STEPS)));
  uint word = steps.x | (steps.y << 15);
  word |= part.x > 0.0 || (hasBefore && !comesFromBefore) ? CUT_AT_START : 0u;
  word |= part.y < 1.0 || (hasAfter && !goesOn) ? CUT_AT_END : 0u;
  imageStore(radiiOut, vertex, uvec4(imageLoad(radiiOut, vertex).x, word, 0u, 0u));
}
