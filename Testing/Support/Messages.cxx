#include "Messages.h"

#include "Compatibility/OpenGL.h"

#include <vtkLogger.h>
#include <vtkNew.h>
#include <vtkObjectFactory.h>
#include <vtkOutputWindow.h>

#include <utility>

namespace
{

std::vector<std::string> messages;

class Collector : public vtkOutputWindow
{
public:
  static Collector* New() { VTK_STANDARD_NEW_BODY(Collector); }
  void DisplayText(const char* text) override { messages.emplace_back(text); }
};

void GLAPIENTRY OnDebugMessage(
  GLenum, GLenum type, GLuint, GLenum, GLsizei, const GLchar* text, const void*)
{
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

void vrtl::test::CollectMessages()
{
  vtkLogger::SetStderrVerbosity(vtkLogger::VERBOSITY_OFF);
  vtkOutputWindow::SetInstance(vtkNew<Collector>());
}
