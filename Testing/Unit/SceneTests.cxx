// Several actors, blocks, renderers and windows.
#include "Common/LineCells.h"
#include "Testing/Support/Reference.h"

#include <vtkAppendFilter.h>
#include <vtkAppendPolyData.h>
#include <vtkAssembly.h>
#include <vtkCellData.h>
#include <vtkCompositeDataDisplayAttributes.h>
#include <vtkCubeSource.h>
#include <vtkFollower.h>
#include <vtkLight.h>
#include <vtkLightKit.h>
#include <vtkMultiBlockDataSet.h>
#include <vtkPartitionedDataSet.h>
#include <vtkPartitionedDataSetCollection.h>
#include <vtkTransform.h>
#include <vtkTransformFilter.h>
#include <vtkUnstructuredGrid.h>

namespace vrtl::test
{
namespace
{

Data Every(const Data& data, int stride, int first)
{
  std::vector<bool> keep(data->GetNumberOfLines());
  for (std::size_t line = first; line < keep.size(); line += stride)
  {
    keep[line] = true;
  }
  auto part = Data::New();
  ExtractLines(data, keep, part);
  return part;
}

Data Moved(const Data& data, vtkMatrix4x4* matrix)
{
  vtkNew<vtkTransform> transform;
  transform->SetMatrix(matrix);
  vtkNew<vtkTransformFilter> filter;
  filter->SetInputData(data);
  filter->SetTransform(transform);
  filter->Update();
  return filter->GetPolyDataOutput();
}

Reference::Paint Flat(const Vec3& color)
{
  return [color](vtkIdType, vtkIdType, vtkIdType, double) { return ToVec4(color, 1); };
}

TEST(Scene, SplitSetGivesThePictureOfTheWhole)
{
  const Data whole = MakeLines(RandomWalks(1, 400));
  for (const double opacity : { 1.0, 0.4 })
  {
    std::array<TestView, 2> views;
    views[0].Add(whole, 0.15, opacity).Shade();
    views[1].Add(Every(whole, 2, 0), 0.15, opacity).Shade();
    views[1].Add(Every(whole, 2, 1), 0.15, opacity).Shade();
    for (TestView& view : views)
    {
      vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
      view.Look({ 30, 20, 10 });
    }
    EXPECT_TRUE(Match(views[0].Render(), views[1].Render(), 0.999, 2)) << opacity;
  }
}

TEST(Scene, ActorsSortExactlyInEitherOrderEachWithItsOwnStyle)
{
  const std::array<Data, 3> data = { MakeLines(RandomWalks(2, 60)), MakeLines(RandomWalks(3, 60)),
    MakeLines(RandomWalks(4, 15)) };
  const std::array<double, 3> radii = { 0.3, 0.12, 0.2 };
  const std::array<double, 3> opacities = { 0.3, 0.6, 1 };
  for (const bool reversed : { false, true })
  {
    TestView view;
    Reference reference(view);
    for (std::size_t step = 0; step < 3; ++step)
    {
      const std::size_t i = reversed ? 2 - step : step;
      vtkActor* actor = view.Add(data[i], radii[i], opacities[i]).actor;
      const double scale = i == 1 ? 1.5 : 1;
      actor->RotateWXYZ(40.0 * static_cast<double>(i), 1, 2, 3);
      actor->SetPosition(static_cast<double>(i), 0, 0);
      actor->SetScale(scale);
      reference.Add({ Moved(data[i], actor->GetMatrix()), scale * radii[i], opacities[i] });
    }
    view.renderer->SetUseDepthPeeling(reversed);
    view.Look({ 30, 20, 10 });
    EXPECT_TRUE(Match(view.Render(), reference.Render())) << reversed;
  }
}

TEST(Scene, ActorsShadowEachOtherUnlessOneLeaves)
{
  std::vector<Polyline> floor;
  std::vector<Polyline> roof;
  for (int i = -20; i <= 20; ++i)
  {
    floor.push_back({ { -5, 0.25 * i, 0 }, { 5, 0.25 * i, 0 } });
    roof.push_back({ { 6, 0.25 * i, 10 }, { 16, 0.25 * i, 10 } });
  }
  TestView view;
  vtkNew<vtkLight> light;
  light->SetPosition(1, 0, 1);
  view.renderer->AddLight(light);
  view.Add(MakeLines(floor), 0.15).Shade();
  view.Look({ 0, 0, 15 });
  view.Camera()->SetClippingRange(1, 30);
  const Image alone = view.Render();

  // The roof is out of sight, where VTK does not draw it.
  const Tubes shade = view.Add(MakeLines(roof), 0.15).Shade();
  EXPECT_LT(view.Render().Brightness(), 0.7 * alone.Brightness());
  light->SetPosition(-1, 0, 1);
  EXPECT_GT(view.Render().Brightness(), 0.85 * alone.Brightness());
  light->SetPosition(1, 0, 1);
  shade.mapper->SharedSceneOff();
  EXPECT_TRUE(Same(view.Render(), alone));
  shade.mapper->SharedSceneOn();
  shade.actor->VisibilityOff();
  EXPECT_TRUE(Same(view.Render(), alone));
}

TEST(Scene, OneMapperInTwoActorsAnAssemblyAndAFollower)
{
  const Data data = MakeLines(RandomWalks(5, 20));
  TestView view;
  const Tubes tubes = view.Add(data, 0.25);
  vtkNew<vtkActor> part;
  part->SetMapper(tubes.mapper);
  part->SetProperty(tubes.actor->GetProperty());
  part->SetPosition(0, 3, 0);
  vtkNew<vtkAssembly> assembly;
  assembly->AddPart(part);
  assembly->RotateX(30);
  view.renderer->AddActor(assembly);
  vtkNew<vtkFollower> follower;
  follower->SetMapper(tubes.mapper);
  follower->SetProperty(tubes.actor->GetProperty());
  follower->SetCamera(view.Camera());
  view.renderer->AddActor(follower);
  view.Look({ 30, 20, 10 });
  vtkNew<vtkMatrix4x4> inAssembly;
  vtkMatrix4x4::Multiply4x4(assembly->GetMatrix(), part->GetMatrix(), inAssembly);
  const Image actual = view.Render();
  EXPECT_TRUE(Match(actual,
    Reference(view)
      .Add({ data, 0.25 })
      .Add({ Moved(data, inAssembly), 0.25 })
      .Add({ Moved(data, follower->GetMatrix()), 0.25 })
      .Render()));
}

TEST(Scene, TwoRenderersAndTwoWindowsShowOneActor)
{
  const Data data = MakeLines(RandomWalks(6, 50));
  for (const bool peel : { false, true })
  {
    TestView single(120, 180);
    const Tubes tubes = single.Add(data, 0.25, 0.5);
    single.Look({ 40, 30, 10 });
    // Its depth must be read from the right half of the window.
    vtkNew<vtkCubeSource> cube;
    cube->SetBounds(-4, 4, -4, 4, -4, 4);
    vtkNew<vtkRenderer> right;
    single.AddSurface(cube, { 0.2, 0.2, 0.2 });
    single.renderer->SetUseDepthPeeling(peel);
    const Image expected = single.Render();

    TestView both;
    both.renderer->SetViewport(0, 0, 0.5, 1);
    both.renderer->AddActor(tubes.actor);
    both.Frame();
    right->SetViewport(0.5, 0, 1, 1);
    right->AddActor(tubes.actor);
    right->AddActor(both.AddSurface(cube, { 0.2, 0.2, 0.2 }));
    right->GetActiveCamera()->DeepCopy(single.Camera());
    right->SetUseDepthPeeling(peel);
    both.window->AddRenderer(right);
    const Image wide = both.Render();
    Image half = expected;
    for (std::size_t i = 0; i < half.pixels.size(); ++i)
    {
      half.pixels[i] = wide.pixels[i / 120 * 240 + 120 + i % 120];
    }
    EXPECT_TRUE(Same(half, expected)) << peel;
    EXPECT_GT(wide.Covered(), expected.Covered() + 1000);
    EXPECT_TRUE(Same(single.Render(), expected));
  }
}

TEST(Scene, BlocksInheritColourOpacityAndVisibility)
{
  std::array<Data, 4> data;
  vtkNew<vtkMultiBlockDataSet> tree;
  vtkNew<vtkMultiBlockDataSet> branch;
  for (unsigned int i = 0; i < 4; ++i)
  {
    data[i] = MakeLines(RandomWalks(10 + i, 25));
    (i < 2 ? tree : branch)->SetBlock(i, data[i]);
  }
  tree->SetBlock(3, branch);
  vtkNew<vtkCompositeDataDisplayAttributes> attributes;
  const Vec3 orange = { 1, 0.5, 0 };
  attributes->SetBlockColor(data[1], orange.data());
  attributes->SetBlockOpacity(branch, 0.4);
  attributes->SetBlockVisibility(data[3], false);
  TestView view;
  view.Add(tree, 0.2).mapper->SetCompositeDataDisplayAttributes(attributes);
  view.Frame();
  Reference reference(view);
  reference.Add({ data[0], 0.2 })
    .Add({ data[1], 0.2, 1, {}, Flat(orange) })
    .Add({ data[2], 0.2, 0.4 });
  EXPECT_TRUE(Match(view.Render(), reference.Render()));
  attributes->SetBlockVisibility(data[3], true);
  EXPECT_TRUE(Match(view.Render(), reference.Add({ data[3], 0.2, 0.4 }).Render()));
}

TEST(Scene, SixteenHundredPartitionsDoTheWorkOfOne)
{
  const Data whole = MakeLines(RandomWalks(14, 1600, 6));
  vtkNew<vtkPartitionedDataSetCollection> collection;
  for (int line = 0; line < 1600; ++line)
  {
    collection->SetPartition(line / 100, line % 100, Every(whole, 1600, line));
  }
  std::array<TestView, 2> views;
  const std::array<Tubes, 2> tubes = { views[0].Add(whole, 0).Shade(),
    views[1].Add(collection, 0).Shade() };
  views[0].Frame();
  views[1].Frame();
  EXPECT_TRUE(Match(views[0].Render(), views[1].Render(), 0.999, 2));
  EXPECT_EQ(tubes[1].mapper->GetFrameStatistic("Voxelizations"), 1);
  EXPECT_NEAR(tubes[1].mapper->GetNumberOfFragments(), tubes[0].mapper->GetNumberOfFragments(), 5);
}

TEST(Scene, GridWithLinesAndOtherCells)
{
  const Data lines = MakeLines(RandomWalks(15, 30));
  vtkNew<vtkCubeSource> cube;
  cube->SetBounds(-3, 3, -3, 3, -3, 3);
  cube->Update();
  ColorCells(cube->GetOutput(), 5);
  vtkNew<vtkAppendFilter> grid;
  grid->AddInputData(cube->GetOutput());
  grid->AddInputData(lines);
  grid->Update();
  for (const double opacity : { 1.0, 0.5 })
  {
    std::array<TestView, 2> views;
    views[0].Add(grid->GetOutput(), 0.2, opacity);
    views[1].Add(lines, 0.2, opacity);
    views[1].AddSurface(cube, {}, opacity);
    for (TestView& view : views)
    {
      view.Peel();
      view.Look({ 30, 20, 10 });
    }
    EXPECT_TRUE(Match(views[0].Render(), views[1].Render(), 0.999, 2)) << opacity;
  }
}

}
}
