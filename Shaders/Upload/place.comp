// Upload: moves a batch of raw points to grid space, and derives each vertex's tangent (its
// clipping plane) and flags. One thread a vertex.
// Reads the staged points and the line table; writes vertices and their radii.
#include "Common/lines.glsl"
#include "Common/thread.glsl"

uniform samplerBuffer stagedPoints;
uniform samplerBuffer stagedWidths; // factors on the set's radius; NaN hides the point
uniform samplerBuffer placements;
uniform int firstStaged;
uniform uint firstVertex;
layout(rgba32ui) uniform writeonly uimageBuffer verticesOut;
#if THRESHOLD
layout(rg32ui) uniform writeonly uimageBuffer radiiOut;
#else
layout(r32ui) uniform writeonly uimageBuffer radiiOut;
#endif

// Stands for a point that is not finite: farther than any data, and its square is still a float.
const vec3 NOWHERE = vec3(1e18);

struct Point
{
  vec3 position;
  float width;
  bool finite;
  bool shown;
};

// By the bits, since a driver may assume that no float is NaN.
bool isFinite(vec4 v)
{
  return all(notEqual(floatBitsToUint(v) & 0x7f800000u, uvec4(0x7f800000u)));
}

Point stagedPoint(int vertex)
{
  vec3 position = texelFetch(stagedPoints, vertex - firstStaged).xyz;
  float width = 1.0;
#if WIDTHS
  width = texelFetch(stagedWidths, vertex - firstStaged).x;
#endif
  bool finite = isFinite(vec4(position, 0.0));
  return Point(position, width, finite, finite && isFinite(vec4(width)));
}

// Looks from `vertex` towards `limit` for the first point at another place. Returns the offset to
// it, zero if there is none, and the adjacent point.
vec3 offsetToNeighbour(int vertex, Point own, int limit, int stride, out Point adjacent)
{
  int remaining = min(abs(limit - vertex), STAGING_HALO);
  adjacent = stagedPoint(remaining > 0 ? vertex + stride : vertex);
  adjacent.shown = adjacent.shown && remaining > 0;
  Point other = adjacent;
  for (int i = 2; i <= remaining && other.shown && other.position == own.position; ++i)
  {
    other = stagedPoint(vertex + i * stride);
  }
  return other.shown ? other.position - own.position : vec3(0.0);
}

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int vertex = int(firstVertex + threadIndex());
  ivec2 ends = verticesOf(lineOf(vertex));
  Point own = stagedPoint(vertex);
  Point previous;
  Point next;
  vec3 backward = offsetToNeighbour(vertex, own, ends.x, -1, previous);
  vec3 forward = offsetToNeighbour(vertex, own, ends.y, 1, next);

  int placement = setOf(vertex) * PLACEMENT_TEXELS;
  mat3x4 gridFromData = mat3x4(texelFetch(placements, placement),
    texelFetch(placements, placement + 1), texelFetch(placements, placement + 2));
  vec4 pivotAndRadius = texelFetch(placements, placement + 3);
  // Subtracting first keeps the digits of data that lies far from the origin.
  precise vec3 centred = own.position - pivotAndRadius.xyz;
  precise vec3 position = own.finite ? vec4(centred, 1.0) * gridFromData : NOWHERE;
  vec3 incoming = directionOr(vec4(-backward, 0.0) * gridFromData, vec3(0.0));
  vec3 outgoing = directionOr(vec4(forward, 0.0) * gridFromData, vec3(0.0));

  bool addsToLine = next.shown && (next.position != own.position || next.width != own.width);
  bool hasWidth = own.width > 0.0 || (next.shown && next.width > 0.0);
  uint word = packTangent(bisector(incoming, outgoing));
  bool isSphere = !previous.shown && forward == vec3(0.0);
  word |= (addsToLine || isSphere) && hasWidth ? VERTEX_DRAWN : 0u;
  word |= next.shown ? 0u : VERTEX_ALONE;
  word |= backward == vec3(0.0) ? VERTEX_FIRST : 0u;
  word |= forward == vec3(0.0) ? VERTEX_LAST : 0u;
  imageStore(
    verticesOut, vertex, uvec4(floatBitsToUint(position), own.shown ? word : VERTEX_ALONE));
#if RADII != RADII_UNIFORM || THRESHOLD
  uint radius = floatBitsToUint(own.shown ? own.width * pivotAndRadius.w : 0.0);
  imageStore(radiiOut, vertex, uvec4(radius, UNCUT, 0u, 0u));
#endif
}
