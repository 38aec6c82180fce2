#include "Decoding.h"

#include "IO/Basics/Files.h"
#include "IO/Basics/Text.h"

namespace vrtl
{
namespace
{

/// Letters beyond the first 65,536 become question marks.
std::string FromUtf16(const std::string& bytes, bool isBigEndian)
{
  std::string text;
  for (std::size_t index = 0; index + 1 < bytes.size(); index += 2)
  {
    unsigned int unit = ValueAt<std::uint16_t>(&bytes[index], isBigEndian);
    unit = unit >= 0xd800 && unit < 0xe000 ? '?' : unit;
    const unsigned int following = unit < 0x80 ? 0 : unit < 0x800 ? 1 : 2;
    text += static_cast<char>(std::array{ 0U, 0xc0U, 0xe0U }[following] | unit >> 6 * following);
    for (unsigned int left = following; left > 0; --left)
    {
      text += static_cast<char>(0x80U | (unit >> 6 * (left - 1) & 0x3fU));
    }
  }
  return text;
}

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

std::string Decoded(std::string text)
{
  if (text.size() >= 2 && (StartsWith(text, "\xfe\xff") || text[0] == '\0'))
  {
    text = FromUtf16(text, true);
  }
  else if (text.size() >= 2 && (StartsWith(text, "\xff\xfe") || text[1] == '\0'))
  {
    text = FromUtf16(text, false);
  }
  text = ToUtf8(text);
  Replace(text, "\xef\xbb\xbf", ' ');
  Replace(text, "\xc2\xa0", ' ');
  Replace(text, "\xe2\x88\x92", '-');
  Replace(text, "\x1a", ' ');
  Replace(text, "\r\n", '\n');
  Replace(text, "\r", '\n');
  return text;
}

}
