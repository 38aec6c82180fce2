#ifndef vrtl_Plan_Facts_h
#define vrtl_Plan_Facts_h

#include "FramePlan.h"
#include "Rendering/Grids/ClearingGrid.h"

#include <algorithm>
#include <map>

namespace vrtl
{

/// How far the fragment lists have got. Each state has all that the earlier ones have.
enum class ListState
{
  Uncounted,
  /// Only the cells that were requested last have counts, and lists.
  PartlyCounted,
  /// Every cell has its count. Some may have lists.
  Counted,
  Complete
};

/// Of all cells, as of the last time that they were all counted.
struct ListTotals
{
  std::uint64_t fragments = 0;
  std::size_t occupiedCells = 0;
  std::size_t longestList = 0;
};

enum class StaleLight
{
  None,
  Shadows,
  All
};

/// What the device holds.
struct Holdings
{
  bool hasPyramid = false;
  bool hasSums = false;
  ListState lists = ListState::Uncounted;
  ListTotals totals;
  ListFormat format;
  ClearingGrid clearingGrid;
};

/// What the memory limit leaves.
struct MemoryLeft
{
  /// Whether optional buffers may be made: those of edits and of the level of detail. Otherwise the
  /// occupancy's sums and the lists' cursors take turns in memory.
  bool hasSpare = false;
  /// The most entries that the lists may have, without and with sketches.
  std::size_t entries = 0;
  std::size_t sketchedEntries = 0;
};

/// The most that recent frames needed of something. A frame that provides for that need not wait to
/// learn its own need.
class RecentPeak
{
public:
  void Note(double need) { peak = std::max(need, PEAK_DECAY * peak); }
  bool IsKnown() const { return peak >= 0; }
  double Value() const { return std::max(peak, 0.0); }

private:
  double peak = -1;
};

/// Of the rays of one kind: the share that was queued, and the further launches that they needed.
struct Retries
{
  double queuedShare = 0;
  int launches = 0;
};

/// What a trace has found that its plan could not know.
struct TraceOutcome
{
  /// The most entries that it requested at once, if it built visible lists.
  std::size_t requestedEntries = 0;
  std::array<std::optional<Retries>, RayKindCount> retries;
  /// The picture is then void.
  bool tilesOverflowed = false;
};

/// All that a plan knows of the past.
struct RecentFrames
{
  struct RetryPeaks
  {
    RecentPeak queuedShare;
    RecentPeak launches;
  };

  void Note(const VoxelPlan& plan);
  void Note(const TracePlan& plan, const View& view, const TraceOutcome& outcome);

  /// Whether the lines have moved, and have not been traced since.
  bool linesHaveMoved = false;
  /// Whether visible lists were all that the first trace after the last move needed.
  bool wasMoveCulled = false;
  RecentPeak visibleEntries;
  std::size_t visibleCapacity = 0;
  /// By layer.
  std::map<int, std::array<RetryPeaks, RayKindCount>> retries;
  /// The camera for which the tile lists of these lines have overflowed.
  Signature overflowedCamera;
};

/// The input of the policy. Nothing in it needs OpenGL.
struct Facts
{
  const Scene& scene;
  const Hierarchy& hierarchy;
  const RecentFrames& recent;
  Holdings held;
  MemoryLeft memory;
};

/// What a picture asks of a trace.
struct RayRequest
{
  /// Whole groups of 8 x 8.
  std::size_t Threads() const
  {
    return std::size_t{ 64 } * ((rect[2] + 7) / 8) * ((rect[3] + 7) / 8);
  }

  /// In texels of the picture.
  PixelRect rect{};
  int layer = LAYER_OPAQUE;
  bool wantsTracedLight = false;
  bool wantsLevelOfDetail = false;
  /// Whether tubes fade before more important ones. They do not for a light's shadow map.
  bool wantsClearing = false;
  /// Whether it shares its frame with other traces of the same lines.
  bool isOneOfSeveral = false;
};

}

#endif
