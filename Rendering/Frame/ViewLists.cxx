#include "ViewLists.h"

#include "Shaders/constants.h"

#include <utility>

namespace vrtl
{

ViewLists::ViewLists(Device& owner, const DeviceScene& shown, VoxelizePass& voxelized,
  const OccupancyPass& summed, CellList& cells, SegmentList& segments, PassTimer& passTimer)
  : input(shown)
  , scene(shown.scene)
  , hierarchy(shown.hierarchy)
  , voxels(voxelized)
  , occupancy(summed)
  , cellList(cells)
  , timer(passTimer)
  , culling(owner)
  , visibleCounts(owner, voxelized, segments)
  , lists(owner, voxels, segments)
  , splits(owner, voxels, lists)
  , tiles(owner)
  , tileLists(owner)
  , wanted(owner, GL_RG32UI)
{
}

void ViewLists::Drop(bool linesRest)
{
  lists.Drop();
  lists.GiveBackSums();
  preparedView = {};
  tracedSinceMove = linesRest;
}

void ViewLists::BeginEdit()
{
  // Splits hold copies of the lists.
  lists.AreComplete() ? splits.StartOver() : splits.Drop();
  preparedView = {};
  // Most of the lines rest.
  tracedSinceMove = true;
}

bool ViewLists::WantsSketches() const
{
  // Opaque rays gain from them only in long lists, and not enough to be short of memory for it.
  const VoxelizePass::Totals& totals = voxels.GetTotals();
  const bool payWhenOpaque = hierarchy.IsPlain() &&
    totals.fragments > (lists.HasSketches() ? 6 : 8) * totals.occupiedCells &&
    32 * totals.fragments < scene.settings.MemoryBudget();
  return scene.settings.Uses(Sketches) && (payWhenOpaque || scene.Blends());
}

bool ViewLists::MayCountLate() const
{
  std::size_t thinned = 0;
  for (const PlacedSet& set : scene.sets)
  {
    thinned += scene.IsThinned(set) ? set.lines->VertexCount() : 0;
  }
  return 2 * thinned > scene.vertexCount && scene.settings.culling &&
    scene.settings.Uses(LateCounts) && VisibleCountPass::Suits(input);
}

bool ViewLists::WantsLateCounts() const
{
  // Where nearly all is listed, as in translucent scenes, one walk for counts and occupancy is
  // best.
  constexpr double MostListed = 0.75;
  return wasMoveCulled && MayCountLate() &&
    lists.RecentEntries() < MostListed * static_cast<double>(voxels.GetTotals().fragments);
}

bool ViewLists::Culls(bool atRest) const
{
  const bool wantsAll = lists.AllFit() && (atRest || splits.MayPay(input));
  return scene.settings.culling && hierarchy.IsPlain() && !wantsAll;
}

void ViewLists::Configure(std::size_t room)
{
  bytes = room;
  lists.Configure(bytes, WantsSketches());
}

bool ViewLists::MakeRoomFor(const Binning& binning, const View& view)
{
  const std::size_t most = TileListPass::RoomFor(view, binning);
  if (binning.onlyLayer == 0)
  {
    return lists.MakeRoomForTiles(most, binning.marched != 0);
  }
  // More room costs the lists of the cells, and so is taken in large steps.
  const std::size_t needed = std::min(static_cast<std::size_t>(2 * binning.entries) + 4096, most);
  return lists.MakeRoomForTiles(
    needed <= lists.TileRoom() ? needed : std::min(2 * needed, most), true);
}

void ViewLists::Prepare(const View& view, const GridView& gridView, const Rays& rays, bool more)
{
  const Settings& settings = scene.settings;
  const bool forLight = rays.tracesLight;
  // Culled lists serve one trace. Lines that stay for a second one get complete lists, once.
  const bool haveMoved = !std::exchange(tracedSinceMove, true);
  const bool atRest = !haveMoved || more || forLight;
  if (!Culls(atRest))
  {
    culling.Release();
    visibleCounts.Release();
  }
  // Whoever chooses the grid or the voxelizer wants to see them at work.
  // Light rays leave the view, and so need the lists of every cell.
  const bool mayBin = !forLight && settings.Uses(TileLists) &&
    settings.traversal == TRAVERSAL_CAPSULE &&
    (settings.resolution == 0 || hierarchy.All().size() > 1);
  const Tiling tiling = TileListPass::TilesOf(view);
  // Translucent rays would search a tile's whole list for every few hits.
  const std::optional<Binning> ofLayer = mayBin && rays.layer == LAYER_OPAQUE
    ? Binning::OfLayer(scene, hierarchy, view, tiling, rays.layer)
    : std::nullopt;
  Signature prepared = view.Camera().Add(bytes, lists.HasSketches(), settings.resolution, forLight);
  for (std::size_t index = 0; ofLayer && index < scene.sets.size(); ++index)
  {
    prepared.Add(scene.sets[index].layers);
  }
  if (!preparedView.Replace(prepared) && !LackAny())
  {
    return;
  }
  const Binning binning = ofLayer ? *ofLayer
    : mayBin                      ? Binning(scene, hierarchy, view, tiling)
                                  : Binning(hierarchy);
  const bool isOnlyCulled = !atRest && !binning.listsAny && Culls(false);
  wasMoveCulled = haveMoved ? isOnlyCulled : wasMoveCulled;
  if (!voxels.AreAllCounted() && !(isOnlyCulled && lists.HasRoomForAnyList(scene)))
  {
    const PassTimer::Scope scope(timer, Pass::Voxelize);
    voxels.CountRest(input);
    Configure(bytes);
  }
  const bool bins = binning.listsAny && MakeRoomFor(binning, view);
  PreparePrograms(mayBin);
  PrepareBinned(view, gridView, bins ? binning : Binning(hierarchy), atRest);
}

void ViewLists::PreparePrograms(bool mayBin)
{
  tiles.Prepare(input);
  lists.Prepare(input);
  if (scene.settings.culling && hierarchy.IsPlain())
  {
    culling.Prepare();
  }
  if (MayCountLate())
  {
    visibleCounts.Prepare(input);
  }
  if (mayBin)
  {
    tileLists.Prepare(input, lists);
  }
  if (splits.MayPay(input))
  {
    splits.Prepare(input);
  }
}

void ViewLists::PrepareBinned(
  const View& view, const GridView& gridView, const Binning& binning, bool atRest)
{
  marchesAny = binning.marched != 0;
  if (LackAny())
  {
    wanted.Resize(input.grid.BrickCount());
    const bool culls = Culls(atRest);
    if (culls)
    {
      Cull(gridView);
    }
    Build(gridView, culls ? wanted : voxels.Bricks(), culls && lists.CanBuildAhead());
  }
  {
    const PassTimer::Scope scope(timer, Pass::Trace);
    tiles.Run(input, gridView, voxels, binning.marched);
  }
  SplitCells(gridView, binning.marched);
  tileLists.Drop();
  if (binning.listsAny)
  {
    const PassTimer::Scope scope(timer, Pass::FillLists);
    tileLists.Run(input, view, gridView, binning, lists);
  }
}

void ViewLists::Cull(const GridView& view)
{
  const PassTimer::Scope scope(timer, Pass::Cull);
  if (voxels.AreAllCounted())
  {
    wanted.Zero();
  }
  const Buffer& occupied =
    voxels.AreAllCounted() ? voxels.Bricks() : visibleCounts.Suspect(input.grid, wanted);
  culling.Run(input, view, occupied, occupancy, MayCountLate(), cellList, wanted);
}

void ViewLists::Build(const GridView& view, const Buffer& masks, bool isAhead)
{
  const SegmentMarks* nearby = nullptr;
  if (!voxels.AreAllCounted())
  {
    const PassTimer::Scope scope(timer, Pass::Voxelize);
    visibleCounts.Run(input, masks);
    nearby = &visibleCounts.Near();
  }
  const PassTimer::Scope scope(timer, Pass::FillLists);
  isAhead ? lists.BuildAhead(input, view, masks, nearby) : lists.Build(input, view, masks, nearby);
  splits.Drop();
  wanted.Zero();
}

void ViewLists::SplitCells(const GridView& view, std::uint64_t marched)
{
  if (!lists.AreComplete() || !splits.MayPay(input))
  {
    splits.Release();
    return;
  }
  if (!splits.MayPay(input, marched))
  {
    return;
  }
  const PassTimer::Scope scope(timer, Pass::FillLists);
  splits.Run(input, view, tiles, bytes - std::min(bytes, lists.EntryCount() * lists.EntryBytes()),
    [&] { Build(view, voxels.Bricks(), false); });
}

bool ViewLists::WorkAhead(const GridView& view)
{
  if (!voxels.AreAllCounted())
  {
    voxels.CountSome(input);
    return true;
  }
  if (!LackAny() || !lists.AllFit())
  {
    return false;
  }
  lists.CompleteSome(input, view);
  return true;
}

const Buffer& ViewLists::CellsToShade() const
{
  // Light is also read from boxes in which no ray needs a list.
  return LackAny() && hierarchy.IsPlain() ? lists.Resident() : voxels.Bricks();
}

void ViewLists::Provide(Kernel& kernel) const
{
  kernel.With(lists, splits, tiles, tileLists)
    .Switch("NESTED", !hierarchy.IsPlain() || splits.MayPay(input))
    .Set("marksLists", LackAny())
    .Set("markedDepth", voxels.AreAllCounted() ? ~0U : MARKED_DEPTH * OCCUPANCY_ONE)
    .Bind("Wanted", wanted);
}

void ViewLists::AddTo(FrameReport& report) const
{
  report.splitCells = splits.NodeCount();
  report.splitEntries = splits.EntryCount();
  report.tileEntries = tileLists.EntryCount();
  report.listBuilds = lists.GetTally().builds;
  report.listEntries = lists.GetTally().entries;
  report.visibleVoxels =
    lists.AreComplete() ? voxels.GetTotals().occupiedCells : lists.GetTally().cells;
}

}
