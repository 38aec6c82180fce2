// Selects the segments that thinning keeps, in a scene of one box.

#include "SegmentMask/select.glsl"
#include "Thinning/thinning.glsl"

bool isSelected(uint segment)
{
  int set = setOf(segment);
  Capsule capsule = loadCapsule(segment);
  float share = keptShare(0, capsule, opacityOf(set, segment, capsule));
  // With a margin, since the voxelizer may round differently.
  return isDrawn(capsule) && randomOf(set, segment) < 1.01 * FADED_BY * share;
}
