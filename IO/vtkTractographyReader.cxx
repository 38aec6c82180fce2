#include "vtkTractographyReader.h"

#include "Basics/Reading.h"
#include "Common/Failures.h"
#include "Common/Groups.h"
#include "Common/LineIdentity.h"
#include "Saving/Fingerprint.h"

#include <vtkErrorCode.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkStreamingDemandDrivenPipeline.h>

vtkTractographyReader::vtkTractographyReader()
{
  this->SetNumberOfInputPorts(0);
}

vtkTractographyReader::~vtkTractographyReader()
{
  delete[] this->FileName;
}

int vtkTractographyReader::CanReadFile(const char* name)
{
  const std::string format = vrtl::FormatNamedBy(vrtl::ToPath(name ? name : ""));
  return format.empty() || format == this->GetFormat();
}

void vtkTractographyReader::Complete(vtkPolyData* lines)
{
  if (lines)
  {
    vrtl::groups::Complete(lines);
    vrtl::Identify(lines, false);
  }
}

int vtkTractographyReader::RequestInformation(
  vtkInformation*, vtkInformationVector**, vtkInformationVector* outputs)
{
  outputs->GetInformationObject(0)->Set(CAN_HANDLE_PIECE_REQUEST(), 1);
  return 1;
}

int vtkTractographyReader::RequestData(
  vtkInformation*, vtkInformationVector**, vtkInformationVector* outputs)
{
  if (!this->FileName || !*this->FileName)
  {
    this->SetErrorCode(vtkErrorCode::NoFileNameError);
    vtkErrorMacro("No file name is set.");
    vrtl::LeaveNoOutput(outputs);
    return 0;
  }
  this->SetErrorCode(vtkErrorCode::NoError);
  using Pipeline = vtkStreamingDemandDrivenPipeline;
  vtkInformation* info = outputs->GetInformationObject(0);
  const std::uint64_t pieces = std::max(info->Get(Pipeline::UPDATE_NUMBER_OF_PIECES()), 1);
  const std::uint64_t piece = std::max(info->Get(Pipeline::UPDATE_PIECE_NUMBER()), 0);
  vtkPolyData* output = vtkPolyData::GetData(info);
  const auto warn = [this](const std::string& text)
  { vtkWarningMacro(<< this->FileName << ": " << text); };
  const auto progress = [this](double done)
  {
    this->UpdateProgress(done);
    if (this->GetAbortExecute())
    {
      this->SetAbortExecute(0);
      throw std::runtime_error("reading was cancelled.");
    }
  };
  try
  {
    if (piece < pieces)
    {
      this->Read({ vrtl::ToPath(this->FileName), piece, pieces, output, warn, progress });
      vrtl::groups::Complete(output);
      // Only VTK's own formats have cells that are less than a line.
      vrtl::Identify(output, this->GetFormat() == std::string("vtk"));
      vrtl::Fingerprint::Of(output).AttachTo(output);
    }
  }
  catch (const std::exception& error)
  {
    vrtl::LeaveNoOutput(outputs);
    this->SetErrorCode(vtkErrorCode::FileFormatError);
    vtkErrorMacro("Cannot read " << this->FileName << ": " << vrtl::CauseOf(error));
    return 0;
  }
  return 1;
}

void vtkTractographyReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FileName: " << (this->FileName ? this->FileName : "none") << "\n"
     << indent << "MaximumExpansion: " << this->MaximumExpansion << "\n";
}
