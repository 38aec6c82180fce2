// Unit tangents in the upper 28 bits of a word, by the octahedral mapping.

const float TANGENT_STEPS = 8191.0;

vec2 foldOctahedron(vec2 p)
{
  return (1.0 - abs(p.yx)) * mix(vec2(1.0), vec2(-1.0), lessThan(p, vec2(0.0)));
}

uint packTangent(vec3 tangent)
{
  vec3 p = tangent / dot(abs(tangent), vec3(1.0));
  ivec2 steps = ivec2(round((p.z < 0.0 ? foldOctahedron(p.xy) : p.xy) * TANGENT_STEPS));
  return (uint(steps.x & 0x3fff) << 4) | (uint(steps.y) << 18);
}

vec3 unpackTangent(uint word)
{
  vec2 p = vec2(int(word << 14) >> 18, int(word) >> 18) / TANGENT_STEPS;
  float z = 1.0 - abs(p.x) - abs(p.y);
  return normalize(vec3(z < 0.0 ? foldOctahedron(p) : p, z));
}

vec3 directionOr(vec3 v, vec3 fallback)
{
  float squared = dot(v, v);
  return squared > 1e-20 ? v * inversesqrt(squared) : fallback;
}

// The joint's cutting plane: the bisector of two unit directions, either of which may be zero.
// The paper's central difference equals it for even spacing and leaves cracks otherwise.
vec3 bisector(vec3 incoming, vec3 outgoing)
{
  const vec3 GREY_DIRECTION = vec3(0.57735027);
  vec3 sum = incoming + outgoing;
  // A sum this short is a hairpin, where rounding would choose the direction.
  return dot(sum, sum) > 1e-6 ? normalize(sum) : directionOr(outgoing, GREY_DIRECTION);
}
