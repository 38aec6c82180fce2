// Lays the fragment lists of a set of cells out in memory. One thread a brick, in three phases.
//  0: sums each brick's entries, for the scan.
//  1: only if they do not all fit, sums them by shell: a cell's Manhattan distance from the eye. It
//     grows along every ray in a box, so keeping the nearest shells always lets some ray go on.
//  2: gives each occupied cell its offset, or NO_LIST if it is not in the set or its list would
//     pass `capacity`. It counts the cells that get a list.

#include "Common/boxes.glsl"
#include "Common/claim.glsl"

uniform usamplerBuffer cellMasks;
uniform usamplerBuffer bricks;
uniform usamplerBuffer counts;
uniform bool areAllCounted;
uniform sampler3D occupancyPyramid; // if not
uniform vec4 eye;                   // homogeneous: w is 0 in parallel projection
uniform int phase;
uniform int lastShell;
uniform uint capacity;
layout(r32ui) uniform uimageBuffer brickOffsets;
layout(r32ui) uniform uimageBuffer shellSums; // per shell: the sum, and whether it wrapped
layout(r32ui) uniform writeonly uimageBuffer cursorsOut;
layout(rg32ui) uniform writeonly uimageBuffer listedOut;

// The stored cell from which all rays in a brick's box move away.
ivec3 eyeCellFor(ivec3 brick)
{
  int box = max(boxOfCell(BRICK_SIDE * brick), 0);
  vec3 place = inBox(box, eye);
  place = eye.w == 0.0 ? step(0.0, place) * cellsOf(box) : place;
  return placeOf(box) + ivec3(clamp(place, vec3(0.0), cellsOf(box) - 1.0));
}

// For an uncounted cell, with the optical depth by which rays judge how many lists to request.
uint noListAt(ivec3 cell)
{
  float passing = areAllCounted ? 1.0 : 1.0 - texelFetch(occupancyPyramid, cell, 0).x;
  float depth = -log(max(passing, exp(-float(MOST_DEPTH_OF_CELL))));
  return NO_LIST | uint(int(max(depth, 0.0) * float(OCCUPANCY_ONE)));
}

// Returns the cells that get a list.
uvec2 layOut(int index)
{
  ivec3 brick = brickAt(index);
  uvec2 occupied = texelFetch(bricks, index).xy;
  uvec2 requested = texelFetch(cellMasks, index).xy & occupied;
  uvec2 remaining = phase == 2 ? occupied : requested;
  ivec3 eyeCell = remaining != uvec2(0u) ? eyeCellFor(brick) : ivec3(0);
  uvec2 listed = uvec2(0u);
  uint offset = phase == 2 ? imageLoad(brickOffsets, index).x : 0u;
  while (remaining != uvec2(0u))
  {
    int bit = takeBit(remaining);
    ivec3 apart = abs(cellOfBit(brick, bit) - eyeCell);
    int shell = apart.x + apart.y + apart.z;
    bool isRequested = shell <= lastShell && hasBit(requested, bit);
    uint count = isRequested ? texelFetch(counts, index * BRICK_CELLS + bit).x : 0u;
    uint end = saturatedSum(offset, count);
    if (phase == 1 && imageAtomicAdd(shellSums, 2 * shell, count) > ~count)
    {
      imageAtomicOr(shellSums, 2 * shell + 1, 1u);
    }
    if (phase == 2)
    {
      bool fits = isRequested && end <= capacity;
      imageStore(cursorsOut, index * BRICK_CELLS + bit,
        uvec4(fits ? offset : noListAt(cellOfBit(brick, bit))));
      listed |= fits ? maskOfBit(bit) : uvec2(0u);
    }
    offset = end;
  }
  if (phase == 0)
  {
    imageStore(brickOffsets, index, uvec4(offset));
  }
  if (phase == 2)
  {
    imageStore(listedOut, index, uvec4(listed, 0u, 0u));
  }
  return listed;
}

void main()
{
  uvec2 listed = isSpareThread() ? uvec2(0u) : layOut(int(threadIndex()));
  claim(uint(bitCount(listed.x) + bitCount(listed.y)));
}
