// Cuts a tube at the planes through its end points. Where segments are shorter than the radius, the
// last few all reach past the end, so each is cut by the ends of its whole line as well as its own.
#include "Common/camera.glsl"
#include "Common/styles.glsl"

void clipToEnd(
  vec3 point, uint word, Capsule capsule, Ray ray, inout vec2 range, inout vec3 entryNormal)
{
  uint side = word & (VERTEX_FIRST | VERTEX_LAST);
  vec3 inward = (side == VERTEX_FIRST ? 1.0 : -1.0) * unpackTangent(word);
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

// As clipToPlanes(). Returns the vertex whose end last moved the lower end of `range`, or -1.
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
      uvec4 end = texelFetch(vertices, ends[i]);
      float before = range.x;
      clipToEnd(uintBitsToFloat(end.xyz), end.w, capsule, ray, range, entryNormal);
      entered = range.x > before ? ends[i] : entered;
    }
    spent += 4;
  }
#endif
  return entered;
}
