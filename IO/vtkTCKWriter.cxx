#include "vtkTCKWriter.h"

#include "Common/Tractography.h"
#include "MRtrixFile.h"

#include <vtkCellData.h>
#include <vtkDataArrayRange.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>

#include <chrono>
#include <iomanip>
#include <list>
#include <sstream>

namespace
{

/// NaN and infinity are the format's separators.
bool IsFiniteAsFloats(vtkDataArray* array)
{
  const auto values = vtk::DataArrayValueRange(array);
  return std::all_of(values.begin(), values.end(),
    [](double value) { return std::abs(value) <= std::numeric_limits<float>::max(); });
}

std::string FieldsOf(vtkPolyData* input)
{
  std::ostringstream text;
  text.imbue(std::locale::classic());
  // MRtrix pairs a .tsf file with its .tck file by the timestamp.
  const std::chrono::duration<double> now = std::chrono::system_clock::now().time_since_epoch();
  text << std::setprecision(17) << "timestamp: " << now.count()
       << "\ncount: " << input->GetNumberOfLines() << "\n";
  const auto list = [&text](const char* key, const auto& numbers)
  {
    for (std::size_t i = 0; i < numbers.size(); ++i)
    {
      text << (i == 0 ? key : ",") << numbers[i];
    }
    text << "\n";
  };
  if (const auto reference = vrtl::SpatialReference::Of(input))
  {
    list("voxel_to_rasmm: ", reference->rasFromVoxel);
    list("volume_dimensions: ", reference->dimensions);
  }
  return text.str();
}

void WriteItems(vtkPolyData* input, vtkDataArray* array, vrtl::OutputFile& file)
{
  const int width = array->GetNumberOfComponents();
  std::vector<float> values;
  vrtl::ForLines(input,
    [&](vtkIdType, vtkIdType count, const vtkIdType* ids)
    {
      values.clear();
      for (vtkIdType i = 0; i < count; ++i)
      {
        const double* tuple = array->GetTuple(ids[i]);
        values.insert(values.end(), tuple, tuple + width);
      }
      values.insert(values.end(), width, std::numeric_limits<float>::quiet_NaN());
      file.WriteLittleEndian(values);
    });
  values.assign(width, std::numeric_limits<float>::infinity());
  file.WriteLittleEndian(values);
  file.Close();
}

}

vtkStandardNewMacro(vtkTCKWriter);

vtkTCKWriter::vtkTCKWriter() = default;
vtkTCKWriter::~vtkTCKWriter() = default;

void vtkTCKWriter::WriteLines(vtkPolyData* input, const std::string& fileName)
{
  using vrtl::MRtrixFile;
  if (!IsFiniteAsFloats(input->GetPoints()->GetData()))
  {
    throw std::runtime_error("a point is not finite, and in this format would end its line.");
  }
  const std::string fields = FieldsOf(input);
  std::list<vrtl::OutputFile> files;
  const vrtl::Path path = vrtl::ToPath(fileName);
  files.emplace_back(path).Write(MRtrixFile::Header(MRtrixFile::Kind::Tracks, fields));
  WriteItems(input, input->GetPoints()->GetData(), files.back());

  if (this->WriteScalarFiles)
  {
    this->ChooseArrays(input->GetCellData(), [](vtkDataArray*) { return false; });
    const auto fits = [](vtkDataArray* array)
    {
      return array->GetNumberOfComponents() == 1 && !std::strpbrk(array->GetName(), "/\\:") &&
        IsFiniteAsFloats(array);
    };
    for (vtkDataArray* array : this->ChooseArrays(input->GetPointData(), fits))
    {
      const std::string name = path.stem().u8string() + "_" + array->GetName() + ".tsf";
      files.emplace_back(path.parent_path() / vrtl::ToPath(name))
        .Write(MRtrixFile::Header(MRtrixFile::Kind::Scalars, fields));
      WriteItems(input, array, files.back());
    }
  }
  for (vrtl::OutputFile& file : files)
  {
    file.Commit();
  }
}
