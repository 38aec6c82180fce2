#ifndef vrtl_View_Binning_h
#define vrtl_View_Binning_h

#include "Hierarchy.h"

namespace vrtl
{

/// Square tiles over a view: columns, rows, and pixels along a side.
using Tiling = std::array<int, 3>;

/// The finest, from `side` pixels on, that has at most so many tiles.
Tiling TilingOf(const std::array<int, 2>& size, int side, int most);

/// Which of a view's lines are cheaper to list by the tiles that they cover than to find by
/// marching: those of the coarsest boxes, or of all, where few lie behind one another.
struct Binning
{
  static constexpr int MaxTiles = 32768;
  static Tiling TilesOf(const View& view) { return TilingOf(view.size, 4, MaxTiles); }

  Binning() = default;
  /// Marches all boxes.
  explicit Binning(const Hierarchy& hierarchy);
  Binning(const Scene& scene, const Hierarchy& hierarchy, const View& view);
  /// For the rays of a layer with few of the lines, which would march through all the others: lists
  /// its sets alone, if they are sparse enough.
  static std::optional<Binning> OfLayer(
    const Scene& scene, const Hierarchy& hierarchy, const View& view, int layer);

  /// The most entries that the lists may take. It grows in large steps.
  std::size_t MostEntries(const View& view) const;
  /// The entries to allocate for them, where so many are `held` already.
  std::size_t CapacityFor(const View& view, std::size_t held) const;

  /// Runs of segments, as first and end, that hold all those to be listed.
  std::vector<std::array<std::size_t, 2>> Runs(
    const Scene& scene, const Hierarchy& hierarchy, const View& view) const;

  /// A bit for each box that is in the view and is marched.
  std::uint64_t marched = 0;
  bool listsAny = false;
  /// The layer whose sets are listed; 0 for all sets.
  int onlyLayer = 0;
  /// An estimate of the length of all lists.
  double entries = 0;
};

}

#endif
