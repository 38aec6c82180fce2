#ifndef vrtl_IO_Basics_Text_h
#define vrtl_IO_Basics_Text_h

#include <charconv>
#include <cmath>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace vrtl
{

std::string Trimmed(std::string_view text);
std::string LowerCase(const std::string& text);
bool StartsWith(std::string_view text, std::string_view prefix);

/// Bytes that are not UTF-8 become the replacement character.
std::string ToUtf8(const std::string& bytes);
/// At most so many bytes of UTF-8, ending with a whole letter.
std::string Shortened(const std::string& text, std::size_t bytes);
/// The start of something that a file holds, for a message.
std::string Quoted(std::string_view bytes);

/// With %XX for %, # and all but visible ASCII.
std::string Escaped(const std::string& text);
std::string Unescaped(const std::string& text);

/// Nothing unless the whole text is one number. No locale has a say.
std::optional<double> ParseNumber(std::string_view text);
/// The same as one of VTK's types. Throws std::runtime_error unless that type holds it.
template <typename Value>
Value NumberIn(std::string_view word)
{
  if constexpr (std::is_floating_point_v<Value>)
  {
    const std::optional<double> number = ParseNumber(word);
    if (number && !(std::isfinite(*number) && std::isinf(static_cast<Value>(*number))))
    {
      return static_cast<Value>(*number);
    }
  }
  else
  {
    Value value{};
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (error == std::errc() && end == word.data() + word.size())
    {
      return value;
    }
  }
  throw std::runtime_error("it has " + Quoted(word) + " where a number belongs.");
}
/// Separated by blanks or commas. Empty if anything else is among them.
std::vector<double> ParseNumbers(std::string text);
/// With all the digits that give them back.
std::string Listed(const std::vector<double>& numbers, const char* separator);

}

#endif
