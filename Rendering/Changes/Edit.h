#ifndef vrtl_Changes_Edit_h
#define vrtl_Changes_Edit_h

#include "Rendering/Scene/Scene.h"

namespace vrtl
{

/// The segments of one set on the device, and what bounds the work of traversing their cells. It is
/// a snapshot, which stays valid when the set changes on the host.
struct SegmentRun
{
  SegmentRun(const Scene& scene, const PlacedSet& set);

  std::size_t first;
  std::size_t end;
  /// Fewer than its vertices, since the last of each line begins none.
  std::size_t segments;
  std::shared_ptr<const std::vector<LineSet::Chunk>> chunks;
  Matrix4 modelFromData;
  double oversize;
  bool isThinned;
  /// They change with anything that its voxels depend on: apart from its cut, and with that.
  std::size_t uncutVersion = 0;
  std::size_t version = 0;
};

/// In the order of the device.
using SegmentRuns = std::vector<SegmentRun>;

SegmentRuns RunsOf(const Scene& scene, const std::vector<const PlacedSet*>& sets);
std::size_t VerticesOf(const SegmentRuns& runs);
std::size_t SegmentsOf(const SegmentRuns& runs);
/// The first and the end of each range that has no gap.
std::vector<std::array<std::size_t, 2>> JoinedRanges(const SegmentRuns& runs);

/// What removes parts of a set: the limits of its threshold, and its clipping planes.
struct Cut
{
  bool operator==(const Cut& other) const
  {
    return limits == other.limits && planes == other.planes;
  }

  std::array<float, 2> limits{};
  std::vector<Vec4> planes;
};

/// Sets of which only the cut changes. Only the segments that it sweeps over are voxelized again.
struct Recut
{
  /// For each limit, the values that it passes over; an empty range if it stays.
  std::array<float, 4> Swept() const;
  /// Estimates how many segments of a set it sweeps over, from a sample of `tried`.
  double SegmentsPassed(const Scene& scene, const PlacedSet& set, std::size_t tried) const;

  Cut before;
  Cut after;
  SegmentRuns runs;
};

/// A change of some of a scene's segments.
struct Edit
{
  SegmentRuns leaving;
  SegmentRuns arriving;
  std::vector<Recut> recuts;
};

}

#endif
