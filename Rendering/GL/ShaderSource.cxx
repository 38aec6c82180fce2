#include "ShaderSource.h"

#include <set>
#include <sstream>
#include <vector>

namespace vrtl
{
namespace
{

struct Shader
{
  std::string source;
  std::vector<std::string> switches;
};

void AppendOnce(const std::string& name, std::set<std::string>& included, std::string& source)
{
  if (!included.insert(name).second)
  {
    return;
  }
  const std::string directive = "#include \"";
  std::istringstream lines(EmbeddedShaders().at(name));
  for (std::string line; std::getline(lines, line);)
  {
    if (line.rfind(directive, 0) == 0)
    {
      AppendOnce(
        line.substr(directive.size(), line.rfind('"') - directive.size()), included, source);
    }
    else
    {
      source += line + '\n';
    }
  }
}

Shader Resolve(const std::string& name)
{
  Shader shader;
  std::set<std::string> included;
  AppendOnce(name, included, shader.source);
  std::istringstream lines(EmbeddedShaders().at("switches.txt"));
  for (std::string line; std::getline(lines, line);)
  {
    const std::string word = line.substr(0, line.find(' '));
    if (!word.empty() && word != "#" && shader.source.find(word) != std::string::npos)
    {
      shader.switches.push_back(word);
    }
  }
  return shader;
}

const Shader& Find(const std::string& name)
{
  static const std::map<std::string, Shader> shaders = []
  {
    std::map<std::string, Shader> resolved;
    for (const auto& [file, text] : EmbeddedShaders())
    {
      resolved.emplace(file, Resolve(file));
    }
    return resolved;
  }();
  return shaders.at(name);
}

}

const std::string& ShaderSource(const std::string& name)
{
  return Find(name).source;
}

std::string Preamble(const std::string& name, const Switches& switches)
{
  std::string preamble = "#version 450\n";
  for (const std::string& word : Find(name).switches)
  {
    const auto given = switches.find(word);
    preamble +=
      "#define " + word + " " + std::to_string(given == switches.end() ? 0 : given->second) + "\n";
  }
  return preamble;
}

}
