#include "Compatibility/OpenGL.h"
#include "Messages.h"

#include <vtkLogger.h>
#include <vtkNew.h>
#include <vtkObjectFactory.h>
#include <vtkOutputWindow.h>

#include <gtest/gtest.h>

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

class FailOnMessages : public testing::EmptyTestEventListener
{
  void OnTestEnd(const testing::TestInfo&) override
  {
    for (const std::string& message : vrtl::test::TakeMessages())
    {
      ADD_FAILURE() << "Unexpected: " << message;
    }
  }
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

int main(int argc, char** argv)
{
  vtkLogger::SetStderrVerbosity(vtkLogger::VERBOSITY_OFF);
  vtkOutputWindow::SetInstance(vtkNew<Collector>());
  testing::InitGoogleTest(&argc, argv);
  testing::UnitTest::GetInstance()->listeners().Append(new FailOnMessages);
  const int failed = RUN_ALL_TESTS();
  constexpr int Skipped = 125;
  return failed == 0 && testing::UnitTest::GetInstance()->successful_test_count() == 0 ? Skipped
                                                                                       : failed;
}
