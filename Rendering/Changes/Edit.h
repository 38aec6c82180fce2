#ifndef vrtl_Changes_Edit_h
#define vrtl_Changes_Edit_h

#include "Rendering/Scene/Scene.h"

namespace vrtl
{

/// The segments of one set on the device, and what bounds the work of walking their cells. It
/// stays true of the device when the set changes on the host.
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
};

/// In the order of the device.
using SegmentRuns = std::vector<SegmentRun>;

SegmentRuns AllRuns(const Scene& scene);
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

/// Sets that stay but for their cut. Only the segments that it passes over need be voxelized again.
struct Recut
{
  /// For each limit, the values that it passes over; an empty range if it stays.
  std::array<float, 4> Swept() const;
  /// About how many segments of a set that is, judged by so many of them.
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
  /// Whether what leaves is just what arrived with the edit before.
  bool undoesLast = false;
};

}

#endif
