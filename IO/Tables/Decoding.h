#ifndef vrtl_IO_Tables_Decoding_h
#define vrtl_IO_Tables_Decoding_h

#include <string>

namespace vrtl
{

/// From UTF-8 or UTF-16 to UTF-8, with plain blanks, minus signs and ends of lines. Throws
/// std::runtime_error for other bytes.
std::string Decoded(const std::string& bytes);

}

#endif
