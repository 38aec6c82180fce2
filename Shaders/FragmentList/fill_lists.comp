// Per-voxel fragment lists: the second voxelization, which writes each segment into the lists of
// the listed cells that it touches. One thread a segment. Each cursor ends at its list's end.
#include "FragmentList/entries.glsl"
#include "FragmentList/sketch.glsl"
#include "SegmentMask/segments.glsl"
#include "Voxelize/box_walk.glsl"

uniform bool areComplete;
uniform usamplerBuffer listedCells;
layout(r32ui) uniform uimageBuffer cursorsOut;
layout(r32ui) uniform writeonly EntryImage entriesOut;
layout(r32ui) uniform writeonly EntryImage sketchesOut;

void fillBox(int box, uint segment, Capsule capsule, Capsule local)
{
  Piece piece;
  if (!makePiece(setOf(segment), capsule, local, cellsOf(box), piece))
  {
    return;
  }
  Walk walk = beginWalk(piece, 0.0);
  do
  {
    vec3 offset = offsetToCentre(piece, walk);
    int index = storedIndex(box, piece, walk);
    bool listed = isOnCell(walk) && isListed(piece, offset);
    if (!areComplete)
    {
      listed =
        listed && hasBit(texelFetch(listedCells, index / BRICK_CELLS).xy, index % BRICK_CELLS);
    }
    if (listed)
    {
      uint entry = imageAtomicAdd(cursorsOut, index, 1u);
      imageStore(entriesOut, placeOfEntry(entry), uvec4(segment));
#if SKETCHES
      imageStore(sketchesOut, placeOfEntry(entry),
        uvec4(sketchOf(
          piece.major, piece.axis, piece.slope, piece.radius, offset, sketchRadiusIn(box))));
#endif
    }
  } while (advance(piece, walk));
}

void main()
{
  if (hasNoSegment())
  {
    return;
  }
  uint segment = threadSegment();
  Capsule capsule = anchored(listedCapsule(segment));
#if NESTED
  uvec2 boxes = meetingsOf(capsule, false).listed;
  if (boxes != uvec2(0u))
  {
    do
    {
      int box = takeBit(boxes);
      fillBox(box, segment, capsule, capsuleInBox(box, capsule));
    } while (boxes != uvec2(0u));
  }
#else
  fillBox(0, segment, capsule, capsuleInBox(0, capsule));
#endif
}
