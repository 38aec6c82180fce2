// Appends what a program asks of the driver to the file VRTL_STAND_IN_LOG, a line for each barrier
// and for each dispatch. That of a dispatch holds its milliseconds, its atomics, those whose result
// is used, the most that go to one address, and the first comment of its shader. Atomics are
// counted only with VRTL_STAND_IN_ATOMICS, since the shaders are rewritten for it and run far
// slower.
#include "StandIn.h"

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <fstream>
#include <map>
#include <regex>
#include <vector>

namespace vrtl::standin
{
namespace
{

/// Each address is counted in one of these slots, by a hash. Two totals follow them.
constexpr std::size_t Slots = std::size_t{ 1 } << 20U;

const char* const Counting = R"(
layout(std430) buffer CountedAtomics { uint countedAtomics[]; };
int countedPlace(int place, uint array, uint isAwaited)
{
  atomicAdd(countedAtomics[(uint(place) + array) % SLOTS], 1u);
  atomicAdd(countedAtomics[SLOTS + isAwaited], 1u);
  return place;
}
)";

std::map<GLuint, std::string>& Titles()
{
  static std::map<GLuint, std::string> ofShaders;
  return ofShaders;
}

std::ofstream& Log()
{
  static std::ofstream file(std::getenv("VRTL_STAND_IN_LOG"), std::ios::app);
  return file;
}

/// The comma or the bracket that ends the expression which begins here.
std::size_t EndOfExpression(const std::string& source, std::size_t place)
{
  for (int depth = 0;; ++place)
  {
    const char letter = source.at(place);
    const bool closes = letter == ')' || letter == ']';
    if (depth == 0 && (closes || letter == ','))
    {
      return place;
    }
    depth += letter == '(' || letter == '[' ? 1 : closes ? -1 : 0;
  }
}

std::string WithAtomicsCounted(const std::string& source)
{
  // Those on images and on arrays in blocks, and so not those on a work group's own variables.
  static const std::regex call(R"(\b(?:imageAtomic\w+\(\s*(\w+),|atomic\w+\(\s*(\w+)\[))");
  std::string result;
  std::size_t done = 0;
  for (auto found = std::sregex_iterator(source.begin(), source.end(), call);
       found != std::sregex_iterator(); ++found)
  {
    const auto start = static_cast<std::size_t>(found->position());
    const std::size_t place = start + found->length();
    const std::size_t end = EndOfExpression(source, place);
    const std::size_t before = source.find_last_not_of(' ', start - 1);
    // A call that begins a line may still go on from the line before.
    const bool isAlone = source[before] == '\n' &&
      std::string("=&|(,?:+").find(source[before - 1]) == std::string::npos;
    result += source.substr(done, place - done) + "countedPlace(int(" +
      source.substr(place, end - place) + "), " +
      std::to_string(std::hash<std::string>()(found->str(1) + found->str(2)) % Slots) + "u, " +
      (isAlone ? "0u)" : "1u)");
    done = end;
  }
  if (done > 0)
  {
    result.insert(result.find('\n') + 1, "#define SLOTS " + std::to_string(Slots) + "u" + Counting);
  }
  return result + source.substr(done);
}

/// Gives the program's counters a buffer of zeros; 0 if it has none.
GLuint BindCounters(GLuint program)
{
  const GLuint block =
    REAL(glGetProgramResourceIndex)(program, GL_SHADER_STORAGE_BLOCK, "CountedAtomics");
  GLuint buffer = 0;
  if (block != GL_INVALID_INDEX)
  {
    const std::vector<GLuint> zeros(Slots + 2);
    REAL(glCreateBuffers)(1, &buffer);
    REAL(glNamedBufferStorage)(buffer, sizeof(GLuint) * (Slots + 2), zeros.data(), 0);
    REAL(glShaderStorageBlockBinding)(program, block, block);
    REAL(glBindBufferBase)(GL_SHADER_STORAGE_BUFFER, block, buffer);
  }
  return buffer;
}

std::string TakeCounts(GLuint buffer)
{
  if (buffer == 0)
  {
    return "0 0 0";
  }
  std::vector<GLuint> words(Slots + 2);
  REAL(glMemoryBarrier)(GL_BUFFER_UPDATE_BARRIER_BIT);
  REAL(glGetNamedBufferSubData)(buffer, 0, sizeof(GLuint) * (Slots + 2), words.data());
  REAL(glDeleteBuffers)(1, &buffer);
  return std::to_string(words[Slots] + words[Slots + 1]) + " " + std::to_string(words[Slots + 1]) +
    " " + std::to_string(*std::max_element(words.begin(), words.end() - 2));
}

}

std::string Logged(GLuint shader, const std::string& source)
{
  const std::size_t comment = std::min(source.find("// "), source.size());
  Titles()[shader] = source.substr(comment, source.find('\n', comment) - comment);
  return std::getenv("VRTL_STAND_IN_ATOMICS") ? WithAtomicsCounted(source) : source;
}

void LogDispatch(GLuint program, const std::function<void()>& dispatch)
{
  if (!std::getenv("VRTL_STAND_IN_LOG"))
  {
    dispatch();
    return;
  }
  GLuint shader = 0;
  REAL(glGetAttachedShaders)(program, 1, nullptr, &shader);
  const GLuint counters = BindCounters(program);
  const auto start = std::chrono::steady_clock::now();
  dispatch();
  const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
  Log() << "dispatch " << time.count() << " " << TakeCounts(counters) << " " << Titles()[shader]
        << "\n"
        << std::flush;
}

void LogBarrier()
{
  if (std::getenv("VRTL_STAND_IN_LOG"))
  {
    Log() << "barrier\n" << std::flush;
  }
}

}
