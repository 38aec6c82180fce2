// Each set's style, and its clipping planes.
#include "Common/lines.glsl"

// The sets' styles; colour tables, each followed by its NaN colour; and clipping planes, which keep
// dot(plane, (p, 1)) >= 0.
uniform samplerBuffer styles;
uniform vec4 firstStyle[STYLE_TEXELS]; // so that a scene of one set needs no fetch

vec4 styleOf(int set, int texel)
{
#if MANY_SETS
  return texelFetch(styles, set * STYLE_TEXELS + texel);
#else
  return firstStyle[texel];
#endif
}

// Seeds random numbers. Unlike a segment's index on the device, it does not depend on earlier
// edits.
uint numberInSet(int set, uint segment)
{
  return (segment - uint(styleOf(set, STYLE_NUMBERS).x)) & NUMBER_MASK;
}

// For a line that starts `height` inside the plane.
void clipToPlane(
  vec3 inward, float height, vec3 direction, inout vec2 range, inout vec3 entryNormal)
{
  precise float rate = dot(inward, direction);
  // A parallel line crosses far away, on the side that keeps all of it or none.
  rate = abs(rate) < 1e-20 ? 1e-20 : rate;
  precise float crossing = -height / rate;
  if (rate > 0.0 && crossing > range.x)
  {
    range.x = crossing;
    entryNormal = -inward;
  }
  range.y = rate < 0.0 ? min(range.y, crossing) : range.y;
}

// Narrows `range` to where origin + t * direction is at most `slack` behind each of the set's
// planes. `entryNormal` becomes the outward normal of the plane that last moved the lower end.
void clipToPlanes(
  int set, vec3 origin, vec3 direction, float slack, inout vec2 range, inout vec3 entryNormal)
{
#if CLIPPING
  ivec2 planes = ivec2(styleOf(set, STYLE_RANGES).zw);
  for (int i = planes.x; i < planes.x + planes.y; ++i)
  {
    vec4 plane = texelFetch(styles, i);
    precise float height = dot(plane.xyz, origin) + plane.w + slack;
    clipToPlane(plane.xyz, height, direction, range, entryNormal);
  }
#endif
}
