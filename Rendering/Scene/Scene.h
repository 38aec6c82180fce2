#ifndef vrtl_Scene_Scene_h
#define vrtl_Scene_Scene_h

#include "Processes.h"
#include "Source.h"

namespace vrtl
{

/// A line set as one actor shows it.
struct PlacedSet
{
  std::shared_ptr<const LineSet> lines;
  std::size_t source;
  std::size_t firstVertex;
  std::size_t firstLine;
  double radiusPerWidth; // in the world
  double opacity;
  int layers; // LAYER_*

  std::size_t EndVertex() const { return firstVertex + lines->VertexCount(); }
};

/// The line sets that are traced together, numbered end to end.
struct Scene
{
  /// What is known of a source once all processes have had their say.
  struct Extent
  {
    std::size_t firstVertex = 0;
    std::size_t endVertex = 0;
    vtkBoundingBox tubes; // in the world
    double radius = 0;    // the largest, in the world
    double dataRadius = 0;
    double automaticRadius = 0; // in data units
  };

  Scene() = default;
  /// Collective.
  explicit Scene(std::vector<Source> sceneSources);

  bool HasLayer(int layer) const;
  bool IsAllInLayer(int layer) const;
  bool HasThreshold() const;
  /// 0 or CLIPPING_*.
  int Clipping() const;
  const PlacedSet& SetOf(std::size_t vertex) const;

  std::vector<Source> sources;
  std::vector<Extent> extents;
  std::vector<PlacedSet> sets;
  Settings settings;
  Processes processes;
  vtkBoundingBox ownedBox;

  /// Of the axes, in the world, on all processes.
  vtkBoundingBox bounds;
  /// Of the sources' largest radii.
  double largestRadius = 0;
  double smallestRadius = VTK_DOUBLE_MAX;
  bool hasOcclusion = false;
  bool hasShadows = false;
  bool tracesLight = false;
  /// The largest of any source.
  double halo = 0;
  double minimumWidth = 0;
  /// The first source that shades surfaces, whose strengths and kind of light they get.
  std::optional<std::size_t> surfaceShader;

  std::size_t vertexCount = 0;
  std::size_t lineCount = 0;
  std::size_t segmentCount = 0;

private:
  void Place(std::size_t index);
};

}

#endif
