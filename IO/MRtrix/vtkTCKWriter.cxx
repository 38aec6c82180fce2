#include "vtkTCKWriter.h"

#include "Common/Tractography.h"
#include "IO/Saving/Fingerprint.h"
#include "ScalarFiles.h"

#include <vtkCellData.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>

#include <chrono>
#include <list>

namespace
{

using vrtl::MRtrixFile;
using Entries = std::vector<std::string>;

/// NaN and infinity are the format's separators.
bool IsFiniteAsFloats(vtkDataArray* array)
{
  const auto isFinite = [](double value)
  { return std::abs(value) <= std::numeric_limits<float>::max(); };
  const float* packed = vrtl::PackedValues<float>(array);
  const auto values = vtk::DataArrayValueRange(array);
  return packed ? std::all_of(packed, packed + values.size(), isFinite)
                : std::all_of(values.begin(), values.end(), isFinite);
}

/// True if there was any.
bool Erase(Entries& entries, const std::set<std::string>& keys)
{
  const std::size_t before = entries.size();
  entries.erase(std::remove_if(entries.begin(), entries.end(),
                  [&](const std::string& entry) { return keys.count(MRtrixFile::KeyOf(entry)); }),
    entries.end());
  return entries.size() < before;
}

/// Drops what no longer holds of the header that the lines were read with. True if their step size
/// is among it.
bool DropOutdated(vtkPolyData* input, Entries& entries)
{
  const vrtl::Fingerprint now = vrtl::Fingerprint::Of(input);
  const vrtl::Fingerprint read = vrtl::Fingerprint::AsRead(input).value_or(vrtl::Fingerprint());
  const auto number = [&](const char* key)
  { return vrtl::ParseNumber(MRtrixFile::ValueIn(entries, key)).value_or(-1); };
  if (!now.IsSameAs(read) || number("count") != static_cast<double>(now.lines))
  {
    Erase(entries, { "timestamp", "sift_mu" });
  }
  if (number("total_count") < static_cast<double>(now.lines))
  {
    Erase(entries, { "total_count" });
  }
  Erase(entries, { "count", "datatype", "file", "voxel_to_rasmm", "volume_dimensions" });
  return !now.HasStepsOf(read) && Erase(entries, { "step_size", "output_step_size" });
}

std::string Now()
{
  const std::chrono::duration<double> now = std::chrono::system_clock::now().time_since_epoch();
  return vrtl::Listed({ now.count() }, "");
}

template <typename Value>
void WriteItems(vtkPolyData* input, vtkDataArray* array, vrtl::OutputFile& file)
{
  const int width = array->GetNumberOfComponents();
  const Value* packed = vrtl::PackedValues<Value>(array);
  const auto any = vtk::DataArrayValueRange(array);
  std::vector<Value> values;
  vtkIdType next = 0;
  vrtl::ForLines(input,
    [&](vtkIdType, vtkIdType count, const vtkIdType*)
    {
      const vtkIdType first = std::exchange(next, next + count * width);
      packed ? values.assign(packed + first, packed + next)
             : values.assign(any.cbegin() + first, any.cbegin() + next);
      values.insert(values.end(), width, std::numeric_limits<Value>::quiet_NaN());
      file.WriteLittleEndian(values);
    });
  values.assign(width, std::numeric_limits<Value>::infinity());
  file.WriteLittleEndian(values);
  file.Close();
}

}

vtkStandardNewMacro(vtkTCKWriter);

vtkTCKWriter::vtkTCKWriter() = default;
vtkTCKWriter::~vtkTCKWriter() = default;

void vtkTCKWriter::WriteLines(vtkPolyData* input, const std::string& fileName)
{
  vtkDataArray* coordinates = input->GetPoints()->GetData();
  if (!IsFiniteAsFloats(coordinates))
  {
    throw std::runtime_error("a point is not finite, and in this format would end its line.");
  }
  Entries entries = vrtl::TextsOf(input, MRtrixFile::HeaderArray);
  // nibabel reads floats alone, so doubles are only for lines that came as doubles.
  const bool doubles =
    vrtl::StartsWith(vrtl::LowerCase(MRtrixFile::ValueIn(entries, "datatype")), "float64");
  if (DropOutdated(input, entries))
  {
    this->Note("left out step_size, since the steps have changed.");
  }
  entries.push_back("count: " + std::to_string(input->GetNumberOfLines()));
  if (vrtl::SpatialReference reference; this->FindReference(input, false, reference))
  {
    const auto listed = [](const auto& numbers) {
      return vrtl::Listed({ numbers.begin(), numbers.end() }, ",");
    };
    entries.push_back("voxel_to_rasmm: " + listed(reference.rasFromVoxel));
    entries.push_back("volume_dimensions: " + listed(reference.dimensions));
  }

  std::vector<vtkDataArray*> arrays;
  if (this->WriteScalarFiles)
  {
    this->ChooseArrays(input->GetCellData(), [](vtkDataArray*) { return false; });
    arrays = this->ChooseArrays(input->GetPointData(),
      [](vtkDataArray* array)
      { return array->GetNumberOfComponents() == 1 && IsFiniteAsFloats(array); });
  }
  // MRtrix pairs a .tsf file with its tracks by the timestamp. A file that already holds the right
  // values is left alone, and gives the tracks its timestamp if they have none.
  const vrtl::Path path = vrtl::ToPath(fileName);
  vrtl::ScalarFilePlaces places(path);
  std::string timestamp = MRtrixFile::ValueIn(entries, "timestamp");
  const auto isThere = [&](vtkDataArray* array)
  {
    const std::optional<std::string> held = places.TimestampOfCopy(input, array);
    timestamp = timestamp.empty() ? held.value_or("") : timestamp;
    return held && !vrtl::TimestampsDiffer(*held, timestamp);
  };
  arrays.erase(std::remove_if(arrays.begin(), arrays.end(), isThere), arrays.end());
  Erase(entries, { "timestamp" });
  entries.insert(entries.begin(), "timestamp: " + (timestamp.empty() ? Now() : timestamp));

  std::list<vrtl::OutputFile> files;
  const auto write = [&](const vrtl::Path& name, const std::string& header, vtkDataArray* array)
  {
    files.emplace_back(name).Write(header);
    (doubles ? WriteItems<double> : WriteItems<float>)(input, array, files.back());
  };
  write(path, MRtrixFile::Header(MRtrixFile::Kind::Tracks, entries, doubles), coordinates);
  for (vtkDataArray* array : arrays)
  {
    const vrtl::ScalarFilePlaces::Place place = places.Take(array->GetName());
    Entries own = entries;
    own.insert(own.end(), place.nameEntry.empty() ? 0 : 1, place.nameEntry);
    write(place.path, MRtrixFile::Header(MRtrixFile::Kind::Scalars, own, doubles), array);
    if (!place.avoided.empty())
    {
      this->Note("the name " + place.avoided + " is taken, so " + array->GetName() + " is in " +
        place.path.filename().u8string() + ".");
    }
  }
  for (vrtl::OutputFile& file : files)
  {
    file.Commit();
  }
}
