// Finds for each segment the range of its own tube's segments that may overlap it. The tracer
// tests those to tell an entry into a tube from a joint or a self-crossing. One thread a segment.
// A first run writes each line's longest step. The second reads those and writes the ranges.
#include "Common/thread.glsl"
#include "Common/widths.glsl"

uniform bool measures;
uniform float largestRadius;
layout(r32ui) uniform coherent uimageBuffer longestSteps;
layout(rg32ui) uniform writeonly uimageBuffer overlapsOut;

// Walks the vertices from `vertex` to `limit`, and returns the far vertex of the last segment
// that may touch the capsule. Skips as many vertices as cannot come near.
int farthestOverlap(Capsule capsule, int vertex, int limit, int stride, float longestStep)
{
  // A widened tube that comes this near is widened about as much.
  float contact =
    ((MINIMUM_WIDTH != 0 ? 2.5 : 1.0) * max(capsule.radii.x, capsule.radii.y) + largestRadius) *
      1.01 +
    1e-3;
  int farthest = vertex;
  for (int i = 0; i < MAX_SEARCH_STEPS && (limit - vertex) * stride > 0; ++i)
  {
    vec3 position = positionOf(vertex);
    vec3 nearest =
      mix(capsule.start, capsule.end, nearestAlong(capsule.start, capsule.end, position));
    float gap = distance(position, nearest);
    // The plane through `nearest` that faces this vertex separates the two segments.
    bool clear = gap > contact &&
      dot(positionOf(vertex + stride) - nearest, position - nearest) > contact * gap;
    farthest = clear ? farthest : vertex + stride;
    vertex += stride * int(clamp((gap - contact) / longestStep, 1.0, 1e6));
  }
  return (limit - vertex) * stride > 0 ? limit : farthest;
}

bool bendsGently(int vertex)
{
  vec3 joint = positionOf(vertex);
  return dot(joint - positionOf(vertex - 1), positionOf(vertex + 1) - joint) > 0.0;
}

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int segment = int(threadIndex());
  // Joined lines are walked as one, with a segment that is not drawn from each to the next.
  ivec2 ends = tubeOf(lineOf(segment));
  int line = lineOf(ends.x);
  if (measures && segment < ends.y)
  {
    // Positive floats are ordered as their bits are.
    uint stepLength = floatBitsToUint(distance(positionOf(segment), positionOf(segment + 1)));
    // Reading first saves most threads of a long line the atomic.
    if (stepLength > imageLoad(longestSteps, line).x)
    {
      imageAtomicMax(longestSteps, line, stepLength);
    }
  }
  if (measures)
  {
    return;
  }
  Capsule capsule = anchored(listedCapsule(segment));
  float longestStep = max(uintBitsToFloat(imageLoad(longestSteps, line).x), 1e-6);
  int first = farthestOverlap(capsule, max(segment - 1, ends.x), ends.x, -1, longestStep);
  int last = farthestOverlap(capsule, min(segment + 2, ends.y), ends.y, 1, longestStep);
  // The last of several joined lines may be a lone point.
  bool takesLast = texelsPerLine > 1 && last == ends.y;
  uvec2 range = uvec2(first, max(takesLast ? last : last - 1, segment));
  range.x |= first == segment - 1 && bendsGently(segment) ? ONLY_THE_NEIGHBOUR : 0u;
  range.y |=
    last == segment + 2 && !takesLast && bendsGently(segment + 1) ? ONLY_THE_NEIGHBOUR : 0u;
  imageStore(overlapsOut, segment, uvec4(range, 0u, 0u));
}
