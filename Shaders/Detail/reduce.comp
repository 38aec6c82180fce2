// Chooses the lines that a crowded cell shows while the camera moves, and puts their entries at the
// end of its list. One thread a cell. Each line has one lot for all cells, so it is kept throughout
// a dense bundle or nowhere in it.
#include "Common/grid.glsl"
#include "Common/lots.glsl"
#include "Common/styles.glsl"
#include "Common/thread.glsl"
#include "Detail/detail.glsl"
#include "FragmentList/entries.glsl"

uniform usamplerBuffer counts;
uniform usamplerBuffer cursors;
layout(r32ui) uniform EntryImage entriesOut;
layout(r32ui) uniform EntryImage sketchesOut;
layout(r32ui) uniform writeonly uimageBuffer countsOut;

// A cell with fewer lines loses none, and a crowded one keeps about so many or more.
const float CROWDED_LINES = 8.0;
const float KEPT_LINES = 3.0;

uint segmentAt(uint entry)
{
  return imageLoad(entriesOut, placeOfEntry(entry)).x;
}

float lotOfLine(uint segment)
{
  return shareOfWord(scrambled(numberInSet(setOf(segment), uint(tubeOf(lineOf(segment)).x)) + 1u));
}

// Roughly, from how many of 64 bins their lots leave empty. A line may have any number of entries.
float linesIn(uint begin, uint end)
{
  uvec2 bins = uvec2(0u);
  for (uint entry = begin; entry < end; ++entry)
  {
    bins |= maskOfBit(int(64.0 * lotOfLine(segmentAt(entry))));
  }
  return -64.0 * log(1.0 - float(bitCount(bins.x) + bitCount(bins.y)) / 64.5);
}

bool isKept(uint segment, float weight)
{
  float opacity = tubeColor(setOf(segment), segment, loadCapsule(segment), 0.5).a;
  return lotOfLine(segment) * weightedOpacity(opacity, weight) <= opacity;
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

uint reducedCount(uint end, uint count)
{
  float found = linesIn(end - count, end);
  float weight = found < CROWDED_LINES ? 1.0 : min(floor(found / KEPT_LINES), MOST_WEIGHT);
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
  // A cell that is split has short lists already.
  if (float(count) >= CROWDED_LINES && count <= LONGEST_REDUCED_LIST && end < SPLIT_INTO)
  {
    count = reducedCount(end, count);
  }
  imageStore(countsOut, cell, uvec4(count));
}
