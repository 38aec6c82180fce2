#ifndef vrtl_DriverCheck_Pictures_h
#define vrtl_DriverCheck_Pictures_h

#include "Findings.h"

namespace vrtl::test
{

/// As a PNG file.
void WritePicture(const Path& path, const Image& image);

struct Thumbnail
{
  std::string caption;
  Path picture;
  bool isWrong;
};

/// Puts them side by side in one picture.
void WriteSheet(const Path& path, const std::vector<Thumbnail>& thumbnails);

}

#endif
