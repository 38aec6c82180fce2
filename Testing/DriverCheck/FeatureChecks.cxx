// The mapper's features, against brute force and closed forms.
#include "Cases.h"
#include "Testing/Support/Fading.h"
#include "Testing/Support/Shapes.h"

#include <vtkCellData.h>
#include <vtkHardwareSelector.h>
#include <vtkLookupTable.h>
#include <vtkPlane.h>
#include <vtkPointData.h>

namespace vrtl::test
{
namespace
{

void CheckLevelOfDetail(Findings& findings)
{
  ShapeView view(Core(), 24, 320, 240);
  view.tubes.actor->GetProperty()->SetOpacity(0.1);
  const Image moving = view.RenderInMotion();
  findings.Require("a hurried frame has fewer rays", view.Statistic("PixelStride") > 1);
  const Image expected = Expected(view, view.data, Core().radius, 0.1);
  findings.Compare("once the camera rests", view.Render(), expected);
  findings.CompareMeans("while it moves, blurred", Blurred(moving), Blurred(expected), 8);
}

void CheckClearing(Findings& findings)
{
  ShapeView view({ RandomWalks(6, 300), 0.3, { -42, 0, 0 } });
  // A black wall behind the cloud, so every tube hides all that counts.
  const Tubes behind = Painted(view.Add(MakeLines(Placed(Wall(7, 0.2), {}, 2.5)), 0.25), {});
  behind.mapper->SetImportance(1);
  view.tubes.mapper->SetClearing(0.25);
  findings.Compare(
    "a cloud before a wall", view.Render(), Expected(view, view.data, 0.3, KeptOpacity(0.25, 1)));

  // In the same colourings, so that nothing is compiled again.
  const Data rod = MakeLines({ { { 0, 0, -4 }, { 0, 0, 4 } } });
  rod->GetCellData()->Initialize();
  Painted(behind, { 1, 1, 1 }).mapper->SetInputData(rod);
  view.data->GetCellData()->GetScalars()->Fill(0);
  view.data->GetCellData()->GetScalars()->Modified();
  view.tubes.mapper->SetClearing(1);
  findings.Compare("a rod within a black cloud", view.Render(), Expected(view, rod, 0.25), 0.99);
}

void CheckPatterns(Findings& findings)
{
  // A white tube along x, at ten pixels to the unit.
  TestView view(240, 60);
  const Tubes tubes =
    Painted(view.Add(MakeLines({ { { -14, 0, 0 }, { -3, 0, 0 }, { 14, 0, 0 } } }), 2), { 1, 1, 1 });
  tubes.mapper->SetPatternLength(4);
  tubes.mapper->SetPatternOffset(0.25);
  view.Camera()->ParallelProjectionOn();
  view.Camera()->SetParallelScale(3);
  view.Look({ 0, 0, 30 });
  for (const int pattern : { Mapper::STRIPES, Mapper::ARROWS })
  {
    tubes.mapper->SetPattern(pattern);
    constexpr int Fine = 4;
    Image expected{ Fine * 240, Fine * 60, {} };
    for (int pixel = 0; pixel < expected.width * expected.height; ++pixel)
    {
      const std::div_t place = std::div(pixel, expected.width);
      const double phase = std::fmod(((place.rem + 0.5) / Fine / 10 + 1) / 4, 1);
      const double aside = std::abs((place.quot + 0.5) / Fine / 10 - 3) / 2;
      const bool isMarked = phase < (pattern == Mapper::STRIPES ? 0.4 : 0.6 * (1 - aside));
      expected.pixels.push_back((aside > 1 ? 0 : isMarked ? 0.25 : 1) * Vec3{ 1, 1, 1 });
    }
    findings.CompareMeans(
      pattern == Mapper::STRIPES ? "stripes" : "arrows", view.Render(), Blurred(expected, Fine), 2);
  }
}

void CheckPicking(Findings& findings)
{
  ShapeView view(Ball(), 40);
  const auto entries = Reference(view).Add({ view.data, Ball().radius }).Entries();
  // Each id is shown as a colour.
  const auto colorOf = [](vtkIdType id) {
    return id < 0 ? Vec3{} : Vec3{ 0.6, 0.6, 0.6 } + Dice(id).InCube(0.4);
  };
  for (const int association : { OnPoints, OnCells })
  {
    Image picked = view.Render();
    Image expected = picked;
    vtkNew<vtkHardwareSelector> selector;
    selector->SetRenderer(view.renderer);
    selector->SetFieldAssociation(association);
    selector->SetArea(0, 0, picked.width - 1, picked.height - 1);
    findings.Require("the selector gets its buffers", selector->CaptureBuffers());
    for (unsigned int index = 0; index < entries.size(); ++index)
    {
      const std::array<unsigned int, 2> pixel = { index % picked.width, index / picked.width };
      const auto found = selector->GetPixelInformation(pixel.data());
      picked.pixels[index] = colorOf(found.Valid ? found.AttributeID : -1);
      const std::vector<Reference::Entry>& met = entries[index];
      expected.pixels[index] = colorOf(met.empty() ? -1
          : association == OnCells                 ? met[0].cell
                                                   : met[0].nearestPoint);
    }
    findings.Compare(association == OnCells ? "lines" : "points", picked, expected);
  }
}

/// All at once, since each form of the tracer takes seconds to compile.
void CheckStyles(Findings& findings)
{
  ShapeView view({ RandomWalks(1, 40, 8, 2), 0.4, { -36, 30, 11 } }, 32);
  Mapper* mapper = view.tubes.mapper;
  Reference::Set set{ view.data, 0.4 };
  Dice dice(1);
  set.radii.resize(view.data->GetNumberOfPoints());
  std::generate(set.radii.begin(), set.radii.end(), [&] { return dice.Real(0.05, 0.6); });
  const std::vector<double> values = set.radii;
  AddArray(view.data->GetPointData(), "Values", values);
  mapper->SetRadiusArray(OnPoints, "Values");
  mapper->SetRadiusMode(Mapper::RADIUS_ABSOLUTE);

  vtkNew<vtkLookupTable> table;
  table->SetRange(0, 0.6);
  table->Build();
  mapper->SetLookupTable(table);
  mapper->UseLookupTableScalarRangeOn();
  mapper->SetScalarModeToUsePointFieldData();
  mapper->SelectColorArray("Values");
  mapper->InterpolateScalarsBeforeMappingOn();
  set.paint = [&](vtkIdType, vtkIdType first, vtkIdType second, double along)
  {
    Vec3 color{};
    table->GetColor(values[first] + along * (values[second] - values[first]), color.data());
    return ToVec4(color, 1);
  };

  vtkNew<vtkPlane> plane;
  plane->SetNormal(0, 0, -1);
  plane->SetOrigin(0, 0, 4);
  mapper->AddClippingPlane(plane);
  set.planes = { { 0, 0, -1, 4 } };
  mapper->SetEnds(Mapper::FLAT_ENDS);
  set.hasFlatEnds = true;
  mapper->SetMinimumWidth(3);
  const std::vector<double> least = WidenedRadii(view, view.data, 0, 3);
  std::transform(values.begin(), values.end(), least.begin(), set.radii.begin(),
    [](double own, double widened) { return std::max(own, widened); });
  findings.Compare("radii, a colour table, a plane, flat ends and a minimum width", view.Render(),
    Reference(view).Add(set).Render());
}

void CheckHalos(Findings& findings)
{
  ShapeView view({ RandomWalks(1, 40), 0.3, { -36, 30, 11 } }, 32);
  view.tubes.mapper->SetHalo(0.5);
  view.tubes.mapper->SetHaloColor(1, 1, 1);
  view.tubes.mapper->SetVoxelTraversal(Mapper::AABB);
  const auto tubes = Reference(view).Add({ view.data, 0.3 }).Entries();
  Reference::Set set{ view.data, 0.3 };
  set.halo = 0.5;
  auto entries = Reference(view).Add(set).Entries();
  for (std::size_t pixel = 0; pixel < entries.size(); ++pixel)
  {
    if (!entries[pixel].empty() &&
      (tubes[pixel].empty() || entries[pixel][0].t < tubes[pixel][0].t))
    {
      entries[pixel][0].color = { 1, 1, 1, 1 };
    }
  }
  findings.Compare(
    "white halos, with the AABB voxelizer", view.Render(), Reference::Blend(view, entries, 1));
}

void CheckJoints(Findings& findings)
{
  Shape resting{ RandomWalks(2, 1), 1, { 4, 5, 36 } };
  resting.lines[0].insert(resting.lines[0].begin() + 5, 50, resting.lines[0][5]);
  ShapeView view(resting, 40);
  view.tubes.actor->GetProperty()->SetOpacity(0.5);
  Reference reference(view);
  reference.Add({ view.data, 1, 0.5 });
  // One polyline, and a chain of two-point cells. A flat end would notch a corner that is not
  // joined.
  for (const bool isChain : { false, true })
  {
    const Data triangle =
      MakeLines(Placed({ { {}, { 5, 0, 0 }, { 0, 5, 0 }, {} } }, { isChain ? -8.0 : 3.0, -6, 0 }));
    triangle->GetCellData()->Initialize();
    if (isChain)
    {
      triangle->GetLines()->Reset();
      for (const vtkIdType corner : { 2, 0, 1 })
      {
        triangle->GetLines()->InsertNextCell({ corner, (corner + 1) % 3 });
      }
    }
    view.Add(triangle, 1, 0.5).mapper->SetEnds(Mapper::FLAT_ENDS);
    Reference::Set whole{ triangle, 1, 0.5 };
    whole.isJoined = true;
    reference.Add(whole);
  }
  findings.Compare("each is whole, and blends once", view.Render(), reference.Render());
}

void CheckSamples(Findings& findings)
{
  ShapeView view({ RandomWalks(1, 40), 0.3, { -36, 30, 11 } }, 40, 480, 360);
  const Image mean = Blurred(Expected(view, view.data, 0.3), 4);
  view.window->SetSize(120, 90);
  view.tubes.mapper->SetSamples(32);
  findings.CompareMeans("32 rays a pixel", view.Render(), mean, 7);
}

void CheckOccupancy(Findings& findings)
{
  ShapeView view({ RandomWalks(1, 20), 0.8, { -36, 30, 11 } }, 96, 240, 176);
  view.data->GetCellData()->Initialize();
  view.tubes.mapper->SetVoxelDisplayMode(Mapper::OCCUPANCY);
  findings.CompareMeans(
    "thick tubes, blurred", Blurred(view.Render()), Blurred(Expected(view, view.data, 0.8)), 15);
}

void CheckDirectionKey(Findings& findings)
{
  ShapeView view({ { { {}, { 0.1, 0, 0 } } }, 0.1, { 30, 0, 0 } }, 0, 400, 400);
  view.tubes.mapper->DirectionKeyOn();
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    Vec3 way{};
    way[axis] = 1;
    view.Look(30 * way);
    const Image drawn = view.Render();
    findings.Show(drawn);
    const Vec3 nearest = drawn.At(370, 360);
    findings.Require("the end that faces the eye has its axis's colour",
      2 * nearest[axis] > Dot(nearest, { 1, 1, 1 }));
  }
}

}

Cases FeatureChecks()
{
  return { { "picking", "The lines and points that a selection finds", CheckPicking },
    { "level-of-detail", "Translucent lines while the camera moves", CheckLevelOfDetail },
    { "clearing", "Tubes that fade before more important ones", CheckClearing },
    { "patterns", "Stripes and arrows", CheckPatterns } };
}

Cases StyleChecks()
{
  return { { "styles", "Arrays, cuts and widths", CheckStyles },
    { "halos", "Outlines", CheckHalos },
    { "joints", "Closed loops, points at rest and joined cells", CheckJoints },
    { "samples", "Smooth edges", CheckSamples },
    { "occupancy", "The view of the voxels", CheckOccupancy },
    { "direction-key", "The key to colours by direction", CheckDirectionKey } };
}

}
