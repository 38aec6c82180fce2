#ifndef vrtl_Passes_FragmentListPass_h
#define vrtl_Passes_FragmentListPass_h

#include "EntryArray.h"
#include "Pyramid.h"
#include "RecentPeak.h"
#include "Rendering/View/View.h"
#include "Scan.h"
#include "SegmentList.h"
#include "VoxelizePass.h"

namespace vrtl
{

/// Per-voxel fragment lists, by scan and a second voxelization. The cells that have a list at any
/// one time are the resident ones.
class FragmentListPass
{
public:
  /// Of all builds since ResetTally(). It is whole after the device's next Collect().
  struct Tally
  {
    int builds = 0;
    std::size_t entries = 0;
    std::size_t cells = 0;
  };

  FragmentListPass(Device& owner, const VoxelizePass& voxelized, SegmentList& lister);

  /// Apart from the lists themselves.
  static std::size_t BytesFor(const Scene& scene);

  /// Sets what the lists may use, and drops them if they no longer suit. Throws if not even the
  /// longest one fits.
  void Configure(std::size_t bytes, bool withSketches);
  void Drop();

  bool AllFit() const { return voxels.GetTotals().fragments <= capacity; }
  bool AreComplete() const { return complete; }
  bool HasSketches() const { return hasSketches; }

  /// Builds the lists of the cells in `wanted`, one mask a brick; if they do not fit, of those
  /// nearest to the eye. Earlier lists are lost. If `nearby` is given, no other segment touches
  /// them.
  void Build(const DeviceScene& input, const GridView& view, const Buffer& wanted,
    const SegmentMarks* nearby);
  /// The same without waiting for the device, in the room that recent builds needed. Whichever
  /// lists pass its end are left out.
  void BuildAhead(const DeviceScene& input, const GridView& view, const Buffer& wanted,
    const SegmentMarks* nearby);
  /// Does a small part of building all lists, which must fit. There are none until all is done, by
  /// further calls or by Build().
  void CompleteSome(const DeviceScene& input, const GridView& view);
  bool CanBuildAhead() const { return AllFit() && recentEntries.IsKnown(); }
  /// The most that a recent build for some of the cells has held.
  double RecentEntries() const { return recentEntries.Value(); }
  /// Whether the list of any cell would fit, however long it is.
  bool HasRoomForAnyList(const Scene& scene) const { return capacity >= scene.vertexCount; }

  /// Has complete lists leave room for so many more entries behind them, from the next build on.
  void Reserve(std::size_t count) { reserved = count; }
  std::size_t Reserved() const { return reserved; }
  /// How many that may be, if they are to take at most `bytes`.
  std::size_t MostToReserve(std::size_t bytes) const;
  std::size_t EntryBytes() const { return hasSketches ? 8 : 4; }

  /// Sets aside so many entries at the very end, which may drop the lists. False if they do not
  /// fit, beside complete lists if those are needed.
  bool MakeRoomForTiles(std::size_t count, bool besideLists);
  std::size_t TileRoom() const { return tileRoom; }
  std::size_t FirstTileEntry() const { return entryCount + reserved; }

  /// Gives complete lists new arrays, with so many entries before those that are reserved. `copy`
  /// runs while both exist. False, and nothing is done, if the two do not fit.
  bool MoveTo(std::size_t count, const std::function<void()>& copy);
  /// Changes whenever the lists are laid out anew, and is never 0.
  std::size_t LayoutNumber() const { return layoutNumber; }
  /// Writes each of its segments into the lists of its cells.
  Kernel FillKernel(const DeviceScene& input) const;

  /// Has the driver build what any build may need.
  void Prepare(const DeviceScene& input) const;

  /// For trace.comp.
  void Provide(Kernel& kernel) const;
  void ProvideForWriting(Kernel& kernel) const;

  const Buffer& Resident() const { return resident; }
  /// The end of each cell's list.
  const Buffer& Cursors() const { return tookSums ? voxels.OccupancySums() : ownCursors; }
  /// To save memory, the cursors of the next lists take the place of the occupancy's sums, without
  /// which there is no edit.
  void LetTakeSums(bool may) { mayTakeSums = may; }
  bool HaveTakenSums() const { return tookSums; }
  /// Call when the lines are voxelized anew, unless the lists are to stay.
  void GiveBackSums() { tookSums = false; }
  const Buffer& Entries() const { return entries->Unpaged(); }
  const Texture& CullingPyramid() const { return cullingPyramid.Levels(); }
  std::size_t EntryCount() const { return entryCount; }
  const Tally& GetTally() const { return tally; }
  void ResetTally() { tally = {}; }

private:
  /// Lays all lists out, and notes the filling in parts of so many segments.
  void BeginCompleting(const DeviceScene& input, const GridView& view, std::size_t partSize);
  void FillParts(const DeviceScene& input, std::size_t count);
  Kernel LayoutKernel(const DeviceScene& input, const GridView& view, const Buffer& wanted);
  /// Each leaves the offsets of the bricks' lists, and of the cells'.
  void SumBricks(Kernel& layout, const ReadBack::Receiver& receiver);
  void PlaceCells(Kernel& layout);
  int LastShellThatFits(Kernel& layout);
  void Allocate();
  void AllocateAfterLayout(bool ofAll);
  void Fill(const DeviceScene& input, const SegmentMarks* nearby);
  void FillCulled(const DeviceScene& input, Kernel& fill);

  Device& device;
  const VoxelizePass& voxels;
  SegmentList& segmentList;
  Scan scan;
  Pyramid cullingPyramid;
  Buffer brickOffsets;
  Buffer shellSums;
  Buffer residentTotal;
  Buffer resident;
  Buffer ownCursors;
  std::unique_ptr<EntryArray> entries;
  std::unique_ptr<EntryArray> sketches;
  std::size_t layoutNumber = 1;
  std::size_t capacity = 0;
  std::size_t entryCount = 0;
  std::size_t residentCount = 0;
  RecentPeak recentEntries;
  std::size_t roomAhead = 0;
  Tally tally;
  DeviceScene::Parts partsToFill;
  std::size_t reserved = 0;
  std::size_t tileRoom = 0;
  bool hasSketches = false;
  bool complete = false;
  bool mayTakeSums = true;
  bool tookSums = false;
};

}

#endif
