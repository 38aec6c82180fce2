// Stripes and arrows. Both are drawn in periods of a coordinate along the line.
#include "Common/colors.glsl"

// The distance between neighbouring rays, as an affine function of the place.
uniform vec4 raySpacing;

// Shares of a period.
const float STRIPE_LENGTH = 0.4;
const float ARROW_LENGTH = 0.6;
// Marks begin to fade when a pixel spans this much of a period, and are gone well before a half.
const vec2 FADING = vec2(0.125, 0.33);

float coordinateOf(int vertex)
{
  uvec2 halves = texelFetch(vertexValues, vertex).zw;
  return uintBitsToFloat(halves.x | (halves.y << 16));
}

// How much of a pixel that is `span` long lies between 0 and `end`, or a period from there.
float shareBetween(float phase, float end, float span)
{
  vec2 sides = phase + vec2(-0.5, 0.5) * span;
  vec2 marked = floor(sides) * end + min(fract(sides), end);
  return (marked.y - marked.x) / span;
}

// A triangle whose base is at 0. `aside` is from 0 on the tube's middle to 1 on its rim, as the eye
// sees it. A tube too thin to show that has marks that grow fainter towards their tips.
float shareInArrow(float phase, float aside, vec2 spans)
{
  float halfWidth = 1.0 - (fract(phase + 0.5 * spans.x) - 0.5 * spans.x) / ARROW_LENGTH;
  vec2 sides = clamp(aside + vec2(-0.5, 0.5) * (spans.y + spans.x / ARROW_LENGTH), 0.0, 1.0);
  return clamp((halfWidth - sides.x) / max(sides.y - sides.x, 1e-6), 0.0, 1.0) *
    shareBetween(phase, ARROW_LENGTH, spans.x);
}

// From 0 to 1: how much of the pixel is marked, where a ray meets a tube.
float markAt(
  vec3 position, vec3 normal, vec3 view, int set, uint segment, Capsule capsule, float along)
{
  vec4 pattern = styleOf(set, STYLE_PATTERN);
  vec2 ends = vec2(coordinateOf(int(segment)), coordinateOf(endOf(segment, capsule)));
  if (pattern.x == 0.0 || max(abs(ends.x), abs(ends.y)) >= NO_COORDINATE)
  {
    return 0.0;
  }
  float periods = (ends.y - ends.x) * pattern.y;
  float phase =
    fract(fract(ends.x * pattern.y) + alongSegment(capsule, along) * periods + pattern.z);
  float pixel = max(dot(raySpacing, vec4(position, 1.0)), 1e-12);
  // As long as the segment looks from here.
  float seen = length(cross(capsule.end - capsule.start, view));
  float span = abs(periods) * (capsule.part.y - capsule.part.x) * pixel / max(seen, 1e-20);
  span = clamp(span, 1e-4, 0.5);
  vec3 sideways = directionOr(cross(tangentAlong(capsule, along), view), vec3(0.0));
  float radius = max(mix(capsule.radii.x, capsule.radii.y, along), 1e-3 * pixel);
  float share = pattern.x == PATTERN_STRIPES
    ? shareBetween(phase, STRIPE_LENGTH, span)
    : shareInArrow(phase, abs(dot(normal, sideways)), vec2(span, pixel / radius));
  return share * (1.0 - smoothstep(FADING.x, FADING.y, span));
}
