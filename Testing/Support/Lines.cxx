#include "Lines.h"

#include "Common/LineCells.h"
#include "vtkLineSetSource.h"
#include "vtkTCKReader.h"

#include <vtkAppendPolyData.h>
#include <vtkCellData.h>
#include <vtkDoubleArray.h>
#include <vtkUnsignedCharArray.h>

#include <filesystem>
#include <set>

namespace vrtl::test
{

Data MakeLines(const std::vector<Polyline>& lines, int pointType)
{
  vtkNew<vtkPoints> points;
  points->SetDataType(pointType);
  std::vector<vtkIdType> starts{ 0 };
  for (const Polyline& line : lines)
  {
    for (const Vec3& point : line)
    {
      points->InsertNextPoint(point.data());
    }
    starts.push_back(points->GetNumberOfPoints());
  }
  auto data = Data::New();
  data->SetPoints(points);
  data->SetLines(ConsecutiveLines(starts));
  ColorCells(data);
  return data;
}

void ColorCells(vtkPolyData* data, unsigned int seed)
{
  Dice dice(seed);
  vtkNew<vtkUnsignedCharArray> colors;
  colors->SetName("Colors");
  colors->SetNumberOfComponents(3);
  for (vtkIdType value = 0; value < 3 * data->GetNumberOfCells(); ++value)
  {
    colors->InsertNextValue(55 + dice.Below(200));
  }
  data->GetCellData()->SetScalars(colors);
}

std::vector<Polyline> LinesOf(vtkPolyData* data)
{
  std::vector<Polyline> lines;
  ForLines(data,
    [&](vtkIdType, vtkIdType count, const vtkIdType* ids)
    {
      lines.emplace_back();
      for (vtkIdType i = 0; i < count; ++i)
      {
        lines.back().push_back(ToVec3(data->GetPoint(ids[i])));
      }
    });
  return lines;
}

void ShiftPoints(vtkPolyData* data, const Vec3& way, vtkIdType first)
{
  const auto shift = [&](auto* coordinates)
  {
    for (vtkIdType index = 3 * first; index < 3 * data->GetNumberOfPoints(); index += 3)
    {
      std::transform(way.begin(), way.end(), coordinates + index, coordinates + index, std::plus());
    }
  };
  void* coordinates = data->GetPoints()->GetVoidPointer(0);
  data->GetPoints()->GetDataType() == VTK_FLOAT ? shift(static_cast<float*>(coordinates))
                                                : shift(static_cast<double*>(coordinates));
  data->GetPoints()->Modified();
}

std::vector<Polyline> RandomWalks(unsigned int seed, int lines, int points, double step)
{
  Dice dice(seed);
  std::vector<Polyline> walks(lines);
  for (Polyline& walk : walks)
  {
    Vec3 position = dice.InCube(7);
    Vec3 heading = dice.InCube(1);
    for (int i = 0; i < points; ++i)
    {
      walk.push_back(position);
      heading = Normalized(heading + dice.InCube(0.5) - 0.02 * step * position);
      position = position + step * heading;
    }
  }
  return walks;
}

Data Generated(int kind, int lines, double step)
{
  vtkNew<vtkLineSetSource> source;
  source->SetKind(kind);
  source->SetNumberOfLines(lines);
  source->SetStepLength(step);
  source->Update();
  ColorCells(source->GetOutput());
  return source->GetOutput();
}

Data BundlesSmall()
{
  std::error_code absent;
  const std::filesystem::directory_iterator folder(VRTL_DATA_DIR "/bundles-small", absent);
  if (absent)
  {
    return nullptr;
  }
  vtkNew<vtkAppendPolyData> append;
  for (const auto& path : std::set<std::filesystem::path>(folder, {}))
  {
    vtkNew<vtkTCKReader> reader;
    reader->SetFileName(path.c_str());
    append->AddInputConnection(reader->GetOutputPort());
  }
  append->Update();
  ColorCells(append->GetOutput());
  return append->GetOutput();
}

void AddArray(vtkDataSetAttributes* attributes, const char* name, const std::vector<double>& values)
{
  vtkNew<vtkDoubleArray> array;
  array->SetName(name);
  for (const double value : values)
  {
    array->InsertNextValue(value);
  }
  attributes->AddArray(array);
}

}
