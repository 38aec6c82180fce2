#include "vtkHostMending.h"

#include "Common/Tractography.h"
#include "IO/Basics/Files.h"
#include "IO/Legacy/LegacyScanner.h"

#include <vtkCellData.h>
#include <vtkCommand.h>
#include <vtkDataReader.h>
#include <vtkImageData.h>
#include <vtkImageReader2.h>
#include <vtkInformation.h>
#include <vtkMatrix3x3.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkStructuredGrid.h>

#include <utility>

namespace
{

vtkSmartPointer<vtkStructuredGrid> AsGrid(vtkImageData* image)
{
  vtkNew<vtkPoints> points;
  points->SetNumberOfPoints(image->GetNumberOfPoints());
  for (vtkIdType id = 0; id < image->GetNumberOfPoints(); ++id)
  {
    points->SetPoint(id, image->GetPoint(id));
  }
  auto grid = vtkSmartPointer<vtkStructuredGrid>::New();
  grid->SetExtent(image->GetExtent());
  grid->SetPoints(points);
  grid->GetPointData()->ShallowCopy(image->GetPointData());
  grid->GetCellData()->ShallowCopy(image->GetCellData());
  grid->GetFieldData()->ShallowCopy(image->GetFieldData());
  return grid;
}

/// While a filter runs, it finds a grid with the same points in the place of an oblique image.
class GridForImage : public vtkCommand
{
public:
  void Execute(vtkObject* caller, unsigned long event, void*) override
  {
    vtkInformation* input = vtkAlgorithm::SafeDownCast(caller)->GetInputInformation(0, 0);
    vtkImageData* given = vtkImageData::GetData(input);
    if (event == EndEvent && image)
    {
      input->Set(vtkDataObject::DATA_OBJECT(), std::exchange(image, nullptr));
    }
    // Of other images it is not known whether their user makes up for the fault.
    else if (event == StartEvent && given && !given->GetDirectionMatrix()->IsIdentity() &&
      given->GetFieldData()->HasArray(vrtl::ImageFileArray))
    {
      image = given;
      input->Set(vtkDataObject::DATA_OBJECT(), AsGrid(given));
    }
  }

private:
  vtkSmartPointer<vtkImageData> image;
};

class FileNotes : public vtkCommand
{
public:
  void Execute(vtkObject* caller, unsigned long, void*) override
  {
    vtkDataObject* output =
      vtkDataObject::GetData(vtkAlgorithm::SafeDownCast(caller)->GetOutputInformation(0));
    auto* image = vtkImageData::SafeDownCast(output);
    if (auto* legacy = vtkDataReader::SafeDownCast(caller))
    {
      vtkHostMending::NoteTitle(output, legacy->GetFileName());
    }
    else if (auto* reader = vtkImageReader2::SafeDownCast(caller);
             reader && image && reader->GetFileName())
    {
      vrtl::AttachTexts(image, vrtl::UnplacedArray,
        { reader->GetClassName(), reader->GetFileName(), vrtl::OriginAsText(image) });
    }
  }
};

}

vtkStandardNewMacro(vtkHostMending);

void vtkHostMending::Attach(vtkAlgorithm* algorithm)
{
  if (algorithm && algorithm->GetNumberOfInputPorts() > 0)
  {
    const auto command = vtk::TakeSmartPointer(new GridForImage);
    algorithm->AddObserver(vtkCommand::StartEvent, command);
    algorithm->AddObserver(vtkCommand::EndEvent, command);
  }
  else if (algorithm && algorithm->GetNumberOfOutputPorts() > 0)
  {
    algorithm->AddObserver(vtkCommand::EndEvent, vtk::TakeSmartPointer(new FileNotes));
  }
}

void vtkHostMending::NoteTitle(vtkDataObject* output, const char* fileName)
try
{
  if (output && fileName && output->GetFieldData() &&
    !output->GetFieldData()->HasArray(vrtl::SpaceArray) &&
    vrtl::LegacyScanner(vrtl::InputFile(vrtl::ToPath(fileName)).ReadUpTo(1024)).SpaceInTitle() ==
      "lps")
  {
    vrtl::AttachTexts(output, vrtl::SpaceArray, { "LPS" });
  }
}
catch (const std::runtime_error&)
{
  // The reader has met the same fault, and reported it.
}
