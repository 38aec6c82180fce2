// Thinning, first step: estimates the optical depth that a set gives the cells of each brick, from
// one segment in every `stride`. One thread each. Clipping planes do not count, so that moving one
// changes no weight.
#include "Common/thread.glsl"
#include "Thinning/thinning.glsl"

uniform uint firstSegment;
uniform uint stride;
layout(r32ui) uniform uimageBuffer depthsOut;

// Among the eight nearest bricks, so that the sums change smoothly as lines move.
void spread(int box, vec3 position, float depth)
{
  vec3 inBricks = position / float(BRICK_SIDE) - 0.5;
  vec3 beyond = fract(inBricks);
  ivec3 bricks = (ivec3(cellsOf(box)) + BRICK_SIDE - 1) / BRICK_SIDE;
  for (int corner = 0; corner < 8; ++corner)
  {
    ivec3 upper = ivec3(corner, corner >> 1, corner >> 2) & 1;
    ivec3 brick = clamp(ivec3(floor(inBricks)) + upper, ivec3(0), bricks - 1);
    vec3 shares = mix(1.0 - beyond, beyond, bvec3(upper));
    imageAtomicAdd(depthsOut, brickIndex(placeOf(box) / BRICK_SIDE + brick),
      uint(shares.x * shares.y * shares.z * depth * float(OCCUPANCY_ONE)));
  }
}

void main()
{
  uint segment = firstSegment + threadIndex() * stride + hashed(threadIndex()) % stride;
  Capsule capsule = loadCapsule(isSpareThread() ? firstSegment : segment);
  if (isSpareThread() || !isDrawn(capsule))
  {
    return;
  }
  float opacity = opacityOf(setOf(segment), segment, capsule);
  int box = 0;
  do
  {
    Capsule local = Capsule(inBox(box, capsule.start), inBox(box, capsule.end),
      capsule.radii * cellsPerUnit(box), capsule.joints, capsule.part);
    vec3 middle = 0.5 * (local.start + local.end);
    if (placeOf(box).x >= 0 && minComponent(min(middle, cellsOf(box) - middle)) > 0.0)
    {
      float volume = sectionOf(local) * min(lengthWithEnds(local), 0.5 * LONGEST_THINNED);
      spread(box, middle, opacity * extinctionIn(box) * volume * float(stride) / BRICK_CELLS);
    }
  } while (NESTED != 0 && ++box < boxCount);
}
