#ifndef vrtl_Testing_StandIn_h
#define vrtl_Testing_StandIn_h

#define GL_GLEXT_PROTOTYPES
#pragma GCC visibility push(default)
#include <GL/glx.h>
#pragma GCC visibility pop

#include <functional>
#include <map>
#include <string>

namespace vrtl::standin
{

using Function = void (*)();
/// By name, those that take the place of the driver's.
using Functions = std::map<std::string, Function>;

/// The number in an environment variable.
int Setting(const char* name, int otherwise);

/// The function of the driver behind the stand-in.
Function RealFunction(const char* name);

/// Of Rules.cxx.
const Functions& Rules();

/// Of Chaos.cxx.
const Functions& Junk();
std::string WithGroupsReordered(const std::string& source);

/// Of Faults.cxx: the source that the driver is to get, and what a dispatch suffers.
std::string WithFault(GLuint shader, const std::string& source);
bool SurvivesFault(GLuint program);

/// Of Log.cxx: the source that the driver is to get for a shader, and what is asked of it.
std::string Logged(GLuint shader, const std::string& source);
void LogDispatch(GLuint program, const std::function<void()>& dispatch);
void LogBarrier();

}

#define REAL(name) reinterpret_cast<decltype(&(name))>(vrtl::standin::RealFunction(#name))

#endif
