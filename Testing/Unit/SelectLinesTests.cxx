#include "Testing/Support/Lines.h"
#include "Testing/Support/Messages.h"
#include "vtkLineSetSource.h"
#include "vtkSelectLinesFilter.h"

#include <vtkBoundingBox.h>
#include <vtkBox.h>
#include <vtkCellData.h>
#include <vtkCone.h>
#include <vtkDataArrayRange.h>
#include <vtkImageData.h>
#include <vtkPlane.h>
#include <vtkPointData.h>
#include <vtkSphere.h>
#include <vtkTransform.h>
#include <vtkTrivialProducer.h>

#include <numeric>

namespace vrtl::test
{
namespace
{

using Inside = std::function<bool(Vec3)>;

class SelectLines : public testing::Test
{
protected:
  SelectLines()
  {
    std::vector<double> numbers(data->GetNumberOfPoints());
    std::iota(numbers.begin(), numbers.end(), 0);
    AddArray(data->GetPointData(), "Number", numbers);
    filter->SetInputData(data);
  }

  std::vector<Polyline> Where(const std::function<bool(const Polyline&)>& matches) const
  {
    std::vector<Polyline> kept;
    std::copy_if(lines.begin(), lines.end(), std::back_inserter(kept), matches);
    EXPECT_GT(kept.size(), 0);
    EXPECT_LT(kept.size(), lines.size());
    return kept;
  }

  static bool AnySampleInside(const Polyline& line, const Inside& inside)
  {
    for (std::size_t i = 1; i < line.size(); ++i)
    {
      for (int step = 0; step <= 2000; ++step)
      {
        if (inside(line[i - 1] + (step / 2000.0) * (line[i] - line[i - 1])))
        {
          return true;
        }
      }
    }
    return false;
  }

  std::vector<Polyline> Selected(int test)
  {
    filter->SetTest(test);
    filter->Update();
    return LinesOf(filter->GetOutput());
  }

  void ExpectRegion(const Inside& inside)
  {
    const auto passing = Where([&](const Polyline& line) { return AnySampleInside(line, inside); });
    EXPECT_EQ(Selected(vtkSelectLinesFilter::PASSES_THROUGH), passing);
    // The steps are long enough for lines to pass between their points.
    EXPECT_LT(
      Where([&](const Polyline& line) { return std::any_of(line.begin(), line.end(), inside); })
        .size(),
      passing.size());
    EXPECT_EQ(Selected(vtkSelectLinesFilter::EITHER_END_INSIDE),
      Where([&](const Polyline& line) { return inside(line.front()) || inside(line.back()); }));
  }

  Data data = MakeLines(RandomWalks(1, 300, 4, 6));
  std::vector<Polyline> lines = LinesOf(data);
  vtkNew<vtkSelectLinesFilter> filter;
};

TEST_F(SelectLines, CentralPointLiesOnALineAmidTheOthers)
{
  std::vector<Polyline> rungs = { {}, { { NAN, 0, 0 } } };
  for (const double height : { 1, 2, 3, 4, 1000 })
  {
    rungs.push_back({ { -1, 0, height }, { 0, height, height }, { 1, 0, height } });
  }
  filter->SetInputData(MakeLines(rungs));
  EXPECT_EQ(ToVec3(filter->FindCentralPoint()), (Vec3{ 0, 3, 3 }));
  filter->SetInputData(nullptr);
  EXPECT_FALSE(IsFinite(ToVec3(filter->FindCentralPoint())));
}

TEST_F(SelectLines, PointOnSightLiesOnTheFirstTubeOrElseOnTheNearest)
{
  filter->SetInputData(MakeLines({ { { -5, 0, 1 }, { 5, 0, 1 } }, { { NAN, 0, 0 } },
    { { -5, 0.25, 4 }, { 5, 0.25, 4 } }, { { -5, 3, 8 }, { 5, 3, 8 } } }));
  const auto pointAt = [&](double y, double firstZ, double radius)
  {
    return ToVec3(
      filter->FindPointOnSight(Vec3{ 2.5, y, firstZ }.data(), Vec3{ 2.5, y, -9 }.data(), radius));
  };
  EXPECT_EQ(pointAt(0, 9, 0.3), (Vec3{ 2.5, 0.25, 4 }));
  EXPECT_EQ(pointAt(0, 9, 0.1), (Vec3{ 2.5, 0, 1 }));
  EXPECT_EQ(pointAt(0, 3, 0.3), (Vec3{ 2.5, 0, 1 }));
  EXPECT_EQ(pointAt(7, 9, 0.3), (Vec3{ 2.5, 3, 8 }));
}

TEST_F(SelectLines, FindsByItsIndexWhatANewFilterFindsWithout)
{
  Dice dice(3);
  lines = RandomWalks(2, 400, 70, 0.3);
  lines.insert(lines.end(), { {}, { { 1, 1, 1 } }, { { -1e6, 0, 0 }, { 1e6, 1, 0 } } });
  for (int broken = 0; broken < 300; ++broken)
  {
    lines[dice.Below(20)][dice.Below(70)][1] = NAN;
  }
  data = MakeLines(lines);
  std::vector<double> numbers(lines.size());
  std::iota(numbers.begin(), numbers.end(), 0);
  AddArray(data->GetCellData(), "Number", numbers);
  filter->SetInputData(data);
  const auto numbersFrom = [](vtkSelectLinesFilter* selection)
  {
    selection->Update();
    const auto kept =
      vtk::DataArrayValueRange<1>(selection->GetOutput()->GetCellData()->GetArray("Number"));
    return std::vector<double>(kept.begin(), kept.end());
  };
  std::size_t found = 0;
  for (int trial = 0; trial < 150; ++trial)
  {
    vtkNew<vtkSphere> sphere;
    sphere->SetRadius(std::pow(10, dice.Real(-1, 0.6)));
    vtkNew<vtkBox> box;
    box->SetXMax(dice.Real(0, 3), dice.Real(0, 3), dice.Real(0, 3));
    vtkNew<vtkPlane> plane;
    vtkImplicitFunction* region =
      std::array<vtkImplicitFunction*, 3>{ sphere, box, plane }[trial % 3];
    vtkNew<vtkTransform> transform;
    transform->RotateWXYZ(dice.Real(0, 360), dice.InCube(1).data());
    transform->Scale(1, dice.Real(0.5, 2), 1);
    transform->Translate(dice.InCube(7).data());
    region->SetTransform(transform);
    if (trial % 20 == 19)
    {
      data->GetPoints()->SetPoint(
        dice.Below(20000), transform->GetLinearInverse()->TransformDoublePoint(0, 0, 0));
      data->GetPoints()->Modified();
    }
    vtkNew<vtkSelectLinesFilter> fresh;
    fresh->SetInputData(data);
    fresh->SetRegion(region);
    filter->SetRegion(region);
    const std::vector<double> expected = numbersFrom(fresh);
    ASSERT_EQ(numbersFrom(filter), expected) << trial;
    found += expected.size();
  }
  EXPECT_GT(found, 3000);
}

TEST_F(SelectLines, MakesItsIndexOnce)
{
  vtkNew<vtkSphere> sphere;
  filter->SetRegion(sphere);
  for (const double x : { 100, 101 })
  {
    sphere->SetCenter(x, 0, 0);
    EXPECT_TRUE(Selected(vtkSelectLinesFilter::PASSES_THROUGH).empty());
  }
  // Whoever read all points again would now find this one.
  data->GetPoints()->GetData()->SetTuple3(0, 102, 0, 0);
  sphere->SetCenter(102, 0, 0);
  EXPECT_TRUE(Selected(vtkSelectLinesFilter::PASSES_THROUGH).empty());
  data->GetPoints()->Modified();
  EXPECT_EQ(Selected(vtkSelectLinesFilter::PASSES_THROUGH).size(), 1);
}

TEST_F(SelectLines, NoticesLinesThatAreInsertedOrDroppedAfterItsIndexIsMade)
{
  data = MakeLines({ { { 0, 0, 0 }, { 1, 0, 0 } }, { { 0, 1, 0 }, { 1, 1, 0 } } });
  filter->SetInputData(data);
  vtkNew<vtkSphere> sphere;
  filter->SetRegion(sphere);
  const auto countWithin = [&](double radius)
  {
    sphere->SetRadius(radius);
    return Selected(vtkSelectLinesFilter::PASSES_THROUGH).size();
  };
  EXPECT_EQ(countWithin(5), 2);
  EXPECT_EQ(countWithin(6), 2);
  data->GetLines()->InsertNextCell({ 0, 3 });
  EXPECT_EQ(countWithin(7), 3);
  EXPECT_EQ(countWithin(8), 3);
  data->GetLines()->Reset();
  data->GetLines()->InsertNextCell({ 1, 2 });
  EXPECT_EQ(countWithin(9), 1);
}

TEST_F(SelectLines, BySphere)
{
  vtkNew<vtkSphere> sphere;
  filter->SetRegion(sphere);
  for (const double x : { 0.0, 3.0 })
  {
    sphere->SetCenter(x, 1, 0);
    sphere->SetRadius(2.5);
    ExpectRegion([&](Vec3 point) { return sphere->FunctionValue(point.data()) <= 0; });
  }
}

TEST_F(SelectLines, ByWhereTheyAreDisplayed)
{
  vtkNew<vtkTransform> display;
  display->Translate(100, 0, 0);
  display->RotateWXYZ(35, 1, 2, 3);
  display->Scale(1, 2, 3);
  vtkNew<vtkSphere> sphere;
  sphere->SetCenter(101, 1, 0);
  sphere->SetRadius(5);
  filter->SetRegion(sphere);
  filter->SetDisplayMatrix(display->GetMatrix()->GetData());
  ExpectRegion(
    [&](Vec3 point) { return sphere->FunctionValue(display->TransformPoint(point.data())) <= 0; });
}

TEST_F(SelectLines, ByTurnedBox)
{
  vtkNew<vtkBox> box;
  box->SetBounds(-1, 3, -4, 1, 0, 2);
  vtkNew<vtkTransform> turn;
  turn->RotateWXYZ(35, 1, 2, 3);
  box->SetTransform(turn);
  filter->SetRegion(box);
  ExpectRegion([&](Vec3 point) { return box->FunctionValue(point.data()) <= 0; });
}

TEST_F(SelectLines, ByPlane)
{
  vtkNew<vtkPlane> plane;
  plane->SetOrigin(0, 0, 2);
  filter->SetRegion(plane);
  const Inside below = [](Vec3 point) { return point[2] <= 2; };
  EXPECT_EQ(Selected(vtkSelectLinesFilter::PASSES_THROUGH),
    Where([&](const Polyline& line)
      { return std::count_if(line.begin(), line.end(), below) % 4 != 0; }));
  EXPECT_EQ(Selected(vtkSelectLinesFilter::BOTH_ENDS_INSIDE),
    Where([&](const Polyline& line) { return below(line.front()) && below(line.back()); }));
}

TEST_F(SelectLines, ByLabelsOfATurnedImage)
{
  vtkNew<vtkImageData> image;
  image->SetExtent(2, 9, -3, 4, 0, 7);
  image->SetSpacing(1.5, 1, 2);
  image->SetOrigin(0, -8, -7);
  image->SetDirectionMatrix(0, -1, 0, 1, 0, 0, 0, 0, 1);
  image->AllocateScalars(VTK_SHORT, 1);
  Dice dice(2);
  for (vtkIdType voxel = 0; voxel < 512; ++voxel)
  {
    image->GetPointData()->GetScalars()->SetTuple1(
      voxel, dice.Below(12) == 0 ? 1 + dice.Below(3) : 0);
  }
  const auto labelAt = [&](Vec3 point)
  {
    Vec3 index{};
    image->TransformPhysicalPointToContinuousIndex(point.data(), index.data());
    const Vec3 voxel = { std::round(index[0]) - 2, std::round(index[1]) + 3, std::round(index[2]) };
    const bool within =
      std::all_of(voxel.begin(), voxel.end(), [](double i) { return i >= 0 && i < 8; });
    return within
      ? image->GetPointData()->GetScalars()->GetTuple1(std::lround(Dot(voxel, { 1, 8, 64 })))
      : 0;
  };
  vtkNew<vtkTrivialProducer> producer;
  producer->SetOutput(image);
  filter->SetLabelImageConnection(producer->GetOutputPort());
  ExpectRegion([&](Vec3 point) { return labelAt(point) != 0; });
  filter->AddLabel(1);
  filter->AddLabel(3);
  ExpectRegion([&](Vec3 point) { return labelAt(point) == 1 || labelAt(point) == 3; });
}

TEST_F(SelectLines, ByLengthInvertedAndChainedWithAllArrays)
{
  const Data steps = MakeLines({ {}, { { 0, 0, 0 } }, { { 0, 0, 0 }, { 3, 0, 0 } },
    { { 0, 5, 0 }, { 3, 5, 0 }, { 3, 9, 0 } }, { { 0, 0, 1 }, { 9, 0, 1 } } });
  AddArray(steps->GetPointData(), "Number", { 0, 1, 2, 3, 4, 5, 6, 7 });
  filter->SetInputData(steps);
  filter->SetMinimumLength(2);
  filter->SetMaximumLength(8);
  vtkNew<vtkSelectLinesFilter> next;
  next->SetInputConnection(filter->GetOutputPort());
  next->SetRegion(vtkNew<vtkSphere>());
  next->InvertOn();
  next->Update();
  vtkPolyData* output = next->GetOutput();
  EXPECT_EQ(filter->GetOutput()->GetNumberOfLines(), 2);
  ASSERT_EQ(LinesOf(output), std::vector<Polyline>{ LinesOf(steps)[3] });
  EXPECT_EQ(output->GetPointData()->GetArray("Number")->GetTuple1(2), 5);
  EXPECT_EQ(ToVec3(output->GetCellData()->GetScalars()->GetTuple(0)),
    ToVec3(steps->GetCellData()->GetScalars()->GetTuple(3)));
}

TEST_F(SelectLines, OtherShapesAreRefused)
{
  filter->SetRegion(vtkNew<vtkCone>());
  EXPECT_TRUE(Selected(vtkSelectLinesFilter::PASSES_THROUGH).empty());
  EXPECT_NE(TakeMessages().at(0).find("vtkCone"), std::string::npos);
}

TEST(Source, LongStepsStayInTheField)
{
  vtkNew<vtkLineSetSource> source;
  source->SetNumberOfLines(500);
  source->SetStepLength(8);
  source->SetNumberOfSegments(100000);
  source->Update();
  EXPECT_LT(vtkBoundingBox(source->GetOutput()->GetBounds()).GetMaxLength(), 128);
}

TEST(Source, IsSeededMovesAndServesPieces)
{
  for (const int kind :
    { vtkLineSetSource::TURBULENCE, vtkLineSetSource::BUNDLES, vtkLineSetSource::HAIR })
  {
    vtkNew<vtkLineSetSource> source;
    source->SetKind(kind);
    source->SetNumberOfLines(50);
    source->SetStepLength(0.5);
    source->SetNumberOfSegments(4321);
    const auto linesAt = [&](double time, int piece = 0, int pieces = 1)
    {
      source->UpdateTimeStep(time, piece, pieces);
      return LinesOf(source->GetOutput());
    };
    const std::vector<Polyline> lines = linesAt(1);
    EXPECT_EQ(source->GetOutput()->GetNumberOfPoints(), 4321 + 50);
    EXPECT_NEAR(Length(lines[7][11] - lines[7][10]), 0.5, 0.02);
    EXPECT_NE(linesAt(2), lines);
    std::vector<Polyline> joined;
    for (int piece = 0; piece < 3; ++piece)
    {
      const std::vector<Polyline> part = linesAt(1, piece, 3);
      joined.insert(joined.end(), part.begin(), part.end());
    }
    EXPECT_EQ(joined, lines);
    source->SetSeed(2);
    EXPECT_NE(linesAt(1), lines);
  }
}

}
}
