// Tests whole segments against the culling pyramid, and lists the ones that may touch a visible
// cell. One thread a segment of a batch.
#include "Common/grid.glsl"
#include "Common/widths.glsl"
#include "SegmentList/append.glsl"

uniform sampler3D cullingPyramid;
uniform int cullingLevels;

bool mayBeVisible(Capsule capsule)
{
  float reach = max(capsule.radii.x, capsule.radii.y) + 0.01;
  vec3 lastCell = vec3(gridCells - 1);
  ivec3 low = ivec3(clamp(min(capsule.start, capsule.end) - reach, vec3(0.0), lastCell)) >> 2;
  ivec3 high = ivec3(clamp(max(capsule.start, capsule.end) + reach, vec3(0.0), lastCell)) >> 2;
  // The finest level on which the box spans at most two texels an axis.
  ivec3 span = high - low;
  int level = findMSB(max(max(span.x, span.y), max(span.z, 1)) - 1) + 1;
  if (level >= cullingLevels)
  {
    return true;
  }
  float visible = 0.0;
  for (int corner = 0; corner < 8; ++corner)
  {
    bvec3 upper = notEqual(corner & ivec3(1, 2, 4), ivec3(0));
    visible += texelFetch(cullingPyramid, mix(low, high, upper) >> level, level).x;
  }
  return visible > 0.0;
}

void main()
{
  uint segment = firstSegment + (isSpareThread() ? 0u : threadIndex());
  Capsule capsule = listedCapsule(segment);
  bool isChosen = !isSpareThread() && isDrawn(capsule) && mayBeVisible(capsule);
  int place = claimThreads(uint(isChosen));
  if (isChosen)
  {
    imageStore(segmentListOut, place, uvec4(segment));
  }
}
