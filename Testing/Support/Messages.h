#ifndef vrtl_Testing_Messages_h
#define vrtl_Testing_Messages_h

#include <gtest/gtest.h>

#include <string>
#include <vector>

namespace vrtl::test
{

/// Call first. With `prints` they also go to the standard error at once, and so does whatever else
/// the driver has to say.
void CollectMessages(bool prints = false);

/// The warnings and errors of VTK and OpenGL so far. Any that a test does not take fail it.
std::vector<std::string> TakeMessages();

/// Takes them, and expects exactly one.
testing::AssertionResult OneMessageWith(const std::string& text);

/// Reports the errors of the current context as messages.
void WatchOpenGL();

}

#endif
