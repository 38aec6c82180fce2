#include "vtkTRKWriter.h"

#include "Common/Arrays.h"
#include "Common/Groups.h"
#include "Common/LineCells.h"
#include "IO/Basics/Files.h"
#include "IO/Basics/Text.h"
#include "TRKHeader.h"

#include <vtkCellData.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>

namespace
{

using vrtl::TRKHeader;

/// As the header is to hold it: short enough, and unlike those of the other fields.
std::string NameFor(vtkDataArray* array, const std::vector<TRKHeader::Field>& fields)
{
  const std::string whole = vrtl::Trimmed(array->GetName());
  for (std::size_t number = 1, bytes = std::min<std::size_t>(whole.size(), 40);;)
  {
    const std::string ending = number > 1 || whole.empty() ? "_" + std::to_string(number) : "";
    std::string name =
      TRKHeader::BytesOfName(vrtl::Trimmed(vrtl::Shortened(whole, bytes)) + ending);
    if (TRKHeader::Field{ name, array->GetNumberOfComponents() }.Encoded().empty())
    {
      --bytes;
    }
    else if (std::any_of(fields.begin(), fields.end(),
               [&](const TRKHeader::Field& field) { return field.name == name; }))
    {
      ++number;
    }
    else
    {
      return name;
    }
  }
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
  vrtl::SpatialReference reference;
  this->FindReference(input, true, reference);
  header.SetReference(reference);
  const auto choose = [&](vtkFieldData* data, std::vector<TRKHeader::Field>& fields)
  {
    // nibabel fails on a file that names arrays and has no lines.
    if (input->GetNumberOfLines() == 0)
    {
      return std::vector<vtkDataArray*>();
    }
    return this->ChooseArrays(data,
      [&](vtkDataArray* array)
      {
        if (fields.size() == TRKHeader::MaxNames ||
          TRKHeader::ValueCount(fields) + array->GetNumberOfComponents() > VTK_SHORT_MAX)
        {
          return false;
        }
        fields.push_back({ NameFor(array, fields), array->GetNumberOfComponents() });
        const std::string own = array->GetName();
        if (const std::string name = TRKHeader::NameFrom(fields.back().name); name != own)
        {
          this->Note("the format cannot hold the name '" + own + "', so it is '" + name + "'.");
        }
        if (vrtl::HasIntegersBeyondFloats(array))
        {
          this->Note("the format holds floats, to which large values of " + own + " are rounded.");
        }
        return true;
      });
  };
  vrtl::groups::DropWhatFollows(input, false);
  this->LeaveOutGroupData(input);
  const auto scalars = choose(input->GetPointData(), header.scalars);
  const auto properties = choose(input->GetCellData(), header.properties);
  header.lineCount =
    input->GetNumberOfLines() <= VTK_INT_MAX ? static_cast<int>(input->GetNumberOfLines()) : 0;
  const vrtl::Matrix4 fileFromRas = vrtl::Inverse(header.RasFromFile());

  vrtl::OutputFile file(vrtl::ToPath(fileName));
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
