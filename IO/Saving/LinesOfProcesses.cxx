#include "LinesOfProcesses.h"

#include "Common/Arrays.h"
#include "Common/LineCells.h"
#include "Common/Pieces.h"

#include <vtkFieldData.h>
#include <vtkMultiProcessController.h>
#include <vtkMultiProcessStream.h>

#include <stdexcept>

// VTK sends polydata as the text of a legacy file, which is slow and ends at 2 GiB. Here the arrays
// go as they lie in memory, once the first process has said that it has room for them.
namespace vrtl
{
namespace
{

constexpr int Tag = 7411;
/// Stands for an association, for the offsets and the coordinates.
constexpr int Geometry = -1;

struct Parcel
{
  std::string fault;
  std::vector<std::string> notes;
  /// The offsets and the coordinates come first.
  std::vector<std::pair<int, vtkSmartPointer<vtkDataArray>>> arrays;
  vtkSmartPointer<vtkPolyData> fields = vtkSmartPointer<vtkPolyData>::New();
};

char* BytesOf(vtkDataArray* array)
{
  return static_cast<char*>(array->GetVoidPointer(0));
}

vtkIdType ByteCount(vtkDataArray* array)
{
  return array->GetNumberOfValues() * array->GetDataTypeSize();
}

Parcel Pack(vtkDataObject* data, bool joinsCells)
try
{
  const Polylines own = GatherLines(data, joinsCells);
  Parcel parcel;
  parcel.notes = own.notes;
  parcel.fields->GetFieldData()->ShallowCopy(own.lines->GetFieldData());
  const auto add = [&](int association, int type, vtkDataArray* array)
  { parcel.arrays.emplace_back(association, PackedAs(type, array)); };
  add(Geometry, VTK_ID_TYPE, own.lines->GetLines()->GetOffsetsArray());
  add(Geometry, own.lines->GetPoints()->GetDataType(), own.lines->GetPoints()->GetData());
  for (const int association : { vtkDataObject::POINT, vtkDataObject::CELL })
  {
    vtkFieldData* arrays = own.lines->GetAttributesAsFieldData(association);
    for (int index = 0; index < arrays->GetNumberOfArrays(); ++index)
    {
      vtkDataArray* array = arrays->GetArray(index);
      if (array)
      {
        add(association, array->GetDataType() == VTK_BIT ? VTK_UNSIGNED_CHAR : array->GetDataType(),
          array);
      }
      else if (arrays->GetArrayName(index))
      {
        parcel.notes.push_back(
          std::string("left out ") + arrays->GetArrayName(index) + ", which holds no numbers.");
      }
    }
  }
  return parcel;
}
catch (const std::exception& error)
{
  Parcel parcel;
  parcel.fault = CauseOf(error);
  return parcel;
}

void Send(const Parcel& parcel, vtkMultiProcessController* controller)
{
  vtkMultiProcessStream label;
  label << parcel.fault << static_cast<int>(parcel.notes.size());
  for (const std::string& note : parcel.notes)
  {
    label << note;
  }
  for (const auto& [association, array] : parcel.arrays)
  {
    label << association << std::string(array->GetName() ? array->GetName() : "")
          << array->GetDataType() << array->GetNumberOfComponents()
          << static_cast<vtkTypeInt64>(array->GetNumberOfTuples());
  }
  controller->Send(label, 0, Tag);
  int isWanted = 0;
  controller->Receive(&isWanted, 1, 0, Tag);
  if (isWanted != 0)
  {
    controller->Send(parcel.fields, 0, Tag);
    for (const auto& [association, array] : parcel.arrays)
    {
      controller->Send(BytesOf(array), ByteCount(array), 0, Tag);
    }
  }
}

Parcel Receive(vtkMultiProcessController* controller, int process)
{
  vtkMultiProcessStream label;
  controller->Receive(label, process, Tag);
  Parcel parcel;
  int notes = 0;
  label >> parcel.fault >> notes;
  while (notes-- > 0)
  {
    label >> parcel.notes.emplace_back();
  }
  try
  {
    while (!label.Empty())
    {
      std::string name;
      std::array<int, 3> numbers{};
      auto& [association, type, components] = numbers;
      vtkTypeInt64 tuples = 0;
      label >> association >> name >> type >> components >> tuples;
      parcel.arrays.emplace_back(association, NewArray(type, components, tuples))
        .second->SetName(name.c_str());
    }
  }
  catch (const std::bad_alloc& error)
  {
    parcel.fault = CauseOf(error);
  }
  const int isWanted = parcel.fault.empty();
  controller->Send(&isWanted, 1, process, Tag);
  if (isWanted != 0)
  {
    controller->Receive(parcel.fields, process, Tag);
    for (const auto& [association, array] : parcel.arrays)
    {
      controller->Receive(BytesOf(array), ByteCount(array), process, Tag);
    }
  }
  return parcel;
}

Polylines Unpack(const Parcel& parcel)
{
  if (!parcel.fault.empty())
  {
    throw std::runtime_error(parcel.fault);
  }
  vtkPolyData* lines = parcel.fields;
  vtkDataArray* offsets = parcel.arrays[0].second;
  const vtkIdType* starts = PackedValues<vtkIdType>(offsets);
  lines->SetLines(ConsecutiveLines({ starts, starts + offsets->GetNumberOfValues() }));
  vtkNew<vtkPoints> points;
  points->SetData(parcel.arrays[1].second);
  lines->SetPoints(points);
  for (const auto& [association, array] : parcel.arrays)
  {
    if (association != Geometry)
    {
      lines->GetAttributesAsFieldData(association)->AddArray(array);
    }
  }
  return { lines, parcel.notes };
}

}

Polylines GatherOnFirstProcess(
  vtkDataObject* data, bool joinsCells, vtkMultiProcessController* controller)
{
  const Pieces pieces(joinsCells ? controller->GetNumberOfProcesses() : 1);
  std::vector<Parcel> parcels = { Pack(pieces.WithWholeStreamlines(data), joinsCells) };
  if (controller->GetLocalProcessId() != 0)
  {
    Send(parcels.front(), controller);
    return {};
  }
  for (int process = 1; process < controller->GetNumberOfProcesses(); ++process)
  {
    parcels.push_back(Receive(controller, process));
  }
  std::vector<Polylines> all(parcels.size());
  std::transform(parcels.begin(), parcels.end(), all.begin(), Unpack);
  return JoinLines(all);
}

}
