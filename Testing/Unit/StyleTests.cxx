// Colours, arrays, cutting and light.
#include "Common/Tractography.h"
#include "Testing/Support/Reference.h"
#include "vtkLineSetSource.h"

#include <vtkCellData.h>
#include <vtkDoubleArray.h>
#include <vtkLight.h>
#include <vtkLightKit.h>
#include <vtkLookupTable.h>
#include <vtkPiecewiseFunction.h>
#include <vtkPlane.h>
#include <vtkPointData.h>
#include <vtkPolyDataMapper.h>
#include <vtkSphereSource.h>
#include <vtkStringArray.h>
#include <vtkUnsignedCharArray.h>

#include <set>

namespace vrtl::test
{
namespace
{

class Style : public testing::Test
{
protected:
  Style()
  {
    Dice dice(1);
    values.resize(data->GetNumberOfPoints());
    std::generate(values.begin(), values.end(), [&] { return dice.Real(-0.3, 1); });
    AddArray(data->GetPointData(), "Values", values);
    AddArray(data->GetCellData(), "Values", { values.begin(), values.begin() + 14 });
    tubes.mapper->SetVoxelResolution(32);
    view.Frame();
  }

  double Between(vtkIdType first, vtkIdType second, double along) const
  {
    return values[first] + along * (values[second] - values[first]);
  }

  testing::AssertionResult Shows(const Reference::Set& set, double share = 0.995)
  {
    return Match(view.Render(), Reference(view).Add(set).Render(), share);
  }

  testing::AssertionResult Painted(const Reference::Paint& paint, double share = 0.995)
  {
    return Shows({ data, Radius, 1, {}, paint }, share);
  }

  /// For each point, from its own value or its line's.
  std::vector<double> Radii(bool onCells, const std::function<double(double)>& radius) const
  {
    std::vector<double> radii(values.size());
    for (std::size_t point = 0; point < radii.size(); ++point)
    {
      radii[point] = radius(values[onCells ? point / 8 : point]);
    }
    return radii;
  }

  void ColorBy(int scalarMode, const char* name)
  {
    tubes.mapper->SetScalarMode(scalarMode);
    tubes.mapper->SelectColorArray(name);
    table->Build();
    tubes.mapper->SetLookupTable(table);
    tubes.mapper->UseLookupTableScalarRangeOn();
  }

  Vec4 Mapped(double value) const
  {
    const unsigned char* rgba = table->MapValue(value);
    return { rgba[0] / 255.0, rgba[1] / 255.0, rgba[2] / 255.0, rgba[3] / 255.0 };
  }

  static constexpr double Radius = 0.4;
  Data data = MakeLines(RandomWalks(1, 14, 8, 2));
  std::vector<double> values;
  TestView view;
  Tubes tubes = view.Add(data, Radius);
  vtkNew<vtkLookupTable> table;
};

TEST_F(Style, PointScalarsAreMappedBeforeOrAfterInterpolation)
{
  ColorBy(VTK_SCALAR_MODE_USE_POINT_FIELD_DATA, "Values");
  EXPECT_TRUE(Painted(
    [&](vtkIdType, vtkIdType first, vtkIdType second, double along)
    {
      const Vec3 start = ToVec3(Mapped(values[first]).data());
      return ToVec4(start + along * (ToVec3(Mapped(values[second]).data()) - start), 1);
    }));
  tubes.mapper->InterpolateScalarsBeforeMappingOn();
  table->SetRange(-0.3, 1);
  table->SetAlphaRange(0.3, 1);
  table->ForceBuild();
  EXPECT_TRUE(Painted([&](vtkIdType, vtkIdType first, vtkIdType second, double along)
    { return Mapped(Between(first, second, along)); }));
}

TEST_F(Style, NaNLogScaleAndVectorComponents)
{
  vtkNew<vtkDoubleArray> vectors;
  vectors->SetName("Vectors");
  vectors->SetNumberOfComponents(3);
  const auto valueOf = [](vtkIdType line) { return line == 3 ? NAN : std::pow(1.5, line); };
  for (vtkIdType point = 0; point < data->GetNumberOfPoints(); ++point)
  {
    vectors->InsertNextTuple3(7, valueOf(point / 8), 0);
  }
  data->GetPointData()->AddArray(vectors);
  ColorBy(VTK_SCALAR_MODE_USE_POINT_FIELD_DATA, "Vectors");
  tubes.mapper->InterpolateScalarsBeforeMappingOn();
  table->SetRange(0.9, 300);
  table->SetScaleToLog10();
  table->SetNanColor(1, 1, 1, 1);
  table->SetVectorModeToComponent();
  table->SetVectorComponent(1);
  EXPECT_TRUE(
    Painted([&](vtkIdType cell, vtkIdType, vtkIdType, double) { return Mapped(valueOf(cell)); }));
  table->SetVectorModeToMagnitude();
  EXPECT_TRUE(Painted([&](vtkIdType cell, vtkIdType, vtkIdType, double)
    { return Mapped(std::hypot(7, valueOf(cell))); }));
}

TEST_F(Style, CategoriesAndDirectAlpha)
{
  vtkNew<vtkStringArray> names;
  names->SetName("Names");
  vtkNew<vtkUnsignedCharArray> rgba;
  rgba->SetName("RGBA");
  rgba->SetNumberOfComponents(4);
  for (int cell = 0; cell < 14; ++cell)
  {
    names->InsertNextValue(cell % 2 == 0 ? "left" : "right");
    rgba->InsertNextTuple4(255, 15 * cell, 0, 255 - 15 * cell);
  }
  data->GetCellData()->AddArray(names);
  data->GetCellData()->AddArray(rgba);
  table->SetNumberOfTableValues(2);
  table->SetTableValue(0, 0, 1, 0);
  table->SetTableValue(1, 0, 0, 1);
  table->SetAnnotation(vtkVariant("left"), "");
  table->SetAnnotation(vtkVariant("right"), "");
  table->IndexedLookupOn();
  ColorBy(VTK_SCALAR_MODE_USE_CELL_FIELD_DATA, "Names");
  EXPECT_TRUE(Painted(
    [](vtkIdType cell, vtkIdType, vtkIdType, double) {
      return cell % 2 == 0 ? Vec4{ 0, 1, 0, 1 } : Vec4{ 0, 0, 1, 1 };
    }));
  ColorBy(VTK_SCALAR_MODE_USE_CELL_FIELD_DATA, "RGBA");
  EXPECT_TRUE(Painted(
    [](vtkIdType cell, vtkIdType, vtkIdType, double) {
      return Vec4{ 1, static_cast<double>(cell) / 17, 0, 1 - static_cast<double>(cell) / 17 };
    }));
}

TEST_F(Style, ColourModes)
{
  const auto absolute = [](const Vec3& v)
  {
    const Vec3 unit = Normalized(v);
    return Vec4{ std::abs(unit[0]), std::abs(unit[1]), std::abs(unit[2]), 1 };
  };
  const std::vector<Polyline> lines = LinesOf(data);
  const auto tangent = [&](vtkIdType point)
  {
    const Polyline& line = lines[point / 8];
    const std::size_t i = point % 8;
    return Normalized(Normalized(line[i] - line[std::max<std::size_t>(i, 1) - 1]) +
      Normalized(line[std::min<std::size_t>(i + 1, 7)] - line[i]));
  };
  const Reference::Paint byDirection = [&](
                                         vtkIdType, vtkIdType first, vtkIdType second, double along)
  { return absolute((1 - along) * tangent(first) + along * tangent(second)); };
  const Reference::Paint solid = [](vtkIdType, vtkIdType, vtkIdType, double) {
    return Vec4{ 0.2, 0.4, 0.8, 1 };
  };
  tubes.mapper->ScalarVisibilityOff();
  tubes.actor->GetProperty()->SetColor(0.2, 0.4, 0.8);
  EXPECT_TRUE(Painted(solid));
  MarkAsTractography(data, "tck");
  tubes.actor->GetProperty()->SetColor(1, 1, 1);
  EXPECT_TRUE(Painted(byDirection));
  tubes.actor->GetProperty()->SetColor(0.2, 0.4, 0.8);
  tubes.mapper->SetTubeColorMode(Mapper::COLOR_BY_SOLID);
  EXPECT_TRUE(Painted(solid));
  tubes.mapper->SetTubeColorMode(Mapper::COLOR_BY_ENDPOINTS);
  EXPECT_TRUE(Painted([&](vtkIdType cell, vtkIdType, vtkIdType, double)
    { return absolute(lines[cell].back() - lines[cell].front()); }));
  tubes.mapper->SetTubeColorMode(Mapper::COLOR_BY_RANDOM);
  const Image random = view.Render();
  EXPECT_EQ(std::set<Vec3>(random.pixels.begin(), random.pixels.end()).size(), 15);
}

TEST_F(Style, RadiusByPointOrCellArray)
{
  tubes.mapper->SetRadiusMode(Mapper::RADIUS_ABSOLUTE);
  for (const int association : { OnCells, OnPoints })
  {
    tubes.mapper->SetRadiusArray(association, "Values");
    view.Frame();
    const auto entries =
      Reference(view)
        .Add({ data, 0, 1, Radii(association == OnCells, [](double value) { return value; }) })
        .Entries();
    for (const double opacity : { 0.5, 1.0 })
    {
      tubes.actor->GetProperty()->SetOpacity(opacity);
      EXPECT_TRUE(Match(view.Render(), Reference::Blend(view, entries, opacity), 0.998))
        << association << " " << opacity;
    }
  }
  tubes.mapper->SetRadiusMode(Mapper::RADIUS_RELATIVE);
  const double largest = *std::max_element(values.begin(), values.end());
  EXPECT_TRUE(
    Shows({ data, 0, 1, Radii(false, [&](double value) { return Radius * value / largest; }) }));
}

TEST_F(Style, TaperSteeperThanItsSegmentIsLong)
{
  const Data bulb =
    MakeLines({ { { 0, 0, 0 }, { 0.5, 0, 0 }, { 1, 0.2, 0 }, { 1, 0.2, 0 }, { 6, 0, 1 } } });
  const std::vector<double> radii = { 0.1, 1.5, 1.2, 1.4, 0.05 };
  AddArray(bulb->GetPointData(), "Radii", radii);
  tubes.mapper->SetInputData(bulb);
  tubes.mapper->SetRadiusMode(Mapper::RADIUS_ABSOLUTE);
  tubes.mapper->SetRadiusArray(OnPoints, "Radii");
  tubes.actor->GetProperty()->SetOpacity(0.5);
  view.Frame();
  EXPECT_TRUE(Shows({ bulb, 0, 0.5, radii }, 0.999));
}

TEST_F(Style, OpacityByAnotherArrayThroughAFunction)
{
  vtkNew<vtkPiecewiseFunction> function;
  function->AddPoint(-0.3, 0.1);
  function->AddPoint(1, 0.9);
  tubes.mapper->SetOpacityArray(OnPoints, "Values");
  tubes.mapper->SetOpacityFunction(function);
  const Reference::Paint paint = [&](
                                   vtkIdType cell, vtkIdType first, vtkIdType second, double along)
  {
    return ToVec4((1.0 / 255) * ToVec3(data->GetCellData()->GetScalars()->GetTuple(cell)),
      function->GetValue(Between(first, second, along)));
  };
  EXPECT_TRUE(Painted(paint));
  function->AddPoint(1, 0.3);
  EXPECT_TRUE(Painted(paint));
}

void AddPlane(Mapper* mapper, const Vec4& equation)
{
  vtkNew<vtkPlane> plane;
  plane->SetNormal(equation.data());
  plane->SetOrigin((-equation[3] * ToVec3(equation.data())).data());
  mapper->AddClippingPlane(plane);
}

TEST_F(Style, ClippingPlanesCutOneActorsTubes)
{
  const std::vector<Vec4> slab = { { 0.6, -0.8, 0, 2 }, { -0.6, 0.8, 0, 1 } };
  AddPlane(tubes.mapper, slab[0]);
  AddPlane(tubes.mapper, slab[1]);
  const Data uncut = MakeLines(RandomWalks(2, 6));
  view.Add(uncut, 0.2);
  for (const double opacity : { 1.0, 0.5 })
  {
    tubes.actor->GetProperty()->SetOpacity(opacity);
    EXPECT_TRUE(Match(view.Render(),
      Reference(view)
        .Add({ data, Radius, opacity, {}, nullptr, slab })
        .Add({ uncut, 0.2 })
        .Render()))
      << opacity;
  }
}

TEST(Light, WhatIsCutAwayOrHiddenCastsNoShadow)
{
  // Layers of lines. The slab keeps the middle one; two points keep the bounds the same.
  std::vector<Polyline> layers = { { { -6, -6, -5 } }, { { 6, 6, 5 } } };
  std::vector<Polyline> middle = layers;
  std::vector<double> heights = { -5, 5 };
  for (int i = 0; i < 30; ++i)
  {
    for (const double z : { -4.0, 0.0, 3.0, 4.0 })
    {
      layers.push_back({ { -6, 0.4 * i - 6, z }, { 6, 0.4 * i - 6, z } });
      middle.insert(middle.end(), z == 0 ? 1 : 0, layers.back());
      heights.push_back(z);
    }
  }
  const auto picture = [&](const std::vector<Polyline>& lines, bool byThreshold)
  {
    TestView view;
    const Data data = MakeLines(lines);
    AddArray(data->GetCellData(), "Height", heights);
    const Tubes tubes = view.Add(data, 0.15).Shade();
    tubes.mapper->ScalarVisibilityOff();
    vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
    if (byThreshold)
    {
      tubes.mapper->SetThresholdArray(OnCells, "Height");
      tubes.mapper->SetThresholdRange(-1, 1);
    }
    else
    {
      AddPlane(tubes.mapper, { 0, 0, 1, 1 });
      AddPlane(tubes.mapper, { 0, 0, -1, 1 });
    }
    view.Look({ 3, 2, 30 });
    return view.Render();
  };
  const Image expected = picture(middle, false);
  EXPECT_TRUE(Match(picture(layers, false), expected, 0.999, 2));
  EXPECT_TRUE(Match(picture(layers, true), expected, 0.999, 2));
}

TEST(Light, ASphereIsLitAsVTKLightsOne)
{
  vtkNew<vtkSphereSource> sphere;
  sphere->SetRadius(1);
  sphere->SetThetaResolution(400);
  sphere->SetPhiResolution(400);
  for (const bool spot : { false, true })
  {
    std::array<TestView, 2> views;
    const Tubes tubes = views[0].Add(MakeLines({ { { 0, 0, 0 } } }), 1);
    tubes.mapper->ScalarVisibilityOff();
    vtkProperty* material = tubes.actor->GetProperty();
    material->SetAmbient(0.2);
    material->SetAmbientColor(0, 0, 1);
    material->SetDiffuse(0.7);
    material->SetDiffuseColor(1, 0.6, 0.2);
    material->SetSpecular(0.5);
    material->SetSpecularPower(15);
    views[1].AddSurface(sphere, {})->SetProperty(material);
    for (TestView& view : views)
    {
      vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
      vtkNew<vtkLight> light;
      light->SetPositional(true);
      light->SetPosition(3, -1, 3);
      light->SetConeAngle(60);
      light->SetExponent(20);
      light->SetAttenuationValues(1, 0.1, 0.05);
      light->SetSwitch(spot);
      view.renderer->AddLight(light);
      view.Look({ 4, 2, 1 });
    }
    EXPECT_TRUE(Match(views[0].Render(), views[1].Render(), 0.99)) << spot;
  }
}

TEST(Light, OcclusionDarkensCrowdsAndLeavesALoneTube)
{
  const auto darkening = [](int lines)
  {
    TestView view;
    const Tubes tubes = view.Add(MakeLines(RandomWalks(1, lines)), 0.05);
    view.Look({ 30, 20, 10 });
    const double plain = view.Render().Brightness();
    tubes.mapper->SetAmbientOcclusion(1);
    return view.Render().Brightness() / plain;
  };
  EXPECT_GT(darkening(3), 0.99);
  EXPECT_LT(darkening(5000), 0.9);
}

TEST_F(Style, SamplesConvergeToTheMeanOverThePixel)
{
  // Over a wall that is drawn later, which soft edges must not hide.
  vtkNew<vtkSphereSource> wall;
  wall->SetRadius(2000);
  view.AddSurface(wall, { 0.4, 0.4, 0.4 });
  view.Camera()->SetClippingRange(5, 4000);
  for (const double opacity : { 1.0, 0.5 })
  {
    tubes.actor->GetProperty()->SetOpacity(opacity);
    view.window->SetSize(720, 540);
    const Image fine = Reference(view)
                         .Add({ data, Radius, opacity })
                         .AddPlane({ 1, 0, 0, -500 }, { 0.4, 0.4, 0.4, 1 })
                         .Render();
    const Image mean = Blurred(fine, 6);
    view.window->SetSize(120, 90);
    tubes.mapper->SetSamples(1);
    EXPECT_LT(Agreement(view.Render(), mean, 14), 0.98);
    tubes.mapper->SetSamples(64);
    EXPECT_TRUE(Match(view.Render(), mean, 0.998, 14)) << opacity;
  }
}

TEST_F(Style, MoreSamplesDoNotDarkenThePicture)
{
  TestView dense(120, 90);
  const Tubes thin = dense.Add(Generated(vtkLineSetSource::BUNDLES, 3000, 12), 0.3).Shade();
  dense.Frame();
  thin.mapper->SetSamples(16);
  const double few = dense.Render().Brightness();
  thin.mapper->SetSamples(64);
  EXPECT_NEAR(dense.Render().Brightness() / few, 1, 0.003);
}

TEST_F(Style, RefiningAddsSamplesUntilSomethingChanges)
{
  const Image single = view.Render();
  tubes.mapper->RefineOn();
  for (int frame = 0; frame < 4; ++frame)
  {
    view.Render();
  }
  const Image refined = view.Render();
  EXPECT_EQ(tubes.mapper->GetFrameStatistic("Samples"), 6);
  view.Camera()->Azimuth(1);
  view.Render();
  EXPECT_EQ(tubes.mapper->GetFrameStatistic("Samples"), 1);
  view.Camera()->Azimuth(-1);
  tubes.mapper->RefineOff();
  EXPECT_TRUE(Match(view.Render(), single, 0.999));
  tubes.mapper->SetSamples(6);
  EXPECT_TRUE(Match(view.Render(), refined, 0.999));
}

TEST_F(Style, KeptSamplesLastUntilSomethingChanges)
{
  const auto samplesOfAFrame = [&]
  {
    view.Render();
    return tubes.mapper->GetFrameStatistic("Samples");
  };
  vtkNew<vtkPolyDataMapper> plain;
  plain->SetInputData(data);
  vtkNew<vtkActor> other;
  other->SetMapper(plain);
  view.renderer->AddActor(other);
  tubes.mapper->KeepSamplesOn();
  for (const double opacity : { 1.0, 0.4 })
  {
    tubes.actor->GetProperty()->SetOpacity(opacity);
    EXPECT_EQ(samplesOfAFrame(), 1);
    tubes.mapper->RefineOn();
    view.Render();
    const Image refined = view.Render();
    tubes.mapper->RefineOff();
    EXPECT_EQ(samplesOfAFrame(), 3);
    EXPECT_TRUE(Match(view.Pixels(), refined, 1));
    // Only translucent tubes are traced up to the other things.
    other->AddPosition(0.1, 0, 0);
    EXPECT_EQ(samplesOfAFrame(), opacity < 1 ? 1 : 3);
    tubes.mapper->SetSamples(2);
    EXPECT_EQ(samplesOfAFrame(), 2);
    tubes.mapper->SetSamples(1);
    EXPECT_EQ(samplesOfAFrame(), 1);
  }
}

TEST_F(Style, RefiningBetweenFramesGivesTheSameSamples)
{
  for (const double opacity : { 1.0, 0.4 })
  {
    tubes.actor->GetProperty()->SetOpacity(opacity);
    tubes.mapper->SetSamples(3);
    const Image expected = view.Render();
    tubes.mapper->SetSamples(1);
    view.Render();
    // A sample that a frame interrupts leaves no trace.
    EXPECT_FALSE(tubes.mapper->RefineFor(0));
    view.Render();
    tubes.mapper->RefineOn();
    for (int samples = 2; samples <= 3; ++samples)
    {
      int slices = 1;
      while (!tubes.mapper->RefineFor(0))
      {
        ++slices;
      }
      EXPECT_GT(slices, 8);
      view.Render();
      EXPECT_EQ(tubes.mapper->GetFrameStatistic("Samples"), samples);
    }
    EXPECT_TRUE(Match(view.Pixels(), expected, 0.999)) << opacity;
    tubes.mapper->RefineOff();
  }
}

TEST_F(Style, OnlyNewLinesAndManySamplesReportProgress)
{
  struct Bar
  {
    void Move(vtkObject*, unsigned long, void* share)
    {
      shares.push_back(*static_cast<double*>(share));
    }
    std::vector<double> shares;
  } bar;
  const auto observer = tubes.mapper->AddObserver(vtkCommand::ProgressEvent, &bar, &Bar::Move);
  view.Render();
  EXPECT_GE(bar.shares.size(), 5U);
  EXPECT_TRUE(std::is_sorted(bar.shares.begin(), bar.shares.end()));
  EXPECT_EQ(std::count(bar.shares.begin(), bar.shares.end(), 1.0), 1);
  bar.shares.clear();
  data->GetPoints()->Modified();
  view.Render();
  EXPECT_TRUE(bar.shares.empty());
  tubes.mapper->SetSamples(4);
  view.Render();
  EXPECT_EQ(bar.shares, (std::vector{ 0.5, 0.75, 1.0 }));
  tubes.mapper->RemoveObserver(observer);
}

TEST_F(Style, BoundsHoldTheWholeTubes)
{
  const vtkBoundingBox axes(data->GetBounds());
  EXPECT_EQ(vtkBoundingBox(tubes.mapper->GetBounds()), Padded(axes, Radius));
  tubes.mapper->SetRadius(0);
  EXPECT_EQ(vtkBoundingBox(tubes.mapper->GetBounds()), Padded(axes, axes.GetMaxLength() / 640));
  tubes.mapper->SetRadius(Radius);
  view.Render();
  EXPECT_EQ(tubes.mapper->GetAutomaticRadius(), axes.GetMaxLength() / 640);
}

}
}
