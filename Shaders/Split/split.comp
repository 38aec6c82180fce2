// Splitting, second step: deals the entries of each new node's cell out to the node's own cells, by
// the count, scan and fill that made them. One thread an entry. It counts into `childWords`, or
// if `filling` takes those for cursors.
#include "Common/thread.glsl"
#include "FragmentList/entries.glsl"
#include "FragmentList/sketch.glsl"
#include "Split/nodes.glsl"
#include "Voxelize/box_walk.glsl"

uniform usamplerBuffer parentOffsets; // of each new node's first thread
uniform bool filling;
uniform int firstNode;
uniform int newNodes;
uniform uint firstEntry;
layout(r32ui) uniform uimageBuffer childWords;
layout(r32ui) uniform EntryImage entriesOut; // also read, in the older lists
layout(r32ui) uniform writeonly EntryImage sketchesOut;

int nodeOfThread()
{
  int low = 0;
  for (int step = 1 << findMSB(newNodes); step > 0; step >>= 1)
  {
    int next = min(low + step, newNodes - 1);
    low = texelFetch(parentOffsets, next).x <= threadIndex() ? next : low;
  }
  return low;
}

void main()
{
  if (isSpareThread())
  {
    return;
  }
  int index = nodeOfThread();
  Node node = loadNode(firstNode + index);
  uint entry = node.end - 1u - (threadIndex() - texelFetch(parentOffsets, index).x);
  uint segment = imageLoad(entriesOut, placeOfEntry(entry)).x;
  Capsule capsule = anchored(listedCapsule(segment));

  float zoom = float(BRICK_SIDE) / node.size;
  Capsule local = capsuleInBox(node.box, capsule);
  precise vec3 start = (local.start - node.corner) * zoom;
  precise vec3 end = (local.end - node.corner) * zoom;
  local = Capsule(start, end, local.radii * zoom, local.joints, local.part);
  Piece piece;
  // Rays stray by as much of the box's cells as ever, which is more of these.
  if (!makePiece(setOf(segment), capsule, local, vec3(BRICK_SIDE), CELL_MARGIN * zoom, piece))
  {
    return;
  }
  Walk walk = beginWalk(piece, 0.0);
  do
  {
    vec3 offset = offsetToCentre(piece, walk);
    if (isOnCell(walk) && isListed(piece, offset))
    {
      int child = index * BRICK_CELLS + bitOfCell(fromWalk(piece.major, ivec3(walk.cell)));
      uint slot = firstEntry + imageAtomicAdd(childWords, child, 1u);
      if (filling)
      {
        imageStore(entriesOut, placeOfEntry(slot), uvec4(segment));
#if SKETCHES
        imageStore(sketchesOut, placeOfEntry(slot),
          uvec4(sketchOf(piece.major, piece.axis, piece.slope, piece.radius, offset,
            sketchRadiusIn(node.box, zoom))));
#endif
      }
    }
  } while (advance(piece, walk));
}
