// Inputs that have broken other line renderers.
#include "Testing/Support/Messages.h"
#include "Testing/Support/Reference.h"

#include <vtkCellData.h>
#include <vtkLightKit.h>
#include <vtkMath.h>

namespace vrtl::test
{
namespace
{

using Aim = std::function<void(TestView&)>;

/// Opaque and at opacity 0.5.
void ExpectExact(
  const Data& data, double radius, const Aim& aim = &TestView::Frame, int resolution = 32)
{
  TestView view;
  const Tubes tubes = view.Add(data, radius);
  tubes.mapper->SetVoxelResolution(resolution);
  aim(view);
  const auto entries = Reference(view).Add({ data, radius }).Entries();
  for (const double opacity : { 1.0, 0.5 })
  {
    tubes.actor->GetProperty()->SetOpacity(opacity);
    EXPECT_TRUE(Match(view.Render(), Reference::Blend(view, entries, opacity), 0.998)) << opacity;
  }
}

Image Shaded(const Data& data, double radius, const Aim& aim = &TestView::Frame, double opacity = 1)
{
  TestView view;
  const Tubes tubes = view.Add(data, radius, opacity).Shade();
  tubes.mapper->ScalarVisibilityOff();
  tubes.mapper->SetTubeColorMode(Mapper::COLOR_BY_DIRECTION);
  vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
  aim(view);
  return view.Render();
}

Aim Along(const Vec3& eye, double scale)
{
  return [=](TestView& view)
  {
    view.Look(eye);
    view.Camera()->ParallelProjectionOn();
    view.Camera()->SetParallelScale(scale);
  };
}

TEST(Cases, TwoPointLineHasRoundCaps)
{
  const Data data = MakeLines({ { { -2, 0, 0 }, { 2, 0, 0 } } });
  ExpectExact(data, 1);
  TestView view;
  view.Add(data, 1);
  Along({ 0, 0, 9 }, 3)(view);
  EXPECT_NEAR(view.Render().Covered(), (8 + vtkMath::Pi()) * 30 * 30, 40);
}

TEST(Cases, RepeatedPointChangesNothing)
{
  const Vec3 a = { 0, 0, 0 };
  const Vec3 b = { 2, 1, 0 };
  const Vec3 c = { 4, 1, 1 };
  for (const double opacity : { 1.0, 0.5 })
  {
    const Image plain = Shaded(MakeLines({ { a, b, c } }), 0.4, &TestView::Frame, opacity);
    EXPECT_TRUE(Match(
      Shaded(MakeLines({ { a, b, b, c } }), 0.4, &TestView::Frame, opacity), plain, 0.999, 1));
    EXPECT_TRUE(
      Match(Shaded(MakeLines({ { a, a, b, b, b, c, c } }), 0.4, &TestView::Frame, opacity), plain,
        0.999, 1));
  }
}

TEST(Cases, CoincidentPointsAreASphere)
{
  for (const std::size_t count : { 1, 2, 253 })
  {
    const Data data = MakeLines({ Polyline(count, { 0, 0, 0 }) });
    ExpectExact(data, 2);
    TestView view;
    view.Add(data, 0);
    Along({ 0, 0, 9 }, 0.75)(view);
    EXPECT_NEAR(view.Render().Covered(), vtkMath::Pi() * 60 * 60, 40);
  }
}

TEST(Cases, ShortLinesKeepTheirCellData)
{
  std::vector<Polyline> lines = RandomWalks(1, 40, 5);
  for (std::size_t i = 0; i < lines.size(); ++i)
  {
    lines[i].resize(i % 5);
  }
  ExpectExact(MakeLines(lines), 0.5);
}

TEST(Cases, LinesAndRaysAlongVoxelEdges)
{
  ExpectExact(MakeLines({ { { 0, 0, 0 }, { 1, 1, 1 }, { 2, 2, 3 } } }), 0.1);
  // The lines lie on the grid's middle planes, and with an odd size so do the middle rays.
  const Data cross = MakeLines({ { { -4, 0, 0 }, { 0, 0, 0 }, { 4, 0, 0 } },
    { { 0, -4, 0 }, { 0, 4, 0 } }, { { 0, 0, -4 }, { 0, 0, 1 }, { 0, 0, 4 } } });
  for (const Vec3& eye : { Vec3{ 0, 0, 20 }, Vec3{ -20, 0, 0 }, Vec3{ 20, 20, 0 } })
  {
    TestView view(121, 121);
    view.Add(MakeLines({ LinesOf(cross)[eye[2] > 0 ? 2 : 0] }), 0.3, 0.5)
      .mapper->SetVoxelResolution(32);
    Along(eye, 5)(view);
    EXPECT_TRUE(Match(view.Render(),
      Expected(view, MakeLines({ LinesOf(cross)[eye[2] > 0 ? 2 : 0] }), 0.3, 0.5), 1));
  }
  cross->GetCellData()->Initialize();
  ExpectExact(cross, 0.31, Along({ 0, 0, 20 }, 5));
}

TEST(Cases, ClosedSquareAndHairpinsHaveNoDarkJoints)
{
  const Data data = MakeLines({ { { 0, 0, 0 }, { 3, 0, 0 }, { 3, 3, 0 }, { 0, 3, 0 }, { 0, 0, 0 } },
    { { 0, 5, 0 }, { 3, 5, 0 }, { 0, 5.3, 0 } }, { { 0, 7, 0 }, { 3, 7, 0 }, { 1, 7, 0 } } });
  ExpectExact(data, 0.4);
  ExpectExact(data, 0.4, Along({ 0, 0, 30 }, 8.1));
}

TEST(Cases, ClosedLoopHasNoSeam)
{
  const auto ring = [](int start)
  {
    Polyline points;
    for (int i = start; i <= start + 16; ++i)
    {
      points.push_back(
        { std::cos(i % 16 * vtkMath::Pi() / 8), std::sin(i % 16 * vtkMath::Pi() / 8), 0 });
    }
    return MakeLines({ points });
  };
  EXPECT_TRUE(Match(Shaded(ring(0), 0.2), Shaded(ring(5), 0.2), 1, 2));
}

TEST(Cases, LineThatCrossesItselfIsOneTube)
{
  Polyline spiral;
  for (int i = 0; i < 900; ++i)
  {
    spiral.push_back({ std::exp(-0.003 * i) * std::cos(0.2 * i),
      std::exp(-0.003 * i) * std::sin(0.2 * i), 0.0005 * i });
  }
  ExpectExact(MakeLines({ spiral }), 0.06);
}

TEST(Cases, UnevenSegmentsLeaveNoCracks)
{
  Dice dice(7);
  Polyline line{ Vec3{} };
  for (int i = 0; i < 24; ++i)
  {
    line.push_back(
      line.back() + (i % 2 == 0 ? 1 : 20) * Normalized(dice.InCube(1) - 0.03 * line.back()));
  }
  ExpectExact(MakeLines({ line }), 0.4);
  ExpectExact(MakeLines({ line }), 2.5);
}

TEST(Cases, LineBreaksAtAPointThatIsNotFinite)
{
  std::vector<Polyline> lines = RandomWalks(2, 20);
  lines[0][5] = { NAN, 1e9, 0 };
  lines[1][0] = { 0, INFINITY, 0 };
  lines[2][14] = { -INFINITY, NAN, 0 };
  const Data data = MakeLines(lines);
  ExpectExact(data, 0.3);
  TestView view;
  EXPECT_LT(vtkBoundingBox(view.Add(data, 0.3).mapper->GetBounds()).GetMaxLength(), 30);
}

TEST(Cases, FarAwayAndTinyDataLookTheSame)
{
  const auto picture = [](const Vec3& centre, double scale, int type)
  {
    std::vector<Polyline> lines = RandomWalks(3, 60);
    for (Polyline& line : lines)
    {
      std::for_each(line.begin(), line.end(), [&](Vec3& point) { point = centre + scale * point; });
    }
    return Shaded(MakeLines(lines, type), 0.2 * scale,
      [&](TestView& view) {
        view.Look(centre + scale * Vec3{ 30, 20, 10 }, centre);
      });
  };
  const Image expected = picture({}, 1, VTK_DOUBLE);
  EXPECT_TRUE(Match(picture({ 4e6, -2e7, 0 }, 0.25, VTK_DOUBLE), expected, 0.999, 2));
  EXPECT_TRUE(Match(picture({}, 5e-8, VTK_FLOAT), expected, 0.999, 2));
}

TEST(Cases, FlatAndStraightData)
{
  std::vector<Polyline> lines = RandomWalks(4, 20);
  for (const std::size_t axis : { 2, 1 })
  {
    for (Polyline& line : lines)
    {
      std::for_each(line.begin(), line.end(), [&](Vec3& point) { point[axis] = 0; });
    }
    const Data data = MakeLines(lines);
    // Coincident surfaces have no order, so they get one colour.
    data->GetCellData()->Initialize();
    ExpectExact(data, 0.2, &TestView::Frame, 0);
  }
}

TEST(Cases, VeryDistantCamera)
{
  ExpectExact(MakeLines(RandomWalks(5, 80)), 0.15,
    [](TestView& view) {
      view.Look({ 8000, 7000, 3000 }, {}, 0.1);
    });
}

TEST(Cases, CameraInsideATube)
{
  std::vector<Polyline> lines = RandomWalks(6, 80);
  lines.push_back(
    { { -3, 0, 0 }, { 0, 0, 0 }, { 0.6, 0.1, 0 }, { 1.2, 0.1, 0.1 }, { 5, 1, 0 }, { 5, -2, 1 } });
  ExpectExact(MakeLines(lines), 0.3,
    [](TestView& view)
    {
      view.Look({ 0, 0, 0 }, { 5, 0, 0 }, 80);
      view.Camera()->SetClippingRange(0.2, 40);
    });
}

TEST(Cases, HundredThousandLinesThroughOneVoxel)
{
  Dice dice(8);
  std::vector<Polyline> lines(100000);
  for (Polyline& line : lines)
  {
    const Vec3 middle = dice.InCube(0.3);
    const Vec3 half = dice.InCube(0.1);
    line = { middle - half, middle + half };
  }
  lines.push_back({ { -20, -20, -20 }, { 20, 20, 20 } });
  lines.insert(lines.end(), 20, { { -20, 20, 20 }, { -19, 20, 20 } });
  const Data data = MakeLines(lines);
  TestView view(24, 24);
  const Tubes tubes = view.Add(data, 0.01);
  tubes.mapper->SetVoxelResolution(17);
  view.Look({ 30, -50, 10 }, {}, 0.9);
  for (const double opacity : { 1.0, 0.3 })
  {
    tubes.actor->GetProperty()->SetOpacity(opacity);
    EXPECT_TRUE(Match(view.Render(), Expected(view, data, 0.01, opacity))) << opacity;
  }
}

TEST(Cases, TwoHundredIdenticalLines)
{
  const Data data = MakeLines(std::vector<Polyline>(200, RandomWalks(9, 1, 5).front()));
  ExpectExact(data, 0.3);
  TestView view;
  view.Add(data, 0.3, 0.01);
  view.Frame();
  EXPECT_TRUE(Match(view.Render(), Expected(view, data, 0.3, 0.01)));
}

TEST(Cases, VeryThickAndVeryThinTubes)
{
  const Data data = MakeLines(RandomWalks(10, 30));
  ExpectExact(data, 4, &TestView::Frame, 512);
  ExpectExact(
    MakeLines(RandomWalks(10, 3000)), 0.004,
    [](TestView& view) {
      view.Look({ 30, 20, 10 }, {}, 3);
    },
    64);
  TestView view;
  const Tubes tubes = view.Add(data, 40);
  tubes.mapper->SetVoxelResolution(512);
  view.Frame();
  EXPECT_TRUE(Match(view.Render(), Expected(view, data, 40)));
  EXPECT_LT(tubes.mapper->GetDeviceBytes(), 32 << 20);
}

TEST(Cases, SharedAndUnorderedPoints)
{
  const Data data = MakeLines(RandomWalks(11, 4));
  vtkNew<vtkCellArray> cells;
  cells->InsertNextCell({ 40, 3, 17, 5 });
  cells->InsertNextCell({ 20, 17 });
  cells->InsertNextCell({ 63, 62, 61, 3 });
  cells->InsertNextCell({ 9, 8 });
  data->SetLines(cells);
  // Where lines share a point their caps coincide, and have no order.
  data->GetCellData()->Initialize();
  TestView view;
  view.Add(data, 0.3, 0.5).mapper->JoinCellsOff();
  view.Frame();
  EXPECT_TRUE(Match(view.Render(), Expected(view, data, 0.3, 0.5), 0.998));
}

TEST(Cases, VertexCellsBeforeTheLines)
{
  const Data data = MakeLines(RandomWalks(12, 20));
  vtkNew<vtkCellArray> verts;
  verts->InsertNextCell({ 3 });
  verts->InsertNextCell({ 20, 40 });
  data->SetVerts(verts);
  ColorCells(data, 2);
  // The vertices lie on the axes, hidden inside the tubes.
  TestView view;
  view.Add(data, 0.3);
  view.Frame();
  EXPECT_TRUE(Match(view.Render(), Expected(view, data, 0.3), 0.999));
}

TEST(Cases, StrayPointLeavesThePictureAndTheGrid)
{
  std::vector<Polyline> lines = RandomWalks(13, 200);
  const Image expected = Shaded(MakeLines(lines), 0);
  for (const Vec3& far : { Vec3{ 1e6, 0, 0 }, Vec3{ 7e5, -6e5, -2e5 } })
  {
    lines.push_back({ far });
    EXPECT_TRUE(Match(Shaded(MakeLines(lines), 0), expected, 0.999, 1));
    lines.pop_back();
  }
  // Within a line it makes two long segments, which are drawn as far as the view reaches.
  lines[7][8] = { 3e5, 1e6, -2e5 };
  const Aim aside = [](TestView& view)
  {
    view.Look({ -60, 10, 12 });
    view.Camera()->SetClippingRange(5, 200);
  };
  ExpectExact(MakeLines(lines), 0.2, aside);
  lines[7][8] = { 30, 150, -20 };
  ExpectExact(MakeLines(lines), 0.2, aside);
}

TEST(Cases, NothingToDraw)
{
  const Data noLines = MakeLines(RandomWalks(1, 2));
  noLines->SetLines(nullptr);
  for (const Data& data : { Data(), Data::New(), MakeLines({}), MakeLines({ {}, {} }), noLines,
         MakeLines({ { { NAN, 0, 0 } } }) })
  {
    TestView view;
    const Tubes tubes = view.Add(data, 0).Shade();
    view.renderer->ResetCamera();
    EXPECT_EQ(view.Render().Covered(), 0);
    EXPECT_FALSE(vtkMath::AreBoundsInitialized(tubes.mapper->GetBounds()));
  }
}

TEST(Cases, PointIdOutOfRangeIsOneError)
{
  const Data data = MakeLines(RandomWalks(1, 2));
  data->GetLines()->InsertNextCell({ 0, 99 });
  TestView view;
  view.Add(data, 0.2);
  view.Render();
  EXPECT_EQ(view.Render().Covered(), 0);
  EXPECT_TRUE(OneMessageWith("refers to point 99"));
}

}
}
