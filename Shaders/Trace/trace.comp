// Ray tracing: blends the tubes along each ray, front to back, by the repeated k-buffer. For
// opaque tubes K is 1 and the first hit ends the ray.
//
// Writes each pixel's premultiplied colour and first hit.

#include "Common/random.glsl"
#include "FragmentList/requests.glsl"
#include "Light/lit_hits.glsl"
#include "Trace/course.glsl"
#include "Trace/gather.glsl"
#include "Trace/progress.glsl"
#include "Trace/surface.glsl"

uniform bool lacksLists;
// A ray ends when less light than this is left.
uniform float leastLight;
layout(rgba32ui) uniform writeonly uimage2D litHitsOut;

// `kept` is the share of its opacity that clearing leaves the tube, and `lines` how many it stands
// for in the level of detail.
void blend(Ray ray, Key hit, Capsule capsule, float kept, float lines, inout Progress progress)
{
  Surface surface = surfaceAt(ray, hit.t, hit.segment, capsule);
  vec4 color = vec4(litColor(surface, ray.direction, voxelLight(surface)),
    BLENDING != 0 ? kept * weightedOpacity(surface.color.a, lines) : 1.0);
  float weight = (1.0 - progress.color.a) * color.a;
  progress.color += weight * vec4(color.rgb, 1.0);
#if TRACED_LIGHT
  // Reservoir sampling: one hit gets the light rays, chosen in proportion to its share of the
  // pixel.
  uint number = numberInSet(surface.set, hit.segment) + uint(styleOf(surface.set, STYLE_NUMBERS).y);
  if (float(hashed(progress.seed ^ (number & NUMBER_MASK)) >> 8) * progress.color.a <
    weight * 16777216.0)
  {
    float radius = styleOf(surface.set, STYLE_FINISH).z > 0.0 && !surface.isHalo
      ? mix(capsule.radii.x, capsule.radii.y, surface.along)
      : -1.0;
    progress.litHit = packLitHit(LitHit(hit.t, hit.segment, surface.trueNormal, radius));
  }
#endif
  if (progress.firstHit.y == NO_SEGMENT && color.a > 0.0)
  {
    progress.firstHit = uvec2(floatBitsToUint(depthAt(ray, hit.t)),
      hit.segment | (alongSegment(capsule, surface.along) > 0.5 ? NEAR_SECOND_POINT : 0u));
  }
  ++work.w;
}

// Drops the nearest hits while they have faded wholly. Returns what the next one keeps of its
// opacity, and 0 if none is left.
float passFadedHits(Ray ray, inout Progress progress)
{
  float kept = 1.0;
#if CLEARING
  do
  {
    Key hit = nearestHit();
    kept = opened > 0.0 ? keptOpacityAt(ray, hit.t, hit.segment, drawnCapsule(hit.segment)) : 1.0;
    if (kept == 0.0)
    {
      progress.after = hit;
      dropNearestHit();
    }
    ++spent;
  } while (kept == 0.0 && isHit(nearestHit()));
#endif
  return kept;
}

// One round of the k-buffer: gathers the span's nearest hits, then blends them.
uint traceRound(Ray ray, Span span, inout Progress progress)
{
  uint cursor = span.begin + progress.gathered;
  if (cursor < span.end)
  {
    bool done = searchList(ray, span, progress.after, cursor);
    progress.gathered = cursor - span.begin;
    progress.moreInCell = uint(isBufferFull());
    if (!done)
    {
      return PAUSED;
    }
  }
#if BLENDING
  uint state = RUNNING;
  if (isHit(nearestHit()))
  {
    do
    {
      float kept = passFadedHits(ray, progress);
      if (kept == 0.0)
      {
        break;
      }
      bool covered;
      Capsule capsule = drawnCapsule(nearestHit().segment);
      uvec2 rivals = rivalsOf(ray, nearestHit(), capsule);
      state =
        findCover(ray, span, nearestHit(), rivals, progress.searched, covered) ? RUNNING : PAUSED;
      if (state == RUNNING)
      {
        if (!covered)
        {
          blend(ray, nearestHit(), capsule, kept, span.weight, progress);
        }
        progress.after = nearestHit();
        progress.searched = 0u;
        dropNearestHit();
        state = 1.0 - progress.color.a < leastLight ? FINISHED : RUNNING;
      }
      spent += 2;
    } while (state == RUNNING && isHit(nearestHit()));
  }
  if (state != RUNNING)
  {
    return state;
  }
#else
  if (isHit(nearestHit()))
  {
    return STOPPED;
  }
#endif
  progress.gathered = 0u;
  progress.after = progress.moreInCell != 0u ? progress.after : keyBefore(span.exit);
  return RUNNING;
}

// An opaque capsule ends the ray, unless the ray has started in that tube and is still within it.
uint settleStop(Ray ray, Span span, inout Progress progress)
{
  bool covered = false;
  if (startsInTube &&
    !findCover(ray, span, nearestHit(), uvec2(tubeOf(lineOf(nearestHit().segment))),
      progress.searched, covered))
  {
    return PAUSED;
  }
  if (covered)
  {
    progress.after = nearestHit();
    progress.gathered = 0u;
    progress.searched = 0u;
    dropNearestHit();
  }
  return covered ? RUNNING : FINISHED;
}

uint traceRay(Ray ray, Course course, inout Progress progress)
{
  uint state;
  do
  {
    enterBox(ray, course.occupied, progress.gathered > 0u ? progress.roundStart : progress.after.t);
    float end = min(boxRay.end, course.range.y);
    Span span;
    do
    {
      float t = progress.gathered > 0u ? progress.roundStart : progress.after.t;
      state = findSpan(course.tileList, end, t, span);
      progress.roundStart = t;
      progress.after = t > progress.after.t ? keyBefore(t) : progress.after;
      if (state == RUNNING)
      {
        state = traceRound(ray, span, progress);
      }
      // Leaving now, and not in the next iteration, saves the whole wave that iteration.
      state = state == RUNNING && progress.after.t >= end ? LEFT_BOX : state;
      spent += 8; // every loop above runs at least once beside a busy neighbour
    } while (state == RUNNING && spent < RAY_BUDGET);
    state = state == LEFT_BOX && end >= course.range.y ? FINISHED : state;
#if !BLENDING
    if (state == STOPPED)
    {
      state = settleStop(ray, span, progress);
    }
#endif
  } while ((NESTED != 0 || BLENDING == 0) && state >= RUNNING && spent < RAY_BUDGET);
#if !BLENDING
  if (state == FINISHED && isHit(nearestHit()))
  {
    blend(ray, nearestHit(), drawnCapsule(nearestHit().segment), 1.0, 1.0, progress);
  }
#endif
  return state >= RUNNING ? PAUSED : state;
}

// Requests the lists that the ray is likely to need in its box, so that one refill is enough.
void requestRestOfRay(float t, float end)
{
  uint depth = 0u;
  do
  {
    ivec3 cell;
    float exit;
    if (isOccupiedAfter(t, cell, exit))
    {
      int index = cellIndex(boxRay.place + cell);
      requestCell(index);
      depth += max(texelFetch(cursors, index).x, NO_LIST) - NO_LIST;
    }
    t = exit;
    ++spent;
  } while (t < end && depth <= uint(REQUESTED_DEPTH * OCCUPANCY_ONE));
}

// To a counter of two words.
void addWork(int counter, uint amount)
{
  if (amount > 0u && atomicAdd(rayCounters[counter], amount) > ~amount)
  {
    atomicAdd(rayCounters[counter + 1], 1u);
  }
}

void reportWork()
{
#if COUNTING
  addWork(WORK_STEPS, work.x);
  addWork(WORK_ENTRIES, work.y);
  addWork(WORK_TESTS, work.z);
  addWork(WORK_HITS, work.w);
#endif
}

// Returns the ray's record for the queue.
uvec4 tracePixel(ivec2 pixel, bool mayRun, Progress progress)
{
  progress.seed = hashed(packPixel(pixel) ^ hashed(uint(sampleNumber)));
  Ray ray = makeRay(pixel);
  Course course = courseOf(ray, pixel);
  progress.after = resuming ? progress.after : keyBefore(course.range.x);

  uint state = PAUSED;
  if (mayRun)
  {
    state = traceRay(ray, course, progress);
  }

  if (progress.firstHit.y != NO_SEGMENT)
  {
    vec4 color = progress.color;
#if BLENDING
    // What lies behind a ray that has ended early is taken to look like what it has passed.
    bool isOpaque = 1.0 - color.a < leastLight;
    color = state != FINISHED ? cutToHalf(color) : isOpaque ? color / color.a : color;
#endif
    imageStore(colorsOut, pixel, color);
    imageStore(firstHitsOut, pixel, uvec4(progress.firstHit, 0u, 0u));
  }
#if TRACED_LIGHT
  if (progress.litHit != NO_LIT_HIT)
  {
    imageStore(litHitsOut, pixel, progress.litHit);
  }
#endif
  // A paused ray requests its lists too, since a refill before it resumes discards the others.
  if (state == BLOCKED || (state == PAUSED && !resuming && mayRun && lacksLists))
  {
    requestRestOfRay(progress.after.t, min(course.range.y, boxRay.end));
  }
  reportWork();
  return suspend(pixel, state, progress);
}

void main()
{
  bool mayRun = beginRay();
  uvec4 record = takeRay();
  if (record.x != NO_PIXEL)
  {
    Progress progress =
      Progress(NO_KEY, vec4(0.0), uvec2(0u, NO_SEGMENT), 0.0, 0u, 0u, 0u, NO_LIT_HIT, 0u);
    if (resuming)
    {
      resume(record, progress);
    }
    record = tracePixel(pixelIn(record), mayRun, progress);
  }
  endRay(record);
}
