#include "vtkTractographyWriter.h"

#include "Common/Arrays.h"
#include "Common/Failures.h"
#include "Common/Groups.h"
#include "Merging/Mergers.h"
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

constexpr const char* InputHasFailed = "a reader or filter before the writer has failed.";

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

int vtkTractographyWriter::Write()
{
  this->HasRun = false;
  const int succeeded = this->Superclass::Write();
  if (!this->HasRun && this->GetNumberOfInputConnections(0) > 0)
  {
    this->Fail(InputHasFailed);
  }
  return this->HasRun ? succeeded : 0;
}

void vtkTractographyWriter::Fail(const std::string& cause)
{
  this->SetErrorCode(vtkErrorCode::CannotOpenFileError);
  vtkErrorMacro("Cannot write " << (this->FileName ? this->FileName : "a file") << ": " << cause);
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
  this->HasRun = true;
  if (!this->FileName || !*this->FileName)
  {
    this->SetErrorCode(vtkErrorCode::NoFileNameError);
    vtkErrorMacro("No file name is set.");
    return;
  }
  if (vrtl::HasFailureBefore(this, vrtl::Pieces(this->NumberOfPieces)))
  {
    this->Fail(InputHasFailed);
    return;
  }
  vtkMultiProcessController* controller =
    this->NumberOfPieces > 1 ? vtkMultiProcessController::GetGlobalController() : nullptr;
  try
  {
    const vrtl::Polylines gathered = controller
      ? vrtl::GatherOnFirstProcess(this->GetInput(), this->JoinCells, controller)
      : vrtl::GatherLines(this->GetInput(), this->JoinCells);
    if (gathered.lines)
    {
      this->CheckFileName();
      this->LeftOut.clear();
      this->Notes = vrtl::LossesBefore(this);
      this->Notes.insert(this->Notes.end(), gathered.notes.begin(), gathered.notes.end());
      this->WriteLines(gathered.lines, this->FileName);
      this->Warn();
    }
  }
  catch (const std::exception& error)
  {
    this->Fail(vrtl::CauseOf(error));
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

void vtkTractographyWriter::LeaveOutGroupData(vtkPolyData* lines)
{
  vtkFieldData* fields = lines->GetFieldData();
  for (int index = 0; index < fields->GetNumberOfArrays(); ++index)
  {
    if (vrtl::groups::OwnerOf(fields->GetArrayName(index)))
    {
      this->LeftOut.emplace_back(fields->GetArrayName(index));
    }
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
    if (seen.insert(note).second)
    {
      vtkWarningMacro(<< this->FileName << ": " << note);
    }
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
  return this->FindOwnReference(input, isNeeded, reference);
}

bool vtkTractographyWriter::FindOwnReference(
  vtkPolyData* input, bool isNeeded, vrtl::SpatialReference& reference)
{
  const std::string advice = " Set ReferenceImage to a NIfTI image in the space of the lines.";
  const auto makeUp = [&](const std::string& cause)
  {
    reference = vrtl::SpatialReference::Around(input);
    if (isNeeded && input->GetNumberOfPoints() > 0)
    {
      this->Note(
        cause + ", so voxels of 1 mm round them were made up, which will match no image." + advice);
    }
    return isNeeded;
  };
  const std::optional<vrtl::SpatialReference> own = vrtl::SpatialReference::Of(input);
  if (!own)
  {
    return makeUp("the lines have no spatial reference");
  }
  reference = *own;
  const std::optional<vrtl::Fingerprint> read = vrtl::Fingerprint::AsRead(input);
  const vrtl::Fingerprint now = vrtl::Fingerprint::Of(input);
  const bool isInPlace = read ? now.LiesWithin(*read) : LiesInVolume(input, reference);
  // A filter that appends passes on the field data of its first input alone.
  const bool wereAppended = read && !isInPlace && now.lines > read->lines;
  const std::vector<std::string> mixed = vrtl::TextsOf(input, vrtl::MixedReferencesArray);
  if ((wereAppended || !mixed.empty()) && !LiesInVolume(input, reference))
  {
    return makeUp("the lines reach beyond the spatial reference that some of them have");
  }
  if (!mixed.empty() && mixed.front() == vrtl::ReferencesDiffer)
  {
    this->Note("the inputs have different spatial references, and this is the first's." + advice);
  }
  if (!isInPlace && !wereAppended)
  {
    this->Note("the lines have moved since they were read, or have been joined by others, so their "
               "spatial reference may no longer hold." +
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
     << indent << "JoinCells: " << this->JoinCells << "\n"
     << indent << "ReferenceData: " << this->ReferenceData.Get() << "\n";
}
