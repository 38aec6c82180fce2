#include "EarlyUniforms.h"

#include "Compatibility/OpenGL.h"

#include <vtkShaderProgram.h>

#include <algorithm>
#include <sstream>

namespace vrtl
{
namespace
{

/// Mesa would read the uniform in place of a plain copy. A store that is never reached prevents
/// that, and is removed at a later stage.
const char* const CopyOfUniform = R"(
$type $nameCopy$size = $name;
bool $nameKeep()
{
  $type unset$size;
  if (gl_NumWorkGroups.z > 1u)
  {
    $nameCopy = unset;
  }
  return true;
}
bool $nameIsKept = $nameKeep();
#define $name $nameCopy
)";

}

bool DriverGainsFromEarlyUniforms()
{
  const auto* renderer = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
  const auto* version = reinterpret_cast<const char*>(glGetString(GL_VERSION));
  return renderer && version && std::string(renderer).rfind("llvmpipe", 0) == 0 &&
    std::string(version).find("Mesa 22.") != std::string::npos;
}

std::string WithEarlyUniforms(const std::string& source)
{
  std::string result;
  std::istringstream lines(source);
  for (std::string line; std::getline(lines, line);)
  {
    result += line + "\n";
    std::string keyword;
    std::string type;
    std::string declarator;
    std::istringstream words(line);
    std::getline(words >> keyword >> type >> std::ws, declarator, ';');
    if (keyword == "uniform" && type.find("ampler") == std::string::npos)
    {
      const std::size_t endOfName = std::min(declarator.find('['), declarator.size());
      std::string copy = CopyOfUniform;
      vtkShaderProgram::Substitute(copy, "$type", type);
      vtkShaderProgram::Substitute(copy, "$name", declarator.substr(0, endOfName));
      vtkShaderProgram::Substitute(copy, "$size", declarator.substr(endOfName));
      result += copy;
    }
  }
  return result;
}

}
