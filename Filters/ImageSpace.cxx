#include "ImageSpace.h"

#include "Common/Pipelines.h"
#include "Common/Tractography.h"

#include <vtkImageReader2.h>
#include <vtkMatrix3x3.h>
#include <vtkPointData.h>
#include <vtksys/FStream.hxx>
#include <vtksys/SystemTools.hxx>

#include <algorithm>
#include <map>
#include <sstream>
#include <stdexcept>

namespace vrtl
{
namespace
{

struct HostReader
{
  std::string className;
  std::string file;
};

/// Any filter or change of place since the reader may have mended the space.
HostReader ReaderOf(vtkImageData* image, vtkAlgorithm* source)
{
  source = BeforePostFilter(source);
  if (source && source->GetNumberOfInputPorts() == 0 && !source->IsA("vtkTrivialProducer"))
  {
    auto* reader = vtkImageReader2::SafeDownCast(source);
    return { source->GetClassName(), reader && reader->GetFileName() ? reader->GetFileName() : "" };
  }
  if (!image->GetDirectionMatrix()->IsIdentity() || image->GetFieldData()->HasArray(ImageFileArray))
  {
    return {};
  }
  if (const std::vector<std::string> noted = TextsOf(image, UnplacedArray); noted.size() == 3)
  {
    return noted[2] == OriginAsText(image) ? HostReader{ noted[0], noted[1] } : HostReader();
  }
  // It may have been read before anything was there to take note.
  const bool seemsNIfTI =
    image->GetPointData()->HasArray("NIFTI") && ToVec3(image->GetOrigin()) == Vec3{};
  return { seemsNIfTI ? "vtkNIFTIImageReader" : "", "" };
}

std::map<std::string, std::string> NrrdFields(const std::string& name)
{
  std::map<std::string, std::string> fields;
  vtksys::ifstream file(name.c_str(), std::ios::binary);
  // An empty line ends the header.
  for (std::string line; std::getline(file, line) && line.size() > 1;)
  {
    const std::size_t colon = std::min(line.find(':'), line.size() - 1);
    line = vtksys::SystemTools::LowerCase(line);
    std::istringstream value(line.substr(colon + 1));
    std::getline(value >> std::ws, fields[line.substr(0, colon)], '\r');
  }
  return fields;
}

/// Of a text such as "none (1,0,0) (0,1,0)".
std::vector<Vec3> VectorsIn(std::string text)
{
  vtksys::SystemTools::ReplaceString(text, "none", "");
  std::replace_if(
    text.begin(), text.end(), [](char c) { return c == '(' || c == ')' || c == ','; }, ' ');
  std::istringstream numbers(text);
  numbers.imbue(std::locale::classic());
  std::vector<Vec3> vectors;
  for (Vec3 vector{}; numbers >> vector[0] >> vector[1] >> vector[2];)
  {
    vectors.push_back(vector);
  }
  return vectors;
}

/// Turns the signs of the world's axes.
void Mirror(vtkImageData* image, const Vec3& signs)
{
  std::array<double, 9> direction{};
  Vec3 origin{};
  for (std::size_t index = 0; index < direction.size(); ++index)
  {
    direction[index] = signs[index / 3] * image->GetDirectionMatrix()->GetData()[index];
    origin[index / 3] = signs[index / 3] * image->GetOrigin()[index / 3];
  }
  image->SetOrigin(origin.data());
  image->SetDirectionMatrix(direction.data());
}

/// False if the header does not say where in RAS it lies.
bool PlaceByNrrd(vtkImageData* image, const std::string& file)
{
  static const std::map<std::string, Vec3> Signs = { { "right-anterior-superior", { 1, 1, 1 } },
    { "ras", { 1, 1, 1 } }, { "left-anterior-superior", { -1, 1, 1 } }, { "las", { -1, 1, 1 } },
    { "left-posterior-superior", { -1, -1, 1 } }, { "lps", { -1, -1, 1 } } };
  std::map<std::string, std::string> fields = NrrdFields(file);
  const auto signs = Signs.find(fields["space"]);
  std::vector<Vec3> axes = VectorsIn(fields["space directions"]);
  if (signs == Signs.end() || axes.size() != 3)
  {
    return fields["space"].empty() && axes.empty();
  }
  const std::vector<Vec3> stated = VectorsIn(fields["space origin"]);
  Vec3 origin = stated.empty() ? Vec3{} : stated.front();
  // VTK's reader gives the rows of this space in reverse order.
  if (signs->second == Vec3{ -1, 1, 1 })
  {
    origin = origin + (image->GetExtent()[2] + image->GetExtent()[3]) * axes[1];
    axes[1] = -1 * axes[1];
  }
  std::array<double, 9> direction{};
  for (std::size_t index = 0; index < direction.size(); ++index)
  {
    direction[index] = Normalized(axes[index % 3])[index / 3];
  }
  image->SetOrigin(origin.data());
  image->SetSpacing(Length(axes[0]), Length(axes[1]), Length(axes[2]));
  image->SetDirectionMatrix(direction.data());
  Mirror(image, signs->second);
  return true;
}

}

PlacedImage::PlacedImage(vtkImageData* given, vtkAlgorithm* source, vtkDataSet* lines)
  : image(vtkSmartPointer<vtkImageData>::New())
{
  image->ShallowCopy(given);
  if (!IsTractography(lines) && !SaysLPS(lines))
  {
    return;
  }
  const auto [reader, file] = ReaderOf(given, source);
  if (reader == "vtkNIFTIImageReader" || reader == "vtkNIfTIReader" || reader == "vtkAnalyzeReader")
  {
    throw std::runtime_error("the image comes from " + reader +
      ", as with pyvista.read, which leaves out "
      "where it lies. Open it with vrtl.read, or in ParaView with the NIfTI Anatomy Reader.");
  }
  const bool isNrrd = reader == "vtkNrrdReader" || reader == "vtkPNrrdReader";
  const bool isInRAS =
    isNrrd ? PlaceByNrrd(image, file) : given->GetFieldData()->HasArray(ImageFileArray);
  if (isInRAS && SaysLPS(lines))
  {
    Mirror(image, { -1, -1, 1 });
  }
  if ((isNrrd && !isInRAS) || reader == "vtkMetaImageReader" || reader == "vtkDICOMImageReader")
  {
    doubt = "may not lie where the lines do, since " + reader +
      " does not turn it to RAS. Save it as NIfTI, and open that with the NIfTI Anatomy Reader.";
  }
}

}
