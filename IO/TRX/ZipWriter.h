#ifndef vrtl_IO_TRX_ZipWriter_h
#define vrtl_IO_TRX_ZipWriter_h

#include "Common/Arrays.h"
#include "IO/Basics/Files.h"

#include <list>
#include <memory>

struct zip;

namespace vrtl
{

/// Writes a ZIP archive as a Replacement. Throws std::runtime_error with the cause.
class ZipWriter
{
public:
  ZipWriter(const Path& path, bool deflate);

  bool Has(const std::string& member) const;
  void Add(const std::string& member, std::string bytes);
  /// The array's values, little-endian. It must be packed, and is read only in Commit().
  void Add(const std::string& member, vtkSmartPointer<vtkDataArray> array);
  void Commit();

private:
  void AddBytes(const std::string& member, const void* bytes, std::size_t count);
  void Check(bool good) const;

  Replacement replacement;
  std::list<std::string> heldBytes;
  std::vector<vtkSmartPointer<vtkDataArray>> heldArrays;
  std::unique_ptr<zip, void (*)(zip*)> archive;
  int method;
};

}

#endif
