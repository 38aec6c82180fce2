// A broken driver. VRTL_STAND_IN_FAULT holds one of these words, a space, and some text. The fault
// strikes each shader whose source holds that text.
//
//   reject   It does not compile.
//   skip     Its dispatches do nothing.
//   crash    Its first dispatch ends the program.
//   hang     Its first dispatch never returns.
#include "StandIn.h"

#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>

namespace vrtl::standin
{
namespace
{

std::map<GLuint, std::string>& FaultsOfShaders()
{
  static std::map<GLuint, std::string> faults;
  return faults;
}

}

std::string WithFault(GLuint shader, const std::string& source)
{
  const char* given = std::getenv("VRTL_STAND_IN_FAULT");
  const std::string fault = given ? given : "";
  const std::size_t space = fault.find(' ');
  const bool strikes =
    space != std::string::npos && source.find(fault.substr(space + 1)) != std::string::npos;
  FaultsOfShaders()[shader] = strikes ? fault.substr(0, space) : "";
  return FaultsOfShaders()[shader] == "reject" ? source + "\n#error the stand-in rejects this\n"
                                               : source;
}

bool SurvivesFault(GLuint program)
{
  GLuint shader = 0;
  REAL(glGetAttachedShaders)(program, 1, nullptr, &shader);
  const std::string& fault = FaultsOfShaders()[shader];
  if (fault == "crash" || fault == "hang")
  {
    std::fprintf(stderr, "Stand-in driver: a dispatch is about to %s.\n", fault.c_str());
    fault == "crash" ? std::raise(SIGSEGV) : pause();
  }
  return fault.empty();
}

}
