#include "ColorMapping.h"

#include "Common/Tractography.h"
#include "LineArrays.h"
#include "Shaders/constants.h"

#include <vtkDataArrayRange.h>
#include <vtkFloatArray.h>
#include <vtkImageData.h>
#include <vtkMapper.h>
#include <vtkMath.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkScalarsToColors.h>
#include <vtkUnsignedCharArray.h>

#include <algorithm>
#include <cstring>
#include <utility>

namespace vrtl
{
namespace
{

// What vtkAbstractMapper::GetAbstractScalars() reports.
constexpr int OnPoints = 0;
constexpr int OnField = 2;

std::uint32_t PackColor(const unsigned char* rgba)
{
  return rgba[0] | (rgba[1] << 8U) | (rgba[2] << 16U) | (std::uint32_t{ rgba[3] } << 24U);
}

bool HasAlpha(const std::vector<std::uint32_t>& colors)
{
  return std::any_of(
    colors.begin(), colors.end(), [](std::uint32_t color) { return color >> 24U != 255; });
}

/// TrackVis holds colours from 0 to 255 as floats, which VTK takes to run from 0 to 1. Gives RGBA
/// for such an array, and null for any other.
vtkSmartPointer<vtkUnsignedCharArray> BytesAsFloats(vtkAbstractArray* scalars)
{
  const int components = scalars->GetNumberOfComponents();
  if ((scalars->GetDataType() != VTK_FLOAT && scalars->GetDataType() != VTK_DOUBLE) ||
    components < 3 || components > 4)
  {
    return nullptr;
  }
  const auto values = vtk::DataArrayValueRange(vtkDataArray::SafeDownCast(scalars));
  // Interpolation may take a share a little past 1.
  if (std::none_of(values.begin(), values.end(), [](double value) { return value >= 2; }))
  {
    return nullptr;
  }
  auto bytes = vtkSmartPointer<vtkUnsignedCharArray>::New();
  bytes->SetNumberOfComponents(4);
  bytes->SetNumberOfTuples(scalars->GetNumberOfTuples());
  bytes->Fill(255);
  for (vtkIdType index = 0; index < values.size(); ++index)
  {
    bytes->SetValue(index / components * 4 + index % components,
      static_cast<unsigned char>(std::lround(std::fmin(std::fmax(values[index], 0), 255))));
  }
  return bytes;
}

std::uint32_t RandomColor(double line, unsigned int block)
{
  // Steps of the golden ratio keep the hues of neighbouring lines far apart.
  const double index = std::abs(line) + 1000.0 * block;
  const Vec3 hsv = { std::fmod(0.6180339887 * index, 1.0),
    0.55 + 0.35 * std::fmod(0.7548776662 * index, 1.0), 0.95 };
  Vec3 rgb{};
  vtkMath::HSVToRGB(hsv.data(), rgb.data());
  std::array<unsigned char, 4> bytes = { 0, 0, 0, 255 };
  std::transform(rgb.begin(), rgb.end(), bytes.begin(),
    [](double value) { return static_cast<unsigned char>(std::lround(255 * value)); });
  return PackColor(bytes.data());
}

}

/// vtkMapper caches the colours of one data set; this one serves many blocks and keeps the table.
class ColorMapping::Mapper : public vtkMapper
{
public:
  static Mapper* New() { VTK_STANDARD_NEW_BODY(Mapper); }
  void Render(vtkRenderer*, vtkActor*) override {}

  void ForgetBlock()
  {
    vtkImageData* kept = std::exchange(ColorTextureMap, nullptr);
    ClearColorArrays();
    ColorTextureMap = kept;
  }
};

ColorMapping::ColorMapping()
  : mapper(vtkSmartPointer<Mapper>::New())
{
}

ColorMapping::~ColorMapping() = default;

void ColorMapping::Configure(vtkMapper* owner, ColorMode colorMode)
{
  mode = colorMode;
  // ShallowCopy() would take the clipping planes too, which would count as a change of colour.
  mapper->SetLookupTable(owner->GetLookupTable());
  mapper->SetScalarVisibility(owner->GetScalarVisibility());
  mapper->SetScalarRange(owner->GetScalarRange());
  mapper->SetUseLookupTableScalarRange(owner->GetUseLookupTableScalarRange());
  mapper->SetColorMode(owner->GetColorMode());
  mapper->SetScalarMode(owner->GetScalarMode());
  mapper->SetInterpolateScalarsBeforeMapping(owner->GetInterpolateScalarsBeforeMapping());
  mapper->SetFieldDataTupleId(owner->GetFieldDataTupleId());
  mapper->SetArrayAccessMode(owner->GetArrayAccessMode());
  mapper->SetArrayId(owner->GetArrayId());
  mapper->SetArrayName(owner->GetArrayName());
  mapper->SetArrayComponent(owner->GetArrayComponent());
}

vtkAbstractArray* ColorMapping::ScalarsOf(const LineSet& set, int& association) const
{
  if (!mapper->GetScalarVisibility() || set.block.color)
  {
    return nullptr;
  }
  vtkPolyData* data = set.Data();
  vtkAbstractArray* scalars = vtkAbstractMapper::GetAbstractScalars(data, mapper->GetScalarMode(),
    mapper->GetArrayAccessMode(), mapper->GetArrayId(), mapper->GetArrayName(), association);
  vtkIdType needed = association == OnPoints ? data->GetNumberOfPoints() : data->GetNumberOfCells();
  if (association == OnField && mapper->GetFieldDataTupleId() >= 0)
  {
    needed = mapper->GetFieldDataTupleId() + 1;
  }
  return scalars && scalars->GetNumberOfTuples() >= needed ? scalars : nullptr;
}

ColorMode ColorMapping::ModeOf(const LineSet& set) const
{
  if (set.block.color)
  {
    return ColorMode::Solid;
  }
  if (mode == ColorMode::Automatic)
  {
    return IsTractography(set.Data()) ? ColorMode::Direction : ColorMode::Solid;
  }
  return mode;
}

Signature ColorMapping::SignatureOf(const LineSet& set) const
{
  int association = OnPoints;
  vtkAbstractArray* scalars = ScalarsOf(set, association);
  return Signature().Add(set.TopologyRevision(), mode, ModeOf(set), TimeOf(scalars), association,
    scalars ? mapper->GetMTime() : 0);
}

LineColors ColorMapping::MapByMode(const LineSet& set) const
{
  switch (ModeOf(set))
  {
    case ColorMode::Direction:
      return { COLOR_DIRECTION, {}, false, mode == ColorMode::Automatic };
    case ColorMode::Endpoints:
      return { COLOR_ENDPOINTS, {}, false };
    case ColorMode::Random:
    {
      std::vector<std::uint32_t> words(set.LineCount());
      // The parts of a line that was cut between processes share their original id.
      vtkDataArray* ids =
        ArrayChoice{ vtkDataObject::FIELD_ASSOCIATION_CELLS, "vtkOriginalCellIds" }.FindIn(
          set.Data());
      const std::vector<Junctions::Tube>& tubes = set.GetJunctions().tubes;
      vtkIdType cell = 0;
      for (std::size_t line = 0; line < words.size(); ++line)
      {
        const bool goesOn = line > 0 && !tubes.empty() &&
          tubes[line].firstVertex == tubes[line - 1].firstVertex &&
          tubes[line].lastVertex == tubes[line - 1].lastVertex;
        cell = goesOn ? cell : set.CellId(line);
        words[line] =
          RandomColor(ids ? ids->GetComponent(cell, 0) : static_cast<double>(cell), set.flatIndex);
      }
      return { COLOR_PER_LINE, std::move(words), false };
    }
    default:
      return { COLOR_SOLID, {}, false };
  }
}

LineColors ColorMapping::MapThroughTable(const LineSet& set)
{
  // VTK's texture has a row of colours and a row of the NaN colour.
  auto* texels =
    vtkUnsignedCharArray::SafeDownCast(mapper->GetColorTextureMap()->GetPointData()->GetScalars());
  table.resize(texels->GetNumberOfTuples() / 2 + 1);
  for (std::size_t i = 0; i < table.size(); ++i)
  {
    table[i] = PackColor(texels->GetPointer(4 * static_cast<vtkIdType>(i)));
  }

  LineColors colors{ COLOR_FROM_TABLE, std::vector<std::uint32_t>(set.VertexCount()), false };
  const float* coordinates = mapper->GetColorCoordinates()->GetPointer(0);
  bool hasNaN = false;
  for (std::size_t vertex = 0; vertex < colors.words.size(); ++vertex)
  {
    const float* coordinate = coordinates + 2 * set.PointId(vertex);
    const bool isNaN = coordinate[1] > 0.75F;
    // Places beyond the table are kept, so that a segment reaches its last colour at the right
    // point.
    const float place =
      isNaN ? -2 * TABLE_REACH : std::clamp(coordinate[0], -TABLE_REACH, TABLE_REACH);
    std::memcpy(&colors.words[vertex], &place, sizeof(place));
    hasNaN = hasNaN || isNaN;
  }
  colors.hasAlpha = HasAlpha({ table.begin(), table.end() - (hasNaN ? 0 : 1) });
  return colors;
}

LineColors ColorMapping::Map(const LineSet& set)
{
  int association = OnPoints;
  vtkAbstractArray* scalars = ScalarsOf(set, association);
  if (!scalars)
  {
    return MapByMode(set);
  }
  vtkSmartPointer<vtkUnsignedCharArray> mapped =
    mapper->GetColorMode() == VTK_COLOR_MODE_DIRECT_SCALARS ? BytesAsFloats(scalars) : nullptr;
  mapped = mapped ? mapped.Get() : mapper->MapScalars(set.Data(), 1.0, association);
  LineColors colors;
  if (!mapped)
  {
    colors = mapper->GetColorCoordinates() ? MapThroughTable(set) : MapByMode(set);
  }
  else
  {
    const bool perVertex = association == OnPoints;
    const vtkIdType onlyTuple = association == OnField ? mapper->GetFieldDataTupleId() : -1;
    colors.coloring = perVertex ? COLOR_PER_VERTEX : COLOR_PER_LINE;
    colors.words.resize(perVertex ? set.VertexCount() : set.LineCount());
    for (std::size_t i = 0; i < colors.words.size(); ++i)
    {
      const vtkIdType tuple = perVertex ? set.PointId(i) : set.CellId(i);
      colors.words[i] = PackColor(mapped->GetPointer(4 * (onlyTuple >= 0 ? onlyTuple : tuple)));
    }
    colors.hasAlpha = HasAlpha(colors.words);
  }
  mapper->ForgetBlock();
  return colors;
}

}
