#include "Changes.h"

namespace vrtl
{
namespace
{

Signature Topology(const Scene& scene)
{
  Signature signature;
  signature.Add(scene.sets.size());
  for (const PlacedSet& set : scene.sets)
  {
    signature.Add(set.lines->TopologyRevision());
  }
  return signature;
}

Signature Shape(const Scene& scene)
{
  Signature signature =
    Topology(scene).Add(Corner(scene.bounds, 0), Corner(scene.bounds, 7), scene.largestRadius);
  for (const PlacedSet& set : scene.sets)
  {
    signature.Add(set.lines->PointsRevision(), set.lines->widthsRevision.Number(),
      set.radiusPerWidth, scene.sources[set.source].worldFromData);
  }
  return signature;
}

Signature Density(const Scene& scene)
{
  Signature signature = Shape(scene).Add(scene.settings.traversal, scene.settings.disabledFeatures,
    Corner(scene.ownedBox, 0), Corner(scene.ownedBox, 7), scene.processes.AreSeveral());
  for (const PlacedSet& set : scene.sets)
  {
    const bool colorsMatter = set.lines->colors.hasAlpha || !set.lines->opacities.empty();
    signature.Add(set.opacity, colorsMatter ? set.lines->colorsRevision.Number() : 0,
      set.lines->thresholdLimits, scene.sources[set.source].clippingPlanes,
      scene.sources[set.source].hasFlatEnds, scene.sources[set.source].material.halo,
      scene.sources[set.source].material.minimumWidth);
  }
  return signature;
}

Signature Colors(const Scene& scene)
{
  Signature signature = Topology(scene);
  for (const PlacedSet& set : scene.sets)
  {
    signature.Add(set.lines->colorsRevision.Number());
  }
  return signature;
}

}

Signature Changes::Look(const Scene& scene)
{
  Signature signature = Density(scene).Add(Colors(scene), scene.settings.resolution,
    scene.settings.culling, scene.settings.memoryLimit, scene.settings.showsOccupancy,
    scene.settings.countsWork, scene.surfaceShader.value_or(scene.sources.size()));
  for (const PlacedSet& set : scene.sets)
  {
    signature.Add(scene.sources[set.source].material, scene.sources[set.source].tracesLight,
      set.layers, set.lines->block.color.value_or(Vec3{ -1, -1, -1 }));
  }
  return signature;
}

bool Changes::AffectBoxes(const Scene& scene)
{
  return boxes.Replace(Shape(scene).Add(scene.settings.resolution, Corner(scene.ownedBox, 0),
    Corner(scene.ownedBox, 7), scene.processes.AreSeveral()));
}

Stale Changes::Find(const Scene& scene, const Hierarchy& hierarchy, const Widening& widening)
{
  const Grid& grid = hierarchy.Storage();
  Signature values = Topology(scene);
  Signature limits;
  for (const PlacedSet& set : scene.sets)
  {
    values.Add(set.lines->widthsRevision.Number());
    limits.Add(set.lines->thresholdLimits);
  }
  Stale stale;
  stale.topology = topology.Replace(Topology(scene));
  stale.points = points.Replace(Shape(scene).Add(grid.origin, grid.cellSize));
  stale.thresholdValues = thresholdValues.Replace(values);
  stale.cuts = cuts.Replace(limits) || stale.points;
  stale.colors = colors.Replace(Colors(scene));
  stale.styles = styles.Replace(Look(scene).Add(grid.origin, grid.cellSize));
  stale.voxels = voxels.Replace(Density(scene).Add(
    hierarchy.Layout(), scene.settings.showsOccupancy, widening.ListedPixelSize()));
  return stale;
}

}
