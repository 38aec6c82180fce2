#ifndef vrtl_Changes_Changes_h
#define vrtl_Changes_Changes_h

#include "Edit.h"
#include "Rendering/View/Widening.h"

#include <map>

namespace vrtl
{

/// The sources for which the boxes must be planned anew.
enum class Replan
{
  None,
  SmallSources,
  AllSources
};

/// What the passes must make anew.
struct Stale
{
  /// In the order of the scene.
  using Sets = std::vector<const PlacedSet*>;

  enum class Voxels
  {
    None,
    /// Those of `edit`.
    Some,
    /// Every cell's occupancy, though the lists still hold.
    Occupancy,
    All
  };

  /// Each of the device's arrays, and the sets that it no longer holds as they are.
  Sets vertexLines;
  Sets lines;
  Sets points;
  /// Of sets with one radius whose points stay.
  Sets radii;
  Sets thresholdValues;
  Sets cuts;
  Sets colors;
  Sets vertexValues;
  Sets overlaps;

  bool styles = false;
  /// Where the important tubes are summed, and what they sum to.
  bool clearingGrid = false;
  bool clearingSums = false;
  /// Any change of them makes all the light stale, since cones reach across the grid.
  Voxels voxels = Voxels::None;
  /// Whether some voxels or lists could stay, given the memory.
  bool isPartial = false;
  Edit edit;
  /// Whether most lines are as they were, and so will likely stay for the next frame too.
  bool linesRest = false;
};

/// Says what each kind of change makes stale. No pass compares one frame's scene with the last.
class Changes
{
public:
  /// Collective.
  Replan OfBoxes(const Scene& scene);

  /// Since the last call. Only `isRoomy` allows what takes memory beyond the plan: to keep an array
  /// while it grows and, if the device `hasSums` still, to keep any voxel or list when others
  /// change.
  Stale Find(const Scene& scene, const Hierarchy& hierarchy, const Widening& widening, bool isRoomy,
    bool hasSums);
  /// Has the next call find all voxels stale.
  void ForgetVoxels() { layout = {}; }

  /// All that a picture shows of the scene.
  const Signature& Look() const { return look; }

private:
  /// A set as the device has it: what each result depends on.
  struct Held
  {
    Signature vertexLines;
    Signature lines;
    Signature points;
    Signature radii;
    Signature thresholdValues;
    Signature colors;
    Signature vertexValues;
    Signature overlaps;
    /// The cells that it touches before it is cut, and the light that it stops in them.
    Signature shape;
    Signature density;
    Signature inModel;
    Cut cut;
    std::optional<SegmentRun> run;
    bool arrivedLast = false;
  };

  using HeldSets = std::map<SetKey, Held>;

  static HeldSets Describe(const Scene& scene, const Hierarchy& hierarchy, const Signature& widths);
  void FindArrays(const Scene& scene, const HeldSets& now, Stale& stale) const;
  void FindVoxels(const Scene& scene, bool mayMovePlanes, HeldSets& now, Stale& stale) const;
  void FindClearing(const Scene& scene, const HeldSets& now, Stale& stale);

  HeldSets held;
  Signature clearingGrid;
  Signature clearingSums;
  std::size_t clearingsSummed = 0;
  Signature largeSources;
  Signature smallSources;
  Signature room;
  /// What every set's voxels depend on.
  Signature layout;
  Signature look;
};

}

#endif
