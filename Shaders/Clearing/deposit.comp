// Clearing, first step: shares each important segment out among the cells round it. One thread a
// segment. The sums are in fixed point: the occupancy of every cell, then each channel's length of
// line times its squared excess of importance.
#include "Clearing/cells.glsl"
#include "Clearing/importance.glsl"
#include "Common/components.glsl"
#include "Common/thread.glsl"
#include "Common/world.glsl"

uniform int levelCount;
layout(r32ui) uniform coherent uimageBuffer sumsOut;

// Rounded up, so that a sum of 0 proves that nothing is there. A full sum takes no more, and so
// cannot wrap.
void add(int index, float amount)
{
  if (amount > 0.0 && imageLoad(sumsOut, index).x < CLEARING_FULL)
  {
    imageAtomicAdd(sumsOut, index, uint(ceil(amount * CLEARING_ONE)));
  }
}

void deposit(vec3 position, float occupancy, vec4 amounts)
{
  vec3 low = floor(clamp(position - 0.5, vec3(0.0), vec3(clearingCells) - 1.001));
  vec3 beyond = clamp(position - 0.5 - low, 0.0, 1.0);
  for (int corner = 0; corner < 8; ++corner)
  {
    ivec3 side = ivec3(corner, corner >> 1, corner >> 2) & 1;
    vec3 shares = mix(1.0 - beyond, beyond, bvec3(side));
    float share = shares.x * shares.y * shares.z;
    int index = clearingIndexOf(ivec3(low) + side);
    add(index, share * occupancy);
    for (int level = 0; level < levelCount && component(amounts, level) > 0.0; ++level)
    {
      add(index + (level + 1) * clearingCellCount(), share * component(amounts, level));
    }
  }
}

bool isOwned(Capsule capsule)
{
  precise vec3 middle = worldFromScene * (0.5 * (capsule.start + capsule.end));
  return all(greaterThanEqual(middle, ownedLow)) && all(lessThan(middle, ownedHigh));
}

void main()
{
  if (isSpareThread())
  {
    return;
  }
  uint segment = threadIndex();
  int set = setOf(segment);
  Capsule capsule = loadCapsule(segment);
  vec2 importances = importancesOf(set, segment, capsule);
  float most = max(importances.x, importances.y);
  vec3 start = inClearingGrid(AT_START, vec4(capsule.start, 1.0));
  vec3 axis = inClearingGrid(AT_START, vec4(capsule.end - capsule.start, 0.0));
  vec2 range = rangeInClearingGrid(AT_START, start, axis);
  range = vec2(max(range.x, 0.0), min(range.y, 1.0));
  vec3 unusedNormal = vec3(0.0);
  clipToPlanes(set, capsule.start, capsule.end - capsule.start,
    max(capsule.radii.x, capsule.radii.y), range, unusedNormal);
  if (most <= levelThresholds.x || !isDrawn(capsule) || range.x > range.y || !isOwned(capsule))
  {
    return;
  }

  float cells = length(axis) * (range.y - range.x);
  int pieces = int(cells / DEPOSIT_SPACING) + 1;
  // Each tip gets one more piece, so that a line clears as well there as in its middle.
  ivec2 tips = ivec2(notEqual(capsule.joints & uvec2(VERTEX_FIRST, VERTEX_LAST), uvec2(0u)));
  for (int piece = -tips.x; piece < pieces + tips.y; ++piece)
  {
    float along = mix(range.x, range.y, clamp((float(piece) + 0.5) / float(pieces), 0.0, 1.0));
    bool isTip = piece < 0 || piece == pieces;
    float size = isTip ? 0.5 * CLEARING_BLUR : cells / float(pieces);
    float importance = importanceAt(set, segment, capsule, along);
    vec4 excess = max(importance - levelThresholds, 0.0) / 65535.0;
    float radius = mix(capsule.radii.x, capsule.radii.y, along) * length(clearingFromScene[0].xyz);
    // As the scene's own occupancy has it: by the width of a thin tube, and the volume of a thick.
    float stopped = 3.14159265 * radius * max(0.5, 1.5 * radius) * ownLightStopped(importance);
#if TRANSLUCENT
    stopped *= tubeColor(set, segment, capsule, along).a;
#endif
    deposit(start + along * axis, isTip ? 0.0 : size * stopped,
      max(size * excess * excess, 1e-9 * vec4(greaterThan(vec4(most), levelThresholds))));
  }
}
