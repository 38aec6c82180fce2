// Searches one voxel's fragment list: for its nearest hits, and for what hides a hit inside its
// own tube. Both searches stop when the thread's budget is spent, and can be taken up again.
#include "Common/tables.glsl"
#include "Trace/spans.glsl"

#if FEW_OUTPUTS
uniform usamplerBuffer overlaps;
#else
layout(rg32ui) uniform readonly uimageBuffer overlaps;
#endif

// Whether the ray starts inside a tube. Only then can an opaque ray hit a capsule from within its
// own tube.
bool startsInTube = false;

// A quick test of whether a hit lies inside its own tube, against the segments 1, 2, 4, ... before
// and after its own. Where a streamline winds into a sink, these few cover nearly all the hits that
// any would.
bool seemsUncovered(Ray ray, Key hit, bool counts)
{
  // The result is an integer and no bool, which would take a scalar register that the tracer lacks.
  const int DROPPED = 60;
  ivec2 rivals = ivec2(readTable(overlaps, int(hit.segment)).xy & ~ONLY_THE_NEIGHBOUR);
  int own = int(hit.segment);
  int reach = min(max(own - rivals.x, rivals.y - own), 128);
  int tried = counts ? 0 : DROPPED;
  while (1 << (tried / 2) <= reach)
  {
    int apart = (2 * (tried & 1) - 1) * (1 << (tried / 2));
    uint rival = uint(clamp(own + apart, rivals.x, rivals.y));
    vec2 range = rangeInSegment(ray, rival);
    tried = precedes(Key(range.x, rival), hit) && range.y >= hit.t ? DROPPED : tried + 1;
  }
  return tried != DROPPED;
}

void testEntry(Ray ray, uint entry, Key after, float exit)
{
  uint segment = wordOfEntry(entries, entry);
  vec2 range = rangeInSegment(ray, segment);
  startsInTube = startsInTube || (range.x < ray.range.x && range.y >= ray.range.x);
  Key key = Key(range.x, segment);
  bool counts = range.x <= range.y && range.x < exit && precedes(after, key);
#if CLEARING == CLEARING_EACH_ENTRY
  // A picking ray ignores tubes that have lost more than half their opacity. A blending ray drops
  // hits that have faded wholly or lie inside their own tube, or it would search a long list again
  // for every few of them.
  if (counts && opened > 0.0 && key.t <= farthestKept())
  {
    counts =
      keptOpacityAt(ray, key.t, segment, drawnCapsule(segment)) > (BLENDING != 0 ? 0.0 : 0.5);
#if BLENDING
    counts = seemsUncovered(ray, key, counts);
#endif
  }
#endif
  insertHit(Key(counts ? key.t : NO_KEY.t, counts ? segment : NO_SEGMENT));
}

// The first and last segment of the same line that may contain a hit. A point on a capsule's side
// is outside its neighbour if it is clearly on this side of the plane that bisects their joint.
uvec2 rivalsOf(Ray ray, Key hit, Capsule capsule)
{
  uvec2 words = readTable(overlaps, int(hit.segment)).xy;
  bvec2 clear = bvec2(false);
#if !TAPERS && !CLIPPING && !HALO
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

float distanceToAxis(Capsule capsule, vec3 point)
{
  return distance(
    point, mix(capsule.start, capsule.end, nearestAlong(capsule.start, capsule.end, point)));
}

// Whether two segments of a line are so close that they share a halo. The overlaps include all such
// pairs, but cannot decide it, since what else they include depends on earlier views.
bool shareHalo(Capsule own, uint rival)
{
  Capsule other = drawnCapsule(rival);
  float gap = min(min(distanceToAxis(own, other.start), distanceToAxis(own, other.end)),
    min(distanceToAxis(other, own.start), distanceToAxis(other, own.end)));
  return gap <= (max(own.radii.x, own.radii.y) + min(other.radii.x, other.radii.y)) *
    (1.0 + styleOf(setOf(rival), STYLE_HALO).w);
}

// Sets `covered` if the ray is already inside another capsule of the same line at `hit`, which
// then is a joint or a self-crossing and no entry into the tube. Such a capsule is both among the
// segment's overlaps and in this voxel's list, so the shorter of the two is searched.
// True once the answer is known.
bool findCover(Ray ray, Span span, Key hit, uvec2 rivals, inout uint searched, out bool covered)
{
  bool isHalo = false;
#if HALO
  // A ray may come near several segments of a bend, in several voxels, and meets only one halo.
  Capsule own = drawnCapsule(hit.segment);
  vec2 inOwn = rangeInCapsule(ray, own);
  isHalo = inOwn.x > inOwn.y;
#endif
  bool byList = !isHalo && rivals.y - rivals.x > span.end - span.begin;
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
        bool reachesHit = range.y >= hit.t;
#if HALO
        reachesHit = reachesHit || (isHalo && range.x == range.y && shareHalo(own, rival));
#endif
        covered = precedes(Key(range.x, rival), hit) && reachesHit;
      }
    } while (++searched < count && !covered && spent < RAY_BUDGET);
  }
  return covered || searched >= count;
}
