#include "vtkTractographyWriter.h"

#include "Common/Arrays.h"
#include "NIFTI/NIFTIFile.h"
#include "Saving/Fingerprint.h"
#include "Saving/LinesOfProcesses.h"

#include <vtkErrorCode.h>
#include <vtkFieldData.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkMultiProcessController.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <set>

namespace
{

bool LiesInVolume(vtkPolyData* lines, const vrtl::SpatialReference& reference)
{
  const vrtl::Matrix4 voxelFromRas = vrtl::Inverse(reference.rasFromVoxel);
  const vrtl::Vec3& size = reference.dimensions;
  const vtkBoundingBox volume =
    vrtl::Padded({ 0, size[0] - 1, 0, size[1] - 1, 0, size[2] - 1 }, 0.501);
  for (vtkIdType id = 0; id < lines->GetNumberOfPoints(); ++id)
  {
    if (!vrtl::Contains(
          volume, vrtl::TransformAffine(voxelFromRas, vrtl::ToVec3(lines->GetPoint(id)))))
    {
      return false;
    }
  }
  return true;
}

}

vtkTractographyWriter::vtkTractographyWriter() = default;

vtkTractographyWriter::~vtkTractographyWriter()
{
  delete[] this->FileName;
  delete[] this->ReferenceImage;
}

int vtkTractographyWriter::FillInputPortInformation(int, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataSet");
  info->Append(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkCompositeDataSet");
  return 1;
}

vtkTypeBool vtkTractographyWriter::ProcessRequest(
  vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  using Pipeline = vtkStreamingDemandDrivenPipeline;
  if (request->Has(Pipeline::REQUEST_UPDATE_EXTENT()) && this->NumberOfPieces > 1)
  {
    vtkInformation* info = inputs[0]->GetInformationObject(0);
    info->Set(Pipeline::UPDATE_PIECE_NUMBER(), this->Piece);
    info->Set(Pipeline::UPDATE_NUMBER_OF_PIECES(), this->NumberOfPieces);
    info->Set(Pipeline::UPDATE_NUMBER_OF_GHOST_LEVELS(), 0);
  }
  return this->Superclass::ProcessRequest(request, inputs, outputs);
}

#if VTK_VERSION_NUMBER >= VTK_VERSION_CHECK(9, 7, 0)
bool vtkTractographyWriter::WriteDataAndReturn()
{
  // The error code reports a failure, which the pipeline would only repeat.
  this->WriteFile();
  return true;
}
#else
void vtkTractographyWriter::WriteData()
{
  this->WriteFile();
}
#endif

void vtkTractographyWriter::WriteFile()
{
  if (!this->FileName || !*this->FileName)
  {
    this->SetErrorCode(vtkErrorCode::NoFileNameError);
    vtkErrorMacro("No file name is set.");
    return;
  }
  vtkMultiProcessController* controller =
    this->NumberOfPieces > 1 ? vtkMultiProcessController::GetGlobalController() : nullptr;
  try
  {
    const vrtl::GatheredLines gathered = controller
      ? vrtl::GatherOnFirstProcess(this->GetInput(), controller)
      : vrtl::GatherLines(this->GetInput());
    if (gathered.lines)
    {
      this->CheckFileName();
      this->LeftOut = gathered.leftOut;
      this->Notes.clear();
      this->WriteLines(gathered.lines, this->FileName);
      this->Warn();
    }
  }
  catch (const std::exception& error)
  {
    this->SetErrorCode(vtkErrorCode::CannotOpenFileError);
    vtkErrorMacro("Cannot write " << this->FileName << ": " << vrtl::CauseOf(error));
  }
  if (controller)
  {
    // This also keeps the others from reading the file before it is there.
    unsigned long code = this->GetErrorCode();
    controller->Broadcast(&code, 1, 0);
    this->SetErrorCode(code);
  }
}

void vtkTractographyWriter::CheckFileName() const
{
  const std::string own = this->GetFormat();
  const std::string named = vrtl::FormatNamedBy(vrtl::ToPath(this->FileName));
  if (!own.empty() && !named.empty() && named != own)
  {
    throw std::runtime_error("its name says ." + named + ", but this writer makes ." + own + ".");
  }
}

void vtkTractographyWriter::Warn()
{
  std::string names;
  std::set<std::string> seen;
  for (const std::string& name : this->LeftOut)
  {
    names += seen.insert(name).second ? ", " + name : "";
  }
  if (!names.empty())
  {
    this->Note("left out what the format cannot hold:" + names.substr(1) + ".");
  }
  for (const std::string& note : this->Notes)
  {
    vtkWarningMacro(<< this->FileName << ": " << note);
  }
}

void vtkTractographyWriter::Note(const std::string& text)
{
  this->Notes.push_back(text);
}

bool vtkTractographyWriter::FindReference(
  vtkPolyData* input, bool isNeeded, vrtl::SpatialReference& reference)
{
  const auto checkBounds = [&](const std::string& name)
  {
    if (!LiesInVolume(input, reference))
    {
      this->Note("the lines reach beyond " + name + ", which DIPY will refuse.");
    }
  };
  if (this->ReferenceImage && *this->ReferenceImage)
  {
    const std::string name = std::string("the reference image ") + this->ReferenceImage;
    try
    {
      const vrtl::NIFTIFile image(vrtl::ToPath(this->ReferenceImage));
      reference = image.Reference();
      if (!image.HasAffine())
      {
        this->Note(name + " does not say where it lies.");
      }
    }
    catch (const std::runtime_error& error)
    {
      throw std::runtime_error(name + " cannot be read, since " + error.what());
    }
    checkBounds(name);
    return true;
  }
  if (this->ReferenceData)
  {
    const std::optional<vrtl::SpatialReference> given =
      vrtl::SpatialReference::Of(this->ReferenceData);
    if (!given)
    {
      throw std::runtime_error("the data that was given as its reference states no voxel grid.");
    }
    reference = *given;
    checkBounds("the grid of their reference");
    return true;
  }

  const std::string advice = " Set ReferenceImage to a NIfTI image in the space of the lines.";
  reference = vrtl::SpatialReference::OfOrAround(input);
  if (!vrtl::SpatialReference::Of(input))
  {
    if (isNeeded && input->GetNumberOfPoints() > 0)
    {
      this->Note("the lines have no spatial reference, so voxels of 1 mm round them were made up, "
                 "which will match no image." +
        advice);
    }
    return isNeeded;
  }
  const std::optional<vrtl::Fingerprint> read = vrtl::Fingerprint::AsRead(input);
  if (read ? !vrtl::Fingerprint::Of(input).LiesWithin(*read) : !LiesInVolume(input, reference))
  {
    this->Note("the lines have moved since they were read, so their spatial reference may no "
               "longer hold." +
      advice);
  }
  return true;
}

std::vector<vtkDataArray*> vtkTractographyWriter::ChooseArrays(
  vtkFieldData* data, const std::function<bool(vtkDataArray*)>& fits)
{
  std::vector<vtkDataArray*> arrays;
  for (int index = 0; index < data->GetNumberOfArrays(); ++index)
  {
    const char* name = data->GetAbstractArray(index)->GetName();
    const bool isNamed = name && *name;
    if (isNamed && data->GetArray(index) && fits(data->GetArray(index)))
    {
      arrays.push_back(data->GetArray(index));
    }
    else
    {
      this->LeftOut.emplace_back(isNamed ? name : "an array with no name");
    }
  }
  return arrays;
}

void vtkTractographyWriter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FileName: " << (this->FileName ? this->FileName : "none") << "\n"
     << indent << "ReferenceImage: " << (this->ReferenceImage ? this->ReferenceImage : "none")
     << "\n"
     << indent << "ReferenceData: " << this->ReferenceData.Get() << "\n";
}
