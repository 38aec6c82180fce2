// libFuzzer's entry for one reader. Whatever the bytes, the output must be consistent.
#include "vtkTCKReader.h"
#include "vtkTRKReader.h"
#include "vtkTRXReader.h"

#include <vtkCellArray.h>

#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <string>

#ifndef VRTL_READER
#define VRTL_READER vtkTCKReader
#endif

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size)
{
  static const int file = memfd_create("input", 0);
  if (ftruncate(file, 0) != 0 || pwrite(file, bytes, size, 0) != static_cast<ssize_t>(size))
  {
    std::abort();
  }
  vtkObject::GlobalWarningDisplayOff();
  vtkNew<VRTL_READER> reader;
  reader->SetFileName(("/proc/self/fd/" + std::to_string(file)).c_str());
  for (const int pieces : { 1, 3 })
  {
    reader->UpdatePiece(pieces / 2, pieces, 0);
    vtkPolyData* output = reader->GetOutput();
    if (!output->GetLines()->IsValid() || output->CheckAttributes() != 0 ||
      output->GetLines()->GetNumberOfConnectivityIds() != output->GetNumberOfPoints())
    {
      std::abort();
    }
  }
  return 0;
}
