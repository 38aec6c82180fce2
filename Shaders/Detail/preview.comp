// A quick likeness of translucent tubes, for a camera in motion. It reads the reduced lists, which
// must be complete. Of the hits in one cell only the nearest is put in order, joints are told by
// their planes, and the hits of several cells take the light of the first. One thread a ray.
//
// Writes each pixel's premultiplied colour and first hit. A ray that finds the allowance of its
// dispatch spent is marked, and a later launch takes only those.
#include "Trace/course.glsl"
#include "Trace/spans.glsl"
#include "Trace/surface.glsl"
#include "Trace/tally.glsl"

uniform bool isRetry;
layout(rgba16f) uniform writeonly image2D colorsOut;
layout(rg32ui) uniform uimage2D firstHitsOut; // depth, segment

const uvec2 NO_HIT = uvec2(NO_SEGMENT);
const uvec2 PUT_OFF = uvec2(0u, NO_SEGMENT);
const int SPANS_LIT_TOGETHER = 4;
const float LEAST_PREVIEW_LIGHT = 1.0 / 8.0;

// The hits of one span. Colours are unlit and premultiplied.
struct Hits
{
  Key nearest;
  vec4 nearestColor;
  vec4 sum;
  float passing;
};

Hits hits;

void testEntry(Ray ray, uint entry, Key after, float exit)
{
  uint segment = wordOfEntry(entries, entry);
  vec2 range = rangeInSegment(ray, segment);
  Capsule capsule = drawnCapsule(segment);
  vec3 position = ray.origin + range.x * ray.direction;
  vec4 color =
    tubeColor(setOf(segment), segment, capsule, nearestAlong(capsule.start, capsule.end, position));
  bool counts = range.x <= range.y && range.x >= after.t && range.x < exit && color.a > 0.0 &&
    isBetweenJoints(capsule, position);
  color.a = weightedOpacity(color.a, spanWeight);
#if CLEARING
  if (counts && opened > 0.0)
  {
    color.a *= keptOpacityAt(ray, range.x, segment, capsule);
    counts = color.a > 0.0;
  }
#endif
  color = counts ? color.a * vec4(color.rgb, 1.0) : vec4(0.0);
  bool isNearest = counts && range.x < hits.nearest.t;
  hits.nearest =
    Key(isNearest ? range.x : hits.nearest.t, isNearest ? segment : hits.nearest.segment);
  hits.nearestColor = isNearest ? color : hits.nearestColor;
  hits.sum += color;
  hits.passing *= 1.0 - color.a;
}

// Moves t past the next span, and returns its unlit colour.
vec4 colorOfNextSpan(Ray ray, Course course, float end, inout float t)
{
  hits = Hits(NO_KEY, vec4(0.0), vec4(0.0), 1.0);
  searchNextSpan(ray, course.tileList, end, t);
  vec4 behind = hits.sum - hits.nearestColor;
  return hits.nearestColor +
    behind * ((1.0 - hits.passing - hits.nearestColor.a) / max(behind.a, 1e-4));
}

vec4 litAt(Ray ray, Key hit, vec4 unlit)
{
  Surface surface = surfaceAt(ray, hit.t, hit.segment, drawnCapsule(hit.segment));
  surface.color.rgb = unlit.rgb / unlit.a;
  return unlit.a * vec4(litColor(surface, ray.direction, voxelLight(surface)), 1.0);
}

bool goesOn(float t, float end, float opacity)
{
  return t < end && 1.0 - opacity >= LEAST_PREVIEW_LIGHT && spent < RAY_BUDGET;
}

// A ray that spends its budget keeps the colour that it has.
vec4 traceRay(Ray ray, Course course, out Key first)
{
  vec4 color = vec4(0.0);
  first = NO_KEY;
  float t = course.range.x;
  do
  {
    enterBox(ray, course.occupied, t);
    float end = min(boxRay.end, course.range.y);
    do
    {
      vec4 unlit = vec4(0.0);
      Key lit = NO_KEY;
      int spans = 0;
      do
      {
        vec4 next = colorOfNextSpan(ray, course, end, t);
        unlit += (1.0 - color.a - unlit.a) * next;
        lit = Key(min(lit.t, hits.nearest.t), isHit(lit) ? lit.segment : hits.nearest.segment);
      } while (++spans < SPANS_LIT_TOGETHER && goesOn(t, end, color.a + unlit.a));
      if (unlit.a > 0.0)
      {
        color += litAt(ray, lit, unlit);
        first = isHit(first) ? first : lit;
      }
    } while (goesOn(t, end, color.a));
  } while (NESTED != 0 && goesOn(t, course.range.y, color.a));
  return closed(color, LEAST_PREVIEW_LIGHT);
}

void main()
{
  bool mayRun = beginTally();
  ivec2 pixel = pixelInGroup();
  bool hasRay = isTraced(pixel) && (!isRetry || imageLoad(firstHitsOut, pixel).xy == PUT_OFF);
  if (hasRay)
  {
    uvec2 firstHit = PUT_OFF;
    if (mayRun)
    {
      Ray ray = makeRay(pixel);
      Key first;
      imageStore(colorsOut, pixel, traceRay(ray, courseOf(ray, pixel), first));
      firstHit =
        isHit(first) ? uvec2(floatBitsToUint(depthAt(ray, first.t)), first.segment) : NO_HIT;
    }
    imageStore(firstHitsOut, pixel, uvec4(firstHit, 0u, 0u));
  }
  endTally(false, hasRay && !mayRun);
}
