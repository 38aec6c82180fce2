#include "Messages.h"

#include <gtest/gtest.h>

namespace
{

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

}

int main(int argc, char** argv)
{
  vrtl::test::CollectMessages();
  testing::InitGoogleTest(&argc, argv);
  testing::UnitTest::GetInstance()->listeners().Append(new FailOnMessages);
  const int failed = RUN_ALL_TESTS();
  constexpr int Skipped = 125;
  return failed == 0 && testing::UnitTest::GetInstance()->successful_test_count() == 0 ? Skipped
                                                                                       : failed;
}
