#include "vtkAnyTractographyWriter.h"

#include "Basics/Files.h"
#include "MRtrix/vtkTCKWriter.h"
#include "TRK/vtkTRKWriter.h"
#include "TRX/vtkTRXWriter.h"

#include <vtkObjectFactory.h>
#include <vtkPolyData.h>

#include <map>
#include <stdexcept>

vtkStandardNewMacro(vtkAnyTractographyWriter);

vtkAnyTractographyWriter::vtkAnyTractographyWriter() = default;
vtkAnyTractographyWriter::~vtkAnyTractographyWriter() = default;

void vtkAnyTractographyWriter::WriteLines(vtkPolyData* input, const std::string& fileName)
{
  vtkNew<vtkTCKWriter> tck;
  tck->SetWriteScalarFiles(this->WriteScalarFiles);
  vtkNew<vtkTRKWriter> trk;
  vtkNew<vtkTRXWriter> trx;
  trx->SetCompress(this->Compress);
  std::map<std::string, vtkTractographyWriter*> writers = { { "tck", tck }, { "trk", trk },
    { "trx", trx } };
  vtkTractographyWriter* writer = writers[vrtl::FormatNamedBy(vrtl::ToPath(fileName))];
  if (!writer)
  {
    throw std::runtime_error("lines can be saved only as .tck, .tck.gz, .trk, .trk.gz or .trx.");
  }
  writer->SetFileName(fileName.c_str());
  writer->SetReferenceImage(this->GetReferenceImage());
  writer->SetReferenceData(this->GetReferenceData());
  writer->JoinCellsOff();
  writer->SetInputData(input);
  writer->Write();
  this->SetErrorCode(writer->GetErrorCode());
}
