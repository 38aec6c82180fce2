// Per-voxel fragment lists: the second voxelization, which writes each segment into the lists of
// the resident cells that it touches. One thread a segment. Each cursor ends at its list's end.
#include "Common/thread.glsl"
#include "FragmentList/entries.glsl"
#include "FragmentList/sketch.glsl"
#include "Voxelize/cell_walk.glsl"

uniform usamplerBuffer resident;
uniform usamplerBuffer survivors;
uniform usamplerBuffer survivorCount;
layout(r32ui) uniform uimageBuffer cursorsOut;
layout(r32ui) uniform writeonly EntryImage entriesOut;
layout(r32ui) uniform writeonly EntryImage sketchesOut;

uint sketchOf(Piece piece, vec3 offset)
{
  vec2 heights = vec2(min(piece.axis.z, 0.0) - piece.radius, max(piece.axis.z, 0.0) + piece.radius);
  return packSketch(
    piece.major, piece.slope * offset.z - offset.xy, piece.slope, heights - offset.z);
}

void main()
{
#if CULLED
  if (threadIndex() >= texelFetch(survivorCount, 0).x)
  {
    return;
  }
  uint segment = texelFetch(survivors, int(threadIndex())).x;
#else
  if (isSpareThread())
  {
    return;
  }
  uint segment = threadIndex();
#endif
  Piece piece;
  if (!makePiece(setOf(segment), loadCapsule(segment), piece))
  {
    return;
  }
  Walk walk = beginWalk(piece, 0.0);
  do
  {
    vec3 offset = offsetToCentre(piece, walk);
    int index = cellIndex(fromWalk(piece.major, ivec3(walk.cell)));
    bool listed = isOnCell(walk) && isListed(piece, offset);
#if CULLED
    listed = listed && hasBit(texelFetch(resident, index / BRICK_CELLS).xy, index % BRICK_CELLS);
#endif
    if (listed)
    {
      uint entry = imageAtomicAdd(cursorsOut, index, 1u);
      imageStore(entriesOut, placeOfEntry(entry), uvec4(segment));
#if SKETCHES
      imageStore(sketchesOut, placeOfEntry(entry), uvec4(sketchOf(piece, offset)));
#endif
    }
  } while (advance(piece, walk));
}
