#ifndef vrtl_Passes_TileListPass_h
#define vrtl_Passes_TileListPass_h

#include "FragmentListPass.h"
#include "Rendering/View/Binning.h"

namespace vrtl
{

/// Lists sparse lines by the tiles of the view that they cover. A ray then reads one short list,
/// the same as its neighbours, where it would have marched through much empty space.
class TileListPass
{
public:
  static constexpr int MaxTiles = 32768;

  explicit TileListPass(Device& owner);

  static Tiling TilesOf(const View& view) { return TilingOf(view.size, 4, MaxTiles); }
  /// The entries that the fragment lists must set aside for a view. They grow in large steps.
  static std::size_t RoomFor(const View& view, const Binning& binning);

  /// The lists stay empty if they would pass the room, which is known after the next Collect().
  void Run(const DeviceScene& input, const View& view, const GridView& gridView,
    const Binning& binning, const FragmentListPass& lists);
  bool HaveOverflowed() const { return hasOverflowed; }
  void Drop();
  /// Has the driver build what Run() needs.
  void Prepare(const DeviceScene& input, const FragmentListPass& lists) const;

  /// For trace.comp.
  void Provide(Kernel& kernel) const;
  std::size_t EntryCount() const { return entryCount; }

private:
  Kernel ListKernel(const DeviceScene& input, const FragmentListPass& lists) const;

  Device& device;
  Scan scan;
  Buffer countsThenEnds;
  /// Those that cover more than THREAD_TILES, and the arguments of the dispatch that lists them.
  Buffer wideSegments;
  Buffer wideDispatch;
  Tiling tiles{ 1, 1, 1 };
  std::size_t firstEntry = 0;
  std::size_t entryCount = 0;
  /// For the entries, and for the tiles drawn on the allowance. None while there are no lists.
  std::array<std::size_t, 2> limits{};
  bool hasOverflowed = false;
};

}

#endif
