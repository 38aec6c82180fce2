#include "vtkTCKWriter.h"

#include "Common/Groups.h"
#include "Common/Tractography.h"
#include "IO/Saving/Fingerprint.h"
#include "ScalarFiles.h"
#include "ValueFile.h"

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

bool FitsTsf(vtkDataArray* array, bool doubles)
{
  return array->GetNumberOfComponents() == 1 && IsFiniteAsFloats(array) &&
    (doubles || !vrtl::HasIntegersBeyondFloats(array));
}

void Erase(Entries& entries, const std::set<std::string>& keys)
{
  entries.erase(std::remove_if(entries.begin(), entries.end(),
                  [&](const std::string& entry) { return keys.count(MRtrixFile::KeyOf(entry)); }),
    entries.end());
}

/// Drops what no longer holds of the header that the lines were read with.
void DropOutdated(vtkPolyData* input, Entries& entries)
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
  Erase(entries,
    { "count", "datatype", "file", "voxel_to_rasmm", "volume_dimensions", "volume_voxel_sizes" });
  if (!now.HasStepsOf(read))
  {
    Erase(entries, { "step_size", "output_step_size" });
  }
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

void WriteTracksOrScalars(vrtl::OutputFile& file, vtkPolyData* input, vtkDataArray* array,
  const Entries& entries, bool doubles)
{
  const bool isTracks = array->GetNumberOfComponents() == 3;
  file.Write(MRtrixFile::Header(
    isTracks ? MRtrixFile::Kind::Tracks : MRtrixFile::Kind::Scalars, entries, doubles));
  (doubles ? WriteItems<double> : WriteItems<float>)(input, array, file);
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
  DropOutdated(input, entries);
  entries.push_back("count: " + std::to_string(input->GetNumberOfLines()));
  if (vrtl::SpatialReference reference; this->FindReference(input, false, reference))
  {
    const auto listed = [](const auto& numbers) {
      return vrtl::Listed({ numbers.begin(), numbers.end() }, ",");
    };
    entries.push_back("voxel_to_rasmm: " + listed(reference.rasFromVoxel));
    entries.push_back("volume_dimensions: " + listed(reference.dimensions));
    if (reference.voxelSizes != vrtl::Vec3{})
    {
      entries.push_back("volume_voxel_sizes: " + listed(reference.voxelSizes));
    }
  }

  std::vector<vrtl::SideArray> arrays;
  vrtl::groups::DropWhatFollows(input, true);
  for (const bool isOfPoints : { true, false })
  {
    vtkFieldData* data =
      input->GetAttributesAsFieldData(isOfPoints ? vtkDataObject::POINT : vtkDataObject::CELL);
    for (vtkDataArray* array : this->WriteScalarFiles
        ? this->ChooseArrays(data, [](vtkDataArray*) { return true; })
        : std::vector<vtkDataArray*>())
    {
      arrays.push_back({ array, isOfPoints, isOfPoints && FitsTsf(array, doubles) });
    }
  }
  // MRtrix pairs a .tsf file with its tracks by the timestamp, which the lines keep only as long as
  // they are the same.
  const vrtl::Path path = vrtl::ToPath(fileName);
  vrtl::ScalarFilePlaces places(path);
  std::string timestamp = MRtrixFile::ValueIn(entries, "timestamp");
  const bool areTheSame = !timestamp.empty() && timestamp == places.replacedTimestamp;
  const auto isThere = [&](const vrtl::SideArray& array)
  { return places.KeepCopy(input, array, timestamp); };
  arrays.erase(std::remove_if(arrays.begin(), arrays.end(), isThere), arrays.end());
  timestamp = timestamp.empty() ? Now() : timestamp;
  Erase(entries, { "timestamp" });
  entries.insert(entries.begin(), "timestamp: " + timestamp);

  std::list<vrtl::OutputFile> files;
  WriteTracksOrScalars(files.emplace_back(path), input, coordinates, entries, doubles);
  for (const vrtl::SideArray& array : arrays)
  {
    const vrtl::ScalarFilePlaces::Place place = places.Take(array);
    vrtl::OutputFile& file = files.emplace_back(place.path);
    if (array.fitsTsf)
    {
      Entries own = entries;
      own.insert(own.end(), place.nameEntry.empty() ? 0 : 1, place.nameEntry);
      WriteTracksOrScalars(file, input, array.values, own, doubles);
    }
    else
    {
      vrtl::ValueFile::Write(
        file, input, array.values, array.isOfPoints, files.size() - 1, timestamp);
    }
    if (!place.avoided.empty())
    {
      this->Note("the name " + place.avoided + " is taken, so " + array.values->GetName() +
        " is in " + place.path.filename().u8string() + ".");
    }
  }
  for (vrtl::OutputFile& file : files)
  {
    file.Commit();
  }
  if (!areTheSame)
  {
    places.RetireTheRest();
  }
}
