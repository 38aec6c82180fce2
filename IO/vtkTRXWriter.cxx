#include "vtkTRXWriter.h"

#include "Common/Tractography.h"
#include "TRXArchive.h"

#include <vtkCellData.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkTypeUInt32Array.h>
#include <vtkTypeUInt64Array.h>
#include <vtk_jsoncpp.h>

#include <zip.h>

namespace
{

namespace trx = vrtl::trx;

/// libzip writes a temporary file when the archive is closed, and renames it if all went well.
class ZipWriter
{
public:
  ZipWriter(const std::string& fileName, bool deflate)
    : method(deflate ? ZIP_CM_DEFLATE : ZIP_CM_STORE)
  {
    int code = 0;
    const std::string target = std::filesystem::weakly_canonical(vrtl::ToPath(fileName)).u8string();
    archive.reset(zip_open(target.c_str(), ZIP_CREATE | ZIP_TRUNCATE, &code));
    if (!archive)
    {
      throw std::runtime_error("it cannot be created.");
    }
  }

  /// The bytes must last until Commit().
  void Add(const std::string& member, const void* bytes, std::size_t count)
  {
    zip_source_t* source = zip_source_buffer(archive.get(), bytes, count, 0);
    const zip_int64_t index =
      source ? zip_file_add(archive.get(), member.c_str(), source, ZIP_FL_ENC_UTF_8) : -1;
    if (index < 0)
    {
      zip_source_free(source);
    }
    Check(index >= 0 && zip_set_file_compression(archive.get(), index, method, 0) == 0);
  }

  void Add(const std::string& path, vtkDataArray* array)
  {
    vtkSmartPointer<vtkDataArray> plain = array;
    if (vrtl::HostIsBigEndian || !array->HasStandardMemoryLayout())
    {
      plain = vrtl::NewArray(array->GetDataType(), 1, 0);
      plain->DeepCopy(array);
      vrtl::ReorderBytes(
        plain->GetVoidPointer(0), plain->GetNumberOfValues(), plain->GetDataTypeSize(), false);
    }
    held.push_back(plain);
    Add(vrtl::TRXArray::MemberFor(path, array), plain->GetVoidPointer(0),
      plain->GetNumberOfValues() * plain->GetDataTypeSize());
  }

  void Commit()
  {
    Check(zip_close(archive.get()) == 0);
    static_cast<void>(archive.release());
  }

private:
  void Check(bool good) const
  {
    if (!good)
    {
      throw std::runtime_error(std::string(zip_strerror(archive.get())) + ".");
    }
  }

  std::unique_ptr<zip_t, void (*)(zip_t*)> archive{ nullptr, zip_discard };
  std::vector<vtkSmartPointer<vtkDataArray>> held;
  int method;
};

std::string HeaderOf(vtkPolyData* input)
{
  const vrtl::SpatialReference reference = vrtl::SpatialReference::OfOrAround(input);
  Json::Value header;
  for (Json::ArrayIndex i = 0; i < 16; ++i)
  {
    header["VOXEL_TO_RASMM"][i / 4][i % 4] = reference.rasFromVoxel[i];
  }
  for (const double count : reference.dimensions)
  {
    header["DIMENSIONS"].append(static_cast<int>(std::fmin(std::fmax(count, 0), 65535)));
  }
  header["NB_VERTICES"] = static_cast<Json::Int64>(input->GetNumberOfPoints());
  header["NB_STREAMLINES"] = static_cast<Json::Int64>(input->GetNumberOfLines());
  return Json::writeString(Json::StreamWriterBuilder(), header);
}

bool StartsWith(vtkDataArray* array, const std::string& prefix)
{
  return array && array->GetName() && std::string(array->GetName()).rfind(prefix, 0) == 0;
}

/// Whether the array, less `prefix`, can be a member of one folder.
bool FitsIn(vtkDataArray* array, const std::string& prefix)
{
  const std::string name = array->GetName() + prefix.size();
  return array->GetDataType() != VTK_BIT && !name.empty() && name[0] != '.' &&
    name.find_first_of("/\\") == std::string::npos;
}

vtkSmartPointer<vtkDataArray> LinesIn(vtkDataArray* membership)
{
  auto lines = vtkSmartPointer<vtkTypeUInt32Array>::New();
  for (vtkIdType line = 0; line < membership->GetNumberOfTuples(); ++line)
  {
    if (membership->GetComponent(line, 0) != 0)
    {
      lines->InsertNextValue(line);
    }
  }
  return lines;
}

}

vtkStandardNewMacro(vtkTRXWriter);

vtkTRXWriter::vtkTRXWriter() = default;
vtkTRXWriter::~vtkTRXWriter() = default;

void vtkTRXWriter::WriteLines(vtkPolyData* input, const std::string& fileName)
{
  ZipWriter archive(fileName, this->Compress);
  const std::string header = HeaderOf(input);
  archive.Add("header.json", header.data(), header.size());

  vtkSmartPointer<vtkDataArray> positions = input->GetPoints()->GetData();
  if (positions->GetDataType() != VTK_FLOAT && positions->GetDataType() != VTK_DOUBLE)
  {
    positions = vrtl::NewArray(VTK_DOUBLE, 3, 0);
    positions->DeepCopy(input->GetPoints()->GetData());
  }
  archive.Add("positions", positions);
  vtkNew<vtkTypeUInt64Array> offsets;
  offsets->DeepCopy(input->GetLines()->GetOffsetsArray());
  archive.Add("offsets", offsets);

  for (vtkDataArray* array : this->ChooseArrays(
         input->GetPointData(), [](vtkDataArray* array) { return FitsIn(array, ""); }))
  {
    archive.Add(std::string("dpv/") + array->GetName(), array);
  }
  const auto fitsLines = [](vtkDataArray* array)
  { return FitsIn(array, StartsWith(array, trx::GroupPrefix) ? trx::GroupPrefix : ""); };
  vtkFieldData* fields = input->GetFieldData();
  for (vtkDataArray* array : this->ChooseArrays(input->GetCellData(), fitsLines))
  {
    if (StartsWith(array, trx::GroupPrefix))
    {
      archive.Add(array->GetName(), LinesIn(array));
    }
    // The reader derives the ids from the groups.
    else if (array->GetName() != trx::GroupIdArray ||
      !fields->HasArray(trx::GroupNamesArray.c_str()))
    {
      archive.Add(std::string("dps/") + array->GetName(), array);
    }
  }
  for (int index = 0; index < fields->GetNumberOfArrays(); ++index)
  {
    vtkDataArray* array = fields->GetArray(index);
    if (StartsWith(array, trx::GroupDataPrefix) && array->GetDataType() != VTK_BIT)
    {
      archive.Add(array->GetName(), array);
    }
  }
  archive.Commit();
}
