// Directions towards the sky and the key light, from points of the unit square.

uniform vec4 keyLight; // homogeneous: w is 0 for a directional light

// The tangent of the angle from the centre of the key light to its rim.
const float KEY_LIGHT_SIZE = 0.07;

// Point `number` of the R2 sequence, any run of which is evenly spread.
vec2 evenPoint(int number)
{
  // In fixed point, since a float would lose the digits of a large number.
  return vec2((uint(number) * uvec2(3242174889u, 2447445414u) + 0x80000000u) >> 8) / 16777216.0;
}

// A point of the unit disk that lies square to an axis.
vec3 onDisk(vec3 axis, vec2 point)
{
  vec3 first =
    normalize(cross(axis, abs(axis.y) < 0.9 ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0)));
  float angle = 6.2831853 * point.y;
  return sqrt(point.x) * (cos(angle) * first + sin(angle) * cross(axis, first));
}

// Evenly spread points give directions that are weighted by the cosine.
vec3 towardsSky(vec3 normal, vec2 point)
{
  return onDisk(normal, point) + sqrt(max(1.0 - point.x, 1e-4)) * normal;
}

// The direction to the light's centre, and its distance.
vec4 towardsKeyLight(vec3 position)
{
  vec3 way = keyLight.xyz - position * keyLight.w;
  float apart = max(length(way), 1e-20);
  return vec4(way / apart, keyLight.w > 0.0 ? apart : 1e30);
}
