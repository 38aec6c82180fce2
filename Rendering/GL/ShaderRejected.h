#ifndef vrtl_GL_ShaderRejected_h
#define vrtl_GL_ShaderRejected_h

#include "ShaderSource.h"

#include <vtkObject.h>

#include <stdexcept>
#include <utility>

namespace vrtl
{

/// The driver could not compile or link one form of a shader. what() is its log.
struct ShaderRejected : std::runtime_error
{
  ShaderRejected(std::string name, Switches form, const std::string& log)
    : std::runtime_error(log)
    , shader(std::move(name))
    , switches(std::move(form))
  {
  }

  /// Its path in Shaders/.
  std::string shader;
  Switches switches;
};

/// Keeps VTK silent while it builds a program of ours. It would answer a rejection with several
/// errors, and a listing of the whole source.
class QuietCompile
{
public:
  QuietCompile() { vtkObject::GlobalWarningDisplayOff(); }
  ~QuietCompile() { vtkObject::SetGlobalWarningDisplay(wasOn); }
  QuietCompile(const QuietCompile&) = delete;
  QuietCompile& operator=(const QuietCompile&) = delete;

private:
  int wasOn = vtkObject::GetGlobalWarningDisplay();
};

}

#endif
