// Tubes fade where they hide more important ones, and nowhere else.

#include "Testing/Support/Fading.h"
#include "Testing/Support/Shapes.h"

#include <vtkCellData.h>
#include <vtkHardwareSelector.h>
#include <vtkLightKit.h>
#include <vtkPlane.h>
#include <vtkPointData.h>
#include <vtkSphereSource.h>

#include <iostream>
#include <numeric>

namespace vrtl::test
{
namespace
{

constexpr Vec3 Orange = { 1, 0.5, 0 };

/// From a ray to the straight line through two points.
double Apart(const PixelRay& ray, const Polyline& rod)
{
  Vec3 normal{};
  vtkMath::Cross(ray.direction.data(), (rod[1] - rod[0]).data(), normal.data());
  return std::abs(Dot(rod[0] - ray.origin, Normalized(normal)));
}

/// A rod of importance 1 amid a blue cloud, which hides it wholly.
class Clearing : public testing::Test
{
protected:
  void SetUp() override
  {
    rod.mapper->SetImportance(1);
    view.Look({ -42, 6, 9 });
    vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
  }

  void PlaceRod(const Polyline& ends, double radius)
  {
    axis = ends;
    rod.mapper->SetInputData(MakeLines({ axis }));
    rod.mapper->SetRadius(radius);
  }

  Image With(double clearing)
  {
    cloud.mapper->SetClearing(clearing);
    return view.Render();
  }

  /// Of the red that the rod has alone; the cloud has none.
  double RodShown(double clearing)
  {
    cloud.actor->VisibilityOff();
    const Image alone = view.Render();
    cloud.actor->VisibilityOn();
    const Image amid = With(clearing);
    double shown = 0;
    double whole = 0;
    for (std::size_t pixel = 0; pixel < alone.pixels.size(); ++pixel)
    {
      shown += std::min(amid.pixels[pixel][0], alone.pixels[pixel][0]);
      whole += alone.pixels[pixel][0];
    }
    return shown / whole;
  }

  /// Of those more than five of the rod's widths from its axis.
  int PixelsChangedAside()
  {
    const Image before = With(0);
    const Image after = With(1);
    const std::vector<PixelRay> rays = PixelRays(view);
    int changed = 0;
    for (std::size_t pixel = 0; pixel < rays.size(); ++pixel)
    {
      changed += Apart(rays[pixel], axis) > 10 * rod.mapper->GetRadius() &&
        LargestGap(before.pixels[pixel], after.pixels[pixel]) > 1.5 / 255;
    }
    return changed;
  }

  TestView view;
  Data lines = MakeLines(RandomWalks(5, 4000));
  Polyline axis = { { 0, 0, -4 }, { 0, 0, 4 } };
  Tubes cloud = Painted(view.Add(lines, 0.1), { 0, 0.6, 1 });
  Tubes rod = Painted(view.Add(MakeLines({ axis }), 0.25), Orange);
};

TEST_F(Clearing, ARodShowsThroughACloudThatIsUnchangedBesideIt)
{
  EXPECT_LT(RodShown(0), 0.01);
  EXPECT_GT(RodShown(1), 0.99);
  EXPECT_EQ(PixelsChangedAside(), 0);
  EXPECT_LT(RodShown(0.4), RodShown(0.7));
  PlaceRod({ { -7, -7, -7 }, { 7, 7, 7 } }, 0.04);
  EXPECT_GT(RodShown(1), 0.99) << "thin and slanting";
  EXPECT_EQ(PixelsChangedAside(), 0);
  view.Camera()->ParallelProjectionOn();
  view.Camera()->SetParallelScale(9);
  EXPECT_GT(RodShown(1), 0.99) << "in parallel projection";
  EXPECT_EQ(PixelsChangedAside(), 0);
}

TEST_F(Clearing, TheRodIsLitAsIfItWereAloneInBothKindsOfLight)
{
  cloud.Shade();
  rod.Shade();
  EXPECT_GT(RodShown(1), 0.9);
  EXPECT_EQ(PixelsChangedAside(), 0);
  cloud.mapper->SetLighting(Mapper::RAY_TRACED_LIGHTING);
  rod.mapper->SetLighting(Mapper::RAY_TRACED_LIGHTING);
  EXPECT_GT(RodShown(1), 0.9);
  EXPECT_EQ(PixelsChangedAside(), 0);
}

TEST_F(Clearing, WorksFromWithinWhileTheCameraMovesAndInEveryPass)
{
  view.Look({ -3, 1, 1 }, {}, 70);
  // From so near it shows that tubes which touch the rod have only half of its blur behind them.
  EXPECT_GT(RodShown(1), 0.97) << "from within";
  view.Look({ -42, 6, 9 });
  rod.actor->ForceOpaqueOn();
  view.Peel();
  EXPECT_GT(RodShown(1), 0.99) << "with peeling, and an actor that gets no translucent pass";
  const Image still = With(1);
  view.window->SetDesiredUpdateRate(1e4);
  view.Camera()->Azimuth(0.01);
  const Image moving = view.Render();
  EXPECT_GT(cloud.mapper->GetFrameStatistic("PixelStride"), 1);
  EXPECT_GT(moving.At(120, 90)[0] + moving.At(119, 90)[0], 0.9 * still.At(120, 90)[0]);
}

TEST_F(Clearing, ASurfaceWithinTheOpeningHidesTheRod)
{
  vtkNew<vtkSphereSource> ball;
  ball->SetCenter(-4.2, 0.6, 0.9);
  view.AddSurface(ball, { 1, 0, 1 });
  EXPECT_LT(With(0).At(120, 90)[0], 0.01);
  EXPECT_LT(LargestGap(With(1).At(120, 90), { 1, 0, 1 }), 0.01);
}

TEST_F(Clearing, NothingFadesBeforeItsEqualsOrBeforeWhatIsHidden)
{
  // The second frame completes the lists.
  With(0);
  view.Camera()->Azimuth(1);
  const Image plain = With(0);
  const vtkIdType bytes = cloud.mapper->GetDeviceBytes();
  for (const double importance : { 0.0, 0.5, 1.0 })
  {
    cloud.mapper->SetImportance(importance);
    rod.mapper->SetImportance(importance);
    EXPECT_TRUE(Same(plain, With(1))) << importance;
    EXPECT_EQ(cloud.mapper->GetDeviceBytes(), bytes);
  }
  cloud.mapper->SetImportance(0.2);
  EXPECT_GT(RodShown(1), 0.99);
  EXPECT_EQ(PixelsChangedAside(), 0);

  vtkNew<vtkPlane> plane;
  plane->SetOrigin(0, 0, 20);
  rod.mapper->AddClippingPlane(plane);
  EXPECT_TRUE(Same(plain, With(1))) << "clipped";
  rod.mapper->RemoveAllClippingPlanes();
  AddArray(rod.mapper->GetInput()->GetPointData(), "Values", { 2, 3 });
  rod.mapper->SetThresholdArray(OnPoints, "Values");
  EXPECT_TRUE(Same(plain, With(1))) << "beyond a threshold";
  rod.mapper->SetThresholdRange(2, 3);
  EXPECT_GT(RodShown(1), 0.99);
  rod.mapper->SharedSceneOff();
  EXPECT_TRUE(Same(plain, With(1))) << "in a scene of its own";
}

TEST_F(Clearing, AnArrayClearsAsASourceDoes)
{
  rod.mapper->SetRadius(0.1);
  const Image bySource = With(1);
  const Data both = MakeLines(Joined(LinesOf(lines), { axis }));
  const vtkIdType last = both->GetNumberOfLines() - 1;
  for (vtkIdType cell = 0; cell <= last; ++cell)
  {
    both->GetCellData()->GetScalars()->SetTuple3(
      cell, cell < last ? 0 : 255, cell < last ? 153 : 128, cell < last ? 255 : 0);
  }
  // Low values matter, and NaN does not.
  std::vector<double> values(last + 1, 7);
  values.front() = vtkMath::Nan();
  values.back() = -3;
  AddArray(both->GetCellData(), "Pressure", values);
  rod.actor->VisibilityOff();
  cloud.mapper->SetInputData(both);
  cloud.mapper->ScalarVisibilityOn();
  cloud.mapper->SetImportanceArray(OnCells, "Pressure");
  cloud.mapper->SetImportanceRange(5, 0);
  EXPECT_TRUE(Match(bySource, With(1), 0.999, 2));

  // Many values, of which none but the rod's is a fifth above the least.
  Dice dice(3);
  std::generate(values.begin(), values.end() - 1, [&] { return dice.Real(4.05, 5); });
  AddArray(both->GetCellData(), "Pressure", values);
  EXPECT_LT(LargestGap(With(1).At(120, 90), Orange), 0.3);
  EXPECT_EQ(PixelsChangedAside(), 0);
}

TEST_F(Clearing, TilesAgreeAndSkippingChangesNothing)
{
  cloud.Shade();
  rod.Shade().mapper->SetInputData(MakeLines(Placed(RandomWalks(8, 30), {}, 0.5)));
  cloud.mapper->SetCountRayWork(true);
  for (const double clearing : { 0.6, 1.0 })
  {
    const Image whole = With(clearing);
    const double entries = cloud.mapper->GetFrameStatistic("RayEntries");
    EXPECT_TRUE(Match(whole, view.RenderInTiles(3), 0.998, 2)) << clearing;
    cloud.mapper->SetDisabledFeatures(Mapper::CLEARED_STRETCHES_FEATURE);
    EXPECT_TRUE(Same(whole, view.Render())) << clearing;
    EXPECT_EQ(cloud.mapper->GetFrameStatistic("RayEntries") > 1.05 * entries, clearing == 1);
    cloud.mapper->SetDisabledFeatures(0);
  }
}

TEST_F(Clearing, SamplesLeaveNoSeamRoundTheOpening)
{
  cloud.mapper->SetInputData(MakeLines(Joined(Wall(-5, 0.12), Wall(5, 0.12))));
  cloud.mapper->SetSamples(4);
  const Image picture = With(1);
  for (int x = 60; x < 180; ++x)
  {
    // Blue or orange, and never the black behind.
    EXPECT_GT(picture.At(x, 90)[0] + picture.At(x, 90)[2], 0.98) << x;
  }
}

TEST_F(Clearing, PickingGivesWhatIsSeen)
{
  const auto pickedAt = [&](unsigned int x)
  {
    vtkNew<vtkHardwareSelector> selector;
    selector->SetRenderer(view.renderer);
    selector->SetArea(0, 0, 239, 179);
    EXPECT_TRUE(selector->CaptureBuffers());
    return selector->GetPixelInformation(std::array<unsigned int, 2>{ x, 90 }.data()).Prop;
  };
  With(0);
  EXPECT_EQ(pickedAt(120), cloud.actor);
  With(1);
  EXPECT_EQ(pickedAt(120), rod.actor);
  EXPECT_EQ(pickedAt(150), cloud.actor);
}

TEST_F(Clearing, BlendsExactlyWhereTheOpacityIsKnown)
{
  // A black wall behind the cloud, so every tube hides all that counts.
  Painted(rod, {}).mapper->SetInputData(MakeLines(Placed(Wall(7, 0.2), {}, 2.5)));
  lines = MakeLines(RandomWalks(6, 300));
  cloud.mapper->SetInputData(lines);
  cloud.mapper->ScalarVisibilityOn();
  cloud.mapper->SetRadius(0.3);
  view.Look({ -42, 0, 0 });
  for (const double opacity : { 1.0, 0.5 })
  {
    cloud.actor->GetProperty()->SetOpacity(opacity);
    const Image picture = With(0.25);
    EXPECT_TRUE(Match(picture, Expected(view, lines, 0.3, opacity * KeptOpacity(0.25, 1))));
  }
}

TEST_F(Clearing, BlendsKnotsExactlyWithoutSortingAllTheirHits)
{
  // Streamlines that wind into one sink, before a black wall.
  std::vector<Polyline> knots(6);
  for (std::size_t line = 0; line < knots.size(); ++line)
  {
    for (int point = 0; point < 600; ++point)
    {
      const double angle = 0.4 * point + static_cast<double>(line);
      knots[line].push_back((0.1 + 4 * std::exp(-point / 12.0)) *
        Vec3{ std::sin(0.37 * angle), std::cos(angle), std::sin(angle) });
    }
  }
  Painted(rod, {}).mapper->SetInputData(MakeLines(Placed(Wall(7, 0.2), {}, 2.5)));
  lines = MakeLines(knots);
  cloud.mapper->SetInputData(lines);
  cloud.mapper->ScalarVisibilityOn();
  cloud.mapper->SetRadius(0.3);
  cloud.mapper->SetCountRayWork(true);
  view.Look({ -42, 0, 0 });
  const Image picture = With(0.5);
  EXPECT_TRUE(Match(picture, Expected(view, lines, 0.3, KeptOpacity(0.5, 1)), 0.999, 2));
  // To sort them all takes 26 million.
  EXPECT_LT(cloud.mapper->GetFrameStatistic("RayEntries"), 3e6);
}

/// The opacities of one white layer, before black lines of two importances.
class Opacities : public Clearing
{
protected:
  void SetUp() override
  {
    Painted(cloud, { 1, 1, 1 }).mapper->SetInputData(wall);
    Painted(rod, {}).mapper->SetInputData(MakeLines(first));
    rod.mapper->SetImportance(1);
    Painted(view.Add(MakeLines(second), 0.25), {}).mapper->SetImportance(0.6);
    view.Look({ -42, 6, 9 });
  }

  Data wall = MakeLines(Wall(-12, 0.21));
  std::vector<Polyline> first = Placed(RandomWalks(9, 4), {}, 0.8);
  std::vector<Polyline> second = Placed(RandomWalks(10, 4), {}, 0.8);
};

TEST_F(Opacities, AreThoseOfTheFormula)
{
  const HiddenLines hidden = HiddenLines(0.25).Add(first, 1).Add(second, 0.6);
  const std::vector<PixelRay> rays = PixelRays(view);
  const auto entries = Reference(view)
                         .Add({ wall, 0.1 })
                         .Add({ MakeLines(first), 0.25 })
                         .Add({ MakeLines(second), 0.25 })
                         .Entries();
  for (const auto& [clearing, importance] : { std::pair{ 1.0, 0.0 }, { 0.5, 0.0 }, { 1.0, 0.3 } })
  {
    cloud.mapper->SetImportance(importance);
    const Image picture = With(clearing);
    std::vector<double> blurred;
    std::vector<double> literal;
    for (std::size_t pixel = 0; pixel < rays.size(); ++pixel)
    {
      const std::vector<Reference::Entry>& met = entries[pixel];
      if (met.empty() || met[0].set != 0 || (met.size() > 1 && met[1].set == 0) ||
        picture.pixels[pixel][0] > 0.99)
      {
        continue;
      }
      const auto gapFrom = [&, share = clearing](double sum)
      { return std::abs(picture.pixels[pixel][0] - KeptOpacity(share, sum)); };
      blurred.push_back(gapFrom(hidden.Behind(rays[pixel], met[0].t, importance)));
      double fragments = 0;
      for (std::size_t index = 1; index < met.size(); ++index)
      {
        fragments += std::pow((met[index].set == 1 ? 1 : 0.6) - importance, 2);
      }
      literal.insert(literal.end(), fragments > 0 ? 1 : 0, gapFrom(fragments));
    }
    for (std::vector<double>* gaps : { &blurred, &literal })
    {
      ASSERT_GT(gaps->size(), 500);
      const double mean =
        std::accumulate(gaps->begin(), gaps->end(), 0.0) / static_cast<double>(gaps->size());
      const double most = *std::max_element(gaps->begin(), gaps->end());
      std::cout << "Clearing " << clearing << ", importance " << importance
                << (gaps == &blurred ? ", blurred lines" : ", the ray's own fragments") << ": mean "
                << mean << ", most " << most << " over " << gaps->size() << " pixels\n";
      EXPECT_LT(mean, gaps == &blurred ? 0.025 : 0.05);
      // The grid cannot follow the narrow ridge between two openings.
      EXPECT_LT(most, 0.4);
    }
  }
}

TEST_F(Opacities, ChangeSmoothlyAcrossCellsAndWithTheCamera)
{
  // A straight rod that slants through its grid: its opening must have straight sides.
  view.renderer->RemoveAllViewProps();
  view.renderer->AddActor(cloud.actor);
  view.renderer->AddActor(rod.actor);
  cloud.mapper->SetInputData(MakeLines(Wall(-3, 0.15)));
  PlaceRod({ { 0, -2, -9 }, { 0, 2, 9 } }, 0.3);
  view.Camera()->ParallelProjectionOn();
  view.Camera()->SetParallelScale(6);
  // In pixels, over as many rows as make the wall's own pattern even.
  const auto widthAt = [](const Image& picture, int row)
  {
    double width = 0;
    for (int pixel = 0; pixel < 9 * picture.width; ++pixel)
    {
      width += (1 - picture.At(pixel % picture.width, row + pixel / picture.width)[0]) / 9;
    }
    return width;
  };
  view.Look({ -42, 0, 0 });
  const Image picture = With(1);
  const double width = widthAt(picture, 90);
  EXPECT_NEAR(width, 50, 10);
  for (int row = 0; row < 170; row += 3)
  {
    EXPECT_NEAR(widthAt(picture, row), width, 1.5) << row;
  }
  for (int step = 0; step < 12; ++step)
  {
    view.Camera()->Azimuth(0.5);
    EXPECT_NEAR(widthAt(view.Render(), 90), width, 1.5) << step;
  }
}

}
}
