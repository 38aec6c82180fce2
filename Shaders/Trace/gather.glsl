// Searches one voxel's fragment list: for its nearest hits, and for what hides a hit inside its
// own tube. Both searches stop when the thread's budget is spent, and can be taken up again.
#include "FragmentList/entries.glsl"
#include "FragmentList/sketch.glsl"
#include "Trace/flat_ends.glsl"
#include "Trace/intersect.glsl"
#include "Trace/k_buffer.glsl"
#include "Trace/passage.glsl"

uniform EntrySampler entries;
uniform EntrySampler sketchQuads;
uniform usamplerBuffer overlaps;
uniform int layer;

// Only then does an opaque ray meet capsules that are no entry into their tube.
bool startsInTube = false;
uvec4 work = uvec4(0u); // steps, entries, tests, hits

// A stretch of the ray, and the list of all that it can hit there.
struct Span
{
  float exit;
  uint begin;
  uint end;
  vec3 start;   // from the cell's centre, in widths of the cell
  float extent; // in the same; negative for a tile's list, which has no sketches
  float zoom;   // widths of the cell in one of its box's cells
};

// Where the ray is inside what is drawn of a segment; empty for a miss.
vec2 rangeInSegment(Ray ray, uint segment)
{
  Capsule capsule = loadCapsule(segment);
  vec2 range = rangeInCapsule(ray, capsule);
  bool drawn = isDrawn(capsule);
#if CLIPPING || MIXED_LAYERS
  int set = setOf(segment);
  vec3 unusedNormal = vec3(0.0);
  clipToPlanes(set, ray.origin, ray.direction, 0.0, range, unusedNormal);
  clipToEnds(set, segment, capsule, ray, range, unusedNormal);
  drawn = drawn && (int(styleOf(set, STYLE_EFFECTS).w) & layer) != 0;
#endif
  ++spent;
  ++work.z;
  return drawn ? range : MISSED;
}

void testEntry(Ray ray, uint entry, Key after, float exit)
{
  uint segment = wordOfEntry(entries, entry);
  vec2 range = rangeInSegment(ray, segment);
  startsInTube = startsInTube || (range.x < ray.range.x && range.y >= ray.range.x);
  Key key = Key(range.x, segment);
  bool counts = range.x <= range.y && range.x < exit && precedes(after, key);
  insertHit(Key(counts ? key.t : NO_KEY.t, counts ? segment : NO_SEGMENT));
}

// Adds the hits beyond `after` among the entries from `cursor` on. True once the list is done.
bool gatherHits(Ray ray, Span span, Key after, inout uint cursor)
{
  float sketchRadius = sketchRadiusIn(max(passage.box, 0), span.zoom);
  do
  {
#if SKETCHES
    // Sifting 32 entries before testing any keeps neighbouring threads in the same loop.
    uint base = cursor & ~3u;
    uint stop = min(base + 32u, span.end);
    uint candidates = 0u;
    uint sifted = 0u;
    do
    {
      uvec4 sketches = quadOfEntries(sketchQuads, base + sifted);
      candidates |= sketchesMet(sketches, span.start, passage.direction, passage.inverse,
                      span.extent, sketchRadius, span.zoom)
        << sifted;
      sifted += 4u;
      ++spent;
    } while (base + sifted < stop);
    candidates |= span.extent < 0.0 ? ~0u : 0u;
    candidates &= (~0u << (cursor - base)) & (~0u >> (32u - (stop - base)));
    if (candidates != 0u)
    {
      do
      {
        testEntry(ray, base + uint(findLSB(candidates)), after, span.exit);
        candidates &= candidates - 1u;
      } while (candidates != 0u);
    }
    spent += 2;
    work.y += stop - cursor;
    cursor = stop;
#else
    testEntry(ray, cursor++, after, span.exit);
    ++work.y;
#endif
  } while (cursor < span.end && spent < RAY_BUDGET);
  return cursor >= span.end;
}

// The first and last segment of the same line that may contain a hit. A point on a capsule's side
// is outside its neighbour if it is clearly on this side of the plane that bisects their joint.
uvec2 rivalsOf(Ray ray, Key hit, Capsule capsule)
{
  uvec2 words = texelFetch(overlaps, int(hit.segment)).xy;
  bvec2 clear = bvec2(false);
#if RADII != RADII_TAPERED && !CLIPPING
  vec3 fromStart = ray.origin + hit.t * ray.direction - capsule.start;
  vec3 axis = capsule.end - capsule.start;
  float margin = 0.02 + 0.05 * capsule.radii.x;
  // Along a very long segment, rounding would pass the margin.
  bool onSide =
    dot(axis, axis) < 1e6 && dot(fromStart, axis) > 0.0 && dot(axis - fromStart, axis) > 0.0;
  clear = bvec2(onSide && words.x >= ONLY_THE_NEIGHBOUR &&
      dot(fromStart, unpackTangent(capsule.joints.x)) > margin,
    onSide && words.y >= ONLY_THE_NEIGHBOUR &&
      dot(axis - fromStart, unpackTangent(capsule.joints.y)) > margin);
#endif
  return mix(words & ~ONLY_THE_NEIGHBOUR, uvec2(hit.segment), clear);
}

// Sets `covered` if the ray is already inside another capsule of the same line at `hit`, which
// then is a joint or a self-crossing and no entry into the tube. Such a capsule is both among the
// segment's overlaps and in this voxel's list, so the shorter of the two is searched.
// True once the answer is known.
bool findCover(Ray ray, Span span, Key hit, uvec2 rivals, inout uint searched, out bool covered)
{
  bool byList = rivals.y - rivals.x > span.end - span.begin;
  uint count = byList ? span.end - span.begin : rivals.y - rivals.x;
  covered = false;
  if (searched < count)
  {
    do
    {
      uint rival = rivals.x + searched;
      rival += uint(rival >= hit.segment);
      rival = byList ? wordOfEntry(entries, span.begin + searched) : rival;
      ++spent;
      if (rival >= rivals.x && rival <= rivals.y && rival != hit.segment)
      {
        vec2 range = rangeInSegment(ray, rival);
        covered = precedes(Key(range.x, rival), hit) && range.y >= hit.t;
      }
    } while (++searched < count && !covered && spent < RAY_BUDGET);
  }
  return covered || searched >= count;
}
