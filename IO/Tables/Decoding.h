#ifndef vrtl_IO_Tables_Decoding_h
#define vrtl_IO_Tables_Decoding_h

#include <string>

namespace vrtl
{

/// From UTF-8, UTF-16 or Latin-1 to UTF-8, with plain blanks, minus signs and ends of lines.
std::string Decoded(std::string text);

}

#endif
