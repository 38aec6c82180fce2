#ifndef vrtl_Testing_StandIn_h
#define vrtl_Testing_StandIn_h

#define GL_GLEXT_PROTOTYPES
#pragma GCC visibility push(default)
#include <GL/glx.h>
#pragma GCC visibility pop

#include <functional>
#include <string>

namespace vrtl::standin
{

using Function = void (*)();

/// The function of the driver behind the stand-in.
Function RealFunction(const char* name);

/// The function of Rules.cxx that takes the place of this one, or null.
Function RuleFor(const std::string& name);

/// Of Log.cxx: the source that the driver is to get for a shader, and what is asked of it.
std::string Logged(GLuint shader, const std::string& source);
void LogDispatch(GLuint program, const std::function<void()>& dispatch);
void LogBarrier();

}

#define REAL(name) reinterpret_cast<decltype(&(name))>(vrtl::standin::RealFunction(#name))

#endif
