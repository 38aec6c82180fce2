// Takes a ray from one fragment list to the next, and through each. The shader that includes this
// says what becomes of an entry.

#include "Clearing/opening.glsl"
#include "FragmentList/entries.glsl"
#include "FragmentList/sketch.glsl"
#include "LevelOfDetail/weights.glsl"
#include "Trace/flat_ends.glsl"
#include "Trace/intersect.glsl"
#include "Trace/k_buffer.glsl"
#include "Trace/march.glsl"
#include "Trace/states.glsl"

uniform EntrySampler entries;
uniform EntrySampler sketchQuads;
uniform int layer;

// Set by testEntry() if the rest of the list cannot matter.
bool isSearchOver = false;
uvec4 work = uvec4(0u); // steps, entries, tests, hits

// A stretch of the ray, and the list of all that it can hit there.
struct Span
{
  float exit;
  uint begin;
  uint end;
  vec3 start;   // from the cell's centre, in cells
  float extent; // in cells; negative for a tile's list, which has no sketches
  float weight; // the lines that each faint one stands for
};

// Where the ray is inside what is drawn of a segment; empty for a miss.
vec2 rangeInSegment(Ray ray, uint segment)
{
  Capsule capsule = drawnCapsule(segment);
  vec2 range = rangeInCapsule(ray, capsule);
#if HALO
  range =
    range.x <= range.y ? range : rangeInHalo(ray, capsule, styleOf(setOf(segment), STYLE_HALO).w);
#endif
  bool drawn = isDrawn(capsule);
#if CLIPPING || MIXED_LAYERS
  int set = setOf(segment);
  vec3 unusedNormal = vec3(0.0);
  clipToPlanes(set, ray.origin, ray.direction, 0.0, range, unusedNormal);
  clipToEnds(set, segment, capsule, ray, range, unusedNormal);
  bool takesAll = CLEARING != 0 && BLENDING != 0 && opened > 0.0;
  drawn = drawn && (takesAll || (int(styleOf(set, STYLE_EFFECTS).w) & layer) != 0);
#endif
  ++spent;
  ++work.z;
  return drawn ? range : MISSED;
}

// Finds the next stretch in the box, before `end`, with a list, and moves t to its start.
uint findSpan(uvec2 tileList, float end, inout float t, out Span span)
{
  ivec3 cell = ivec3(0);
  float exit = t;
  bool found = false;
  if (t < end && boxRay.box != NO_BOX)
  {
    do
    {
      found = isOccupiedAfter(t, cell, exit);
      t = found ? t : min(exit, end);
      ++work.x;
    } while (++spent < RAY_BUDGET && !found && t < end);
  }
  exit = min(exit, end);
  int index = cellIndex(boxRay.place + cell);
  uint listEnd = texelFetch(cursors, index).x;
  uint count = texelFetch(counts, index).x;
  vec3 start = boxRay.origin - (vec3(cell) + 0.5) + t * boxRay.scale * boxRay.direction;
  span = Span(
    exit, listEnd - countIn(count), listEnd, start, boxRay.scale * (exit - t), weightIn(count));
  if (boxRay.box == NO_BOX)
  {
    span = Span(end, tileList.x, tileList.y, vec3(0.0), -1.0, 1.0);
    return t < end ? RUNNING : LEFT_BOX;
  }
  if (!found)
  {
    return t < end ? PAUSED : LEFT_BOX;
  }
  return listEnd >= NO_LIST ? BLOCKED : RUNNING;
}

// The share of its opacity that a segment keeps where a ray meets it.
float keptOpacityAt(Ray ray, float t, uint segment, Capsule capsule)
{
  int set = setOf(segment);
  vec3 position = ray.origin + t * ray.direction;
  float along = nearestAlong(capsule.start, capsule.end, position);
  return keptOpacity(set, importanceAt(set, segment, capsule, along), position, ray.direction);
}

void testEntry(Ray ray, uint entry, Key after, float exit);

// Tests the entries from `cursor` on that the ray may meet. True once the list is done.
bool searchList(Ray ray, Span span, Key after, inout uint cursor)
{
  float sketchRadius = sketchRadiusIn(max(boxRay.box, 0));
  do
  {
#if SKETCHES
    // Checking 32 sketches before testing any capsule keeps neighbouring threads in the same loop.
    uint base = cursor & ~3u;
    uint stop = min(base + 32u, span.end);
    uint candidates = 0u;
    uint checked = 0u;
    float beyondHits = max(span.exit - farthestKept(), 0.0) * boxRay.scale;
    do
    {
      uvec4 sketches = quadOfEntries(sketchQuads, base + checked);
      candidates |= sketchesMet(sketches, span.start, boxRay.direction, boxRay.inverse,
                      span.extent - beyondHits, sketchRadius)
        << checked;
      checked += 4u;
      ++spent;
    } while (base + checked < stop);
    candidates |= span.extent < 0.0 ? ~0u : 0u;
    candidates &= (~0u << (cursor - base)) & (~0u >> (32u - (stop - base)));
    if (candidates != 0u)
    {
      do
      {
        testEntry(ray, base + uint(findLSB(candidates)), after, span.exit);
        candidates &= candidates - 1u;
      } while (candidates != 0u && !isSearchOver);
    }
    spent += 2;
    work.y += stop - cursor;
    cursor = stop;
#else
    testEntry(ray, cursor++, after, span.exit);
    ++work.y;
#endif
  } while (cursor < span.end && spent < RAY_BUDGET && !isSearchOver);
  return cursor >= span.end;
}
