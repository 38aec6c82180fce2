// Cones through an occupancy pyramid, from a point of a box. Occlusion comes from that box alone,
// and a shadow cone goes on in the box round it.
#include "Common/grid.glsl"

uniform sampler3D occupancyPyramid;
uniform vec3 pyramidScale; // texture coordinates per cell
uniform int pyramidLevels;
// Of this box and of the one round it, each in its own space.
uniform vec4 keyLights[2]; // homogeneous: w is 0 for a directional light
uniform vec3 boxPlaces[2];
uniform vec4 boxSizes[2]; // cells, and the levels that its pyramid would have alone
uniform vec4 outerFromOwn[3];
uniform bool hasOuter;

// The vertices of an icosahedron; each stands for a cone and its opposite.
const float SHORT = 0.52573111;
const float LONG = 0.85065081;
const vec3 CONES[6] = vec3[](vec3(0.0, SHORT, LONG), vec3(0.0, -SHORT, LONG),
  vec3(SHORT, LONG, 0.0), vec3(-SHORT, LONG, 0.0), vec3(LONG, 0.0, SHORT), vec3(LONG, 0.0, -SHORT));

// Both kinds of cone start this far out, clear of the tube that they shade.
const float FIRST_STEP = 2.0;
// The share of the blocked light that is lost. The rest stands in for scattering.
const float ABSORBED = 0.6;
// The shadow cone's width per unit of length, which sets how soft shadows are.
const float SHADOW_SPREAD = 0.25;

// `level` is a whole number, and `texel` its width in cells.
float density(int box, vec3 position, float level, float texel)
{
#if NESTED
  // Other boxes lie beside it, so the texture's border of zeros is made here.
  vec3 size = alignedCells(boxSizes[box].xyz);
  vec3 inside = clamp(position, vec3(0.5 * texel), size - 0.5 * texel);
  vec3 shares = max(1.0 - abs(position - inside) * (1.0 / texel), 0.0);
  return shares.x * shares.y * shares.z *
    textureLod(occupancyPyramid, (boxPlaces[box] + inside) * pyramidScale, level).x;
#else
  return textureLod(occupancyPyramid, position * pyramidScale, level).x;
#endif
}

float openSky(vec3 position)
{
  float open = 0.0;
  for (int cone = 0; cone < 6; ++cone)
  {
    vec2 depths = vec2(0.0);
    int level = 0;
    do
    {
      float width = float(1 << level);
      vec3 offset = CONES[cone] * FIRST_STEP * width;
      depths += width *
        vec2(
          density(0, position + offset, level, width), density(0, position - offset, level, width));
    } while (++level < int(boxSizes[0].w) - 1);
    open += exp(-ABSORBED * depths.x) + exp(-ABSORBED * depths.y);
  }
  return open / 12.0;
}

// Adds the optical depth towards the key light within a box, and moves `position` to where the cone
// leaves the box. False if it has reached the light.
bool addShadow(int box, inout vec3 position, inout float depth)
{
  vec3 toLight = keyLights[box].xyz - position * keyLights[box].w;
  float apart = keyLights[box].w > 0.0 ? length(toLight) : 1e9;
  toLight /= max(length(toLight), 1e-30);
  vec3 toSides = mix(position, boxSizes[box].xyz - position, greaterThan(toLight, vec3(0.0)));
  float inside = minComponent(max(toSides, 0.0) / max(abs(toLight), 1e-6));
  // Past the box only the blur of coarse levels is left.
  float reach = min(apart, 1.25 * inside);
  float travelled = FIRST_STEP;
  do
  {
    float width = max(1.0, SHADOW_SPREAD * travelled);
    // The level whose texels are nearest to the width, read off the float's exponent.
    int level = min((floatBitsToInt(1.4142136 * width) >> 23) - 127,
      min(int(boxSizes[box].w), pyramidLevels) - 1);
    depth += width * density(box, position + travelled * toLight, float(level), float(1 << level));
    travelled += width;
  } while (travelled < reach && depth < 10.0);
  position += inside * toLight;
  return inside < apart;
}

float keyLightReaching(vec3 position)
{
  float depth = 0.0;
  bool goesOn = addShadow(0, position, depth);
#if NESTED
  if (goesOn && hasOuter && depth < 10.0)
  {
    position = vec4(position, 1.0) * mat3x4(outerFromOwn[0], outerFromOwn[1], outerFromOwn[2]);
    addShadow(1, position, depth);
  }
#endif
  return exp(-ABSORBED * depth);
}
