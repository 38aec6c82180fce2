#ifndef vrtl_Plan_FramePlan_h
#define vrtl_Plan_FramePlan_h

#include "Rendering/View/Binning.h"
#include "Shaders/constants.h"

#include <string>

namespace vrtl
{

/// A decision, and for a slow one what ruled out the faster ones.
template <typename Value>
struct Choice
{
  Value value{};
  const char* reason = nullptr;
};

enum class VoxelUpdate
{
  None,
  /// Subtracts the segments that leave, and adds those that arrive.
  Edit,
  /// Sums the occupancy anew. The counts and the lists stay.
  Occupancy,
  All
};

/// What a change of the scene does to the voxels. All boxes share it, since they are stored as one
/// grid.
struct VoxelPlan
{
  Choice<VoxelUpdate> update;
  bool sumsOccupancy = false;
  /// With All: whether the lists' cursors are freed first, so that the sums fit.
  bool freesCursors = false;
  /// With All: whether the lines will likely move again, and whether counting waits for the
  /// culling.
  bool linesMove = false;
  Choice<bool> countsLate;
  /// With Edit: whether the lists are changed in place.
  Choice<bool> editsLists;
};

/// How many rays the pictures of a frame get.
struct SamplingPlan
{
  bool takesOneSample = false;
  /// Pixels between rays.
  int stride = 1;
  bool wantsLevelOfDetail = false;
};

enum class Tracer
{
  Tubes,
  Occupancy,
  SurfaceShade
};

/// The cells that get fragment lists.
enum class ListedCells
{
  /// Tile lists hold every segment in view, or no ray reads a list.
  None,
  /// Those that pass the culling, and then those that rays request.
  Visible,
  /// As many as fit, the nearest first, and then those that rays request.
  Nearest,
  All
};

/// The array that holds the lists. All sizes are in entries.
struct ListFormat
{
  std::size_t limit = 0;
  bool hasSketches = false;
  /// At the end of the array.
  std::size_t tileCapacity = 0;
};

enum class Shading
{
  None,
  /// Before the trace: every occupied cell in view, or only those with lists.
  OccupiedCells,
  ListedCells,
  /// After the trace: only the cells round its hits.
  HitCells
};

/// The launches for unfinished rays that are queued before the host waits to see whether any are
/// needed.
struct RetryPlan
{
  int launches = 0;
  std::size_t threads = 0;
  /// Whether the lists that rays have requested are built first.
  bool refills = false;
};

/// The rays of a trace that can be retried, as indices.
enum RayKind
{
  CameraRays,
  SkyRays,
  ShadowRays,
  RayKindCount
};

/// How one sample of one layer is traced.
struct TracePlan
{
  int layer = 0;
  Tracer tracer = Tracer::Tubes;
  /// Late counts do not serve this trace. The rest of the plan is void: count, and plan again.
  Choice<bool> countsAllFirst;

  bool readsLists = false;
  ListFormat format;
  Choice<ListedCells> lists;
  /// With Visible: the optical depth behind which cells are culled, whether they are still to be
  /// counted, and the capacity of their lists. With a capacity of 0 the host waits for their size.
  double cullingDepth = 0;
  bool countsLate = false;
  std::size_t visibleCapacity = 0;
  /// Whether they are visible lists for moving lines, and not for lack of memory alone.
  bool servesMove = false;

  /// Each box is out of view, or marched, or has its segments in the tile lists.
  std::size_t boxCount = 0;
  std::uint64_t boxesInView = 0;
  Choice<Binning> binning;
  Choice<bool> usesLevelOfDetail;

  Shading shading = Shading::None;
  Choice<bool> tracesLight;
  bool clears = false;
  /// Whether rays start behind the stretch in which every tube has faded wholly.
  Choice<bool> skipsCleared;
  bool dropsFadedEarly = false;
  std::array<RetryPlan, RayKindCount> retries{};
};

/// All that a frame has decided.
struct FramePlan
{
  /// A line for each decision.
  std::string Text() const;

  VoxelPlan voxels;
  SamplingPlan sampling;
  /// Of each picture's first sample, in the order of tracing.
  std::vector<TracePlan> traces;
};

}

#endif
