#include "ImageSpace.h"

#include "Common/Pipelines.h"

#include <vtkNrrdReader.h>
#include <vtksys/FStream.hxx>
#include <vtksys/SystemTools.hxx>

#include <algorithm>
#include <sstream>

namespace vrtl
{
namespace
{

/// Whether three vectors, as "(1,0,0) (0,1,0) (0,0,1)", run along the axes in their order.
bool AreTheAxes(std::string text)
{
  std::replace_if(
    text.begin(), text.end(), [](char c) { return c == '(' || c == ')' || c == ','; }, ' ');
  std::istringstream numbers(text);
  numbers.imbue(std::locale::classic());
  bool good = true;
  for (int index = 0; good && index < 9; ++index)
  {
    double number = 0;
    good = !(numbers >> number).fail() && (index % 4 == 0 ? number > 0 : number == 0);
  }
  return good;
}

std::string DoubtAboutNrrd(const char* fileName)
{
  vtksys::ifstream file(fileName ? fileName : "", std::ios::binary);
  // An empty line ends the header.
  for (std::string line; std::getline(file, line) && line.size() > 1;)
  {
    const std::size_t colon = std::min(line.find(':'), line.size() - 1);
    const std::string key = vtksys::SystemTools::LowerCase(line.substr(0, colon));
    const std::string value = line.substr(colon + 1);
    std::string word;
    std::istringstream(value) >> word;
    if (key == "space" && word != "right-anterior-superior" && word != "RAS")
    {
      return "its NRRD file is in " + word + " space, which the reader does not turn to RAS";
    }
    if (key == "space directions" && !AreTheAxes(value))
    {
      return "the NRRD reader ignores the space directions that its file has";
    }
  }
  return "";
}

std::string CauseOfDoubt(vtkAlgorithm* source)
{
  // Any other filter may have mended the space.
  source = BeforePostFilter(source);
  if (auto* nrrd = vtkNrrdReader::SafeDownCast(source))
  {
    return DoubtAboutNrrd(nrrd->GetFileName());
  }
  for (const char* reader : { "vtkMetaImageReader", "vtkDICOMImageReader" })
  {
    if (source && source->IsA(reader))
    {
      return "its format is in LPS space, which the reader does not turn to RAS";
    }
  }
  for (const char* reader : { "vtkNIFTIImageReader", "vtkNIfTIReader", "vtkAnalyzeReader" })
  {
    if (source && source->IsA(reader))
    {
      return std::string(reader) + " does not apply the affine of its file";
    }
  }
  return "";
}

}

std::string DoubtAboutSpaceOf(vtkAlgorithm* source)
{
  const std::string cause = CauseOfDoubt(source);
  return cause.empty() ? cause
                       : "may not lie where the lines do, since " + cause +
      ". Save it as NIfTI, and open that with the NIfTI Anatomy reader.";
}

}
