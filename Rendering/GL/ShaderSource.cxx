#include "ShaderSource.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <iterator>
#include <set>
#include <sstream>
#include <stdexcept>
#include <unordered_set>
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

/// For each switch, whether its bits only add to what a shader can do.
const std::map<std::string, bool>& AllSwitches()
{
  static const std::map<std::string, bool> all = []
  {
    std::map<std::string, bool> found;
    std::istringstream lines(EmbeddedShaders().at("switches.txt"));
    for (std::string line; std::getline(lines, line);)
    {
      std::array<std::string, 4> words;
      std::istringstream(line) >> words[0] >> words[1] >> words[2] >> words[3];
      if (!words[0].empty() && words[0] != "#")
      {
        found[words[0]] = words[3] == "+";
      }
    }
    return found;
  }();
  return all;
}

using Inputs = std::map<Input, std::unordered_set<std::string>>;

Inputs DeclaredInputs()
{
  Inputs inputs;
  for (const auto& [name, onlyAdds] : AllSwitches())
  {
    inputs[Input::Switch].insert(name);
  }
  for (const auto& [file, text] : EmbeddedShaders())
  {
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);)
    {
      // A declaration ends in its type and its name.
      std::istringstream code(line.substr(0, line.find_first_of("[;/")));
      const std::vector<std::string> words(std::istream_iterator<std::string>(code), {});
      const auto has = [&](const char* word)
      { return std::find(words.begin(), words.end(), word) != words.end(); };
      if (has("uniform") || has("buffer"))
      {
        const std::string& type = words[words.size() - 2];
        const bool isStorage = has("buffer") || type.find("ampler") != std::string::npos ||
          type.find("mage") != std::string::npos;
        inputs[isStorage ? Input::Storage : Input::Number].insert(words.back());
      }
    }
  }
  return inputs;
}

Shader Resolve(const std::string& name)
{
  Shader shader;
  std::set<std::string> included;
  AppendOnce(name, included, shader.source);
  // By whole words, since the names of many constants contain that of a switch.
  std::string spaced = shader.source;
  std::replace_if(
    spaced.begin(), spaced.end(), [](unsigned char c) { return c != '_' && !std::isalnum(c); },
    ' ');
  for (const auto& [word, onlyAdds] : AllSwitches())
  {
    if (spaced.find(' ' + word + ' ') != std::string::npos)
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

void RequireInput(const std::string& name, Input kind)
{
  static const Inputs inputs = DeclaredInputs();
  if (inputs.at(kind).count(name) == 0)
  {
    throw std::logic_error("No shader has an input of this kind that is named " + name + ".");
  }
}

Switches SwitchesOf(const std::string& name, const Switches& given)
{
  Switches read;
  for (const std::string& word : Find(name).switches)
  {
    const auto found = given.find(word);
    read[word] = found == given.end() ? 0 : found->second;
  }
  return read;
}

bool CanStandIn(const Switches& form, const Switches& wanted)
{
  return std::equal(form.begin(), form.end(), wanted.begin(),
    [](const auto& has, const auto& wants)
    {
      return has.second == wants.second ||
        (AllSwitches().at(has.first) && (has.second & wants.second) == wants.second);
    });
}

}
