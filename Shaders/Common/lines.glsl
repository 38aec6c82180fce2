// The lines on the device. Segment i runs from vertex i to vertex i + 1.
#include "Common/tangent.glsl"
#include "constants.h"

uniform usamplerBuffer vertices;    // grid position; flags and tangent
uniform usamplerBuffer vertexLines; // the line of each vertex
uniform usamplerBuffer lines;       // first vertex, set; one more line ends each set
uniform usamplerBuffer vertexRadii; // with a THRESHOLD, also what it keeps of the segment
uniform float uniformRadius;
// 1, or 3 where lines are joined: the others are tubeOf() and tipsOf().
uniform int texelsPerLine;

struct Capsule
{
  vec3 start;
  vec3 end;
  vec2 radii;
  uvec2 joints; // the fourth words of its two vertices
  vec2 part;    // of the segment, from 0 to 1
};

bool isDrawn(Capsule capsule)
{
  return (capsule.joints.x & VERTEX_DRAWN) != 0u;
}

// The vertex at which a segment ends.
int endOf(uint segment, Capsule capsule)
{
  return int(segment) + ((capsule.joints.x & VERTEX_ALONE) != 0u ? 0 : 1);
}

// Trims these shares of its length from its start and its end. An end that loses nothing stays
// exact.
Capsule shortened(Capsule whole, vec2 lost)
{
  precise vec3 start = whole.start + lost.x * (whole.end - whole.start);
  precise vec3 end = whole.end + lost.y * (whole.start - whole.end);
  precise vec2 radii = whole.radii + lost * (whole.radii.yx - whole.radii);
  return Capsule(start, end, radii, whole.joints, whole.part + lost * (whole.part.yx - whole.part));
}

Capsule cutCapsule(Capsule capsule, uint word)
{
  uvec2 steps = uvec2(word, word >> 15) & CUT_STEPS;
  capsule.joints |=
    mix(uvec2(0u), uvec2(VERTEX_FIRST, VERTEX_LAST), bvec2(word & uvec2(CUT_AT_START, CUT_AT_END)));
  capsule.joints.x &= steps.x > steps.y ? ~VERTEX_DRAWN : ~0u;
  precise vec2 lost = vec2(steps.x, CUT_STEPS - steps.y) * (1.0 / float(CUT_STEPS));
  return shortened(capsule, lost);
}

// From a share of the capsule to one of its whole segment.
float alongSegment(Capsule capsule, float along)
{
  return capsule.part.x + along * (capsule.part.y - capsule.part.x);
}

Capsule loadCapsule(uint segment)
{
  uvec4 first = texelFetch(vertices, int(segment));
  uvec4 second = texelFetch(vertices, int(segment) + 1);
  bool alone = (first.w & VERTEX_ALONE) != 0u;
  second = alone ? first : second;
  vec2 radii = vec2(uniformRadius);
#if RADII != RADII_UNIFORM
  radii = uintBitsToFloat(texelFetch(vertexRadii, int(segment)).xx);
#endif
#if RADII == RADII_TAPERED
  radii.y = uintBitsToFloat(texelFetch(vertexRadii, int(segment) + (alone ? 0 : 1)).x);
#endif
  Capsule capsule = Capsule(uintBitsToFloat(first.xyz), uintBitsToFloat(second.xyz), radii,
    uvec2(first.w, second.w), vec2(0.0, 1.0));
#if THRESHOLD
  capsule = cutCapsule(capsule, texelFetch(vertexRadii, int(segment)).y);
#endif
  return capsule;
}

// The same capsule, starting at the end that is nearer to the origin, where floats are more
// precise.
Capsule anchored(Capsule capsule)
{
#if NESTED
  if (dot(capsule.start, capsule.start) > dot(capsule.end, capsule.end))
  {
    return Capsule(capsule.end, capsule.start, capsule.radii.yx, capsule.joints, capsule.part);
  }
#endif
  return capsule;
}

// How far along the segment, from 0 to 1, the point nearest to `position` lies.
float nearestAlong(vec3 start, vec3 end, vec3 position)
{
  vec3 axis = end - start;
  return clamp(dot(position - start, axis) / max(dot(axis, axis), 1e-20), 0.0, 1.0);
}

int lineOf(uint vertex)
{
  return int(texelFetch(vertexLines, int(vertex)).x);
}

int setOf(uint vertex)
{
#if MANY_SETS
  return int(texelFetch(lines, texelsPerLine * lineOf(vertex)).y);
#else
  return 0;
#endif
}

// The first and the last vertex of a line that is not empty.
ivec2 verticesOf(int line)
{
  return ivec2(texelFetch(lines, texelsPerLine * line).x,
    texelFetch(lines, texelsPerLine * (line + 1)).x - 1u);
}

// The first and the last vertex of all the lines that make one tube with this one.
ivec2 tubeOf(int line)
{
  return texelsPerLine > 1 ? ivec2(texelFetch(lines, 3 * line + 1).xy) : verticesOf(line);
}

// The vertices at which the line, or the chain that it is part of, may end.
ivec2 tipsOf(int line)
{
  return texelsPerLine > 1 ? ivec2(texelFetch(lines, 3 * line + 2).xy) : verticesOf(line);
}

vec3 positionOf(int vertex)
{
  return uintBitsToFloat(texelFetch(vertices, vertex).xyz);
}
