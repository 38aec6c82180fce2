#ifndef vrtl_Common_Wording_h
#define vrtl_Common_Wording_h

#include <cstdint>
#include <string>
#include <vector>

// Parts of messages.
namespace vrtl
{

/// As "36,763".
inline std::string WithCommas(std::uint64_t count)
{
  std::string digits = std::to_string(count);
  for (std::size_t place = digits.size(); place > 3; place -= 3)
  {
    digits.insert(place - 3, ",");
  }
  return digits;
}

/// As "1 line" or "2,000 lines".
inline std::string Counted(std::uint64_t count, const std::string& noun)
{
  return WithCommas(count) + " " + noun + (count == 1 ? "" : "s");
}

/// As "a, b and c".
inline std::string InWords(const std::vector<std::string>& names)
{
  std::string text;
  for (std::size_t index = 0; index < names.size(); ++index)
  {
    text += (index == 0 ? "" : index + 1 < names.size() ? ", " : " and ") + names[index];
  }
  return text;
}

}

#endif
