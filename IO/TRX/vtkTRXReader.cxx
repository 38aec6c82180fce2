#include "vtkTRXReader.h"

#include "Common/Groups.h"
#include "Common/Tractography.h"
#include "TRXArchive.h"

#include <vtkCellData.h>
#include <vtkDataArraySelection.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkStringArray.h>
#include <vtk_jsoncpp.h>

#include <sstream>

namespace
{

using vrtl::Reading;
using vrtl::TRXArchive;
using vrtl::TRXArray;
namespace groups = vrtl::groups;
namespace trx = vrtl::trx;

constexpr const char* NoGroup = "(no group)";

/// The lines of a piece, and their points, among the file's.
struct Span
{
  std::uint64_t lineCount;
  std::uint64_t firstLine;
  std::uint64_t endLine;
  std::uint64_t firstPoint;
  std::uint64_t endPoint;
};

Json::Value ReadHeader(const TRXArchive& archive)
{
  std::istringstream text(archive.HeaderText());
  Json::Value header;
  std::string errors;
  if (!Json::parseFromStream(Json::CharReaderBuilder(), text, &header, &errors) ||
    !header.isObject())
  {
    throw std::runtime_error("its header.json is not a JSON object.");
  }
  return header;
}

std::optional<std::uint64_t> CountIn(const Json::Value& header, const char* key)
{
  return header[key].isUInt64() ? std::optional<std::uint64_t>(header[key].asUInt64())
                                : std::nullopt;
}

bool GetNumbers(const Json::Value& list, double* numbers, Json::ArrayIndex count)
{
  bool good = list.isArray() && list.size() == count;
  for (Json::ArrayIndex i = 0; good && i < count; ++i)
  {
    good = list[i].isNumeric();
    numbers[i] = good ? list[i].asDouble() : 0;
  }
  return good;
}

void AttachReference(const Json::Value& header, vtkPolyData* output)
{
  vrtl::SpatialReference reference;
  const Json::Value& rows = header["VOXEL_TO_RASMM"];
  bool good = rows.isArray() && rows.size() == 4 &&
    GetNumbers(header["DIMENSIONS"], reference.dimensions.data(), 3);
  for (Json::ArrayIndex row = 0; good && row < 4; ++row)
  {
    good = GetNumbers(rows[row], &reference.rasFromVoxel[std::size_t{ 4 } * row], 4);
  }
  if (good)
  {
    reference.AttachTo(output);
  }
}

/// For the writer, what the output's arrays do not tell of the file.
void AttachForm(const TRXArchive& archive, const Reading& reading)
{
  std::vector<std::string> members;
  for (const TRXArray& array : archive.Arrays())
  {
    members.push_back(vrtl::ToUtf8(array.member));
  }
  std::vector<std::string> sideFiles;
  std::uint64_t room = std::uint64_t{ 16 } << 20U;
  for (const auto& [name, bytes] : archive.SideFiles())
  {
    if (bytes > room)
    {
      reading.WarnOnce("left out " + vrtl::ToUtf8(name) + ", as its side files exceed 16 MiB.");
      continue;
    }
    room -= bytes;
    sideFiles.insert(sideFiles.end(), { vrtl::ToUtf8(name), vrtl::Escaped(archive.BytesOf(name)) });
  }
  vrtl::AttachTexts(
    reading.output, trx::HeaderArray, vrtl::Unlisted({ vrtl::ToUtf8(archive.HeaderText()) }));
  vrtl::AttachTexts(reading.output, trx::MembersArray, members);
  if (!sideFiles.empty())
  {
    vrtl::AttachTexts(reading.output, trx::SideFilesArray, sideFiles);
  }
}

const TRXArray* FindTop(const TRXArchive& archive, const char* name)
{
  const auto found = std::find_if(archive.Arrays().begin(), archive.Arrays().end(),
    [name](const TRXArray& array) { return array.folder.empty() && array.name == name; });
  return found == archive.Arrays().end() ? nullptr : &*found;
}

std::vector<std::uint64_t> ReadIndices(
  const TRXArchive& archive, const TRXArray& array, const Reading& reading)
{
  if (array.components != 1 || array.type == VTK_FLOAT || array.type == VTK_DOUBLE)
  {
    throw std::runtime_error(array.member + " does not hold single whole numbers.");
  }
  const auto values = archive.Read(array, 0, array.tuples, [&](double) { reading.progress(0); });
  std::vector<std::uint64_t> indices(array.tuples);
  for (std::size_t i = 0; i < indices.size(); ++i)
  {
    const double value = values->GetComponent(static_cast<vtkIdType>(i), 0);
    indices[i] = static_cast<std::uint64_t>(value < 0 || value > 1e18 ? 1e18 : value);
  }
  return indices;
}

/// The first point of each complete line, and one more. Files have N offsets or N + 1.
std::vector<std::uint64_t> ReadStarts(const TRXArchive& archive, const Json::Value& header,
  std::uint64_t pointCount, const Reading& reading)
{
  const TRXArray* offsets = FindTop(archive, "offsets");
  if (!offsets && pointCount > 0)
  {
    throw std::runtime_error("it has positions but no offsets.");
  }
  std::vector<std::uint64_t> starts =
    offsets ? ReadIndices(archive, *offsets, reading) : std::vector<std::uint64_t>();
  const std::uint64_t statedPoints = CountIn(header, "NB_VERTICES").value_or(pointCount);
  const std::optional<std::uint64_t> statedLines = CountIn(header, "NB_STREAMLINES");
  // A member of an archive cannot have been cut short, but a file in a folder can.
  if (statedPoints > pointCount && !archive.IsFolder())
  {
    throw std::runtime_error("its header says " + std::to_string(statedPoints) +
      " points, but it holds " + std::to_string(pointCount) + ".");
  }
  const std::uint64_t end = std::max(statedPoints, pointCount);
  if (starts.empty() || starts.back() != end || statedLines == starts.size())
  {
    starts.push_back(end);
  }
  if (starts.front() != 0 || !std::is_sorted(starts.begin(), starts.end()))
  {
    throw std::runtime_error("its offsets do not rise from 0 to the number of points.");
  }
  if (end > pointCount)
  {
    starts.erase(std::upper_bound(starts.begin(), starts.end(), pointCount), starts.end());
    reading.WarnOfTruncation(starts.size() - 1, false);
  }
  else if (statedLines && *statedLines != starts.size() - 1)
  {
    reading.WarnOfCount(std::to_string(*statedLines), starts.size() - 1);
  }
  return starts;
}

void ReadAttributes(
  const TRXArchive& archive, const Span& span, std::uint64_t pointCount, const Reading& reading)
{
  const auto progress = [&](double) { reading.progress(0.9); };
  for (const TRXArray& array : archive.Arrays())
  {
    const bool onPoints = array.folder == "dpv/";
    const std::uint64_t needed = onPoints ? pointCount : span.lineCount;
    if (array.folder.rfind(groups::DataPrefix, 0) == 0)
    {
      vrtl::AddNamed(reading.output->GetFieldData(), archive.Read(array, 0, array.tuples, progress),
        array.folder + array.name);
    }
    else if ((onPoints || array.folder == "dps/") && array.tuples < needed)
    {
      reading.WarnOnce("left out " + array.member + ", which has " + std::to_string(array.tuples) +
        " values and not " + std::to_string(needed) + ".");
    }
    else if (onPoints)
    {
      vrtl::AddNamed(reading.output->GetPointData(),
        archive.Read(array, span.firstPoint, span.endPoint, progress), array.name);
    }
    else if (array.folder == "dps/")
    {
      vrtl::AddNamed(reading.output->GetCellData(),
        archive.Read(array, span.firstLine, span.endLine, progress), array.name);
    }
  }
}

vtkSmartPointer<vtkDataArray> ReadMembership(
  const TRXArchive& archive, const TRXArray& group, const Span& span, const Reading& reading)
{
  auto membership = vrtl::NewArray(VTK_UNSIGNED_CHAR, 1, span.endLine - span.firstLine);
  membership->Fill(0);
  bool hasUnknown = false;
  for (const std::uint64_t line : ReadIndices(archive, group, reading))
  {
    hasUnknown = hasUnknown || line >= span.lineCount;
    if (line >= span.firstLine && line < span.endLine)
    {
      membership->SetComponent(static_cast<vtkIdType>(line - span.firstLine), 0, 1);
    }
  }
  if (hasUnknown)
  {
    reading.WarnOnce(group.member + " names lines that the file does not hold.");
  }
  return membership;
}

/// Adds the groups' arrays, and returns which lines are shown.
std::vector<bool> ReadGroups(const TRXArchive& archive, const Span& span, const Reading& reading,
  vtkDataArraySelection* selection)
{
  const auto isShown = [selection](const std::string& name)
  { return !selection->ArrayExists(name.c_str()) || selection->ArrayIsEnabled(name.c_str()); };
  const auto lines = static_cast<vtkIdType>(span.endLine - span.firstLine);
  const auto ids = vrtl::NewArray(VTK_INT, 1, lines);
  ids->Fill(-1);
  vtkNew<vtkStringArray> names;
  std::vector<bool> grouped(lines);
  for (const TRXArray& group : archive.Arrays())
  {
    if (group.folder != groups::Prefix)
    {
      continue;
    }
    const auto membership = ReadMembership(archive, group, span, reading);
    vrtl::AddNamed(reading.output->GetCellData(), membership, groups::Prefix + group.name);
    const auto id = static_cast<double>(names->InsertNextValue(group.name));
    const bool shown = isShown(group.name);
    for (vtkIdType line = 0; line < lines; ++line)
    {
      if (membership->GetComponent(line, 0) != 0)
      {
        grouped[line] = true;
        ids->SetComponent(
          line, 0, shown && ids->GetComponent(line, 0) < 0 ? id : ids->GetComponent(line, 0));
      }
    }
  }
  std::vector<bool> shown(lines, true);
  if (names->GetNumberOfValues() > 0)
  {
    vrtl::AddNamed(reading.output->GetCellData(), ids, groups::IdArray);
    vrtl::AddNamed(reading.output->GetFieldData(), names, groups::NamesArray);
    if (!reading.output->GetCellData()->HasArray(groups::ColorArray))
    {
      groups::AddColors(reading.output);
    }
    const bool showsUngrouped = isShown(NoGroup);
    for (vtkIdType line = 0; line < lines; ++line)
    {
      shown[line] = grouped[line] ? ids->GetComponent(line, 0) >= 0 : showsUngrouped;
    }
  }
  return shown;
}

}

vtkStandardNewMacro(vtkTRXReader);

vtkTRXReader::vtkTRXReader() = default;
vtkTRXReader::~vtkTRXReader() = default;

vtkDataArraySelection* vtkTRXReader::GetGroupSelection()
{
  return this->GroupSelection;
}

vtkMTimeType vtkTRXReader::GetMTime()
{
  return std::max(this->Superclass::GetMTime(), this->GroupSelection->GetMTime());
}

int vtkTRXReader::RequestInformation(
  vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  try
  {
    const TRXArchive archive(
      vrtl::ToPath(this->GetFileName() ? this->GetFileName() : ""), this->GetMaximumExpansion());
    for (const TRXArray& array : archive.Arrays())
    {
      if (array.folder == groups::Prefix)
      {
        this->GroupSelection->AddArray(NoGroup);
        this->GroupSelection->AddArray(array.name.c_str());
      }
    }
  }
  catch (const std::exception&)
  {
    // Reading the data meets the same fault, and reports it.
  }
  return this->Superclass::RequestInformation(request, inputs, outputs);
}

void vtkTRXReader::Read(const vrtl::Reading& reading)
{
  const TRXArchive archive(reading.path, this->GetMaximumExpansion());
  const Json::Value header = ReadHeader(archive);
  const TRXArray* positions = FindTop(archive, "positions");
  if (positions &&
    (positions->components != 3 || (positions->type != VTK_FLOAT && positions->type != VTK_DOUBLE)))
  {
    throw std::runtime_error(positions->member + " does not hold three floats a point.");
  }
  const std::vector<std::uint64_t> all =
    ReadStarts(archive, header, positions ? positions->tuples : 0, reading);
  const std::uint64_t lineCount = all.size() - 1;
  const std::uint64_t first = reading.Begin(lineCount);
  const std::uint64_t end = reading.End(lineCount);
  const Span span{ lineCount, first, end, all[first], all[end] };
  std::vector<vtkIdType> starts(end - first + 1);
  for (std::size_t i = 0; i < starts.size(); ++i)
  {
    starts[i] = static_cast<vtkIdType>(all[first + i] - span.firstPoint);
  }
  const auto progress = [&](double done) { reading.progress(0.9 * done); };
  reading.SetLines(positions ? archive.Read(*positions, span.firstPoint, span.endPoint, progress)
                             : vrtl::NewArray(VTK_FLOAT, 3, 0),
    starts);
  vrtl::MarkAsTractography(reading.output, "trx");
  AttachReference(header, reading.output);
  AttachForm(archive, reading);
  ReadAttributes(archive, span, all.back(), reading);

  const std::vector<bool> shown = ReadGroups(archive, span, reading, this->GroupSelection);
  if (std::find(shown.begin(), shown.end(), false) != shown.end())
  {
    vtkNew<vtkPolyData> whole;
    whole->ShallowCopy(reading.output);
    vrtl::ExtractLines(whole, shown, reading.output);
  }
}
