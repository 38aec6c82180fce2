// Shading in voxel space: cone-traced ambient occlusion (red) and the key light's shadow (green).
// One thread a listed cell. Reads the occupancy pyramid; keeps the channel that it does not trace.
#include "CellList/cells.glsl"

uniform sampler3D occupancyPyramid;
uniform vec3 pyramidScale; // texture coordinates per cell
uniform int pyramidLevels;
uniform vec4 keyLight; // homogeneous: w is 0 for a directional light
layout(rg8) uniform image3D illuminationOut;

// The vertices of an icosahedron; each stands for a cone and its opposite.
const float SHORT = 0.52573111;
const float LONG = 0.85065081;
const vec3 CONES[6] = vec3[](vec3(0.0, SHORT, LONG), vec3(0.0, -SHORT, LONG),
  vec3(SHORT, LONG, 0.0), vec3(-SHORT, LONG, 0.0), vec3(LONG, 0.0, SHORT), vec3(LONG, 0.0, -SHORT));

// Both kinds of cone start this far out, clear of the tube that they shade.
const float FIRST_SAMPLE = 2.0;
// Tubes scatter much of the light that they stop, so less is lost than their cover suggests.
const float ABSORBED = 0.6;
// The shadow cone's width per unit of length, which sets how soft shadows are.
const float SHADOW_SPREAD = 0.25;

float density(vec3 position, float level)
{
  return textureLod(occupancyPyramid, position * pyramidScale, level).x;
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
      vec3 offset = CONES[cone] * FIRST_SAMPLE * width;
      depths += width * vec2(density(position + offset, level), density(position - offset, level));
    } while (++level < pyramidLevels - 1);
    open += exp(-ABSORBED * depths.x) + exp(-ABSORBED * depths.y);
  }
  return open / 12.0;
}

float keyLightReaching(vec3 position)
{
  vec3 toLight = keyLight.xyz - position * keyLight.w;
  float reach = keyLight.w > 0.0 ? length(toLight) : 1e9;
  toLight /= max(length(toLight), 1e-20);
  vec3 room = mix(position, vec3(gridCells) - position, greaterThan(toLight, vec3(0.0)));
  // Past the grid only the blur of coarse levels is left.
  reach = min(reach, 1.25 * minComponent(max(room, 0.0) / max(abs(toLight), 1e-6)));
  float depth = 0.0;
  float travelled = FIRST_SAMPLE;
  do
  {
    float width = max(1.0, SHADOW_SPREAD * travelled);
    float level = min(floor(log2(width) + 0.5), float(pyramidLevels - 1));
    depth += width * density(position + travelled * toLight, level);
    travelled += width;
  } while (travelled < reach && depth < 10.0);
  return exp(-ABSORBED * depth);
}

void main()
{
  if (isSpareThread())
  {
    return;
  }
  ivec3 cell = listedCell();
  vec4 illumination = imageLoad(illuminationOut, cell);
#if OCCLUSION
  illumination.r = openSky(vec3(cell) + 0.5);
#endif
#if SHADOWS
  illumination.g = keyLightReaching(vec3(cell) + 0.5);
#endif
  imageStore(illuminationOut, cell, illumination);
}
