// Takes the mask's segments out of a cell's list, and closes each gap with the list's last entry.
// One thread a listed cell. It searches from the end, where the entries of recent edits lie.
#include "Edit/edited_counts.glsl"
#include "SegmentMask/mask.glsl"

layout(r32ui) uniform EntryImage entriesOut;
layout(r32ui) uniform EntryImage sketchesOut;

void main()
{
  if (hasNoCell())
  {
    return;
  }
  int cell = cellIndex(listedCell());
  uint leaving = editedCount(cell);
  uint last = imageLoad(cursorsOut, cell).x;
  uint end = last - leaving;
  uint begin = end - texelFetch(counts, cell).x;
  storeEndAndSpare(cell, end, imageLoad(spares, cell).x + leaving);
  for (uint entry = last; last > end && entry > begin && end > begin;)
  {
    if (isInMask(imageLoad(entriesOut, placeOfEntry(--entry)).x))
    {
      --last;
      imageStore(entriesOut, placeOfEntry(entry), imageLoad(entriesOut, placeOfEntry(last)));
#if SKETCHES
      imageStore(sketchesOut, placeOfEntry(entry), imageLoad(sketchesOut, placeOfEntry(last)));
#endif
    }
  }
}
