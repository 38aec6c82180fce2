#include "Policy.h"

namespace vrtl
{
namespace
{

constexpr const char* IsDisabled = "that is disabled";
constexpr const char* LacksMemory = "the scene takes too much of VoxelMemoryLimit";

/// A condition that rules a mechanism out, and how to say so.
using Obstacles = std::initializer_list<std::pair<bool, const char*>>;

/// Yes, or no for the first obstacle that holds.
Choice<bool> Unless(Obstacles obstacles)
{
  for (const auto& [holds, reason] : obstacles)
  {
    if (holds)
    {
      return { false, reason };
    }
  }
  return { true };
}

Choice<bool> MayCull(const Facts& facts)
{
  return Unless({ { !facts.scene.settings.culling, "VoxelCulling is off" },
    { !facts.hierarchy.IsPlain(), "the scene has several boxes, or spans very many radii" } });
}

Choice<bool> CountsLate(const Facts& facts)
{
  const Scene& scene = facts.scene;
  double thinned = 0;
  for (const PlacedSet& set : scene.sets)
  {
    thinned += scene.IsThinned(set) ? static_cast<double>(set.lines->VertexCount()) : 0;
  }
  const Choice<bool> culls = MayCull(facts);
  const auto fragments = static_cast<double>(facts.held.totals.fragments);
  return Unless({ { !scene.settings.Uses(LateCounts), IsDisabled }, { !culls.value, culls.reason },
    { thinned <= LEAST_THINNED_SHARE * static_cast<double>(scene.vertexCount),
      "most lines are not thinned, as small sets and those with a threshold never are" },
    { !facts.recent.wasMoveCulled, "no move just before was culled" },
    { facts.recent.visibleEntries.Value() >= MOST_LISTED_SHARE * fragments,
      "most fragments are visible" } });
}

Choice<VoxelUpdate> UpdateFor(const Facts& facts, const Stale& stale, bool needsOccupancy)
{
  const Scene& scene = facts.scene;
  if (stale.layout)
  {
    return { VoxelUpdate::All, "the boxes are new" };
  }
  if (needsOccupancy && !facts.held.hasPyramid)
  {
    return { VoxelUpdate::All, "there is no occupancy yet" };
  }
  const bool lacksSums = needsOccupancy && !facts.held.hasSums;
  if (!stale.segments)
  {
    return stale.segmentsAnywhere && lacksSums
      ? Choice<VoxelUpdate>{ VoxelUpdate::All, LacksMemory }
      : Choice<VoxelUpdate>{};
  }
  const bool isSmall =
    stale.editedVertices <= MOST_EDITED_SHARE * static_cast<double>(scene.vertexCount);
  const Choice<bool> keepsAny = Unless({ { !isSmall && !stale.keepsShapes, "many lines changed" },
    { !scene.settings.Uses(Edits), "edits are disabled" },
    { scene.settings.showsOccupancy, "the occupancy is shown" },
    { !facts.memory.hasSpare || lacksSums, LacksMemory },
    { facts.held.lists < ListState::Counted, "the last move left cells uncounted" } });
  if (!keepsAny.value)
  {
    return { VoxelUpdate::All, keepsAny.reason };
  }
  return isSmall
    ? Choice<VoxelUpdate>{ VoxelUpdate::Edit }
    : Choice<VoxelUpdate>{ VoxelUpdate::Occupancy, "the opacity of many lines changed" };
}

/// For rays that would take so many times as long as they may.
int StrideFor(double excess)
{
  return static_cast<int>(std::clamp(std::ceil(std::sqrt(excess)), 1.0, 1.0 * MOST_STRIDE));
}

ListFormat FormatFor(const Facts& facts)
{
  const auto fragments = static_cast<double>(facts.held.totals.fragments);
  const double leastLength =
    facts.held.format.hasSketches ? LEAST_LENGTH_TO_KEEP_SKETCHING : LEAST_LENGTH_TO_SKETCH;
  const bool payWhenOpaque = facts.hierarchy.IsPlain() &&
    fragments > leastLength * static_cast<double>(facts.held.totals.occupiedCells) &&
    8 * fragments <
      MOST_SKETCHED_MEMORY_SHARE * static_cast<double>(facts.scene.settings.UsableMemory());
  const bool sketches =
    facts.scene.settings.Uses(Sketches) && (payWhenOpaque || facts.scene.Blends());
  return { sketches ? facts.memory.sketchedEntries : facts.memory.entries, sketches };
}

/// Chooses the boxes whose segments go into tile lists, and the capacity for those.
void PlanTiles(const Facts& facts, const View& view, TracePlan& plan)
{
  const Scene& scene = facts.scene;
  const Settings& settings = scene.settings;
  const Hierarchy& hierarchy = facts.hierarchy;
  const Choice<bool> mayBin = Unless({ { !settings.Uses(TileLists), "tile lists are disabled" },
    { plan.tracer != Tracer::Tubes, "only light rays read them" },
    // Whoever chooses the grid or the voxelizer wants to see them at work.
    { settings.traversal != TRAVERSAL_CAPSULE, "VoxelTraversal is set" },
    { settings.resolution != 0 && hierarchy.All().size() == 1, "VoxelResolution is set" },
    { facts.recent.overflowedCamera == view.Camera(), "the tile lists overflowed" } });
  Binning binning(hierarchy);
  if (mayBin.value)
  {
    // Not for the translucent layer, whose rays would search a tile's whole list every few hits.
    const std::optional<Binning> ofLayer = plan.layer == LAYER_OPAQUE
      ? Binning::OfLayer(scene, hierarchy, view, plan.layer)
      : std::nullopt;
    binning = ofLayer ? *ofLayer : Binning(scene, hierarchy, view);
  }

  // A new capacity discards the cells' lists, so the old one stays while it serves and fits.
  const std::size_t held = facts.held.format.tileCapacity;
  const bool needsCells = binning.marched != 0 || binning.onlyLayer != 0 || plan.tracesLight.value;
  const std::uint64_t ofCells = needsCells ? facts.held.totals.fragments : 0;
  const auto fits = [&](std::size_t capacity) { return capacity + ofCells <= plan.format.limit; };
  const std::size_t needed = binning.CapacityFor(view, held);
  plan.binning = fits(needed) || !binning.listsAny
    ? Choice<Binning>{ binning, mayBin.reason }
    : Choice<Binning>{ Binning(hierarchy), "tile lists do not fit VoxelMemoryLimit" };
  const std::size_t used = fits(needed) ? needed : 0;
  plan.format.tileCapacity = held > used && fits(held) ? held : used;
}

/// Visible lists are laid out in the space that recent ones took, so the host need not wait.
std::size_t VisibleCapacity(const Facts& facts, const TracePlan& plan)
{
  constexpr double FewEntries = 1024;
  const double recent = facts.recent.visibleEntries.Value() + FewEntries;
  const auto held = static_cast<double>(facts.recent.visibleCapacity);
  const bool serves = held >= LEAST_LIST_HEADROOM * recent && held <= MOST_LIST_HEADROOM * recent;
  return std::min<std::uint64_t>(static_cast<std::size_t>(serves ? held : LIST_HEADROOM * recent),
    plan.countsLate ? plan.format.limit : facts.held.totals.fragments);
}

void PlanLists(const Facts& facts, const View& view, const RayRequest& rays, TracePlan& plan)
{
  plan.readsLists = true;
  plan.format = FormatFor(facts);
  PlanTiles(facts, view, plan);

  // Visible lists serve one trace. Lines that stay for a second one get all their lists, once.
  const bool allFit = facts.held.totals.fragments <= plan.format.limit;
  const Choice<bool> mayCull = MayCull(facts);
  const Choice<bool> servesMove = Unless({ { !facts.recent.linesHaveMoved, "the lines are still" },
    { !mayCull.value, mayCull.reason }, { plan.binning.value.listsAny, "tiles have lists" },
    { plan.tracesLight.value, "light rays leave the view" },
    { plan.usesLevelOfDetail.value, "the level of detail reads them all" },
    { rays.isOneOfSeveral, "the frame traces several layers or samples" } });
  plan.servesMove = servesMove.value;
  if (plan.binning.value.marched == 0 && !plan.tracesLight.value)
  {
    plan.lists = { ListedCells::None };
  }
  else if (!allFit)
  {
    plan.lists = { mayCull.value ? ListedCells::Visible : ListedCells::Nearest,
      "not all fit VoxelMemoryLimit, so rays may need several rounds" };
  }
  else
  {
    plan.lists = { servesMove.value ? ListedCells::Visible : ListedCells::All,
      facts.held.lists == ListState::Complete ? nullptr : servesMove.reason };
  }

  if (facts.held.lists < ListState::Counted)
  {
    // No list is longer than there are segments.
    const bool anyListFits = plan.format.limit >= facts.scene.vertexCount;
    plan.countsLate = servesMove.value && anyListFits;
    plan.countsAllFirst = { !plan.countsLate, anyListFits ? servesMove.reason : LacksMemory };
  }
  if (plan.lists.value == ListedCells::Visible)
  {
    // A translucent ray goes on to an optical depth of log(256), and finds more gaps on its way.
    plan.cullingDepth =
      facts.scene.HasLayer(LAYER_TRANSLUCENT) ? TRANSLUCENT_CULLING_DEPTH : OPAQUE_CULLING_DEPTH;
    plan.format.tileCapacity = 0;
    plan.visibleCapacity =
      allFit && facts.recent.visibleEntries.IsKnown() ? VisibleCapacity(facts, plan) : 0;
  }
}

Shading ShadingFor(const Facts& facts, const View& view, const RayRequest& rays,
  const TracePlan& plan, StaleLight staleLight)
{
  if (plan.tracer == Tracer::SurfaceShade)
  {
    return Shading::None;
  }
  const double costOfCell = staleLight == StaleLight::All ? CELL_LIGHT_COST : CELL_SHADOW_COST;
  const auto cells = static_cast<double>(facts.held.totals.occupiedCells);
  if (facts.scene.settings.Uses(ShadingAfterTrace) && plan.tracer == Tracer::Tubes &&
    plan.layer == LAYER_OPAQUE && !rays.isOneOfSeveral && !plan.tracesLight.value &&
    staleLight != StaleLight::None &&
    costOfCell * cells * facts.hierarchy.ShareInView(view) > static_cast<double>(rays.Threads()))
  {
    return Shading::HitCells;
  }
  // Among several boxes, a hit also reads the light of those in which it has no list.
  const bool isPartial =
    plan.lists.value == ListedCells::Visible || plan.lists.value == ListedCells::Nearest;
  return isPartial && facts.hierarchy.IsPlain() ? Shading::ListedCells : Shading::OccupiedCells;
}

/// The grid must tell of every important tube, as wide as it is drawn.
Choice<bool> SkipsCleared(const Facts& facts)
{
  const Scene& scene = facts.scene;
  const double inCells =
    facts.hierarchy.All().back().radius / facts.held.clearingGrid.grid.cellSize;
  const bool isWide = std::any_of(scene.extents.begin(), scene.extents.end(),
    [&](const Scene::Extent& extent) { return extent.oversize * inCells > 1; });
  return Unless({ { !scene.settings.Uses(ClearedStretches), IsDisabled },
    { !facts.held.clearingGrid.holdsAll, "important lines stray far from the rest" },
    { isWide && scene.halo + scene.minimumWidth > 0,
      "tubes are drawn much wider than they are" } });
}

void PlanRetries(const Facts& facts, const RayRequest& rays, TracePlan& plan)
{
  const auto found = facts.recent.retries.find(plan.layer);
  for (std::size_t kind = 0; kind < RayKindCount; ++kind)
  {
    const RecentFrames::RetryPeaks peaks =
      found == facts.recent.retries.end() ? RecentFrames::RetryPeaks() : found->second[kind];
    const double queued = peaks.queuedShare.Value() * static_cast<double>(rays.Threads());
    plan.retries[kind] = { std::min(1 + static_cast<int>(std::lround(peaks.launches.Value())),
                             MAX_LAUNCHES - 1),
      std::min(
        rays.Threads(), LEAST_QUEUE_THREADS + static_cast<std::size_t>(QUEUE_HEADROOM * queued)),
      plan.visibleCapacity > 0 && queued > 0 };
  }
}

}

VoxelPlan PlanVoxels(const Facts& facts, const Stale& stale)
{
  const Scene& scene = facts.scene;
  VoxelPlan plan;
  plan.sumsOccupancy =
    scene.hasOcclusion || scene.hasShadows || scene.settings.showsOccupancy || MayCull(facts).value;
  plan.update = UpdateFor(facts, stale, plan.sumsOccupancy);
  plan.freesCursors = !facts.memory.hasSpare;
  plan.linesMove = plan.update.value == VoxelUpdate::All &&
    stale.stillVertices < LEAST_STILL_SHARE * static_cast<double>(scene.vertexCount);
  if (plan.linesMove)
  {
    plan.countsLate = CountsLate(facts);
  }
  if (plan.update.value == VoxelUpdate::Edit)
  {
    plan.editsLists =
      Unless({ { facts.held.lists != ListState::Complete, "they were not complete" },
        { facts.held.totals.longestList > LONGEST_EDITED_LIST, "one is too long to search" } });
  }
  return plan;
}

SamplingPlan PlanSampling(const Scene& scene, double allowedSeconds, const RaySeconds& recent)
{
  const double forRays = RAY_TIME_SHARE * allowedSeconds;
  const double excess = allowedSeconds > 0 ? recent.exact / forRays : 0;
  SamplingPlan plan = { excess * scene.settings.samples > 1, StrideFor(excess),
    excess > 1 && scene.Blends() && !scene.settings.showsOccupancy &&
      scene.settings.Uses(LevelOfDetail) };
  if (plan.wantsLevelOfDetail)
  {
    const double seconds =
      recent.withLevelOfDetail > 0 ? recent.withLevelOfDetail : recent.exact / 2;
    const double tolerated =
      std::max(std::min(LOD_TIME_SHARE * recent.exact, MOST_LOD_SECONDS), forRays);
    plan.stride = std::max(
      std::min(StrideFor(seconds / forRays), SHARP_STRIDE), StrideFor(seconds / tolerated));
  }
  return plan;
}

TracePlan PlanTrace(
  const Facts& facts, const View& view, const RayRequest& rays, StaleLight staleLight)
{
  const Scene& scene = facts.scene;
  TracePlan plan;
  plan.layer = rays.layer;
  plan.tracer = rays.layer == LAYER_SURFACES ? Tracer::SurfaceShade
    : scene.settings.showsOccupancy          ? Tracer::Occupancy
                                             : Tracer::Tubes;
  plan.boxCount = facts.hierarchy.All().size();
  plan.boxesInView = facts.hierarchy.InView();
  if (rays.wantsTracedLight && !scene.settings.showsOccupancy)
  {
    plan.tracesLight =
      Unless({ { scene.processes.AreSeveral(), "several processes hold the lines" } });
  }
  if (rays.wantsLevelOfDetail)
  {
    plan.usesLevelOfDetail = Unless({ { !facts.memory.hasSpare, LacksMemory } });
  }
  if (plan.tracer == Tracer::Tubes || plan.tracesLight.value)
  {
    PlanLists(facts, view, rays, plan);
  }
  if (plan.lists.value != ListedCells::All)
  {
    const Choice<bool> lacksLists = { false, "not all cells have lists" };
    plan.tracesLight = plan.tracesLight.value ? lacksLists : plan.tracesLight;
    plan.usesLevelOfDetail = plan.usesLevelOfDetail.value ? lacksLists : plan.usesLevelOfDetail;
  }
  plan.shading = ShadingFor(facts, view, rays, plan, staleLight);
  plan.clears = rays.wantsClearing && scene.clearing && plan.tracer != Tracer::SurfaceShade;
  plan.skipsCleared = plan.clears ? SkipsCleared(facts) : Choice<bool>();
  plan.dropsFadedEarly = rays.layer == LAYER_PICK ||
    (rays.layer == LAYER_TRANSLUCENT && facts.held.totals.longestList > LONGEST_UNFILTERED_LIST);
  PlanRetries(facts, rays, plan);
  return plan;
}

}
