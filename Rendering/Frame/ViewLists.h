#ifndef vrtl_Frame_ViewLists_h
#define vrtl_Frame_ViewLists_h

#include "FrameReport.h"
#include "Rendering/GL/PassTimer.h"
#include "Rendering/Passes/CullingPass.h"
#include "Rendering/Passes/FragmentListPass.h"
#include "Rendering/Passes/SplitPass.h"
#include "Rendering/Passes/TileListPass.h"
#include "Rendering/Passes/VisibleCountPass.h"

namespace vrtl
{

/// Decides which lists the rays of a view get, and runs the passes that make them: those of all
/// cells or of the visible ones, of split cells, and of tiles.
class ViewLists
{
public:
  ViewLists(Device& owner, const DeviceScene& shown, VoxelizePass& voxelized,
    const OccupancyPass& summed, CellList& cells, SegmentList& segments, PassTimer& passTimer);

  void BeginFrame() { lists.ResetTally(); }
  /// Call when the lines are voxelized anew.
  void Drop(bool linesRest);
  /// Call before an edit changes the lists of cells.
  void BeginEdit();

  /// Whether lines that move had better be culled before they are counted, judging by the last time
  /// that they moved.
  bool WantsLateCounts() const;

  /// Chooses the form of the lists, within `room` bytes. Call it before Prepare().
  void Configure(std::size_t room);
  /// `more` says that further traces will follow before the lines move.
  void Prepare(const View& view, const GridView& gridView, const Rays& rays, bool more);
  /// Builds the lists that rays have asked for.
  void Refill(const GridView& view, bool isAhead) { Build(view, wanted, isAhead); }
  bool MayRefillAhead() const { return LackAny() && lists.CanBuildAhead(); }
  /// Known after a trace, which then has to be done again without the lists of tiles.
  bool HaveTilesOverflowed() const { return tileLists.HaveOverflowed(); }
  void DoWithoutTiles(const View& view, const GridView& gridView)
  {
    PrepareBinned(view, gridView, Binning(hierarchy), true);
  }
  /// Does a little towards the lists of all cells. False if there is nothing to do.
  bool WorkAhead(const GridView& view);

  bool AreComplete() const { return lists.AreComplete(); }
  /// Whether the rays of the prepared view read the lists of any cells.
  bool AreMarched() const { return marchesAny; }
  /// A mask for each brick.
  const Buffer& CellsToShade() const;
  /// For spans.glsl. It comes after the boxes, since split cells make a scene NESTED too.
  void Provide(Kernel& kernel) const;
  void AddTo(FrameReport& report) const;

  const CullingPass& Culling() const { return culling; }
  const FragmentListPass& OfCells() const { return lists; }
  FragmentListPass& OfCells() { return lists; }

private:
  bool LackAny() const { return marchesAny && !lists.AreComplete(); }
  bool WantsSketches() const;
  bool MayCountLate() const;
  bool Culls(bool atRest) const;
  void Cull(const GridView& view);
  /// False if the tiles' lists do not fit.
  bool MakeRoomFor(const Binning& binning, const View& view);
  /// Has the driver build the programs that this view or another may need.
  void PreparePrograms(bool mayBin);
  void PrepareBinned(
    const View& view, const GridView& gridView, const Binning& binning, bool atRest);
  void Build(const GridView& view, const Buffer& masks, bool isAhead);
  void SplitCells(const GridView& view, std::uint64_t marched);

  const DeviceScene& input;
  const Scene& scene;
  const Hierarchy& hierarchy;
  VoxelizePass& voxels;
  const OccupancyPass& occupancy;
  CellList& cellList;
  PassTimer& timer;
  CullingPass culling;
  VisibleCountPass visibleCounts;
  FragmentListPass lists;
  SplitPass splits;
  TileDepthPass tiles;
  TileListPass tileLists;
  /// A mask for each brick: the cells to get lists next.
  Buffer wanted;

  /// The view for which the tiles and the splits are made.
  Signature preparedView;
  std::size_t bytes = 0;
  bool marchesAny = true;
  bool tracedSinceMove = false;
  /// Whether culled lists were all that the first trace after the last move needed.
  bool wasMoveCulled = false;
};

}

#endif
