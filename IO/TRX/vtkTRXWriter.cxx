#include "vtkTRXWriter.h"

#include "Common/Groups.h"
#include "Common/Tractography.h"
#include "Common/Wording.h"
#include "IO/Basics/HalfFloats.h"
#include "TRXArchive.h"
#include "ZipWriter.h"

#include <vtkCellData.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtk_jsoncpp.h>

#include <set>
#include <sstream>

namespace
{

using vrtl::TRXArray;
using Array = vtkSmartPointer<vtkDataArray>;
namespace groups = vrtl::groups;
namespace trx = vrtl::trx;

/// The values in the type that their file had; null if that cannot hold them all exactly.
Array AsTheyWereStored(vtkDataArray* array, const TRXArray& stored)
{
  const bool isHalf = stored.typeName == "float16";
  const bool isFlag = stored.typeName == "bit" || stored.typeName == "bool";
  Array result = vrtl::NewArray(isHalf ? VTK_UNSIGNED_SHORT : stored.type,
    array->GetNumberOfComponents(), array->GetNumberOfTuples());
  const double lowest = result->GetDataTypeMin();
  const double highest = isFlag ? 1 : std::min(result->GetDataTypeMax(), 9e15);
  auto values = vtk::DataArrayValueRange(result);
  auto out = values.begin();
  for (double value : vtk::DataArrayValueRange(array))
  {
    if (isHalf)
    {
      const std::optional<std::uint16_t> bits = vrtl::ToHalf(value);
      value = bits ? *bits : -1;
    }
    *out = value >= lowest && value <= highest ? value : 0;
    if (static_cast<double>(*out++) != value)
    {
      return nullptr;
    }
  }
  return result;
}

/// Puts arrays into an archive under names that the format allows.
class Members
{
public:
  Members(
    vrtl::ZipWriter& target, vtkPolyData* input, std::function<void(const std::string&)> noter)
    : archive(target)
    , note(std::move(noter))
  {
    for (const std::string& member : vrtl::TextsOf(input, trx::MembersArray))
    {
      if (const std::optional<TRXArray> array = TRXArray::Parse(member, 0))
      {
        asRead[array->folder + array->name] = *array;
      }
    }
  }

  /// The same for the same name, so that a group's data follows it. trx-python refuses a dot.
  std::string Allowed(const std::string& folder, const std::string& name)
  {
    const auto [found, isNew] = allowed.emplace(folder + name, vrtl::Trimmed(vrtl::ToUtf8(name)));
    std::string& plain = found->second;
    std::replace_if(
      plain.begin(), plain.end(),
      [](char letter) { return letter == '.' || letter == '/' || letter == '\\'; }, '_');
    while (isNew && (plain.empty() || !taken.insert(folder + plain).second))
    {
      plain += "_";
    }
    if (isNew && plain != name)
    {
      note("the format cannot hold the name '" + name + "', so it is '" + plain + "'.");
    }
    return plain;
  }

  void Add(const std::string& folder, const std::string& name, vtkDataArray* array)
  {
    Array values = vrtl::PackedAs(
      array->GetDataType() == VTK_BIT ? VTK_UNSIGNED_CHAR : array->GetDataType(), array);
    std::string type = array->GetDataType() == VTK_BIT ? "bit" : TRXArray::TypeNameOf(values);
    const auto stored = asRead.find(folder + name);
    if (stored != asRead.end() && stored->second.typeName != type)
    {
      if (const Array converted = AsTheyWereStored(array, stored->second))
      {
        values = converted;
        type = stored->second.typeName;
      }
    }
    const int components = array->GetNumberOfComponents();
    archive.Add(folder + Allowed(folder, name) +
        (components > 1 ? "." + std::to_string(components) : "") + "." + type,
      values);
  }

private:
  vrtl::ZipWriter& archive;
  std::function<void(const std::string&)> note;
  std::map<std::string, TRXArray> asRead;
  std::map<std::string, std::string> allowed;
  std::set<std::string> taken;
};

/// The keys of the files from which the lines came. Those in which they differ are left out.
Json::Value KeysOf(vtkPolyData* input, std::vector<std::string>& differing)
{
  Json::Value all = Json::objectValue;
  std::set<std::string> disputed;
  for (const std::string& json : vrtl::TextsOf(input, trx::HeaderArray))
  {
    std::istringstream text(json);
    Json::Value header;
    std::string errors;
    if (!Json::parseFromStream(Json::CharReaderBuilder(), text, &header, &errors) ||
      !header.isObject())
    {
      continue;
    }
    for (const char* key : { "VOXEL_TO_RASMM", "DIMENSIONS", "NB_VERTICES", "NB_STREAMLINES" })
    {
      header.removeMember(key);
    }
    for (const std::string& key : header.getMemberNames())
    {
      if (all.isMember(key) && all[key] != header[key])
      {
        disputed.insert(key);
      }
      all[key] = header[key];
    }
  }
  for (const std::string& key : disputed)
  {
    all.removeMember(key);
  }
  differing.assign(disputed.begin(), disputed.end());
  return all;
}

std::string HeaderOf(
  Json::Value header, vtkPolyData* input, const vrtl::SpatialReference& reference)
{
  Json::Value& matrix = header["VOXEL_TO_RASMM"] = Json::arrayValue;
  for (Json::ArrayIndex i = 0; i < 16; ++i)
  {
    matrix[i / 4][i % 4] = reference.rasFromVoxel[i];
  }
  Json::Value& dimensions = header["DIMENSIONS"] = Json::arrayValue;
  for (const double count : reference.dimensions)
  {
    dimensions.append(static_cast<int>(std::fmin(std::fmax(count, 0), 65535)));
  }
  header["NB_VERTICES"] = static_cast<Json::Int64>(input->GetNumberOfPoints());
  header["NB_STREAMLINES"] = static_cast<Json::Int64>(input->GetNumberOfLines());
  return Json::writeString(Json::StreamWriterBuilder(), header);
}

Array LinesIn(vtkDataArray* membership)
{
  const auto flags = vtk::DataArrayTupleRange(membership);
  Array lines = vrtl::NewArray(VTK_UNSIGNED_INT, 1,
    std::count_if(flags.begin(), flags.end(), [](const auto& flag) { return flag[0] != 0; }));
  auto* next = vrtl::PackedValues<unsigned int>(lines);
  for (vtkIdType line = 0; line < flags.size(); ++line)
  {
    next = std::fill_n(next, flags[line][0] != 0 ? 1 : 0, line);
  }
  return lines;
}

void AddGroupData(Members& members, vtkFieldData* fields)
{
  for (int index = 0; index < fields->GetNumberOfArrays(); ++index)
  {
    const std::optional<std::string> owner = groups::OwnerOf(fields->GetArrayName(index));
    vtkDataArray* array = fields->GetArray(index);
    if (!owner || !array || array->GetNumberOfValues() == 0)
    {
      continue;
    }
    // trx-python refuses more than one row.
    const Array row = vtk::TakeSmartPointer(vtkDataArray::CreateDataArray(array->GetDataType()));
    row->DeepCopy(array);
    row->SetNumberOfComponents(static_cast<int>(array->GetNumberOfValues()));
    const std::string name = array->GetName();
    members.Add(groups::DataPrefix + members.Allowed(groups::Prefix, *owner) + "/",
      name.substr(name.rfind('/') + 1), row);
  }
}

}

vtkStandardNewMacro(vtkTRXWriter);

vtkTRXWriter::vtkTRXWriter() = default;
vtkTRXWriter::~vtkTRXWriter() = default;

void vtkTRXWriter::WriteLines(vtkPolyData* input, const std::string& fileName)
{
  if (vrtl::ExtensionOf(vrtl::ToPath(fileName)) == ".gz")
  {
    throw std::runtime_error("a .trx file is a ZIP archive, not gzip. Set Compress instead.");
  }
  vrtl::ZipWriter archive(vrtl::ToPath(fileName), this->Compress);
  vrtl::SpatialReference reference;
  this->FindReference(input, true, reference);
  std::vector<std::string> differing;
  archive.Add("header.json", HeaderOf(KeysOf(input, differing), input, reference));
  if (!differing.empty())
  {
    this->Note("left out the keys in which the inputs differ: " + vrtl::InWords(differing) + ".");
  }

  Members members(archive, input, [this](const std::string& text) { this->Note(text); });
  vtkDataArray* positions = input->GetPoints()->GetData();
  members.Add("", "positions",
    vrtl::PackedAs(positions->GetDataType() == VTK_FLOAT ? VTK_FLOAT : VTK_DOUBLE, positions));
  members.Add(
    "", "offsets", vrtl::PackedAs(VTK_UNSIGNED_LONG_LONG, input->GetLines()->GetOffsetsArray()));

  groups::DropWhatFollows(input, true);
  const auto any = [](vtkDataArray*) { return true; };
  for (vtkDataArray* array : this->ChooseArrays(input->GetPointData(), any))
  {
    members.Add("dpv/", array->GetName(), array);
  }
  for (vtkDataArray* array : this->ChooseArrays(input->GetCellData(), any))
  {
    const std::string name = array->GetName();
    if (vrtl::StartsWith(name, groups::Prefix))
    {
      members.Add(groups::Prefix, name.substr(groups::Prefix.size()), LinesIn(array));
    }
    else
    {
      members.Add("dps/", name, array);
    }
  }
  AddGroupData(members, input->GetFieldData());
  const std::vector<std::string> sideFiles = vrtl::TextsOf(input, trx::SideFilesArray);
  for (std::size_t index = 0; index + 1 < sideFiles.size(); index += 2)
  {
    if (!archive.Has(sideFiles[index]))
    {
      archive.Add(sideFiles[index], vrtl::Unescaped(sideFiles[index + 1]));
    }
  }
  archive.Commit();
}
