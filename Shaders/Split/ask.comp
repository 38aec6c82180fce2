// Splitting, first step: sparse rays ask for the cells that are worth it. Those are crowded, wide
// on the screen, many radii wide, and not hidden. A wrong guess costs time only. One thread a ray.
// Appends a node for each such cell; those beyond `nodeCapacity` are only counted.
#include "Common/thread.glsl"
#include "FragmentList/entries.glsl"
#include "Split/nodes.glsl"
#include "Tile/tile_results.glsl"
#include "Trace/intersect.glsl"
#include "Trace/march.glsl"

uniform EntrySampler entries;
uniform float leastWidth; // of a cell worth splitting, in the scene
uniform float opacity;
uniform int firstNode;
uniform int nodeCapacity;
uniform int storedCells;
layout(r32ui) uniform uimageBuffer askedBits; // for the stored cells, then for the nodes' cells
layout(r32ui) uniform uimageBuffer askedCount;
layout(r32ui) uniform writeonly uimageBuffer parentCountsOut;

// Splitting a list costs as much as some hundred rays that read it.
const float LEAST_PIXELS = 12.0;
// So many entries of a list are tested, and stand for the rest.
const uint TESTED = 8u;
// The hits, weighted by opacity, behind which hardly any ray near this one goes on.
const float HIDDEN_BEYOND = 6.0;

void askFor(Leaf leaf)
{
  int index = leaf.index + (leaf.size < 1.0 ? storedCells : 0);
  uint bit = 1u << (index & 31);
  if ((imageAtomicOr(askedBits, index >> 5, bit) & bit) == 0u)
  {
    int slot = int(imageAtomicAdd(askedCount, 0, 1u));
    if (firstNode + slot < nodeCapacity)
    {
      storeNode(firstNode + slot,
        Node(leaf.corner, leaf.size, leaf.index, boxRay.box, leaf.end, leaf.count));
      imageStore(parentCountsOut, slot, uvec4(leaf.count));
    }
  }
}

float likelyHits(Ray ray, Leaf leaf, vec2 stretch)
{
  uint tested = min(leaf.count, TESTED);
  float hits = 0.0;
  for (uint i = 0u; i < tested; ++i, ++spent)
  {
    vec2 range = rangeInCapsule(
      ray, loadCapsule(wordOfEntry(entries, leaf.end - 1u - i * (leaf.count / tested))));
    hits += float(range.x <= range.y && range.x >= stretch.x && range.x < stretch.y);
  }
  return hits * float(leaf.count) / float(tested);
}

void main()
{
  ivec2 pixel = pixelOfThread(threadIndex());
  if (isSpareThread() || !isTraced(pixel))
  {
    return;
  }
  Ray ray = makeRay(pixel);
  vec2 range = overlapOf(rangeInScene(ray), occupiedRange(ray, pixel));
  float hits = 0.0;
  boxRay.end = -FAR_AWAY;
  for (float t = range.x; t < range.y && hits < HIDDEN_BEYOND && spent < RAY_BUDGET; spent += 4)
  {
    if (t >= boxRay.end)
    {
      enterBox(ray, range, t);
    }
    ivec3 cell;
    float exit;
    bool isOccupied = isOccupiedAfter(t, cell, exit) && boxRay.box != NO_BOX;
    exit = boxRay.box == NO_BOX ? boxRay.end : min(exit, boxRay.end);
    Leaf leaf = findLeaf(cell, isOccupied, t, exit);
    if (isOccupied && leaf.count > 0u)
    {
      float width = leaf.size / boxRay.scale;
      bool isWorthIt = leaf.count >= LEAST_SPLIT_ENTRIES && leaf.size > FINEST_SPLIT &&
        width > leastWidth && width > LEAST_PIXELS * pixelWidthAt(ray, t);
      if (isWorthIt)
      {
        askFor(leaf);
      }
      // One lucky hit among many thousand entries must not end the search.
      hits += min(
        opacity * likelyHits(ray, leaf, vec2(t, exit)), isWorthIt ? 0.4 * HIDDEN_BEYOND : FAR_AWAY);
    }
    t = exit;
  }
}
