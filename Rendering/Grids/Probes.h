#ifndef vrtl_Grids_Probes_h
#define vrtl_Grids_Probes_h

#include "Rendering/Scene/Scene.h"

namespace vrtl
{

/// A point of the lines, in the model, that stands for `points` of them.
struct Probe
{
  Vec3 position;
  double points;
  /// To the next point of its line.
  Vec3 step;
  double radius;
};

using Probes = std::vector<Probe>;

Probe ProbeAt(const Scene& scene, const PlacedSet& set, std::size_t vertex, double points);

/// From the large sources or from the others: their share of a few thousand in a scene of so many
/// points, and some from every source however small. Collective; all processes get the same ones.
Probes TakeProbes(const Scene& scene, bool ofLarge, double points);

/// The finite points within a box of the model.
struct Census
{
  vtkBoundingBox bounds;
  double points = 0;
};

/// Of the large sources or of the others, one for each box. Collective.
std::vector<Census> TakeCensus(
  const Scene& scene, bool ofLarge, const std::vector<vtkBoundingBox>& boxes);

}

#endif
