#include "vtkLineSetSource.h"

#include "Common/Failures.h"
#include "Common/LineCells.h"
#include "Common/LineIdentity.h"
#include "LineShapes.h"

#include <vtkCellData.h>
#include <vtkFloatArray.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkIntArray.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkSMPTools.h>
#include <vtkStreamingDemandDrivenPipeline.h>

using Pipeline = vtkStreamingDemandDrivenPipeline;

vtkStandardNewMacro(vtkLineSetSource);

vtkLineSetSource::vtkLineSetSource()
{
  this->SetNumberOfInputPorts(0);
}

vtkLineSetSource::~vtkLineSetSource() = default;

int vtkLineSetSource::RequestInformation(
  vtkInformation*, vtkInformationVector**, vtkInformationVector* outputs)
{
  std::vector<double> times(this->NumberOfTimeSteps);
  for (int step = 0; step < this->NumberOfTimeSteps; ++step)
  {
    times[step] = step / 10.0;
  }
  const std::array<double, 2> range = { times.front(), times.back() };
  vtkInformation* info = outputs->GetInformationObject(0);
  info->Set(Pipeline::TIME_STEPS(), times.data(), this->NumberOfTimeSteps);
  info->Set(Pipeline::TIME_RANGE(), range.data(), 2);
  info->Set(CAN_HANDLE_PIECE_REQUEST(), 1);
  return 1;
}

int vtkLineSetSource::RequestData(
  vtkInformation*, vtkInformationVector**, vtkInformationVector* outputs)
{
  vtkInformation* info = outputs->GetInformationObject(0);
  const double time =
    info->Has(Pipeline::UPDATE_TIME_STEP()) ? info->Get(Pipeline::UPDATE_TIME_STEP()) : 0;
  const std::array<decltype(&vrtl::Hair), 3> kinds = { vrtl::Turbulence, vrtl::Bundles,
    vrtl::Hair };
  const vrtl::LineShape shape = kinds[this->Kind](this->Seed, time);

  const vtkIdType lines = this->NumberOfLines;
  const double segments = this->NumberOfSegments > 0
    ? this->NumberOfSegments
    : this->NumberOfLines * std::ceil(shape.length / this->StepLength);
  if (!(segments + this->NumberOfLines <= VTK_INT_MAX) || !std::isfinite(time + this->StepLength))
  {
    vtkErrorMacro("Cannot generate " << segments << " segments of length " << this->StepLength
                                     << " at time " << time << ".");
    vrtl::LeaveNoOutput(outputs);
    return 0;
  }
  const vtkIdType pieces = std::max(info->Get(Pipeline::UPDATE_NUMBER_OF_PIECES()), 1);
  const vtkIdType piece = std::min<vtkIdType>(info->Get(Pipeline::UPDATE_PIECE_NUMBER()), pieces);
  const vtkIdType first = lines * piece / pieces;
  const vtkIdType end = std::min(lines * (piece + 1) / pieces, lines);
  const auto pointsBefore = [&](vtkIdType line)
  { return line + static_cast<vtkIdType>(segments) * line / lines; };
  std::vector<vtkIdType> starts{ 0 };
  for (vtkIdType line = first; line < end; ++line)
  {
    starts.push_back(pointsBefore(line + 1) - pointsBefore(first));
  }
  const bool areNew = starts != this->Starts;
  if (areNew)
  {
    this->Starts = starts;
    this->Lines = vrtl::ConsecutiveLines(starts);
  }

  vtkNew<vtkPoints> points;
  points->SetNumberOfPoints(starts.back());
  vtkNew<vtkFloatArray> speeds;
  speeds->SetName("Speed");
  speeds->SetNumberOfValues(starts.back());
  vtkNew<vtkIntArray> bundles;
  bundles->SetName("Bundle");
  bundles->SetNumberOfValues(end - first);
  float* const coordinates = vtkFloatArray::FastDownCast(points->GetData())->GetPointer(0);
  vtkSMPTools::For(0, end - first,
    [&](vtkIdType from, vtkIdType to)
    {
      vtkIdType point = starts[from];
      const vrtl::LineShape::Emit emit = [&](const vrtl::Vec3& position, double speed)
      {
        std::copy(position.begin(), position.end(), coordinates + 3 * point);
        speeds->SetValue(point++, static_cast<float>(speed));
      };
      for (vtkIdType line = from; line < to; ++line)
      {
        const vtkIdType count = starts[line + 1] - starts[line];
        bundles->SetValue(line, shape.trace(first + line, count, this->StepLength, emit));
      }
    });

  vtkPolyData* output = vtkPolyData::GetData(info);
  output->SetPoints(points);
  output->SetLines(this->Lines);
  output->GetPointData()->AddArray(speeds);
  output->GetCellData()->AddArray(bundles);
  if (areNew)
  {
    vrtl::Identify(output, false);
    this->Identities = output->GetCellData()->GetArray(vrtl::IdentityArray);
  }
  output->GetCellData()->AddArray(this->Identities);
  output->GetInformation()->Set(vtkDataObject::DATA_TIME_STEP(), time);
  return 1;
}

void vtkLineSetSource::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "Kind: " << this->Kind << "\n"
     << indent << "NumberOfLines: " << this->NumberOfLines << "\n"
     << indent << "StepLength: " << this->StepLength << "\n"
     << indent << "NumberOfSegments: " << this->NumberOfSegments << "\n"
     << indent << "Seed: " << this->Seed << "\n"
     << indent << "NumberOfTimeSteps: " << this->NumberOfTimeSteps << "\n";
}
