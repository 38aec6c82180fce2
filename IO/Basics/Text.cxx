#include "Text.h"

#include <vtksys/SystemTools.hxx>

#include <algorithm>
#include <charconv>
#include <iomanip>
#include <sstream>

namespace vrtl
{
namespace
{

bool IsContinuation(char byte)
{
  return (static_cast<unsigned char>(byte) & 0xc0U) == 0x80U;
}

bool IsUtf8(const std::string& bytes)
{
  int due = 0;
  for (const char letter : bytes)
  {
    const auto byte = static_cast<unsigned char>(letter);
    if (IsContinuation(letter) != (due > 0) || byte == 0xc0 || byte == 0xc1 || byte > 0xf4)
    {
      return false;
    }
    due = due > 0 ? due - 1 : (byte >= 0xc0) + (byte >= 0xe0) + (byte >= 0xf0);
  }
  return due == 0;
}

}

std::string Trimmed(std::string_view text)
{
  constexpr const char* Blanks = " \t\r";
  text.remove_prefix(std::min(text.find_first_not_of(Blanks), text.size()));
  return std::string(text.substr(0, text.find_last_not_of(Blanks) + 1));
}

std::string LowerCase(const std::string& text)
{
  return vtksys::SystemTools::LowerCase(text);
}

bool StartsWith(std::string_view text, std::string_view prefix)
{
  return text.substr(0, prefix.size()) == prefix;
}

std::string ToUtf8(const std::string& bytes)
{
  if (IsUtf8(bytes))
  {
    return bytes;
  }
  std::string text;
  for (const char letter : bytes)
  {
    const auto byte = static_cast<unsigned char>(letter);
    text.append(byte < 0x80 ? 0 : 1, static_cast<char>(0xc0U | (byte >> 6U)));
    text += static_cast<char>(byte < 0x80 ? byte : byte & 0xbfU);
  }
  return text;
}

std::string ToLatin1IfPossible(const std::string& text)
{
  std::string bytes;
  for (std::size_t index = 0; index < text.size(); ++index)
  {
    const auto byte = static_cast<unsigned char>(text[index]);
    bytes += static_cast<char>(byte < 0x80 ? byte : (byte << 6U) | (text[++index] & 0x3f));
  }
  return ToUtf8(bytes) == text ? bytes : text;
}

std::string Shortened(const std::string& text, std::size_t bytes)
{
  while (bytes > 0 && bytes < text.size() && IsContinuation(text[bytes]))
  {
    --bytes;
  }
  return text.substr(0, bytes);
}

std::string Quoted(std::string_view bytes)
{
  std::string text(bytes.substr(0, 40));
  std::replace_if(
    text.begin(), text.end(), [](char letter) { return letter >= 0 && letter < ' '; }, '?');
  return "'" + ToUtf8(text) + "'";
}

std::string Escaped(const std::string& text)
{
  constexpr std::string_view Digits = "0123456789ABCDEF";
  std::string escaped;
  for (const char letter : text)
  {
    const auto byte = static_cast<unsigned char>(letter);
    escaped += byte <= ' ' || byte > '~' || byte == '%' || byte == '#'
      ? std::string{ '%', Digits[byte / 16], Digits[byte % 16] }
      : std::string{ letter };
  }
  return escaped;
}

std::string Unescaped(const std::string& text)
{
  std::string plain;
  for (std::size_t index = 0; index < text.size(); ++index)
  {
    unsigned char byte = 0;
    const bool isCode = text[index] == '%' && index + 2 < text.size() &&
      std::from_chars(&text[index + 1], &text[index + 3], byte, 16).ptr == &text[index + 3];
    plain += isCode ? static_cast<char>(byte) : text[index];
    index += isCode ? 2 : 0;
  }
  return plain;
}

std::optional<double> ParseNumber(std::string_view text)
{
  text.remove_prefix(StartsWith(text, "+") ? 1 : 0);
  double number = 0;
#ifdef __cpp_lib_to_chars
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  const bool good = error == std::errc() && end == text.data() + text.size();
#else
  std::istringstream stream{ std::string(text) };
  stream.imbue(std::locale::classic());
  const bool good = !(stream >> number).fail() && stream.eof();
#endif
  return good ? std::optional(number) : std::nullopt;
}

std::vector<double> ParseNumbers(std::string text)
{
  std::replace(text.begin(), text.end(), ',', ' ');
  std::istringstream words(text);
  std::vector<double> numbers;
  for (std::string word; words >> word;)
  {
    const std::optional<double> number = ParseNumber(word);
    if (!number)
    {
      return {};
    }
    numbers.push_back(*number);
  }
  return numbers;
}

std::string Listed(const std::vector<double>& numbers, const char* separator)
{
  std::ostringstream text;
  text.imbue(std::locale::classic());
  for (std::size_t index = 0; index < numbers.size(); ++index)
  {
    text << (index > 0 ? separator : "") << std::setprecision(17) << numbers[index];
  }
  return text.str();
}

}
