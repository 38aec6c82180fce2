// Lines that do not fill their box evenly, against brute force.
#include "Testing/Support/Reference.h"
#include "Testing/Support/Shapes.h"

#include <vtkPlane.h>

#include <map>

namespace vrtl::test
{
namespace
{

void ExpectReference(TestView& view, const Tubes& tubes, const Data& data, double radius)
{
  const auto entries = Reference(view).Add({ data, radius }).Entries();
  for (const double opacity : { 0.3, 1.0 })
  {
    tubes.actor->GetProperty()->SetOpacity(opacity);
    EXPECT_TRUE(Match(view.Render(), Reference::Blend(view, entries, opacity)))
      << "opacity " << opacity;
  }
}

const std::map<std::string, std::function<Shape()>> Named = { { "Wake", [] { return Wake(); } },
  { "Clusters", Clusters }, { "Pipe", Pipe }, { "Corona", [] { return Corona(); } }, { "Few", Few },
  { "Flow", Flow }, { "Funnel", Funnel } };

class Each : public testing::TestWithParam<const char*>
{
protected:
  Shape shape = Named.at(GetParam())();
  Data data = MakeLines(shape.lines);
  TestView view{ 200, 150 };
  Tubes tubes = view.Add(data, shape.radius);
};

TEST_P(Each, IsExactWithAndWithoutTileLists)
{
  shape.Aim(view);
  for (const int disabled : { 0, static_cast<int>(Mapper::TILE_LISTS_FEATURE) })
  {
    SCOPED_TRACE(disabled);
    tubes.mapper->SetDisabledFeatures(disabled);
    data->GetPoints()->Modified();
    ExpectReference(view, tubes, data, shape.radius);
  }
  EXPECT_EQ(tubes.mapper->GetFrameStatistic("Boxes") > 1, GetParam() != std::string("Few"));
}

TEST_P(Each, IsExactFromAfarAndFromWithin)
{
  shape.Aim(view);
  view.Render();
  view.Look(8.0 * shape.eye, shape.target);
  ExpectReference(view, tubes, data, shape.radius);
  view.Look(0.1 * shape.eye, { 1, 1, 1 }, 70);
  view.Camera()->SetClippingRange(10 * shape.radius, 2000);
  ExpectReference(view, tubes, data, shape.radius);
}

TEST_P(Each, IsExactInASlab)
{
  const std::vector<Vec4> slab = { { 0.6, 0, 0.8, 30 * shape.radius },
    { -0.6, 0, -0.8, 50 * shape.radius } };
  for (const Vec4& side : slab)
  {
    vtkNew<vtkPlane> plane;
    plane->SetNormal(side.data());
    plane->Push(-side[3]);
    tubes.mapper->AddClippingPlane(plane);
  }
  shape.Aim(view);
  EXPECT_TRUE(
    Match(view.Render(), Reference(view).Add({ data, shape.radius, 1, {}, {}, slab }).Render()));
}

TEST_P(Each, IsExactUnderATightMemoryLimit)
{
  shape.Aim(view);
  constexpr int Limit = 14;
  tubes.actor->GetProperty()->SetOpacity(0.3);
  view.Render();
  EXPECT_TRUE(tubes.mapper->GetDeviceBytes() > Limit << 20 || GetParam() == std::string("Few"));
  tubes.mapper->SetVoxelMemoryLimit(Limit);
  ExpectReference(view, tubes, data, shape.radius);
  EXPECT_LE(tubes.mapper->GetDeviceBytes(), Limit << 20);
}

INSTANTIATE_TEST_SUITE_P(Shapes, Each,
  testing::Values("Wake", "Clusters", "Pipe", "Corona", "Few", "Flow", "Funnel"),
  [](const auto& test) { return test.param; });

TEST(Shapes, DomainOfMillionsOfRadii)
{
  Shape shape = Wake(2e4);
  const Vec3 far = { 9e4, -7e4, 5e4 };
  shape.lines = Joined(shape.lines, Placed(RandomWalks(5, 300), far));
  const Data data = MakeLines(shape.lines, VTK_DOUBLE);
  TestView view(200, 150);
  const Tubes tubes = view.Add(data, shape.radius);
  const Vec3 offset = shape.eye;
  // Both cores, and a lone line that is far from either.
  for (const Vec3& target : { Vec3{}, far, shape.lines[1505][70] })
  {
    SCOPED_TRACE(target[0]);
    shape.target = target;
    shape.eye = target + 0.5 * offset;
    shape.Aim(view);
    ExpectReference(view, tubes, data, shape.radius);
  }
}

TEST(Shapes, ClumpsAtRandomScales)
{
  TestView view(120, 90);
  for (unsigned int seed = 0; seed < 6; ++seed)
  {
    Dice dice(seed);
    Shape shape{ {}, 0.05, {} };
    std::vector<std::pair<Vec3, double>> clumps;
    for (int count = 2 + dice.Below(5); count > 0; --count)
    {
      const auto& [centre, scale] = clumps.emplace_back(
        std::pow(10, dice.Real(0, 4.5)) * dice.InCube(1), std::pow(10, dice.Real(-0.7, 1)));
      shape.lines = Joined(
        shape.lines, Placed(RandomWalks(dice.Below(99), 20 + dice.Below(600)), centre, scale));
    }
    const Data data = MakeLines(shape.lines, VTK_DOUBLE);
    const Tubes tubes = view.Add(data, shape.radius);
    tubes.mapper->SetDisabledFeatures(seed % 2 == 0 ? 0 : Mapper::TILE_LISTS_FEATURE);
    for (const auto& [centre, scale] : { clumps.front(), clumps.back() })
    {
      SCOPED_TRACE(testing::Message() << "seed " << seed << ", scale " << scale);
      shape.target = centre;
      shape.eye = centre + scale * dice.Real(10, 40) * Normalized(dice.InCube(1));
      shape.Aim(view);
      ExpectReference(view, tubes, data, shape.radius);
    }
    view.renderer->RemoveActor(tubes.actor);
  }
}

TEST(Shapes, CrowdedCellsAreExact)
{
  const Shape shape = Wool();
  const Data data = MakeLines(shape.lines);
  TestView view(320, 240);
  const Tubes tubes = view.Add(data, shape.radius);
  tubes.mapper->SetVoxelResolution(16);
  shape.Aim(view);
  ExpectReference(view, tubes, data, shape.radius);
}

TEST(Shapes, LinesThatComeToAHaltGetNoGridFinerThanTheirTubes)
{
  Shape shape{ RandomWalks(3, 300), 0.05, { -20, 17, 6 } };
  Dice dice(1);
  for (std::size_t line = 0; line < 3; ++line)
  {
    const Vec3 end = shape.lines[line].back();
    std::generate_n(
      std::back_inserter(shape.lines[line]), 2000, [&] { return end + dice.InCube(0.002); });
  }
  const Data data = MakeLines(shape.lines);
  TestView view;
  const Tubes tubes = view.Add(data, shape.radius);
  tubes.mapper->SetDisabledFeatures(Mapper::TILE_LISTS_FEATURE);
  shape.Aim(view);
  EXPECT_TRUE(Match(view.Render(), Expected(view, data, shape.radius)));
  EXPECT_LT(tubes.mapper->GetNumberOfFragments(), 20 * tubes.mapper->GetNumberOfSegments());
}

TEST(Shapes, FarLinesAddLittleWorkToACloseView)
{
  const auto work = [](const Shape& shape)
  {
    TestView view(320, 240);
    const Tubes tubes = view.Add(MakeLines(shape.lines), shape.radius);
    tubes.mapper->CountRayWorkOn();
    shape.Aim(view);
    view.Render();
    return tubes.mapper->GetFrameStatistic("RayTests") +
      tubes.mapper->GetFrameStatistic("RaySteps");
  };
  const double core = work(Core());
  EXPECT_LT(work(Wake()), 2 * core);
  EXPECT_LT(work(Clusters()), 2 * core);
  EXPECT_LT(work(Corona()), 2 * work(Corona(0)));
}

}
}
