#include "Decoding.h"

#include <vtkSmartPointer.h>
#include <vtkTextCodec.h>
#include <vtkTextCodecFactory.h>

#include <sstream>
#include <stdexcept>

namespace vrtl
{
namespace
{

void Replace(std::string& text, std::string_view from, char to)
{
  std::size_t kept = 0;
  for (std::size_t index = 0; index < text.size();)
  {
    const bool found = text[index] == from[0] && text.compare(index, from.size(), from) == 0;
    text[kept++] = found ? to : text[index];
    index += found ? from.size() : 1;
  }
  text.resize(kept);
}

}

std::string Decoded(const std::string& bytes)
{
  std::istringstream stream(bytes);
  const auto codec = vtk::TakeSmartPointer(vtkTextCodecFactory::CodecToHandle(stream));
  std::string text = codec ? codec->ToString(stream) : "";
  if (!codec || text.find('\0') != std::string::npos)
  {
    throw std::runtime_error(
      "it is not text in UTF-8, or in UTF-16 with a byte order mark. Save it as UTF-8.");
  }
  Replace(text, "\xef\xbb\xbf", ' ');
  Replace(text, "\xc2\xa0", ' ');
  Replace(text, "\xe2\x88\x92", '-');
  Replace(text, "\x1a", ' ');
  Replace(text, "\r\n", '\n');
  Replace(text, "\r", '\n');
  return text;
}

}
