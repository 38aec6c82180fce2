// VTK's Phong model under the scene's lights, darkened by the occlusion and shadow of the cells.
#include "Clearing/opening.glsl"
#include "Common/boxes.glsl"
#include "Common/camera.glsl"
#include "Common/colors.glsl"

uniform sampler3D illumination;
uniform vec3 illuminationScale; // texture coordinates per cell
// The first light is the key light, which casts the shadows.
uniform vec3 lightColors[MAX_LIGHTS];
uniform vec4 lightPositions[MAX_LIGHTS];    // homogeneous: w is 0 for a directional light
uniform vec4 lightCones[MAX_LIGHTS];        // direction, cosine of the half angle or -1
uniform vec4 lightAttenuations[MAX_LIGHTS]; // constant, linear, quadratic; the cone's exponent

const float SKY_SHARE = 0.25;
// Light is read so many cells outside a tube. The ring of shaded cells reaches no farther.
const float LIGHT_OFFSET = 0.45;

struct Surface
{
  int set;
  vec3 position;
  vec3 normal; // smoothed along the line
  vec3 trueNormal;
  vec4 color;  // with straight alpha
  float along; // the capsule
  bool isHalo;
  float mark; // the share of the pixel that a pattern covers
  float importance;
};

// The shares that occlusion and shadow leave of each kind of light.
struct LightLeft
{
  float ambient;
  float lamps;
  float key;
};

// That of the finest box, which fades into that of the next ones towards its sides.
vec2 storedLight(vec3 position, vec3 outwards)
{
#if NESTED
  vec2 light = vec2(0.0);
  float left = 1.0;
  uvec2 boxes = boxesInView;
  do
  {
    int box = takeBit(boxes);
    vec3 inside = inBox(box, position);
    vec3 shares = smoothstep(0.0, 1.0,
      min(inside * boxTexel(box, BOX_FADES).xyz,
        (cellsOf(box) - inside) * boxTexel(box, BOX_FADES + 1).xyz));
    float share = left * (boxes == uvec2(0u) ? 1.0 : shares.x * shares.y * shares.z);
    if (share > 0.0)
    {
      inside = clamp(inside + turnedToBox(box, outwards), vec3(0.5), cellsOf(box) - 0.5);
      light +=
        share * textureLod(illumination, (vec3(placeOf(box)) + inside) * illuminationScale, 0.0).xy;
    }
    left -= share;
    ++spent;
  } while (left > 0.0 && boxes != uvec2(0u));
  return light;
#else
  return textureLod(illumination, (position + outwards) * illuminationScale, 0.0).xy;
#endif
}

vec2 storedLight(Surface surface)
{
  vec2 light = storedLight(surface.position, LIGHT_OFFSET * surface.normal);
#if CLEARING && BLENDING
  light = mix(light, ownLightAt(surface.position, LIGHT_OFFSET * surface.normal),
    opened > 0.0 ? ownLightOf(surface.importance) : 0.0);
#endif
  return light;
}

// The light left by occlusion (x) and by shadow (y), at the set's strengths.
vec2 lightLeft(int set, vec2 stored)
{
  // The outside of a dense bundle sees only half the sky and should still be bright.
  stored.x = smoothstep(0.0, 0.55, stored.x);
  return mix(vec2(1.0), stored, styleOf(set, STYLE_EFFECTS).xy);
}

// The opening lets some light in, on the tubes that have none of their own.
LightLeft withOpening(Surface surface, vec3 left)
{
#if CLEARING && BLENDING
  left = mix(left, max(left, 1.0), OPENING_LIGHT * opened * (1.0 - ownLightOf(surface.importance)));
#endif
  return LightLeft(left.x, left.y, left.z);
}

LightLeft voxelLight(Surface surface)
{
  return withOpening(surface, lightLeft(surface.set, storedLight(surface)).xxy);
}

// A mark is darker than its tube, unless that is nearly black.
vec3 marked(vec3 color, float mark)
{
#if (COLORINGS & COLOR_PATTERNED) != 0
  color =
    mix(color, 0.25 * color + 0.7 * (1.0 - smoothstep(0.15, 0.25, maxComponent(color))), mark);
#endif
  return color;
}

float luminanceOf(vec3 color)
{
  return dot(color, vec3(0.2126, 0.7152, 0.0722));
}

// Pure blue is as dark to the eye as a grey of 0.07, so a brightness turns it towards azure.
vec3 withLighterBlue(vec3 color, float brightness)
{
  return color + brightness * max(color.b - color.g, 0.0) * (1.0 - color) * vec3(0.14, 0.36, 0.0);
}

// A longer exposure, the more so the darker the tube's own colour is. The lightest tones bend
// towards 1 and keep their hue, where the light would have burnt them to white.
vec3 brightened(vec3 lit, vec3 color, float brightness)
{
  const float SHOULDER = 0.3;
  lit *= 1.0 + brightness * (0.2 + 1.5 * (1.0 - luminanceOf(color)));
  float beyond = max(maxComponent(lit) - (1.0 - SHOULDER), 0.0);
  float bent = 1.0 - SHOULDER * exp(-beyond / SHOULDER);
  return lit * mix(1.0, bent / (1.0 - SHOULDER + beyond), min(4.0 * brightness, 1.0));
}

// The same for a colour that stands for a value. The light rises to 1 and stays there, so the lit
// side of a tube has just the colour of its legend.
vec3 exposed(vec3 light, float brightness)
{
  float knee = min(brightness, 0.2);
  light *= 1.0 + 1.25 * brightness;
  vec3 inKnee = max(knee - abs(light - 1.0), 0.0);
  return min(light, 1.0) - inKnee * inKnee / max(4.0 * knee, 1e-6);
}

// What a light at the camera adds: its share of the tube's colour (x), which is largest where the
// lamps do not reach, and that of a sheen (y).
vec2 fillLight(Surface surface, vec3 viewDirection, LightLeft left)
{
  float facing = max(-dot(surface.normal, viewDirection), 0.0);
  float lit = 0.5 * (left.lamps + left.key);
  // Even this light fades deep among the tubes, which keeps their depth readable.
  float reach = mix(0.45, 1.0, left.lamps);
  return styleOf(surface.set, STYLE_FINISH).y * facing * reach *
    vec2(0.6 * (1.0 - lit), 0.7 * facing);
}

// It is whitest on colours that the eye finds dark, such as pure blue.
vec3 sheenOn(vec3 color)
{
  float darkness = 1.0 - sqrt(luminanceOf(color));
  return vec3(0.75, 0.9, 1.0) * darkness * darkness * maxComponent(color);
}

vec3 litColor(Surface surface, vec3 viewDirection, LightLeft left)
{
  int set = surface.set;
  int coloring = int(styleOf(set, STYLE_EFFECTS).z);
  float brightness = styleOf(set, STYLE_FINISH).w;
  bool showsDirection = (coloring & (COLOR_DIRECTION | COLOR_ENDPOINTS)) != 0;
  surface.color.rgb = withLighterBlue(surface.color.rgb, showsDirection ? brightness : 0.0);
  vec3 unmarked = surface.color.rgb;
  surface.color.rgb = marked(surface.color.rgb, surface.mark);
  vec3 color = surface.color.rgb;
  vec3 normal = surface.normal;
  vec4 material = styleOf(set, STYLE_MATERIAL);
  // VTK's lights leave a tube dark at its rim, which suits one surface and muddies thousands of
  // tubes. Occlusion therefore brings a light from the whole sky with it, as bright as the lamps.
  float sky = SKY_SHARE * styleOf(set, STYLE_EFFECTS).x;
  vec3 diffuse = vec3(0.0);
  vec3 specular = vec3(0.0);
  for (int i = 0; i < LIGHTS; ++i)
  {
    // The other lights stand in for the sky. The key light is also occluded a little, or a
    // lone headlight, which casts no visible shadow, would show no depth.
    vec3 light = lightColors[i] * (i == 0 ? left.key * mix(1.0, left.lamps, 0.6) : left.lamps);
    vec3 toLight = lightPositions[i].xyz;
#if POSITIONAL_LIGHTS
    toLight -= surface.position * lightPositions[i].w;
    float apart = max(length(toLight), 1e-20);
    toLight /= apart;
    light /= max(dot(lightAttenuations[i].xyz, vec3(1.0, apart, apart * apart)), 1e-20);
    float aim = dot(-toLight, lightCones[i].xyz);
    if (lightCones[i].w > -1.0)
    {
      light *= aim >= lightCones[i].w ? pow(max(aim, 1e-5), lightAttenuations[i].w) : 0.0;
    }
#endif
    float facing = max(dot(normal, toLight), 0.0);
    diffuse += mix(facing, 1.0, sky) * light;
#if SPECULAR
    float gloss = max(dot(viewDirection, reflect(toLight, normal)), 1e-5);
    specular += sign(facing) * pow(gloss, material.w) * light;
#endif
  }
  bool solid = coloring == COLOR_SOLID;
  vec3 ambient = solid ? marked(styleOf(set, STYLE_AMBIENT).rgb, surface.mark) : color;
  vec2 fill = fillLight(surface, viewDirection, left);
  diffuse += fill.x;
  vec3 gloss = material.z * specular * styleOf(set, STYLE_SPECULAR).rgb;
  vec3 lit = material.x * left.ambient * ambient + material.y * diffuse * color + gloss;
  lit = brightened(lit + material.y * fill.y * sheenOn(color), unmarked, brightness);
#if (COLORINGS & COLOR_OF_ARRAY) != 0
  if ((coloring & COLOR_OF_ARRAY) != 0)
  {
    lit = color *
        exposed(material.x * left.ambient + material.y * diffuse, styleOf(set, STYLE_FINISH).w) +
      gloss;
  }
#endif
  return surface.isHalo ? styleOf(set, STYLE_HALO).rgb : min(lit, 1.0);
}
