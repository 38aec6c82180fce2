#ifndef vrtl_Grids_Probes_h
#define vrtl_Grids_Probes_h

#include "Rendering/Scene/Scene.h"

namespace vrtl
{

/// A point of the lines, in the world, that stands for `points` of them.
struct Probe
{
  Vec3 position;
  double points;
  /// To the next point of its line.
  Vec3 step;
  double radius;
};

using Probes = std::vector<Probe>;

/// A few thousand, spread evenly over the vertices, and some from every source however small.
/// Collective; all processes get the same ones.
Probes TakeProbes(const Scene& scene);

/// The finite points within a box of the world.
struct Census
{
  vtkBoundingBox bounds;
  double points = 0;
};

/// One for each box. Collective.
std::vector<Census> TakeCensus(const Scene& scene, const std::vector<vtkBoundingBox>& boxes);

}

#endif
