// The paper's three voxelizers, as an iterator over the cells near a segment. The work is done in
// the segment's own axis order: z is the major axis.
//
// Counting and filling run in two programs and must agree on every cell, so all that decides
// whether a cell is listed is `precise`.
#include "Common/grid.glsl"
#include "Common/styles.glsl"

struct Piece
{
  int major;
  vec3 start;
  vec3 axis;
  float inverseSquaredLength;
  vec2 slope;   // of the minor axes along the major one
  vec2 stretch; // half the width of a slice through a unit cylinder
  float radius; // with the margin
  vec3 lastCell;
};

vec3 toWalk(int major, vec3 v)
{
  return major == 0 ? v.yzx : major == 1 ? v.zxy : v;
}

ivec3 fromWalk(int major, ivec3 v)
{
  return major == 0 ? v.zxy : major == 1 ? v.yzx : v;
}

// The range of the axis, from 0 to 1, that lies within `slack` of a grid of so many cells.
vec2 rangeInCells(Capsule capsule, vec3 cells, float slack)
{
  precise vec3 axis = capsule.end - capsule.start;
  precise vec3 rate = mix(axis, vec3(1e-20), lessThan(abs(axis), vec3(1e-20)));
  precise vec3 low = (-slack - capsule.start) / rate;
  precise vec3 high = (cells + slack - capsule.start) / rate;
  return vec2(max(maxComponent(min(low, high)), 0.0), min(minComponent(max(low, high)), 1.0));
}

// The part of a capsule that the clipping planes keep and that may touch a grid. `capsule` is in
// that grid's space. False if nothing is left.
bool makePiece(int set, Capsule inScene, Capsule capsule, vec3 cells, out Piece piece)
{
  precise float radius = max(capsule.radii.x, capsule.radii.y) + CELL_MARGIN;
  precise vec2 range = NESTED != 0 ? rangeInCells(capsule, cells, radius) : vec2(0.0, 1.0);
#if CLIPPING
  precise float slack = radius * max(inScene.radii.x, inScene.radii.y) /
    max(max(capsule.radii.x, capsule.radii.y), 1e-30);
  precise vec3 axisInScene = inScene.end - inScene.start;
  vec3 unusedNormal = vec3(0.0);
  clipToPlanes(set, inScene.start, axisInScene, slack, range, unusedNormal);
#endif
  precise vec3 whole = capsule.end - capsule.start;
  precise vec3 start = capsule.start + range.x * whole;
  precise vec3 axis = (range.y - range.x) * whole;
  vec3 extent = abs(whole);
  int major = extent.x >= max(extent.y, extent.z) ? 0 : extent.y >= extent.z ? 1 : 2;
  whole = toWalk(major, whole);
  precise vec2 slope = abs(whole.z) > 1e-20 ? whole.xy / whole.z : vec2(0.0);
  // The paper's projected radius is narrower than this, and misses cells beside a diagonal.
  precise vec2 stretch = sqrt(1.0 + slope * slope);
  precise float inverseSquaredLength = 1.0 / max(dot(axis, axis), 1e-20);
  piece = Piece(major, toWalk(major, start), toWalk(major, axis), inverseSquaredLength, slope,
    stretch, radius, toWalk(major, cells - 1.0));
  return isDrawn(capsule) && range.x <= range.y;
}

// How far from the axis, within a slice, the centre of a touched cell can be.
vec2 listReach(Piece piece)
{
  precise vec2 reach = 0.5 + 0.5 * abs(piece.slope) + piece.radius * piece.stretch;
  return reach;
}

// The vector to the point `offset` from the start, from the nearest point of the axis.
vec3 awayFromAxis(Piece piece, vec3 offset)
{
  precise float along = clamp(dot(offset, piece.axis) * piece.inverseSquaredLength, 0.0, 1.0);
  precise vec3 away = offset - along * piece.axis;
  return away;
}

// False if the plane that faces a cube from the nearest point of the axis separates the two.
bool mayTouchCube(Piece piece, vec3 away, float halfSide)
{
  precise float squared = dot(away, away);
  precise float excess = max(squared - halfSide * (abs(away.x) + abs(away.y) + abs(away.z)), 0.0);
  precise float overshoot = excess * excess - piece.radius * piece.radius * squared;
  return overshoot <= 0.0;
}

// Whether the cell's list holds the segment. `offset` is from the start to the cell's centre.
bool isListed(Piece piece, vec3 offset)
{
#if TRAVERSAL == TRAVERSAL_DDA
  piece.radius = 0.0;
#endif
  precise vec2 beside = abs(offset.xy - piece.slope * offset.z);
  precise vec3 outside = abs(offset - 0.5 * piece.axis) - 0.5 * abs(piece.axis);
  precise float boxReach = 0.5 + piece.radius;
  bool listed = all(lessThanEqual(beside, listReach(piece))) && maxComponent(outside) <= boxReach;
#if TRAVERSAL == TRAVERSAL_DDA
  // With the tests above, the third separating axis of a line and a cube.
  precise float skew = abs(offset.x * piece.slope.y - offset.y * piece.slope.x) -
    0.5 * (abs(piece.slope.x) + abs(piece.slope.y));
  listed = listed && skew <= 0.0;
#else
  listed = listed && mayTouchCube(piece, awayFromAxis(piece, offset), 0.5);
#endif
  return listed;
}

struct Walk
{
  vec3 cell; // whole numbers
  vec3 low;
  vec3 high;
  vec2 reach;
  vec2 sliceLow;
  vec2 sliceHigh;
};

void enterSlice(Piece piece, inout Walk walk)
{
  vec2 centre = piece.start.xy + piece.slope * (walk.cell.z + 0.5 - piece.start.z) - 0.5;
  walk.sliceLow = max(ceil(centre - walk.reach), walk.low.xy);
  walk.sliceHigh = min(floor(centre + walk.reach), walk.high.xy);
  walk.cell.xy = walk.sliceLow;
}

// Starts at the first of: every listed cell, and every cell with its centre within `footprint`.
Walk beginWalk(Piece piece, float footprint)
{
  // It exceeds the rounding error, so that isListed() alone decides which cells are listed.
  const float SLACK = 1e-3;
#if TRAVERSAL == TRAVERSAL_DDA
  piece.radius = 0.0;
  footprint = 0.0;
#endif
  float boxReach = max(0.5 + piece.radius, footprint) + SLACK;
  Walk walk;
  walk.low = max(ceil(piece.start + min(piece.axis, 0.0) - 0.5 - boxReach), 0.0);
  walk.high = min(floor(piece.start + max(piece.axis, 0.0) - 0.5 + boxReach), piece.lastCell);
  walk.reach = max(listReach(piece), footprint * piece.stretch) + SLACK;
#if TRAVERSAL == TRAVERSAL_AABB
  vec3 box = walk.high - walk.low + 1.0;
  walk.reach = box.x * box.y * box.z <= MAX_BOX_CELLS ? vec2(1e6) : walk.reach;
#endif
  walk.cell.z = walk.low.z;
  enterSlice(piece, walk);
  return walk;
}

// False in a slice that holds no cell, which the walk visits once.
bool isOnCell(Walk walk)
{
  return all(lessThanEqual(walk.cell, vec3(walk.sliceHigh, walk.high.z)));
}

// One flat loop keeps neighbouring threads busy where three nested ones would leave them waiting.
bool advance(Piece piece, inout Walk walk)
{
  bool rowDone = walk.cell.x >= walk.sliceHigh.x;
  walk.cell.xy = rowDone ? vec2(walk.sliceLow.x, walk.cell.y + 1.0) : walk.cell.xy + vec2(1.0, 0.0);
  if (walk.cell.y > walk.sliceHigh.y)
  {
    walk.cell.z += 1.0;
    enterSlice(piece, walk);
  }
  return walk.cell.z <= walk.high.z;
}

vec3 offsetToCentre(Piece piece, Walk walk)
{
  precise vec3 offset = (walk.cell + 0.5) - piece.start;
  return offset;
}
