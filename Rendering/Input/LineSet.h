#ifndef vrtl_Input_LineSet_h
#define vrtl_Input_LineSet_h

#include "Common/Arrays.h"
#include "Common/Math.h"
#include "Common/Signature.h"
#include "Junctions.h"

#include <vtkPolyData.h>
#include <vtkSmartPointer.h>

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <vector>

namespace vrtl
{

/// What a composite data set's display attributes say of one block.
struct BlockStyle
{
  bool visible = true;
  bool pickable = true;
  std::optional<Vec3> color;
  std::optional<double> opacity;
};

/// The colours that an array or a colour mode gives to a set.
struct LineColors
{
  int coloring = 0; // COLOR_*
  /// RGBA for each line or vertex, or each vertex's place in the colour table.
  std::vector<std::uint32_t> words;
  bool hasAlpha = false;
  /// This colouring is a default, so a solid colour that the user picks overrides it.
  bool isAutomatic = false;
};

/// The threshold array of a set, as the device compares it.
struct ThresholdValues
{
  /// For each vertex, its value less the offset. Empty if there is no array.
  std::vector<float> values;
  double offset = 0;
  /// Whether no value was rounded.
  bool areExact = true;
};

/// The importance array of a set, in 65,535ths.
struct Importances
{
  /// For each vertex. Empty if there is no array.
  std::vector<std::uint16_t> values;
  /// The few smallest distinct values.
  std::set<std::uint16_t> least;
  std::uint16_t greatest = 0;
};

/// The coordinate along which a set's stripes or arrows are laid.
struct PatternCoordinates
{
  /// For each vertex, less the offset. Empty if there is no pattern.
  std::vector<float> values;
  double offset = 0;
  /// For an array: the length of line along which it grows at each rate, by the rate's logarithm.
  std::map<double, double> lengthsByRate;
};

/// The line cells of one block. Its vertices are their points in order, line after line. Lines that
/// are joined follow each other, whatever the order of their cells.
class LineSet
{
public:
  /// A run of vertices, and the bounds of the finite ones.
  struct Chunk
  {
    std::size_t begin;
    std::size_t end;
    vtkBoundingBox bounds;
    /// The sum of the segments' Manhattan lengths, which bounds their true length.
    double travel;
  };

  /// Reads the cells and points again if they have changed. Throws if a cell is not valid.
  void SetData(vtkPolyData* polyData, bool joinsCells);
  /// Becomes a copy of another set with only some of its vertices, which include each line's ends.
  /// It takes their widths and threshold values too.
  void SetPart(const LineSet& whole, const std::vector<std::uint32_t>& kept);

  vtkPolyData* Data() const { return data; }
  std::size_t LineCount() const { return lineStarts.size() - 1; }
  std::size_t VertexCount() const { return lineStarts.back(); }
  /// Of the data, and so of the whole if this is a part.
  std::size_t SegmentCount() const { return segmentCount; }
  /// One more than there are lines.
  const std::vector<std::uint32_t>& LineStarts() const { return lineStarts; }
  const std::vector<Chunk>& Chunks() const { return *chunks; }
  /// A snapshot, which stays valid when the points change.
  std::shared_ptr<const std::vector<Chunk>> SharedChunks() const { return chunks; }

  /// Of the finite points.
  const vtkBoundingBox& Bounds() const { return bounds; }

  Chunk Measure(std::size_t begin, std::size_t end) const;
  /// The vertices that a map takes into a box, without its high sides. The last answer is kept.
  std::size_t CountWithin(const Matrix4& boxFromData, const vtkBoundingBox& box) const;

  std::size_t LineOf(std::size_t vertex) const;
  vtkIdType PointId(std::size_t vertex) const
  {
    return pointIds.empty() ? static_cast<vtkIdType>(vertex) : pointIds[vertex];
  }
  vtkIdType CellId(std::size_t line) const
  {
    return firstCell +
      static_cast<vtkIdType>(junctions.cells.empty() ? line : junctions.cells[line]);
  }
  const Junctions& GetJunctions() const { return junctions; }
  Vec3 Position(std::size_t vertex) const;
  /// Calls `use` with each vertex of a range and its position.
  template <typename Use>
  void ForPositions(std::size_t begin, std::size_t end, const Use& use) const;

  /// The vertices as they lie in memory, if they are floats in the right order; else null.
  const float* PackedPositions() const;
  /// Writes three floats a vertex, having subtracted `pivot` in double.
  void CopyPositions(std::size_t begin, std::size_t end, const Vec3& pivot, float* out) const;

  vtkMTimeType TopologyRevision() const { return topology.Number(); }
  vtkMTimeType PointsRevision() const { return points.Number(); }

  unsigned int flatIndex = 0;
  BlockStyle block;

  /// For each vertex, a factor on the radius, or NaN to hide it. Empty for all ones.
  std::vector<float> widths;
  int radii = 0; // RADII_*
  double largestWidth = 1;
  ThresholdValues threshold;
  /// Of both, though not of the limits.
  Revision widthsRevision;
  /// As the device takes them.
  std::array<float, 2> thresholdLimits{};

  LineColors colors;
  /// For each vertex, in 65,535ths. Empty for all ones.
  std::vector<std::uint16_t> opacities;
  Revision colorsRevision;

  Importances importances;
  Revision importancesRevision;
  PatternCoordinates pattern;
  Revision patternRevision;

private:
  void ReadTopology(bool joinsCells, const CellJoints::Seams& seams);
  void MeasureChunks();

  vtkSmartPointer<vtkPolyData> data;
  std::vector<std::uint32_t> lineStarts{ 0 };
  std::vector<vtkIdType> pointIds; // empty while vertex i is point i
  Junctions junctions;
  std::vector<CellJoints::Corner> corners;
  /// Counts the moves of the points that have made a joint straight, or bent it.
  std::size_t turnings = 0;
  vtkIdType firstCell = 0;
  std::size_t segmentCount = 0;
  std::shared_ptr<std::vector<Chunk>> chunks = std::make_shared<std::vector<Chunk>>();
  vtkBoundingBox bounds;
  Signature seamsSearched;
  Revision topology;
  Revision points;
  mutable Signature lastCounted;
  mutable std::size_t lastCount = 0;
};

template <typename Use>
void LineSet::ForPositions(std::size_t begin, std::size_t end, const Use& use) const
{
  const auto visit = [&](const auto* values)
  {
    for (std::size_t vertex = begin; vertex < end; ++vertex)
    {
      const auto* point = values + 3 * PointId(vertex);
      use(vertex, Vec3{ point[0], point[1], point[2] });
    }
  };
  vtkDataArray* array = data->GetPoints()->GetData();
  if (const float* floats = PackedValues<float>(array))
  {
    visit(floats);
  }
  else if (const double* doubles = PackedValues<double>(array))
  {
    visit(doubles);
  }
  else
  {
    for (std::size_t vertex = begin; vertex < end; ++vertex)
    {
      use(vertex, Position(vertex));
    }
  }
}

}

#endif
