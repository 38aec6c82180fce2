// Voxelization: counts the segments that touch each cell and sums their occupancy. One thread a
// segment. The paper packs both into one word, which wraps on real data. With a word for each, no
// thread needs the result of an atomic.
#include "Common/world.glsl"
#include "SegmentMask/segments.glsl"
#include "Thinning/thinning.glsl"
#include "Voxelize/box_walk.glsl"

uniform bool isThinned;
uniform bool counts;
// Phone-wire anti-aliasing: a thinner tube is widened to this radius and made fainter. 0 for none.
uniform float leastRadius;
uniform bool sumsOnlyListed; // or also what finer boxes hold, which casts its shadow all the same
layout(r32ui) uniform uimageBuffer sumsOut;
layout(r32ui) uniform uimageBuffer countsOut;

const float PI = 3.14159265;

// The clipped capsule, relative to the start of the piece.
struct Footprint
{
  vec4 startPlane;
  vec4 endPlane;
  vec2 radii; // at the start, and its change to the end
  float opacity;
  vec3 centre; // of the box outside which it adds nothing
  vec3 reach;
};

// The tube lies on the positive side. A round end counts as the cylinder of the same volume.
vec4 cuttingPlane(vec3 inward, vec3 point, bool isEnd, float radius)
{
  return vec4(inward, (isEnd ? radius * (2.0 / 3.0) : 0.0) - dot(inward, point));
}

// `inScene` runs as the segment does, and `capsule` is the same in the box.
Footprint makeFootprint(
  int set, int box, Capsule inScene, Capsule capsule, Piece piece, float opacity)
{
  precise vec3 middle = worldFromScene * (0.5 * (inScene.start + inScene.end));
  bool owned = all(greaterThanEqual(middle, ownedLow)) && all(lessThan(middle, ownedHigh));

  vec3 first = toWalk(piece.major, turnedToBox(box, unpackTangent(capsule.joints.x)));
  vec3 second = toWalk(piece.major, turnedToBox(box, unpackTangent(capsule.joints.y)));
  vec3 forward = directionOr(toWalk(piece.major, capsule.end - capsule.start), first);
  // A sharp joint is cut square: its bisector runs nearly along the tube.
  first = dot(first, forward) > 0.5 ? first : forward;
  second = dot(second, forward) > 0.5 ? second : forward;
  bvec2 isEnd = notEqual(capsule.joints & uvec2(VERTEX_FIRST, VERTEX_LAST), uvec2(0u));
  vec3 start = toWalk(piece.major, capsule.start) - piece.start;
  vec3 end = toWalk(piece.major, capsule.end) - piece.start;
#if CLIPPING
  vec2 range = vec2(0.0, 1.0);
  vec3 unusedNormal = vec3(0.0);
  clipToPlanes(set, inScene.start, inScene.end - inScene.start, 0.0, range, unusedNormal);
  owned = owned && range.x <= range.y;
  range = clamp(range, 0.0, 1.0);
  vec3 whole = end - start;
  end -= (1.0 - range.y) * whole;
  start += range.x * whole;
#endif
  vec2 radii = anchored(inScene).radii * cellsPerUnit(box);
  return Footprint(cuttingPlane(first, start, isEnd.x, capsule.radii.x),
    cuttingPlane(-second, end, isEnd.y, capsule.radii.y), vec2(radii.x, radii.y - radii.x),
    owned ? opacity : 0.0, 0.5 * (start + end),
    0.5 * abs(end - start) + max(max(radii.x, radii.y), leastRadius) + 0.5);
}

// The share of a cell that the tube fills. Unlike the paper's maximum of three distances, this is
// a product of a radial and an axial share. The axial shares of successive segments add up to
// one, so the total does not depend on how finely a line is sampled.
float occupancy(Piece piece, Footprint footprint, vec3 offset)
{
  float along = dot(offset, piece.axis) * piece.inverseSquaredLength;
  float radius = footprint.radii.x + clamp(along, 0.0, 1.0) * footprint.radii.y;
#if TRAVERSAL == TRAVERSAL_DDA
  vec3 rate = mix(piece.axis, vec3(1e-20), lessThan(abs(piece.axis), vec3(1e-20)));
  vec3 low = (offset - 0.5) / rate;
  vec3 high = (offset + 0.5) / rate;
  float inside = min(minComponent(max(low, high)), 1.0) - max(maxComponent(min(low, high)), 0.0);
  return min(max(inside, 0.0) * length(piece.axis) * PI * radius * radius, 1.0);
#else
  float widened = max(radius, leastRadius);
  // The radial ramp covers pi (widened^2 + 1/12), which this scales to the true cross-section.
  float correction = leastRadius > 0.0 ? radius * radius / (widened * widened + 1.0 / 12.0) : 1.0;
#if JOINT_PLANES
  float axial = clamp(0.5 + dot(footprint.startPlane, vec4(offset, 1.0)), 0.0, 1.0) +
    clamp(0.5 + dot(footprint.endPlane, vec4(offset, 1.0)), 0.0, 1.0) - 1.0;
  float fromAxis = length(offset - along * piece.axis);
#else
  float axial = 1.0;
  float fromAxis = length(awayFromAxis(piece, offset));
#endif
  return clamp(0.5 + widened - fromAxis, 0.0, 1.0) * max(axial, 0.0) * correction;
#endif
}

void voxelizeBox(int box, uint segment, Capsule capsule, Capsule listed, bool isCounted)
{
  int set = setOf(segment);
  // How many segments this one stands for in the occupancy.
  float weight = 0.0;
#if OCCUPANCY
  Capsule local = capsuleInBox(box, capsule);
  float opacity = opacityOf(set, segment, capsule);
  weight = isThinned ? weightOf(randomOf(set, segment), keptShare(box, local, opacity)) : 1.0;
#endif
  Piece piece;
  if (!makePiece(set, listed, capsuleInBox(box, listed), cellsOf(box), piece) ||
    (!isCounted && weight == 0.0))
  {
    return;
  }
#if OCCUPANCY
  Footprint footprint = makeFootprint(set, box, capsule, local, piece, opacity);
  weight *= extinctionIn(box);
  float scale = footprint.opacity * weight * float(OCCUPANCY_ONE);
  // Error diffusion from a random start, so that very thin or short segments do not round to
  // nothing.
  float carried = float((numberInSet(set, segment) * 2654435769u) >> 8) / 16777216.0;
  Walk walk = beginWalk(piece, max(piece.radius - CELL_MARGIN, leastRadius) + 0.5);
#else
  Walk walk = beginWalk(piece, 0.0);
#endif
  do
  {
    vec3 offset = offsetToCentre(piece, walk);
    int index = storedIndex(box, piece, walk);
    bool onCell = isOnCell(walk);
    if (isCounted && onCell && isListed(piece, offset))
    {
      imageAtomicAdd(countsOut, index, 1u);
    }
#if OCCUPANCY
    // The walk goes farther for a widened tube, by an amount that depends on earlier views.
    bool adds = onCell &&
      (MINIMUM_WIDTH == 0 || all(lessThanEqual(abs(offset - footprint.centre), footprint.reach)));
    carried += adds ? occupancy(piece, footprint, offset) * scale : 0.0;
    float whole = floor(carried);
    carried -= whole;
    if (whole > 0.0)
    {
      imageAtomicAdd(sumsOut, index, uint(int(whole)));
    }
#endif
  } while (advance(piece, walk));
}

void main()
{
  if (hasNoSegment())
  {
    return;
  }
  uint segment = threadSegment();
  Capsule capsule = loadCapsule(segment);
  Capsule listed = anchored(listedCapsule(segment));
#if NESTED
  Meetings met = meetingsOf(listed, OCCUPANCY != 0 && !sumsOnlyListed);
  uvec2 boxes = met.listed | met.coarser;
  if (boxes != uvec2(0u))
  {
    do
    {
      int box = takeBit(boxes);
      voxelizeBox(box, segment, capsule, listed, counts && hasBit(met.listed, box));
    } while (boxes != uvec2(0u));
  }
#else
  voxelizeBox(0, segment, capsule, listed, counts);
#endif
}
