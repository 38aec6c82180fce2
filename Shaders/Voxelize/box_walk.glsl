// Which boxes a segment is listed in. A ray is always in the finest box that holds it, so a segment
// well inside one box is not listed in the coarser ones.
#include "Common/boxes.glsl"
#include "Common/widths.glsl"
#include "Voxelize/cell_walk.glsl"

// One dispatch walks only so many boxes that no thread's loops grow too long.
uniform int firstBox;
uniform int endBox;

Capsule capsuleInBox(int box, Capsule capsule)
{
  precise vec2 radii = capsule.radii * cellsPerUnit(box);
#if MINIMUM_WIDTH
  // A long segment may be far thicker at its distant end than anywhere in this box.
  radii = min(radii, oversize * thickestIn(box));
#endif
  return Capsule(
    inBox(box, capsule.start), inBox(box, capsule.end), radii, capsule.joints, capsule.part);
}

#if NESTED
// Both take a capsule in the box's space.
bool isWellInside(int box, Capsule capsule)
{
  precise vec3 border = marginOf(box) + max(capsule.radii.x, capsule.radii.y);
  precise vec3 far = cellsOf(box) - border;
  return all(greaterThanEqual(min(capsule.start, capsule.end), border)) &&
    all(lessThanEqual(max(capsule.start, capsule.end), far));
}

bool isToBeWalked(int box, Capsule capsule)
{
  precise float reach = max(capsule.radii.x, capsule.radii.y) + 1.0;
  precise vec3 far = cellsOf(box) + reach;
  return box >= firstBox && hasBit(boxesStored, box) &&
    all(greaterThan(max(capsule.start, capsule.end), vec3(-reach))) &&
    all(lessThan(min(capsule.start, capsule.end), far));
}

// For a segment that lies well inside a box: the next box to which it may add occupancy.
int nextBoxAfter(int box, bool withCoarser)
{
  uvec2 later = boxesStored &
    ~(maskOfBit(box) |
      (box < 32 ? uvec2(maskOfBit(box).x - 1u, 0u) : uvec2(~0u, maskOfBit(box).y - 1u)));
  return withCoarser && later != uvec2(0u) ? takeBit(later) : MAX_BOXES;
}

// The boxes that a segment touches: those in which it is listed, and the coarser ones that get only
// its occupancy.
struct Meetings
{
  uvec2 listed;
  uvec2 coarser;
};

Meetings meetingsOf(Capsule capsule, bool withCoarser)
{
  Meetings met = Meetings(uvec2(0u), uvec2(0u));
  bool isHeld = false;
  int box = 0;
  do
  {
    Capsule local = capsuleInBox(box, capsule);
    uvec2 bit = isDrawn(capsule) && isToBeWalked(box, local) ? maskOfBit(box) : uvec2(0u);
    met.listed |= isHeld ? uvec2(0u) : bit;
    met.coarser |= isHeld ? bit : uvec2(0u);
    isHeld = isHeld || isWellInside(box, local);
    box = isHeld ? nextBoxAfter(box, withCoarser) : box + 1;
  } while (box < endBox);
  return met;
}
#endif

int storedIndex(int box, Piece piece, Walk walk)
{
  return cellIndex(placeOf(box) + fromWalk(piece.major, floored(walk.cell)));
}
