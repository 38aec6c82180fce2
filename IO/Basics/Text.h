#ifndef vrtl_IO_Basics_Text_h
#define vrtl_IO_Basics_Text_h

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace vrtl
{

std::string Trimmed(std::string_view text);
std::string LowerCase(const std::string& text);
bool StartsWith(std::string_view text, std::string_view prefix);

/// Bytes that are not UTF-8 are taken as Latin-1, as nibabel takes them.
std::string ToUtf8(const std::string& bytes);
/// Latin-1 where ToUtf8() gives the text back from that, and else the text as it is.
std::string ToLatin1IfPossible(const std::string& text);
/// At most so many bytes of UTF-8, ending with a whole letter.
std::string Shortened(const std::string& text, std::size_t bytes);
/// The start of something that a file holds, for a message.
std::string Quoted(std::string_view bytes);

/// With %XX for %, # and all but visible ASCII.
std::string Escaped(const std::string& text);
std::string Unescaped(const std::string& text);

/// Nothing unless the whole text is one number. No locale has a say.
std::optional<double> ParseNumber(std::string_view text);
/// Separated by blanks or commas. Empty if anything else is among them.
std::vector<double> ParseNumbers(std::string text);
/// With all the digits that give them back.
std::string Listed(const std::vector<double>& numbers, const char* separator);

}

#endif
