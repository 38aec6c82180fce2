#include "Text.h"

#include <vtk_utf8.h>
#include <vtksys/SystemTools.hxx>

#include <algorithm>
#include <charconv>
#include <iomanip>
#include <sstream>

namespace vrtl
{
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
  std::string text;
  utf8::replace_invalid(bytes.begin(), bytes.end(), std::back_inserter(text));
  return text;
}

std::string Shortened(const std::string& text, std::size_t bytes)
{
  const std::string start = text.substr(0, bytes);
  return { start.begin(), utf8::find_invalid(start.begin(), start.end()) };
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
