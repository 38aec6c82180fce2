#ifndef vrtl_Passes_FragmentLists_h
#define vrtl_Passes_FragmentLists_h

#include "CellList.h"
#include "EntryArray.h"
#include "OccupancyPass.h"
#include "Rendering/Plan/Facts.h"
#include "Scan.h"

namespace vrtl
{

/// The per-voxel fragment lists. It alone owns their counts, cursors and entries, and State() says
/// what those hold:
///
///     any state --BeginCounts--> Uncounted --CountRequested--> PartlyCounted
///     those two --FinishCounts, CountAll--> Counted --FillAll--> Complete
///     Complete --LayOut, a new format, an edit that is not in place--> Counted
///
/// The class is defined in three files: for counting, for filling and for editing.
class FragmentLists
{
public:
  /// The greatest Manhattan distance between two cells of a box, its margins included.
  static constexpr std::size_t Shells = std::size_t{ 3 } * (Grid::MaxResolution + Atlas::Alignment);

  /// Of all builds since ResetTally(). It is up to date after the device's next Collect().
  struct Tally
  {
    int builds = 0;
    std::size_t entries = 0;
    std::size_t cells = 0;
  };

  FragmentLists(const DeviceScene& shown, VoxelizePass& pass, const OccupancyPass& summed,
    CellList& cells, SegmentMask& segments)
    : input(shown)
    , device(shown.device)
    , voxelizer(pass)
    , occupancy(summed)
    , cellList(cells)
    , mask(segments)
  {
  }

  ListState State() const { return state; }
  const ListTotals& Totals() const { return totals; }
  const ListFormat& Format() const { return format; }
  /// Changes with any count, brick or list.
  std::size_t Version() const { return version; }

  /// Zeroes the counts, and returns them for the voxelizer to add to.
  const Buffer& BeginCounts();
  /// Call only just before that.
  void ReleaseCursors() { cursors.Release(); }
  /// Once it has added all segments: finds the bricks, and waits for the totals.
  void FinishCounts();
  /// Counts the requested cells from the segments in the mask. Other counts are lost.
  void CountRequested();
  /// Counts all cells. `onlyPart` does a little of that, between frames.
  void CountAll(bool onlyPart);

  /// Discards the lists if they do not suit the format. Throws if not even the longest fits it.
  void SetFormat(const ListFormat& wanted);
  /// Does nothing if the lists are complete. They must fit. `onlyPart` is as above.
  void FillAll(bool onlyPart = false);
  /// Clears the requests. If the cells are uncounted, it guesses the bricks from the occupancy.
  void BeginRequests();
  /// Allocates lists for these cells, in place of all earlier ones, and clears the requests. Lists
  /// that pass the capacity are left out. With a capacity of 0 it waits for their size, and keeps
  /// the nearest that fit the format.
  void LayOut(const GridView& view, const Buffer& cells, std::size_t capacity);
  /// Fills those lists, from all segments or from those in the mask.
  void Fill(bool isMasked);
  /// The most entries that one LayOut() has been asked for since the last call.
  std::size_t TakeRequestedEntries() { return std::exchange(requestedEntries, 0); }

  /// An edit takes these three steps. Unless it is `inPlace`, they change only the counts.
  void BeginEdit(bool inPlace);
  /// The segments that leave must be in the mask.
  void TakeOut(VoxelDelta& leaving);
  /// `arriving` is null if nothing arrives. It waits for the totals. If the memory does not allow
  /// the lists to grow, they are discarded.
  void PutIn(VoxelDelta* arriving, const Edit& edit);

  /// With the scene, and the lists for reading and for writing.
  Kernel MakeKernel(const char* shader) const;

  /// Sets of cells, as a mask for each brick: those that may hold a segment, those that have a
  /// list, and those that are to get one next.
  const Buffer& Occupied() const { return bricks; }
  const Buffer& Listed() const { return listed; }
  const Buffer& Requests() const { return requests; }
  std::size_t FirstTileEntry() const { return cellCapacity; }
  const Tally& GetTally() const { return tally; }
  void ResetTally() { tally = {}; }

  /// For tests.
  const Buffer& Counts() const { return counts; }
  const Buffer& Cursors() const { return cursors; }
  const Buffer& Entries() const { return entries->Unpaged(); }

private:
  /// Work between frames takes so many segments at a time.
  static constexpr std::size_t PartSize = 32768;

  void Enter(ListState next);
  /// Runs one or all of the pending parts. True if none is left.
  bool RunPending(Kernel kernel, bool onlyPart);
  /// Cells that are neither counted nor requested may be occupied.
  void FindBricks();
  void FindTotals();

  void Allocate(std::size_t capacity);
  Kernel LayoutKernel(const Buffer& cells);
  void SumBricks(Kernel& layout, const ReadBack::Receiver& receiver);
  void PlaceCells(Kernel& layout, std::size_t capacity);
  int LastShellThatFits(Kernel& layout);
  Kernel FillKernel(bool ofAll) const;
  void BindForWriting(Kernel& kernel) const;

  Kernel EditKernel(const char* shader, const VoxelDelta& delta) const;
  void RunOnLists(const Buffer& cells, const Kernel& kernel, const ListTotals& bound);
  std::size_t FreeEntriesFor(std::size_t claimed) const;
  /// Copies all lists to a new array, with space for what arrives. False if both do not fit.
  bool Compact(const VoxelDelta& arriving, const ListTotals& before, std::size_t claimed);

  const DeviceScene& input;
  Device& device;
  VoxelizePass& voxelizer;
  const OccupancyPass& occupancy;
  CellList& cellList;
  SegmentMask& mask;

  ListState state = ListState::Uncounted;
  /// What is left of the work that leads to the next state.
  std::vector<DeviceScene::Walk> pending;
  std::size_t version = 0;
  ListTotals totals;
  ListFormat format;
  Tally tally;
  std::size_t requestedEntries = 0;

  /// For each cell: the length of its list, and its end. The cursor moves there as the list is
  /// filled.
  Buffer counts{ device, GL_R32UI };
  Buffer cursors{ device, GL_R32UI };
  Buffer bricks{ device, GL_RG32UI };
  Buffer listed{ device, GL_RG32UI };
  Buffer requests{ device, GL_RG32UI };
  /// The lists of cells, and behind them those of tiles.
  std::unique_ptr<EntryArray> entries = std::make_unique<EntryArray>(device);
  std::unique_ptr<EntryArray> sketches = std::make_unique<EntryArray>(device);
  std::size_t cellCapacity = 0;

  /// Once lists have been edited: the unused entries behind each, and the first behind them all.
  Buffer spares{ device, GL_R16UI };
  std::size_t firstFree = 0;

  /// Scratch.
  Scan scan{ device };
  Buffer brickOffsets{ device, GL_R32UI };
  Buffer shellSums{ device, GL_R32UI };
  Buffer counters{ device, GL_R32UI };
};

}

#endif
