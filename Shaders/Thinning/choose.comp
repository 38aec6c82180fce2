// Lists the segments of a batch that thinning keeps, in a scene of one box. One thread takes 32.
#include "SegmentList/append.glsl"
#include "Thinning/thinning.glsl"

uint keptAmong(uint word)
{
  uint bits = 0u;
  uint segment = max(firstSegment, 32u * word);
  int set = setOf(segment);
  do
  {
    Capsule capsule = loadCapsule(segment);
    float share = keptShare(0, capsule, opacityOf(set, segment, capsule));
    // With a little to spare, since the voxelizer may round otherwise.
    bool isKept = isDrawn(capsule) && lotOf(set, segment) < 1.01 * FADED_BY * share;
    bits |= uint(isKept) << (segment & 31u);
  } while (++segment < min(endSegment, 32u * word + 32u));
  return bits;
}

void main()
{
  appendWord(isSpareThread() ? 0u : keptAmong(threadWord()));
}
