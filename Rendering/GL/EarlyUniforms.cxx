#include "EarlyUniforms.h"

#include "Compatibility/OpenGL.h"

#include <sstream>

namespace vrtl
{

bool DriverGainsFromEarlyUniforms()
{
  const auto* renderer = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
  return renderer && std::string(renderer).rfind("llvmpipe", 0) == 0;
}

std::string WithEarlyUniforms(const std::string& source)
{
  std::ostringstream result;
  std::istringstream lines(source);
  for (std::string line; std::getline(lines, line);)
  {
    result << line << "\n";
    std::string keyword;
    std::string type;
    std::string declarator;
    std::istringstream(line) >> keyword >> type >> declarator;
    if (keyword == "uniform" && type.find("ampler") == std::string::npos)
    {
      const std::string name = declarator.substr(0, declarator.find_first_of("[;"));
      const std::string size = declarator.substr(name.size(), declarator.find(';') - name.size());
      result << type << " " << name << "Copy" << size << " = " << name << ";\n"
             << "bool keep_" << name << "() { " << type << " none" << size << "; if (gl_NumWorkGroups.z > 1u) " << name << "Copy = none; return true; }\n"
             << "bool " << name << "IsKept = keep_" << name << "();\n"
             << "#define " << name << " " << name << "Copy\n";
    }
  }
  return result.str();
}

}
