// For passes that come back to the first hits of an opaque trace. One thread a pixel.
#include "Trace/ray_groups.glsl"
#include "Trace/spans.glsl"
#include "Trace/surface.glsl"

layout(rg32ui) uniform readonly uimage2D firstHits;

// False if the pixel shows no tube.
bool findFirstHit(ivec2 pixel, out Ray ray, out Surface surface)
{
  uint word = isTraced(pixel) ? imageLoad(firstHits, pixel).y : NO_SEGMENT;
  if (word == NO_SEGMENT)
  {
    return false;
  }
  ray = makeRay(pixel);
  uint segment = word & ~NEAR_SECOND_POINT;
  surface = surfaceAt(ray, rangeInSegment(ray, segment).x, segment, drawnCapsule(segment));
  return true;
}

// No list is searched.
void testEntry(Ray ray, uint entry, Key after, float exit) {}
