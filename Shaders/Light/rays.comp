// Ray-traced light: the share of one ray that gets from a pixel's lit hit to the sky (red) or to
// the key light (green). One thread a pixel; it keeps the channel that it does not trace.

#include "Light/directions.glsl"
#include "Light/lit_hits.glsl"
#include "Trace/queue.glsl"
#include "Trace/spans.glsl"

uniform bool isShadow;
layout(rgba32ui) uniform readonly uimage2D litHits;
layout(rg16f) uniform image2D reachingOut;

float reaching = 1.0;
// How far the point from which the ray starts has the light of the important tubes.
float ownLight = 0.0;

void testEntry(Ray ray, uint entry, Key after, float exit)
{
  uint segment = wordOfEntry(entries, entry);
  vec2 range = rangeInSegment(ray, segment);
  float opacity = float(range.x <= range.y && range.x >= after.t && range.x < exit);
#if TRANSLUCENT
  int set = setOf(segment);
  if ((int(styleOf(set, STYLE_EFFECTS).w) & LAYER_TRANSLUCENT) != 0 && opacity > 0.0)
  {
    // Of the capsules that overlap at a joint, only one is the entry into the tube.
    Capsule capsule = loadCapsule(segment);
    vec3 position = ray.origin + range.x * ray.direction;
    float along = nearestAlong(capsule.start, capsule.end, position);
    opacity = isBetweenJoints(capsule, position) ? tubeColor(set, segment, capsule, along).a : 0.0;
  }
#endif
#if CLEARING
  if (ownLight > 0.0 && opacity > 0.0)
  {
    Capsule capsule = loadCapsule(segment);
    vec3 position = ray.origin + range.x * ray.direction;
    float along = nearestAlong(capsule.start, capsule.end, position);
    float share = 1.0 -
      ownLight * (1.0 - ownLightStopped(importanceAt(setOf(segment), segment, capsule, along)));
    opacity *= share > 0.999 || isBetweenJoints(capsule, position) ? share : 0.0;
  }
#endif
  reaching *= 1.0 - opacity;
  isSearchOver = reaching < LEAST_LIGHT;
}

// Tests the entries of the next span, and moves t past it.
void searchNextSpan(Ray ray, float end, inout float t)
{
  Span span;
  Key after = keyBefore(t);
  bool hasList = findSpan(uvec2(0u), end, t, span) == RUNNING;
  if (hasList && span.begin < span.end)
  {
    searchList(ray, span, after, span.begin);
  }
  t = hasList ? span.exit : t;
  spent += 8;
}

// A ray that spends its budget keeps the light that it has.
void traceLight(Ray ray)
{
  vec2 range = rangeInScene(ray);
#if CLEARING
  // No tube outside their grid stops that light.
  vec2 amongImportant =
    rangeInClearingGrid(AT_START, inClearingGrid(AT_START, vec4(ray.origin, 1.0)),
      inClearingGrid(AT_START, vec4(ray.direction, 0.0)));
  range.y = ownLight == 1.0 ? min(range.y, amongImportant.y) : range.y;
#endif
  float t = range.x;
  do
  {
    enterBox(ray, range, t);
    float end = min(boxRay.end, range.y);
    do
    {
      searchNextSpan(ray, end, t);
    } while (t < end && !isSearchOver && spent < RAY_BUDGET);
  } while (NESTED != 0 && t < range.y && !isSearchOver && spent < RAY_BUDGET);
}

Ray lightRay(ivec2 pixel, LitHit hit)
{
  Ray seen = makeRay(pixel);
  vec3 position = seen.origin + hit.t * seen.direction;
#if CLEARING
  findOpening(pixel);
  if (opened > 0.0)
  {
    Capsule capsule = loadCapsule(hit.segment);
    float along = nearestAlong(capsule.start, capsule.end, position);
    ownLight = ownLightOf(importanceAt(setOf(hit.segment), hit.segment, capsule, along));
  }
#endif
  // Clear of the tube's own surface, whatever rounding has done.
  position += (4e-3 * hit.radius + 5e-7 * (maxComponent(abs(position)) + abs(hit.t))) * hit.normal;
  // The pixels of any window, over which the result is averaged, take a run of points.
  int side = isShadow ? 3 : skyWindow;
  vec2 point = evenPoint((sampleNumber * side + pixel.y % side) * side + pixel.x % side);
  vec4 toLight = towardsKeyLight(position);
  vec3 direction = normalize(isShadow ? toLight.xyz + KEY_LIGHT_SIZE * onDisk(toLight.xyz, point.yx)
                                      : towardsSky(hit.normal, point));
  direction = mix(direction, vec3(1e-12), lessThan(abs(direction), vec3(1e-12)));
  return Ray(position, direction, 1.0 / direction, 1.0, vec2(0.0, isShadow ? toLight.w : FAR_AWAY));
}

void main()
{
  bool mayRun = beginRay();
  uvec4 record = takeRay();
  ivec2 pixel = pixelIn(record);
  LitHit hit = unpackLitHit(record.x != NO_PIXEL ? imageLoad(litHits, pixel) : NO_LIT_HIT);
  bool hasRay = hit.radius >= 0.0;
  if (hasRay && mayRun)
  {
    traceLight(lightRay(pixel, hit));
    vec2 both = imageLoad(reachingOut, pixel).xy;
    imageStore(reachingOut, pixel,
      isShadow ? vec4(both.x, reaching, 0.0, 0.0) : vec4(reaching, both.y, 0.0, 0.0));
  }
  record.y = hasRay && !mayRun ? PAUSED : FINISHED;
  endRay(record);
}
