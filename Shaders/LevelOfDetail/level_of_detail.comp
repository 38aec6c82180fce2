// Chooses the lines that a crowded cell shows while the camera moves, and puts their entries at the
// end of its list. One thread a cell. Each line has one random number for all cells, so it is kept
// throughout a dense bundle or nowhere in it.

#include "Common/boxes.glsl"
#include "Common/colors.glsl"
#include "Common/random.glsl"
#include "Common/thread.glsl"
#include "FragmentList/entries.glsl"
#include "LevelOfDetail/weights.glsl"

uniform usamplerBuffer counts;
uniform usamplerBuffer cursors;
layout(r32ui) uniform EntryImage entriesOut;
layout(r32ui) uniform EntryImage sketchesOut;
layout(r32ui) uniform writeonly uimageBuffer countsOut;

uint segmentAt(uint entry)
{
  return imageLoad(entriesOut, placeOfEntry(entry)).x;
}

float randomOfLine(uint segment)
{
  return unitFloat(hashed(numberInSet(setOf(segment), uint(tubeOf(lineOf(segment)).x)) + 1u));
}

// Estimates the distinct lines of a list by linear counting: from the bins that their hashes miss.
float linesIn(uint begin, uint end)
{
  uvec2 bins = uvec2(0u);
  for (uint entry = begin; entry < end; ++entry)
  {
    bins |= maskOfBit(int(64.0 * randomOfLine(segmentAt(entry))));
  }
  return -64.0 * log(1.0 - float(bitCount(bins.x) + bitCount(bins.y)) / 64.5);
}

bool isKept(uint segment, float weight)
{
  float opacity = tubeColor(setOf(segment), segment, loadCapsule(segment), 0.5).a;
  return randomOfLine(segment) * weightedOpacity(opacity, weight) <= opacity;
}

void swapEntries(uint first, uint second)
{
  uint segment = segmentAt(first);
  imageStore(entriesOut, placeOfEntry(first), uvec4(segmentAt(second)));
  imageStore(entriesOut, placeOfEntry(second), uvec4(segment));
#if SKETCHES
  uvec4 sketch = imageLoad(sketchesOut, placeOfEntry(first));
  imageStore(sketchesOut, placeOfEntry(first), imageLoad(sketchesOut, placeOfEntry(second)));
  imageStore(sketchesOut, placeOfEntry(second), sketch);
#endif
}

uint weightedCount(int cell, uint end, uint count)
{
  float found = linesIn(end - count, end);
  int box = max(boxOfCell(BRICK_SIDE * brickAt(cell / BRICK_CELLS)), 0);
  float shown = max(LOD_KEPT_LINES, LOD_KEPT_COVER / (2.0 * thickestIn(box)));
  float weight = found < LOD_CROWDED_LINES ? 1.0 : clamp(floor(found / shown), 1.0, MOST_WEIGHT);
  uint kept = 0u;
  for (uint seen = 1u; seen <= count; ++seen)
  {
    if (isKept(segmentAt(end - seen), weight))
    {
      swapEntries(end - seen, end - ++kept);
    }
  }
  return kept | ((uint(weight) - 1u) << WEIGHT_SHIFT);
}

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int cell = int(threadIndex());
  uint count = texelFetch(counts, cell).x;
  uint end = texelFetch(cursors, cell).x;
  if (float(count) >= LOD_CROWDED_LINES && count <= LONGEST_LOD_LIST)
  {
    count = weightedCount(cell, end, count);
  }
  imageStore(countsOut, cell, uvec4(count));
}
