#include "ZipWriter.h"

#include <zip.h>

#include <stdexcept>

namespace vrtl
{

ZipWriter::ZipWriter(const Path& path, bool deflate)
  : replacement(path)
  , archive(zip_open(replacement.Temporary().u8string().c_str(), ZIP_CREATE | ZIP_EXCL, nullptr),
      zip_discard)
  , method(deflate ? ZIP_CM_DEFLATE : ZIP_CM_STORE)
{
  if (!archive)
  {
    throw std::runtime_error("it cannot be created.");
  }
}

bool ZipWriter::Has(const std::string& member) const
{
  return zip_name_locate(archive.get(), member.c_str(), 0) >= 0;
}

void ZipWriter::Add(const std::string& member, std::string bytes)
{
  const std::string& held = heldBytes.emplace_back(std::move(bytes));
  AddBytes(member, held.data(), held.size());
}

void ZipWriter::Add(const std::string& member, vtkSmartPointer<vtkDataArray> array)
{
  if (HostIsBigEndian)
  {
    const auto copy =
      NewArray(array->GetDataType(), array->GetNumberOfComponents(), array->GetNumberOfTuples());
    CopyInto(copy, 0, array);
    ReorderBytes(
      copy->GetVoidPointer(0), copy->GetNumberOfValues(), copy->GetDataTypeSize(), false);
    array = copy;
  }
  heldArrays.push_back(array);
  AddBytes(member, array->GetVoidPointer(0), array->GetNumberOfValues() * array->GetDataTypeSize());
}

void ZipWriter::AddBytes(const std::string& member, const void* bytes, std::size_t count)
{
  zip_source_t* source = zip_source_buffer(archive.get(), bytes, count, 0);
  const zip_int64_t index =
    source ? zip_file_add(archive.get(), member.c_str(), source, ZIP_FL_ENC_UTF_8) : -1;
  if (index < 0)
  {
    zip_source_free(source);
  }
  Check(index >= 0 && zip_set_file_compression(archive.get(), index, method, 0) == 0);
}

void ZipWriter::Commit()
{
  Check(zip_close(archive.get()) == 0);
  static_cast<void>(archive.release());
  replacement.Commit();
}

void ZipWriter::Check(bool good) const
{
  if (!good)
  {
    throw std::runtime_error(std::string(zip_strerror(archive.get())) + ".");
  }
}

}
