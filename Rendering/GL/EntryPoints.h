#ifndef vrtl_GL_EntryPoints_h
#define vrtl_GL_EntryPoints_h

#include <string>
#include <vector>

namespace vrtl
{

/// VTK's loader fills in only what the version and the extensions of its first contexts promised.
/// This asks the current context for the other functions that we call, and returns the names of
/// those that it lacks too.
std::vector<std::string> LoadMissingEntryPoints();

}

#endif
