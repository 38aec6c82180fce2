// Gives a cell's list room for the entries that arrive, by moving it to free entries if it must.
// One thread a listed cell. If too few are free the list stays, and the host learns so from
// the counter; it then moves all lists to a new array.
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
    storeRoom(cell, end, spare - arriving);
  }
  // A list that has grown will likely grow again, but one that a cut uncovers arrives whole.
  uint growth = movesAll ? 0u : min(arriving, count - arriving);
  spare = count / uint(SPARE_SHARE) + uint(SPARE_ENTRIES) + growth;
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
  storeRoom(cell, place, spare);
}
