#ifndef vrtl_Passes_TileListPass_h
#define vrtl_Passes_TileListPass_h

#include "FragmentLists.h"

namespace vrtl
{

/// Lists sparse lines by the tiles of the view that they cover. A ray then reads one short list,
/// the same as its neighbours, where it would have marched through much empty space.
class TileListPass
{
public:
  TileListPass(const DeviceScene& shown, const FragmentLists& ofCells)
    : input(shown)
    , lists(ofCells)
  {
  }

  /// Writes into the entries that the fragment lists set aside for tiles.
  void Run(const View& view, const GridView& gridView, const Binning& binning);
  /// If the lists pass their capacity they stay empty. It is known after the next Collect().
  bool HaveOverflowed() const { return hasOverflowed; }

  /// For trace.comp.
  void Provide(Kernel& kernel) const;
  std::size_t EntryCount() const { return entryCount; }

private:
  void Build(const View& view, const GridView& gridView, const Binning& binning);

  const DeviceScene& input;
  const FragmentLists& lists;
  Scan scan{ input.device };
  /// For each tile, the end of its list. It grows from 0 as the list is counted, and again from the
  /// list's offset as it is filled.
  Buffer ends{ input.device, GL_R32UI };
  /// Those that cover more than THREAD_TILES, and the arguments of the dispatch that lists them.
  Buffer wideSegments{ input.device, GL_R32UI };
  Buffer wideDispatch{ input.device, GL_R32UI };
  Tiling tiles{ 1, 1, 1 };
  std::size_t firstEntry = 0;
  std::size_t entryCount = 0;
  /// For the entries, and for the tiles drawn on the allowance. None while there are no lists.
  std::array<std::size_t, 2> limits{};
  bool hasOverflowed = false;
  Signature inputs;
};

}

#endif
