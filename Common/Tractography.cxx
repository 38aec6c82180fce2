#include "Tractography.h"

#include "Arrays.h"

#include <vtkDataSetAttributes.h>
#include <vtkDoubleArray.h>
#include <vtkFieldData.h>
#include <vtkImageData.h>
#include <vtkNew.h>
#include <vtkPolyData.h>
#include <vtkStringArray.h>
#include <vtksys/SystemTools.hxx>

namespace vrtl
{
namespace
{

template <std::size_t Count>
void AddNumbers(vtkDataObject* data, const char* name, const std::array<double, Count>& numbers)
{
  vtkNew<vtkDoubleArray> array;
  array->SetName(name);
  array->SetNumberOfComponents(Count);
  array->InsertNextTuple(numbers.data());
  data->GetFieldData()->AddArray(array);
}

template <std::size_t Count>
bool GetNumbers(vtkDataObject* data, const char* name, std::array<double, Count>& numbers)
{
  vtkDataArray* array = data->GetFieldData()->GetArray(name);
  if (!array || array->GetNumberOfComponents() != Count || array->GetNumberOfTuples() == 0)
  {
    return false;
  }
  array->GetTuple(0, numbers.data());
  return true;
}

}

void AttachTexts(vtkDataObject* data, const char* name, const std::vector<std::string>& texts)
{
  vtkNew<vtkStringArray> array;
  array->SetName(name);
  for (const std::string& text : texts)
  {
    array->InsertNextValue(text);
  }
  data->GetFieldData()->AddArray(array);
}

std::vector<std::string> TextsOf(vtkDataObject* data, const char* name)
{
  std::vector<std::string> texts;
  auto* array = vtkStringArray::SafeDownCast(data->GetFieldData()->GetAbstractArray(name));
  for (vtkIdType index = 0; array && index < array->GetNumberOfValues(); ++index)
  {
    texts.push_back(array->GetValue(index));
  }
  return texts;
}

std::vector<std::string> Unlisted(std::vector<std::string> texts)
{
  texts.resize(texts.size() == 1 ? 2 : texts.size());
  return texts;
}

void MarkAsTractography(vtkDataObject* data, const std::string& format)
{
  AttachTexts(data, FormatArray, { format });
}

bool IsTractography(vtkDataObject* data)
{
  return data->GetFieldData() && data->GetFieldData()->HasArray(FormatArray);
}

bool SaysLPS(vtkDataObject* data)
{
  const std::vector<std::string> space = TextsOf(data, SpaceArray);
  return !space.empty() && (space.front() == "LPS" || space.front() == "lps");
}

vtkSmartPointer<vtkDataArray> TurnedToRAS(vtkDataArray* vectors)
{
  auto turned = NewArray(
    vectors->GetDataType() == VTK_FLOAT ? VTK_FLOAT : VTK_DOUBLE, 3, vectors->GetNumberOfTuples());
  turned->SetName(vectors->GetName());
  turned->CopyComponentNames(vectors);
  for (vtkIdType index = 0; index < vectors->GetNumberOfTuples(); ++index)
  {
    const double* vector = vectors->GetTuple(index);
    turned->SetTuple3(index, -vector[0], -vector[1], vector[2]);
  }
  return turned;
}

vtkSmartPointer<vtkPolyData> InRAS(vtkPolyData* data)
{
  if (TextsOf(data, SpaceArray) == std::vector<std::string>{ MixedSpaces })
  {
    throw std::runtime_error(
      "lines in LPS have been merged with lines in RAS. Open all their files "
      "with the VTK Tractogram Reader, or save them as the blocks of a group.");
  }
  auto copy = vtkSmartPointer<vtkPolyData>::New();
  copy->ShallowCopy(data);
  if (!SaysLPS(data) || !data->GetPoints())
  {
    return copy;
  }
  vtkNew<vtkPoints> points;
  points->SetData(TurnedToRAS(data->GetPoints()->GetData()));
  copy->SetPoints(points);
  for (const int association : { vtkDataObject::POINT, vtkDataObject::CELL })
  {
    vtkDataSetAttributes* arrays = data->GetAttributes(association);
    for (vtkDataArray* vectors : { arrays->GetVectors(), arrays->GetNormals() })
    {
      if (vectors && vectors->GetName())
      {
        copy->GetAttributes(association)->AddArray(TurnedToRAS(vectors));
      }
    }
  }
  AttachTexts(copy, SpaceArray, { "RAS" });
  return copy;
}

std::string OriginAsText(vtkImageData* image)
{
  const double* origin = image->GetOrigin();
  return std::to_string(origin[0]) + " " + std::to_string(origin[1]) + " " +
    std::to_string(origin[2]);
}

std::string StemOf(const std::filesystem::path& path)
{
  const std::string last = vtksys::SystemTools::LowerCase(path.extension().u8string());
  return (last == ".gz" ? path.stem() : path).stem().u8string();
}

std::optional<SpatialReference> SpatialReference::Of(vtkDataObject* data)
{
  SpatialReference reference;
  if (!data->GetFieldData() || !GetNumbers(data, "VoxelToRAS", reference.rasFromVoxel))
  {
    return std::nullopt;
  }
  GetNumbers(data, "VolumeDimensions", reference.dimensions);
  GetNumbers(data, "VoxelSizes", reference.voxelSizes);
  const std::vector<std::string> order = TextsOf(data, "VoxelOrder");
  reference.voxelOrder = order.empty() ? "" : order.front();
  return reference;
}

SpatialReference SpatialReference::Around(vtkDataSet* data)
{
  SpatialReference reference;
  const double* bounds = data->GetBounds();
  for (std::size_t axis = 0; data->GetNumberOfPoints() > 0 && axis < 3; ++axis)
  {
    const double low = std::floor(bounds[2 * axis]);
    const double count = std::ceil(bounds[2 * axis + 1]) - low + 1;
    reference.rasFromVoxel[4 * axis + 3] = std::isfinite(count) ? low : 0;
    reference.dimensions[axis] = std::isfinite(count) ? count : 1;
  }
  return reference;
}

void SpatialReference::AttachTo(vtkDataObject* data) const
{
  AddNumbers(data, "VoxelToRAS", rasFromVoxel);
  AddNumbers(data, "VolumeDimensions", dimensions);
  if (voxelSizes != Vec3{})
  {
    AddNumbers(data, "VoxelSizes", voxelSizes);
  }
  if (!voxelOrder.empty())
  {
    AttachTexts(data, "VoxelOrder", { voxelOrder });
  }
}

}
