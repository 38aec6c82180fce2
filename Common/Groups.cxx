#include "Groups.h"

#include "Arrays.h"
#include "Tractography.h"

#include <vtkCellData.h>
#include <vtkDataSet.h>
#include <vtksys/SystemTools.hxx>

#include <cstring>

namespace vrtl::groups
{
namespace
{

/// Of three or four numbers, with a name such as color, colour, rgb or shuffle_colors. The shortest
/// name wins.
vtkDataArray* ColorDataOf(vtkDataSet* data, const std::string& group)
{
  vtkDataArray* best = nullptr;
  for (int index = 0; index < data->GetFieldData()->GetNumberOfArrays(); ++index)
  {
    vtkDataArray* array = data->GetFieldData()->GetArray(index);
    if (!array || array->GetNumberOfValues() < 3 || array->GetNumberOfValues() > 4 ||
      OwnerOf(array->GetName()) != group)
    {
      continue;
    }
    const std::string key = vtksys::SystemTools::LowerCase(std::strrchr(array->GetName(), '/'));
    if ((key.find("color") != std::string::npos || key.find("colour") != std::string::npos ||
          key.find("rgb") != std::string::npos) &&
      (!best || std::strlen(array->GetName()) < std::strlen(best->GetName())))
    {
      best = array;
    }
  }
  return best;
}

Color ColorIn(vtkDataArray* array)
{
  const auto values = vtk::DataArrayValueRange(array);
  const bool areShares =
    (array->GetDataType() == VTK_FLOAT || array->GetDataType() == VTK_DOUBLE) &&
    std::max<double>({ values[0], values[1], values[2] }) <= 1;
  Color color{};
  std::transform(values.begin(), values.begin() + 3, color.begin(),
    [&](double value)
    {
      return static_cast<unsigned char>(
        std::lround(std::fmin(std::fmax((areShares ? 255 : 1) * value, 0), 255)));
    });
  return color;
}

}

std::vector<std::string> NamesIn(vtkDataSet* data)
{
  std::vector<std::string> names;
  for (int index = 0; index < data->GetCellData()->GetNumberOfArrays(); ++index)
  {
    vtkDataArray* array = data->GetCellData()->GetArray(index);
    const std::string name = array && array->GetName() ? array->GetName() : "";
    if (name.rfind(Prefix, 0) == 0)
    {
      names.push_back(name.substr(Prefix.size()));
    }
  }
  return names;
}

std::optional<std::string> OwnerOf(const char* fieldArray)
{
  const std::string name = fieldArray ? fieldArray : "";
  const std::size_t slash = name.rfind('/');
  return name.rfind(DataPrefix, 0) == 0 && slash > DataPrefix.size()
    ? std::optional(name.substr(DataPrefix.size(), slash - DataPrefix.size()))
    : std::nullopt;
}

Color ColorAt(std::size_t place)
{
  // Steps of the golden ratio keep successive hues far apart.
  const auto number = static_cast<double>(place);
  const Vec3 hsv = { std::fmod(0.03 + 0.6180339887 * number, 1.0), place / 5 % 2 == 0 ? 0.8 : 0.5,
    0.95 };
  Vec3 rgb{};
  vtkMath::HSVToRGB(hsv.data(), rgb.data());
  Color color{};
  std::transform(rgb.begin(), rgb.end(), color.begin(),
    [](double share) { return static_cast<unsigned char>(std::lround(255 * share)); });
  return color;
}

std::vector<Color> ColorsOf(vtkDataSet* data, const std::vector<std::string>& names)
{
  std::vector<Color> colors;
  bool any = false;
  for (const std::string& name : names)
  {
    vtkDataArray* stated = ColorDataOf(data, name);
    colors.push_back(stated ? ColorIn(stated) : ColorAt(colors.size()));
    any = any || stated;
  }
  return any ? colors : std::vector<Color>();
}

double PlaceOf(const std::string& name, const std::vector<std::string>& names)
{
  const auto found = std::find(names.begin(), names.end(), name);
  return found == names.end() ? -1 : static_cast<double>(found - names.begin());
}

vtkSmartPointer<vtkDataArray> IdsAmong(vtkDataSet* part, const std::vector<std::string>& names)
{
  const auto ids = NewArray(VTK_INT, 1, part->GetNumberOfCells());
  ids->SetName(IdArray);
  ids->Fill(-1);
  vtkDataArray* ownIds = part->GetCellData()->GetArray(IdArray);
  const std::vector<std::string> ownNames = TextsOf(part, NamesArray);
  for (const std::string& name : NamesIn(part))
  {
    vtkDataArray* members = part->GetCellData()->GetArray((Prefix + name).c_str());
    const double place = PlaceOf(name, names);
    const double ownPlace = PlaceOf(name, ownNames);
    for (vtkIdType cell = 0; cell < part->GetNumberOfCells(); ++cell)
    {
      if (members->GetComponent(cell, 0) != 0 &&
        (ids->GetComponent(cell, 0) < 0 ||
          (ownIds && ownPlace >= 0 && ownIds->GetComponent(cell, 0) == ownPlace)))
      {
        ids->SetComponent(cell, 0, place);
      }
    }
  }
  return ids;
}

void Complete(vtkDataSet* data)
{
  const std::vector<std::string> names = NamesIn(data);
  if (names.empty() || data->GetCellData()->HasArray(IdArray))
  {
    return;
  }
  data->GetCellData()->AddArray(IdsAmong(data, names));
  AttachTexts(data, NamesArray, names);
  if (!data->GetCellData()->HasArray(ColorArray))
  {
    AddColors(data);
  }
}

void DropWhatFollows(vtkDataSet* data, bool keepsGroupData)
{
  if (!data->GetFieldData()->HasArray(NamesArray))
  {
    return;
  }
  vtkCellData* cells = data->GetCellData();
  if (const vtkSmartPointer<vtkAbstractArray> colors = cells->GetAbstractArray(ColorArray);
      colors && keepsGroupData)
  {
    cells->RemoveArray(ColorArray);
    AddColors(data);
    if (AreEqual(colors, cells->GetArray(ColorArray)))
    {
      cells->RemoveArray(ColorArray);
    }
    else
    {
      cells->AddArray(colors);
    }
  }
  cells->RemoveArray(IdArray);
}

void AddColors(vtkDataSet* data)
{
  vtkDataArray* ids = data->GetCellData()->GetArray(IdArray);
  const std::vector<Color> colors = ColorsOf(data, TextsOf(data, NamesArray));
  if (!ids || colors.empty())
  {
    return;
  }
  const auto array = NewArray(VTK_UNSIGNED_CHAR, 3, ids->GetNumberOfTuples());
  array->SetName(ColorArray);
  auto* next = PackedValues<unsigned char>(array);
  for (vtkIdType cell = 0; cell < ids->GetNumberOfTuples(); ++cell)
  {
    const double id = ids->GetComponent(cell, 0);
    const Color& color = id >= 0 && id < static_cast<double>(colors.size())
      ? colors[static_cast<std::size_t>(id)]
      : Grey;
    next = std::copy(color.begin(), color.end(), next);
  }
  data->GetCellData()->AddArray(array);
}

}
