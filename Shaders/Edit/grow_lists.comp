// Makes space in a cell's list for the entries that arrive, relocating it to free entries if it
// must. One thread a listed cell. If too few are free the list stays as it is. The host sees that
// in the counter, and then copies all lists to a new array.

#include "Common/claim.glsl"
#include "Edit/edited_counts.glsl"

uniform bool movesAll;
uniform uint firstFree;
uniform uint endFree;
uniform EntrySampler entries;
uniform EntrySampler sketches;
layout(r32ui) uniform writeonly EntryImage entriesOut;
layout(r32ui) uniform writeonly EntryImage sketchesOut;

void main()
{
  bool hasCell = !hasNoCell();
  int cell = hasCell ? cellIndex(listedCell()) : 0;
  uint arriving = editedCount(cell);
  uint count = texelFetch(counts, cell).x;
  uint end = imageLoad(cursorsOut, cell).x;
  uint spare = imageLoad(spares, cell).x;
  bool moves = hasCell && (movesAll || arriving > spare);
  if (hasCell && !moves)
  {
    storeEndAndSpare(cell, end, spare - arriving);
  }
  // A list that has grown gets as much headroom again. One that was empty does not, since a moving
  // cut uncovers a cell's segments all at once.
  uint growth = movesAll ? 0u : min(arriving, count - arriving);
  spare = count / uint(ENTRIES_PER_SPARE) + uint(SPARE_ENTRIES) + growth;
  uint place = firstFree + claim(moves ? count + spare : 0u);
  if (!moves || saturatedSum(place, count + spare) > endFree)
  {
    return;
  }
  for (uint entry = end - (count - arriving); entry != end; ++entry, ++place)
  {
    imageStore(entriesOut, placeOfEntry(place), uvec4(wordOfEntry(entries, entry)));
#if SKETCHES
    imageStore(sketchesOut, placeOfEntry(place), uvec4(wordOfEntry(sketches, entry)));
#endif
  }
  storeEndAndSpare(cell, place, spare);
}
