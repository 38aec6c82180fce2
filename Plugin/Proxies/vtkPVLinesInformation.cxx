#include "vtkPVLinesInformation.h"

#include "Common/Groups.h"
#include "Common/Tractography.h"

#include <vtkAlgorithm.h>
#include <vtkClientServerStream.h>
#include <vtkCompositeDataSet.h>
#include <vtkObjectFactory.h>
#include <vtkPolyData.h>

#include <set>

namespace
{

bool HoldsLines(vtkDataSet* data)
{
  if (auto* polyData = vtkPolyData::SafeDownCast(data))
  {
    return polyData->GetNumberOfLines() > 0;
  }
  for (vtkIdType cell = 0; cell < data->GetNumberOfCells(); ++cell)
  {
    if (const int type = data->GetCellType(cell); type == VTK_LINE || type == VTK_POLY_LINE)
    {
      return true;
    }
  }
  return false;
}

}

vtkStandardNewMacro(vtkPVLinesInformation);

void vtkPVLinesInformation::CopyFromObject(vtkObject* algorithm)
{
  auto* source = vtkAlgorithm::SafeDownCast(algorithm);
  if (!source || source->GetNumberOfOutputPorts() == 0)
  {
    return;
  }
  for (vtkDataSet* block : vtkCompositeDataSet::GetDataSets(source->GetOutputDataObject(0)))
  {
    this->HasLines = this->HasLines || HoldsLines(block);
    if (!this->GroupNames.empty())
    {
      continue;
    }
    this->GroupNames = vrtl::TextsOf(block, vrtl::groups::NamesArray);
    const auto stated = vrtl::groups::ColorsOf(block, this->GroupNames);
    const bool areDistinct =
      std::set(stated.begin(), stated.end()).size() == this->GroupNames.size();
    for (std::size_t group = 0; group < this->GroupNames.size(); ++group)
    {
      for (const unsigned char byte : areDistinct ? stated[group] : vrtl::groups::ColorAt(group))
      {
        this->GroupColors.push_back(byte / 255.0);
      }
    }
  }
}

void vtkPVLinesInformation::AddInformation(vtkPVInformation* information)
{
  const auto* other = vtkPVLinesInformation::SafeDownCast(information);
  this->HasLines = this->HasLines || (other && other->HasLines);
  if (other && this->GroupNames.empty())
  {
    this->GroupNames = other->GroupNames;
    this->GroupColors = other->GroupColors;
  }
}

void vtkPVLinesInformation::CopyToStream(vtkClientServerStream* stream)
{
  stream->Reset();
  *stream << vtkClientServerStream::Reply << (this->HasLines ? 1 : 0);
  for (std::size_t group = 0; group < this->GroupNames.size(); ++group)
  {
    *stream << this->GroupNames[group]
            << vtkClientServerStream::InsertArray(&this->GroupColors[3 * group], 3);
  }
  *stream << vtkClientServerStream::End;
}

void vtkPVLinesInformation::CopyFromStream(const vtkClientServerStream* stream)
{
  int hasLines = 0;
  stream->GetArgument(0, 0, &hasLines);
  this->HasLines = hasLines != 0;
  const int count = std::max(stream->GetNumberOfArguments(0) - 1, 0) / 2;
  this->GroupNames.resize(count);
  this->GroupColors.resize(3 * this->GroupNames.size());
  for (int group = 0; group < count; ++group)
  {
    stream->GetArgument(0, 1 + 2 * group, &this->GroupNames[group]);
    stream->GetArgument(0, 2 + 2 * group, &this->GroupColors[3 * group], 3);
  }
}
