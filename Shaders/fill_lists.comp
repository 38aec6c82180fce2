// Per-voxel fragment lists: the second voxelization, which writes each segment into the lists of
// the resident cells that it touches. One thread a segment. Each cursor ends at its list's end.
#include "cell_walk.glsl"
#include "thread.glsl"

uniform usamplerBuffer resident;
uniform usamplerBuffer survivors;
uniform usamplerBuffer survivorCount;
layout(r32ui) uniform uimageBuffer cursorsOut;
layout(r32ui) uniform writeonly uimageBuffer entriesOut;
layout(r32ui) uniform writeonly uimageBuffer subcellMasksOut;

// Which of the cell's 3 x 3 x 3 parts the capsule may touch, in the grid's axis order.
uint subcellMask(Piece piece, vec3 offset)
{
  int back = piece.major == 2 ? 2 : 1 - piece.major;
  piece.axis = toWalk(back, piece.axis);
  offset = toWalk(back, offset);
  uint mask = 0u;
  for (int z = 0; z < 3; ++z)
  {
    for (int part = 0; part < 9; ++part)
    {
      vec3 centre = offset + vec3(part % 3 - 1, part / 3 - 1, z - 1) / 3.0;
      bool touched = mayTouchCube(piece, awayFromAxis(piece, centre), 1.0 / 6.0);
      mask |= touched ? 1u << (9 * z + part) : 0u;
    }
  }
  return mask;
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
      int slot = int(imageAtomicAdd(cursorsOut, index, 1u));
      imageStore(entriesOut, slot, uvec4(segment));
#if SUBCELL_MASKS
      imageStore(subcellMasksOut, slot, uvec4(subcellMask(piece, offset)));
#endif
    }
  } while (advance(piece, walk));
}
