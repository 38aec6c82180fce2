// What each set of lines looks like: its material, colours and clipping planes.
#include "Common/lines.glsl"

// The sets' styles; colour tables, each followed by its NaN colour; and clipping planes, which keep
// dot(plane, (p, 1)) >= 0.
uniform samplerBuffer styles;
uniform vec4 firstStyle[STYLE_TEXELS]; // spares a scene of one set the fetches
// RGBA, or a float position in the table. One for each vertex, unless no set needs more than one
// for each line.
uniform usamplerBuffer colorWords;
uniform bool hasVertexWords;
// In 16 bits each: opacity, importance, and the two halves of a pattern's coordinate. Only as many
// are stored as the scene needs.
uniform usamplerBuffer vertexValues;
// The same as worldFromScene, which the tracer would hold in registers through all its loops.
uniform mat3 colorAxes;

vec4 styleOf(int set, int texel)
{
#if MANY_SETS
  return texelFetch(styles, set * STYLE_TEXELS + texel);
#else
  return firstStyle[texel];
#endif
}

// What lots are drawn by. Where the set lies on the device depends on the past, and this does not.
uint numberInSet(int set, uint segment)
{
  return (segment - uint(styleOf(set, STYLE_NUMBERS).x)) & NUMBER_MASK;
}

vec3 tangentAlong(Capsule capsule, float along)
{
  along = alongSegment(capsule, along);
  vec3 first = unpackTangent(capsule.joints.x);
  vec3 second = unpackTangent(capsule.joints.y);
  // The tangents at the ends of a hairpin's leg oppose each other.
  return directionOr(mix(first, dot(first, second) < -0.9 ? -second : second, along), first);
}

vec4 tableColor(int set, uvec2 words, float along)
{
  vec2 table = styleOf(set, STYLE_RANGES).xy;
  vec2 positions = uintBitsToFloat(words);
  float entry = clamp(floor(mix(positions.x, positions.y, along) * table.y), 0.0, table.y - 1.0);
  entry = min(positions.x, positions.y) < -TABLE_REACH ? table.y : entry;
  return texelFetch(styles, int(table.x + entry));
}

// The tube's own colour, with straight alpha.
vec4 tubeColor(int set, uint segment, Capsule capsule, float alongCapsule)
{
  float along = alongSegment(capsule, alongCapsule);
  vec4 style = styleOf(set, STYLE_COLOR);
  int coloring = int(styleOf(set, STYLE_EFFECTS).z);
  int next = endOf(segment, capsule);
  vec4 color = vec4(style.rgb, 1.0);
#if (COLORINGS & COLOR_DIRECTION) != 0
  if (coloring == COLOR_DIRECTION)
  {
    color.rgb = abs(colorAxes * tangentAlong(capsule, alongCapsule));
  }
#endif
#if (COLORINGS & COLOR_ENDPOINTS) != 0
  if (coloring == COLOR_ENDPOINTS)
  {
    ivec2 ends = verticesOf(lineOf(segment));
    color.rgb =
      abs(directionOr(colorAxes * (positionOf(ends.y) - positionOf(ends.x)), vec3(0.57735027)));
  }
#endif
#if (COLORINGS & COLOR_PER_LINE) != 0
  if (coloring == COLOR_PER_LINE)
  {
    color =
      unpackUnorm4x8(texelFetch(colorWords, hasVertexWords ? int(segment) : lineOf(segment)).x);
  }
#endif
#if (COLORINGS & (COLOR_PER_VERTEX | COLOR_FROM_TABLE)) != 0
  uvec2 words = uvec2(texelFetch(colorWords, int(segment)).x, texelFetch(colorWords, next).x);
#endif
#if (COLORINGS & COLOR_PER_VERTEX) != 0
  if (coloring == COLOR_PER_VERTEX)
  {
    color = mix(unpackUnorm4x8(words.x), unpackUnorm4x8(words.y), along);
  }
#endif
#if (COLORINGS & COLOR_FROM_TABLE) != 0
  if (coloring == COLOR_FROM_TABLE)
  {
    color = tableColor(set, words, along);
  }
#endif
#if VERTEX_OPACITIES
  vec2 opacities =
    vec2(texelFetch(vertexValues, int(segment)).x, texelFetch(vertexValues, next).x) / 65535.0;
  color.a *= mix(opacities.x, opacities.y, along);
#endif
  return vec4(color.rgb, color.a * style.a);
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
