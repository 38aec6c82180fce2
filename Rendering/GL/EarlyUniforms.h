#ifndef vrtl_GL_EarlyUniforms_h
#define vrtl_GL_EarlyUniforms_h

#include <string>

namespace vrtl
{

/// The llvmpipe of Mesa 22 fetches a uniform anew for each thread wherever it is read within a
/// branch or a loop. Elsewhere such a read costs little, and copies would only take registers.
bool DriverGainsFromEarlyUniforms();

/// The same shader, which copies each numeric uniform as it starts and then reads the copy.
std::string WithEarlyUniforms(const std::string& source);

}

#endif
