// For passes that come back to the first hits of an opaque trace. One thread a pixel.
#include "Trace/ray_groups.glsl"
#include "Trace/spans.glsl"

uniform usampler2D firstHits;

// False if the pixel shows no tube.
bool findFirstHit(ivec2 pixel, out Ray ray, out Key hit)
{
  uint word = isTraced(pixel) ? texelFetch(firstHits, pixel, 0).y : NO_SEGMENT;
  if (word == NO_SEGMENT)
  {
    return false;
  }
  ray = makeRay(pixel);
  hit.segment = word & ~NEAR_SECOND_POINT;
  hit.t = rangeInSegment(ray, hit.segment).x;
  return true;
}

// No list is searched.
void testEntry(Ray ray, uint entry, Key after, float exit) {}
