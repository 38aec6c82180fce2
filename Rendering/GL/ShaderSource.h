#ifndef vrtl_GL_ShaderSource_h
#define vrtl_GL_ShaderSource_h

#include <map>
#include <string>

namespace vrtl
{

/// Values for the names in Shaders/switches.txt, by which one shader is built in several forms.
using Switches = std::map<std::string, int>;

/// The files of Shaders/ by their path there. The build generates its definition.
const std::map<std::string, std::string>& EmbeddedShaders();

/// A shader with its includes resolved.
const std::string& ShaderSource(const std::string& name);

enum class Input
{
  Switch,
  Number,
  /// A sampler, an image or a storage block.
  Storage
};

/// Throws unless some shader declares the name. OpenGL would leave a misspelt one zero, silently.
void RequireInput(const std::string& name, Input kind);

/// The switches that the shader reads, each 0 unless given.
Switches SwitchesOf(const std::string& name, const Switches& given);
/// Whether a shader built with `form` does all that one built with `wanted` would.
bool CanStandIn(const Switches& form, const Switches& wanted);

}

#endif
