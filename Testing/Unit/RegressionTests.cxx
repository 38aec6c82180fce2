// Guards against change. Correctness is the business of the other tests.
#include "Testing/Support/TestView.h"
#include "vtkLineSetSource.h"

#include <vtkLightKit.h>
#include <vtkTesting.h>

#include <sstream>

namespace vrtl::test
{
namespace
{

class Regression : public testing::Test
{
protected:
  Tubes Show(int kind, int lines, double step, int colorMode)
  {
    Tubes tubes = view.Add(Generated(kind, lines, step), 0).Shade();
    tubes.mapper->ScalarVisibilityOff();
    tubes.mapper->SetTubeColorMode(colorMode);
    return tubes;
  }

  /// A picture that fails, or has no baseline yet, is left in the build tree.
  void TearDown() override
  {
    vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
    view.renderer->SetBackground(0.32, 0.34, 0.43);
    view.Frame();
    view.Camera()->Zoom(1.25);
    view.window->Render();
    const std::string baseline = std::string(VRTL_BASELINE_DIR "/") +
      testing::UnitTest::GetInstance()->current_test_info()->name() + ".png";
    vtkNew<vtkTesting> tester;
    for (const char* argument : { "-T", VRTL_OUTPUT_DIR, "-V", baseline.c_str() })
    {
      tester->AddArgument(argument);
    }
    tester->SetRenderWindow(view.window);
    std::ostringstream report;
    EXPECT_EQ(tester->RegressionTest(VRTL_REGRESSION_THRESHOLD, report), vtkTesting::PASSED)
      << report.str();
  }

  TestView view{ 400, 320 };
};

TEST_F(Regression, Bundles)
{
  Show(vtkLineSetSource::BUNDLES, 6000, 4, Mapper::COLOR_BY_DIRECTION);
}

TEST_F(Regression, TranslucentBundles)
{
  Show(vtkLineSetSource::BUNDLES, 3000, 4, Mapper::COLOR_BY_DIRECTION)
    .actor->GetProperty()
    ->SetOpacity(0.2);
}

TEST_F(Regression, FiftyStreamlines)
{
  const Tubes tubes = Show(vtkLineSetSource::TURBULENCE, 50, 1.5, Mapper::COLOR_BY_RANDOM);
  tubes.mapper->SetRadius(1.2);
  tubes.mapper->SetSamples(8);
  tubes.actor->GetProperty()->SetSpecular(0.4);
  tubes.actor->GetProperty()->SetSpecularPower(30);
}

TEST_F(Regression, Occupancy)
{
  Show(vtkLineSetSource::BUNDLES, 6000, 4, Mapper::COLOR_BY_SOLID)
    .mapper->SetVoxelDisplayMode(Mapper::OCCUPANCY);
}

}
}
