#ifndef vrtl_Changes_Changes_h
#define vrtl_Changes_Changes_h

#include "Edit.h"
#include "Rendering/View/Widening.h"

#include <map>

namespace vrtl
{

/// The sources for which the boxes must be fitted anew.
enum class Refit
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

  /// For each of the device's arrays, the sets whose part of it is stale.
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
  /// Whether the boxes, or a setting of the voxelizer, have changed. No voxel can then stay.
  bool layout = false;
  Edit edit;
  /// Of the sets that leave and arrive, and twice an estimate of those that a new cut sweeps over.
  double editedVertices = 0;
  /// Of the sets whose points and cut have not changed.
  double stillVertices = 0;
  /// Whether any segments have changed here, and on any process.
  bool segments = false;
  bool segmentsAnywhere = false;
  /// Whether every segment touches the same cells as before.
  bool keepsShapes = false;
};

/// Records the inputs of everything that the device holds of each set. A result is stale when its
/// inputs differ from the record. The passes follow the same rule, each with a Signature of its
/// own.
class Changes
{
public:
  /// Collective.
  Refit OfBoxes(const Scene& scene);

  /// Since the last call. An array that grows is copied only if the scene `hasSpareMemory`, and is
  /// else stale as a whole.
  Stale Find(
    const Scene& scene, const Hierarchy& hierarchy, const Widening& widening, bool hasSpareMemory);

  /// Of all sets, as of the last Find().
  const SegmentRuns& Runs() const { return runs; }
  /// All that a picture shows of the scene.
  const Signature& Look() const { return look; }

private:
  /// The inputs of each result that the device holds of a set.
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
    bool arrives = false;
  };

  using HeldSets = std::map<SetKey, Held>;

  static HeldSets Describe(const Scene& scene, const Hierarchy& hierarchy, const Signature& widths);
  void NumberRuns(const Scene& scene, bool isNewLayout, HeldSets& now);
  void FindArrays(const Scene& scene, const HeldSets& now, Stale& stale) const;
  void FindVoxels(const Scene& scene, bool mayMovePlanes, HeldSets& now, Stale& stale) const;
  void FindClearing(const Scene& scene, const HeldSets& now, Stale& stale);

  HeldSets held;
  SegmentRuns runs;
  std::size_t lastVersion = 0;
  Signature clearingGrid;
  Signature clearingSums;
  std::size_t clearingsSummed = 0;
  Signature largeSources;
  Signature smallSources;
  Signature capacity;
  /// What every set's voxels depend on.
  Signature layout;
  Signature look;
};

}

#endif
