#ifndef vrtl_Scene_Scene_h
#define vrtl_Scene_Scene_h

#include "Clearing.h"
#include "Processes.h"
#include "Shaders/constants.h"
#include "Source.h"

namespace vrtl
{

/// Identifies a set from frame to frame: its lines, and how many earlier sets share those.
using SetKey = std::pair<const LineSet*, int>;

/// A line set as one actor shows it.
struct PlacedSet
{
  std::shared_ptr<const LineSet> lines;
  SetKey key;
  std::size_t source;
  /// Its place on the device.
  std::size_t firstVertex;
  std::size_t firstLine;
  std::size_t slot;
  double radiusPerWidth; // in the model
  double opacity;
  int layers; // LAYER_*

  std::size_t EndVertex() const { return firstVertex + lines->VertexCount(); }
  /// One more record ends its last line.
  std::size_t EndLine() const { return firstLine + lines->LineCount() + 1; }
};

/// The line sets that are traced together.
struct Scene
{
  /// What is known of a source over all processes. Lengths are in the model.
  struct Extent
  {
    std::size_t firstVertex = 0;
    std::size_t endVertex = 0;
    vtkBoundingBox axes;
    vtkBoundingBox tubes;
    /// In data units, and without stray points.
    vtkBoundingBox bulk;
    double radius = 0; // the largest
    double dataRadius = 0;
    double automaticRadius = 0; // in data units
    double largestWidth = 0;
    double patternPeriod = 0;
    double points = 0;
    /// The boxes fit the large sources closely, and grow for the others only in steps.
    bool isLarge = false;
    /// What the boxes allow for. A small source may be drawn `oversize` times as thick.
    double plannedRadius = 0;
    double oversize = 1;
  };

  /// How long the device's arrays are.
  struct Capacity
  {
    std::size_t vertices = 0;
    std::size_t lines = 0;
    std::size_t slots = 0;
  };

  /// Whether the device holds a colour for each line or for each vertex.
  enum class ColorWords
  {
    None,
    EachLine,
    EachVertex
  };

  Scene() = default;
  /// Lays the sets end to end, those of large sources first. Collective.
  explicit Scene(std::vector<Source> sceneSources);

  /// Takes the same sets at other places on the device.
  void Rearrange(std::vector<PlacedSet> moved);

  bool HasLayer(int layer) const;
  bool IsAllInLayer(int layer) const;
  /// Whether any rays blend: those of translucent tubes, or those in the opening.
  bool Blends() const { return clearing || HasLayer(LAYER_TRANSLUCENT); }
  bool HasThreshold() const;
  bool HasJunctions() const;
  /// RADII_*.
  int Radii() const;
  /// For each vertex: none, its radius, or that and what a threshold keeps.
  int RadiusWords() const;
  /// COLOR_*, of one set and of all.
  int ColoringOf(const PlacedSet& set) const;
  int Colorings() const;
  ColorWords GetColorWords() const;
  bool HasOpacities() const;
  /// Of each vertex, in 16 bits each: none, its opacity, its importance too, or those and the two
  /// halves of its pattern's coordinate.
  int VertexValues() const;
  /// 0 or CLIPPING_*.
  int Clipping() const;
  /// Whether some of its segments stand for all in the occupancy, where they lie densely.
  bool IsThinned(const PlacedSet& set) const;
  const PlacedSet& SetOf(std::size_t vertex) const;

  std::vector<Source> sources;
  std::vector<Extent> extents;
  std::vector<PlacedSet> sets;
  Capacity capacity;
  Settings settings;
  Processes processes;
  Matrix4 worldFromModel = Identity;
  /// In the world.
  vtkBoundingBox ownedBox;

  /// Of the axes, in the model, on all processes.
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
  /// What the boxes allow for.
  double plannedHalo = 0;
  /// The first source that shades surfaces, whose strengths and kind of light they get.
  std::optional<std::size_t> surfaceShader;
  std::optional<Clearing> clearing;

  std::size_t vertexCount = 0;
  std::size_t lineCount = 0;
  std::size_t segmentCount = 0;

private:
  void Measure(std::size_t index);
  void Place(std::size_t index);
};

}

#endif
