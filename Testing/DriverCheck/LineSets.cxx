#include "LineSets.h"

#include "Common/LineCells.h"
#include "PaperSets.h"
#include "Testing/Support/Messages.h"
#include "vtkLegacyTractogramReader.h"
#include "vtkLineSetSource.h"
#include "vtkTCKReader.h"
#include "vtkTRKReader.h"
#include "vtkTRXReader.h"
#include "vtkTinyTrackReader.h"

#include <vtkAppendPolyData.h>
#include <vtkBoundingBox.h>
#include <vtkErrorCode.h>
#include <vtkSMPTools.h>
#include <vtksys/SystemTools.hxx>

#include <set>

namespace vrtl::test
{
namespace
{

using MakeReader = vtkTractographyReader* (*)();

template <typename Reader>
vtkTractographyReader* Make()
{
  return Reader::New();
}

/// Null if the name is not that of a file of lines.
MakeReader ReaderFor(const Path& path)
{
  const std::string name = vtksys::SystemTools::LowerCase(path.filename());
  for (const auto& [suffix, make] :
    { std::pair<const char*, MakeReader>{ ".tck", Make<vtkTCKReader> },
      { ".tck.gz", Make<vtkTCKReader> }, { ".trk", Make<vtkTRKReader> },
      { ".trk.gz", Make<vtkTRKReader> }, { ".trx", Make<vtkTRXReader> },
      { ".tt.gz", Make<vtkTinyTrackReader> }, { ".vtk", Make<vtkLegacyTractogramReader> },
      { ".vtp", Make<vtkLegacyTractogramReader> } })
  {
    if (vtksys::SystemTools::StringEndsWith(name, suffix))
    {
      return make;
    }
  }
  return nullptr;
}

std::set<Path> FilesAt(const Path& path)
{
  if (!std::filesystem::exists(path))
  {
    throw std::invalid_argument(path.string() + ": there is no such file.");
  }
  const Path whole = std::filesystem::absolute(path).lexically_normal();
  std::set<Path> files = { whole };
  if (!ReaderFor(whole) && std::filesystem::is_directory(whole))
  {
    files = { std::filesystem::directory_iterator(whole), {} };
  }
  std::set<Path> ofLines;
  std::copy_if(files.begin(), files.end(), std::inserter(ofLines, ofLines.end()), ReaderFor);
  if (ofLines.empty())
  {
    throw std::invalid_argument(path.string() +
      ": this is no .tck, .trk, .trx, .tt.gz, .vtk or .vtp file, and no folder that holds one.");
  }
  return ofLines;
}

Data Bare(vtkPolyData* data)
{
  auto bare = Data::New();
  bare->SetPoints(data->GetPoints());
  bare->SetLines(data->GetLines());
  return bare;
}

Data Read(const std::vector<Path>& files)
{
  vtkNew<vtkAppendPolyData> append;
  for (const Path& file : files)
  {
    const auto reader = vtk::TakeSmartPointer(ReaderFor(file)());
    reader->SetFileName(file.c_str());
    reader->Update();
    if (reader->GetErrorCode() != vtkErrorCode::NoError)
    {
      throw std::runtime_error(file.string() + " cannot be read.");
    }
    append->AddInputData(Bare(reader->GetOutput()));
  }
  // What is doubtful in a file is no fault of the driver. It has been printed.
  TakeMessages();
  append->Update();
  return append->GetOutput();
}

Data Generate(int kind, int lines, int segments, double step)
{
  vtkNew<vtkLineSetSource> source;
  source->SetKind(kind);
  source->SetNumberOfLines(lines);
  source->SetNumberOfSegments(segments);
  source->SetStepLength(step);
  // On all cores, whatever VTK was built to prefer.
  vtkSMPTools::LocalScope(vtkSMPTools::Config(std::string("STDThread")), [&] { source->Update(); });
  return Bare(source->GetOutput());
}

Data StandIn(const Json::Value& paper)
{
  const int kind =
    paper["kind"] == "BUNDLES" ? vtkLineSetSource::BUNDLES : vtkLineSetSource::TURBULENCE;
  const int lines = paper["lines"].asInt();
  const int segments = paper["segments"].asInt();
  const double voxels = paper["length"].asDouble();
  // A sample of the lines gives the bounds, on which the voxel's size depends.
  constexpr std::int64_t Sampled = 3000;
  const Data sample = Generate(kind, Sampled, static_cast<int>(segments * Sampled / lines), voxels);
  return Generate(
    kind, lines, segments, voxels * vtkBoundingBox(sample->GetBounds()).GetMaxLength() / 128);
}

}

Data NamedLines::Load() const
{
  return files.empty() ? StandIn(paper) : Read(files);
}

std::vector<NamedLines> PaperSets()
{
  Json::Value rows;
  std::istringstream text(PaperSetsJson);
  text >> rows;
  std::vector<NamedLines> sets;
  for (const Json::Value& row : rows)
  {
    std::string key = vtksys::SystemTools::LowerCase(row["name"].asString());
    std::replace(key.begin(), key.end(), ' ', '-');
    sets.push_back(
      { key, row["name"].asString() + ", generated", {}, row, row["segments"].asDouble() });
  }
  return sets;
}

std::vector<NamedLines> GivenSets(const std::vector<Path>& paths)
{
  std::vector<NamedLines> sets;
  std::set<Path> taken;
  for (const Path& path : paths)
  {
    for (const Path& file : FilesAt(path))
    {
      auto set = std::find_if(sets.begin(), sets.end(),
        [&](const NamedLines& other)
        {
          const Path& first = other.files.front();
          return first.parent_path() == file.parent_path() && ReaderFor(first) == ReaderFor(file);
        });
      if (set == sets.end())
      {
        set = sets.insert(set, { "file-" + std::to_string(sets.size() + 1), {}, {}, {} });
      }
      set->files.insert(set->files.end(), taken.insert(file).second ? 1 : 0, file);
      set->name = set->files.size() == 1 ? file.filename().string()
                                         : file.parent_path().filename().string() + ", " +
          std::to_string(set->files.size()) + " files";
    }
  }
  return sets;
}

void CountLines(const NamedLines& set, Findings& findings)
{
  const Data data = set.Load();
  Json::Int64 segments = 0;
  ForLines(data,
    [&](vtkIdType, vtkIdType count, const vtkIdType*)
    { segments += std::max<vtkIdType>(count - 1, 0); });
  if (segments == 0 || !(PaperRadius(data) > 0))
  {
    throw std::runtime_error(set.files.front().string() + " holds no lines of any length.");
  }
  Json::Value counts;
  counts["lines"] = Json::Int64{ data->GetNumberOfLines() };
  counts["segments"] = segments;
  findings.Record("counts", counts);
}

void TakeCounts(NamedLines& set, const Json::Value& counts)
{
  set.segments = counts["segments"].asDouble();
  for (const NamedLines& known : PaperSets())
  {
    if (known.segments == set.segments && known.paper["lines"] == counts["lines"])
    {
      set.paper = known.paper;
      set.name = known.paper["name"].asString();
    }
  }
}

double PaperRadius(const Data& data)
{
  vtkNew<Mapper> mapper;
  mapper->SetInputData(data);
  return mapper->ComputeLargestRadius();
}

}
