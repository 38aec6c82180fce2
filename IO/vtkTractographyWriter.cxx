#include "vtkTractographyWriter.h"

#include "Common/LineCells.h"

#include <vtkErrorCode.h>
#include <vtkFieldData.h>
#include <vtkInformation.h>

namespace
{

bool HasConsecutiveLinesAlone(vtkPolyData* data)
{
  vtkIdType next = 0;
  bool consecutive = data->GetPoints() && data->GetNumberOfCells() == data->GetNumberOfLines();
  vrtl::ForLines(data,
    [&](vtkIdType, vtkIdType count, const vtkIdType* ids)
    {
      for (vtkIdType i = 0; i < count; ++i)
      {
        consecutive = consecutive && ids[i] == next++;
      }
    });
  return consecutive && next == data->GetNumberOfPoints();
}

}

vtkTractographyWriter::vtkTractographyWriter() = default;

vtkTractographyWriter::~vtkTractographyWriter()
{
  delete[] this->FileName;
}

int vtkTractographyWriter::FillInputPortInformation(int, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkPolyData");
  return 1;
}

void vtkTractographyWriter::WriteData()
{
  if (!this->FileName || !*this->FileName)
  {
    this->SetErrorCode(vtkErrorCode::NoFileNameError);
    vtkErrorMacro("No file name is set.");
    return;
  }
  try
  {
    vtkPolyData* input = vtkPolyData::SafeDownCast(this->GetInput());
    vtkSmartPointer<vtkPolyData> lines = input;
    if (!HasConsecutiveLinesAlone(input))
    {
      lines = vtkSmartPointer<vtkPolyData>::New();
      vrtl::ExtractLines(input, std::vector<bool>(input->GetNumberOfLines(), true), lines);
    }
    const vtkIdType others = input->GetNumberOfCells() - input->GetNumberOfLines();
    this->LeftOut = others > 0 ? ", " + std::to_string(others) + " cells that are not lines" : "";
    this->WriteLines(lines, this->FileName);
    if (!this->LeftOut.empty())
    {
      vtkWarningMacro(<< this->FileName << ": left out what the format cannot hold:"
                      << this->LeftOut.substr(1) << ".");
    }
  }
  catch (const std::exception& error)
  {
    this->SetErrorCode(vtkErrorCode::CannotOpenFileError);
    vtkErrorMacro("Cannot write " << this->FileName << ": " << error.what());
  }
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
      this->LeftOut += isNamed ? std::string(", ") + name : ", an array with no name";
    }
  }
  return arrays;
}

void vtkTractographyWriter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FileName: " << (this->FileName ? this->FileName : "none") << "\n";
}
