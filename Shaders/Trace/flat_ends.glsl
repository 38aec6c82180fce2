// Cuts a tube at the planes through its end points. Where segments are shorter than the radius, the
// last few all reach past the end, so each is cut by the ends of its whole line as well as its own.
#include "Common/camera.glsl"
#include "Common/components.glsl"
#include "Common/styles.glsl"

// The tube ends at `point` if `side` is one of VERTEX_FIRST and VERTEX_LAST.
void clipToEnd(vec3 point, vec3 tangent, uint side, Capsule capsule, Ray ray, inout vec2 range,
  inout vec3 entryNormal)
{
  vec3 inward = side == VERTEX_FIRST ? tangent : -tangent;
  vec3 fromStart = capsule.start - point;
  vec3 fromEnd = capsule.end - point;
  float reach = 1.5 * max(capsule.radii.x, capsule.radii.y);
  // A part of the line that only passes by is not cut.
  if ((side == VERTEX_FIRST || side == VERTEX_LAST) &&
    min(dot(fromStart, fromStart), dot(fromEnd, fromEnd)) < reach * reach &&
    min(dot(fromStart, inward), dot(fromEnd, inward)) >= 0.0)
  {
    precise float height = dot(ray.origin - point, inward);
    clipToPlane(inward, height, ray.direction, range, entryNormal);
  }
}

// As clipToPlanes(). Returns the end that last moved the lower end of `range`, as twice its segment
// and 1 more for the far end; or -1.
int clipToEnds(
  int set, uint segment, Capsule capsule, Ray ray, inout vec2 range, inout vec3 entryNormal)
{
  int entered = -1;
#if CLIPPING == CLIPPING_ENDS
  if (styleOf(set, STYLE_SPECULAR).w > 0.0 && range.x <= range.y)
  {
    ivec4 ends = ivec4(
      segment, segment + uint((capsule.joints.x & VERTEX_ALONE) == 0u), tipsOf(lineOf(segment)));
    // One loop, so that every segment finds the very same distance to an end.
    for (int i = 0; i < 4; ++i)
    {
      uvec4 end = texelFetch(vertices, component(ends, i));
      float before = range.x;
      uint side = end.w & (VERTEX_FIRST | VERTEX_LAST);
      clipToEnd(
        uintBitsToFloat(end.xyz), unpackTangent(end.w), side, capsule, ray, range, entryNormal);
      entered = range.x > before ? 2 * component(ends, i) - int(side == VERTEX_LAST) : entered;
    }
#if THRESHOLD
    // Likewise where the threshold cuts this segment, or the one before or after it.
    ivec2 line = verticesOf(lineOf(segment));
    int last = min(2 * int(segment) + 3, 2 * line.y - 1);
    for (int end = 2 * max(int(segment) - 1, line.x); end <= last; ++end)
    {
      Capsule cut = loadCapsule(uint(end >> 1));
      bool isFar = (end & 1) != 0;
      bool isCut =
        (texelFetch(vertexRadii, end >> 1).y & (isFar ? CUT_AT_END : CUT_AT_START)) != 0u;
      vec3 axis = directionOr(positionOf((end >> 1) + 1) - positionOf(end >> 1), vec3(0.0));
      uint side =
        isCut && isDrawn(cut) && cut.start != cut.end ? isFar ? VERTEX_LAST : VERTEX_FIRST : 0u;
      float before = range.x;
      clipToEnd(isFar ? cut.end : cut.start, axis, side, capsule, ray, range, entryNormal);
      entered = range.x > before ? end : entered;
      ++spent;
    }
#endif
    spent += 4;
  }
#endif
  return entered;
}
