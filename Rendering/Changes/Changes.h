#ifndef vrtl_Changes_Changes_h
#define vrtl_Changes_Changes_h

#include "Rendering/View/Hierarchy.h"
#include "Rendering/View/Widening.h"

namespace vrtl
{

/// What the passes must make anew.
struct Stale
{
  bool topology = false;
  bool points = false;
  bool thresholdValues = false;
  bool cuts = false;
  bool colors = false;
  bool styles = false;
  /// With them the lists, the overlaps and the light.
  bool voxels = false;
};

/// Says what each kind of change makes stale. No pass compares one frame's scene with the last.
class Changes
{
public:
  /// Whether the boxes must be planned anew.
  bool AffectBoxes(const Scene& scene);
  /// Since the last call.
  Stale Find(const Scene& scene, const Hierarchy& hierarchy, const Widening& widening);
  /// All that a picture shows of the scene.
  static Signature Look(const Scene& scene);

private:
  Signature boxes;
  Signature topology;
  Signature points;
  Signature thresholdValues;
  Signature cuts;
  Signature colors;
  Signature styles;
  Signature voxels;
};

}

#endif
