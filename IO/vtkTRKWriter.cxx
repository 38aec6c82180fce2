#include "vtkTRKWriter.h"

#include "Common/LineCells.h"
#include "Files.h"
#include "TRKHeader.h"

#include <vtkCellData.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>

namespace
{

using vrtl::TRKHeader;

/// Accepts arrays for as long as the header has room, and notes them in `fields`.
std::function<bool(vtkDataArray*)> FitsInto(std::vector<TRKHeader::Field>& fields)
{
  return [&fields](vtkDataArray* array)
  {
    const TRKHeader::Field field{ array->GetName(), array->GetNumberOfComponents() };
    const bool fits = fields.size() < TRKHeader::MaxNames && !field.Encoded().empty() &&
      TRKHeader::ValueCount(fields) + field.components <= VTK_SHORT_MAX;
    if (fits)
    {
      fields.push_back(field);
    }
    return fits;
  };
}

void AppendTuples(
  const std::vector<vtkDataArray*>& arrays, vtkIdType index, std::vector<float>& record)
{
  for (vtkDataArray* array : arrays)
  {
    const double* tuple = array->GetTuple(index);
    record.insert(record.end(), tuple, tuple + array->GetNumberOfComponents());
  }
}

}

vtkStandardNewMacro(vtkTRKWriter);

vtkTRKWriter::vtkTRKWriter() = default;
vtkTRKWriter::~vtkTRKWriter() = default;

void vtkTRKWriter::WriteLines(vtkPolyData* input, const std::string& fileName)
{
  TRKHeader header;
  header.SetReference(vrtl::SpatialReference::OfOrAround(input));
  const auto scalars = this->ChooseArrays(input->GetPointData(), FitsInto(header.scalars));
  const auto properties = this->ChooseArrays(input->GetCellData(), FitsInto(header.properties));
  header.lineCount =
    input->GetNumberOfLines() <= VTK_INT_MAX ? static_cast<int>(input->GetNumberOfLines()) : 0;
  const vrtl::Matrix4 fileFromRas = vrtl::Inverse(header.RasFromFile());

  const vrtl::Path path = vrtl::ToPath(fileName);
  vrtl::OutputFile file(path, vrtl::ExtensionOf(path) == ".gz");
  file.Write(header.Encode().data(), TRKHeader::Size);
  std::vector<float> record;
  vrtl::ForLines(input,
    [&](vtkIdType line, vtkIdType count, const vtkIdType* ids)
    {
      auto length = static_cast<std::int32_t>(count);
      vrtl::ReorderBytes(&length, 1, sizeof(length), false);
      file.Write(&length, sizeof(length));
      record.clear();
      for (vtkIdType i = 0; i < count; ++i)
      {
        const vrtl::Vec3 point =
          vrtl::TransformPoint(fileFromRas, vrtl::ToVec3(input->GetPoint(ids[i])));
        record.insert(record.end(), point.begin(), point.end());
        AppendTuples(scalars, ids[i], record);
      }
      AppendTuples(properties, line, record);
      file.WriteLittleEndian(record);
    });
  file.Commit();
}
