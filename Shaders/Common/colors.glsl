// The colours and opacities along the tubes. A shader that does without this file is not compiled
// again when the colouring changes.

#include "Common/styles.glsl"

// RGBA, or a float position in the table. One for each vertex, unless no set needs more than one
// for each line.
uniform usamplerBuffer colorWords;
uniform bool hasVertexWords;
// In 16 bits each: opacity, importance, and the two halves of a pattern's coordinate. Only as many
// are stored as the scene needs.
uniform usamplerBuffer vertexValues;
// A copy of worldFromScene. With one uniform for both, the tracer would hold it in registers
// through all its loops.
uniform mat3 colorAxes;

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
