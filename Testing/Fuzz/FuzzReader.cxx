// libFuzzer's entry for one reader. Whatever the bytes, the output must be consistent.
#include "vtkLegacyTractogramReader.h"
#include "vtkNIFTIAnatomyReader.h"
#include "vtkTCKReader.h"
#include "vtkTRKReader.h"
#include "vtkTRXReader.h"
#include "vtkTinyTrackReader.h"

#include <vtkCellArray.h>

#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <string>

#ifndef VRTL_READER
#define VRTL_READER vtkTCKReader
#define VRTL_WEIGHTS 0
#endif

namespace
{

/// Returns the file's name.
std::string Fill(int file, const void* bytes, std::size_t size)
{
  if (ftruncate(file, 0) != 0 || pwrite(file, bytes, size, 0) != static_cast<ssize_t>(size))
  {
    std::abort();
  }
  return "/proc/self/fd/" + std::to_string(file);
}

[[maybe_unused]] std::string ThreeEmptyLines()
{
  std::string content = "mrtrix tracks\ndatatype: Float32LE\nfile: . 64\nEND\n";
  content.resize(64);
  content.append(36, '\xff');
  return Fill(memfd_create("tracks", 0), content.data(), content.size());
}

}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size)
{
  static const int file = memfd_create("input", 0);
  vtkObject::GlobalWarningDisplayOff();
  vtkNew<VRTL_READER> reader;
#if VRTL_WEIGHTS
  static const std::string tracks = ThreeEmptyLines();
  reader->SetFileName(tracks.c_str());
  reader->AddScalarFileName(Fill(file, bytes, size).c_str());
#else
  reader->SetFileName(Fill(file, bytes, size).c_str());
#endif
  for (const int pieces : { 1, 3 })
  {
    reader->UpdatePiece(pieces / 2, pieces, 0);
    auto* output = vtkDataSet::SafeDownCast(reader->GetOutputDataObject(0));
    auto* lines = vtkPolyData::SafeDownCast(output);
    if (output->CheckAttributes() != 0 ||
      (lines &&
        (!lines->GetLines()->IsValid() ||
          lines->GetLines()->GetNumberOfConnectivityIds() < lines->GetNumberOfPoints())))
    {
      std::abort();
    }
  }
  return 0;
}
