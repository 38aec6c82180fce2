#include "vtkPVSampleImageAlongLinesFilter.h"

#include <vtkFileSeriesReader.h>
#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkPVSampleImageAlongLinesFilter);

std::string vtkPVSampleImageAlongLinesFilter::FileNameOf(vtkAlgorithm* reader)
{
  // The first, so that the array keeps its name while the series plays.
  auto* series = vtkFileSeriesReader::SafeDownCast(reader);
  return series && series->GetNumberOfFileNames() > 0 ? series->GetFileName(0)
                                                      : this->Superclass::FileNameOf(reader);
}
