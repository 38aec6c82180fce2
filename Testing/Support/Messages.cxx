#include "Messages.h"

#include "Compatibility/OpenGL.h"

#include <vtkLogger.h>
#include <vtkNew.h>
#include <vtkObjectFactory.h>
#include <vtkOutputWindow.h>

#include <iostream>
#include <set>
#include <utility>

namespace
{

std::vector<std::string> messages;
bool arePrinted = false;

class Collector : public vtkOutputWindow
{
public:
  static Collector* New() { VTK_STANDARD_NEW_BODY(Collector); }
  void DisplayText(const char* text) override { messages.emplace_back(text); }
};

void GLAPIENTRY OnDebugMessage(
  GLenum, GLenum type, GLuint, GLenum severity, GLsizei, const GLchar* text, const void*)
{
  static std::set<std::string> printed;
  // Mesa 22 remarks on each copy that EarlyUniforms.cxx makes.
  const bool isNoise = severity == GL_DEBUG_SEVERITY_NOTIFICATION ||
    std::string_view(text).find("`unset' used uninitialized") != std::string_view::npos;
  if (arePrinted && !isNoise && printed.insert(text).second)
  {
    std::cerr << "OpenGL: " << text << '\n';
  }
  if (type == GL_DEBUG_TYPE_ERROR || type == GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR)
  {
    messages.push_back(std::string("OpenGL: ") + text);
  }
}

}

std::vector<std::string> vrtl::test::TakeMessages()
{
  return std::exchange(messages, {});
}

testing::AssertionResult vrtl::test::OneMessageWith(const std::string& text)
{
  const std::vector<std::string> taken = TakeMessages();
  if (taken.size() == 1 && taken.front().find(text) != std::string::npos)
  {
    return testing::AssertionSuccess();
  }
  return testing::AssertionFailure() << testing::PrintToString(taken);
}

void vrtl::test::WatchOpenGL()
{
  if (glDebugMessageCallback)
  {
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageCallback(OnDebugMessage, nullptr);
  }
}

void vrtl::test::CollectMessages(bool prints)
{
  arePrinted = prints;
  vtkLogger::SetStderrVerbosity(prints ? vtkLogger::VERBOSITY_WARNING : vtkLogger::VERBOSITY_OFF);
  vtkOutputWindow::SetInstance(vtkNew<Collector>());
}
