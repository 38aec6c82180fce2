// The threshold, against lines that the test has cut itself.

#include "Testing/Support/Reference.h"

#include <vtkCellData.h>
#include <vtkLookupTable.h>
#include <vtkPointData.h>

namespace vrtl::test
{
namespace
{

constexpr double TubeRadius = 0.3;
constexpr std::size_t Points = 8;

/// What lies between the limits: for each line, a line of every stretch.
std::vector<std::vector<Polyline>> Kept(
  const std::vector<Polyline>& lines, const std::vector<double>& values, double low, double high)
{
  std::vector<std::vector<Polyline>> kept;
  const double* value = values.data();
  for (const Polyline& line : lines)
  {
    std::vector<Polyline>& stretches = kept.emplace_back();
    bool isOpen = false;
    for (std::size_t i = 0; i + 1 < line.size(); ++i)
    {
      const double rise = value[i + 1] - value[i];
      const double atLow = (low - value[i]) / rise;
      const double atHigh = (high - value[i]) / rise;
      const bool isInside = value[i] >= low && value[i] <= high;
      const double from = rise == 0 ? 0 : std::max(std::min(atLow, atHigh), 0.0);
      const double to = rise == 0 ? (isInside ? 1 : -1) : std::min(std::max(atLow, atHigh), 1.0);
      if (from <= to && !isOpen)
      {
        stretches.push_back({ line[i] + from * (line[i + 1] - line[i]) });
      }
      if (from <= to)
      {
        stretches.back().push_back(line[i] + to * (line[i + 1] - line[i]));
      }
      isOpen = from <= to && to == 1;
    }
    value += line.size();
  }
  return kept;
}

class Threshold : public testing::Test
{
protected:
  void Use(const std::function<double(double)>& valueOf)
  {
    Dice dice(1);
    values.resize(data->GetNumberOfPoints());
    std::generate(values.begin(), values.end(), [&] { return valueOf(dice.Real()); });
    AddArray(data->GetPointData(), "Values", values);
    tubes.mapper->SetThresholdArray(OnPoints, "Values");
    view.Frame();
  }

  testing::AssertionResult Keeps(double low, double high, double opacity = 1)
  {
    tubes.mapper->SetThresholdRange(low, high);
    tubes.actor->GetProperty()->SetOpacity(opacity);
    const Image picture = view.Render();
    Reference reference(view);
    vtkIdType line = 0;
    for (const std::vector<Polyline>& stretches : Kept(lines, values, low, high))
    {
      const Vec4 color =
        ToVec4((1.0 / 255) * ToVec3(data->GetCellData()->GetScalars()->GetTuple(line++)), 1);
      if (!stretches.empty())
      {
        reference.Add({ MakeLines(stretches), TubeRadius, opacity, {},
          [color](auto...) { return color; }, {}, true });
      }
    }
    return Match(picture, reference.Render());
  }

  std::vector<Polyline> lines = RandomWalks(1, 20, Points, 2);
  Data data = MakeLines(lines);
  std::vector<double> values;
  TestView view;
  Tubes tubes = view.Add(data, TubeRadius);
};

TEST_F(Threshold, CutsSegmentsWhereTheValueCrossesALimit)
{
  Use([](double share) { return share; });
  for (const int resolution : { 0, 32 })
  {
    tubes.mapper->SetVoxelResolution(resolution);
    for (const double opacity : { 1.0, 0.4 })
    {
      EXPECT_TRUE(Keeps(0.3, 0.8, opacity));
      EXPECT_TRUE(Keeps(0.5, 0.55, opacity)) << "narrower than a segment";
      EXPECT_TRUE(Keeps(-1e300, 0.4, opacity));
    }
  }
  tubes.mapper->SetThresholdRange(0.6, 0.4);
  EXPECT_EQ(view.Render().Covered(), 0);
}

TEST_F(Threshold, ValuesOnALimitAreKeptOnceHoweverLargeTheyAre)
{
  constexpr double Date = 1.7e12;
  Use([](double share) { return Date + std::floor(5 * share); });
  EXPECT_TRUE(Keeps(Date + 1, Date + 3, 0.4));
  EXPECT_TRUE(Keeps(Date + 1.5, Date + 2.25));
}

TEST_F(Threshold, CellValuesKeepWholeLinesBesideASetWithNone)
{
  std::vector<double> ofLines(lines.size());
  std::vector<double> radii;
  for (std::size_t line = 0; line < lines.size(); ++line)
  {
    ofLines[line] = line == 6 ? NAN : 0.1 * static_cast<double>(line);
    radii.resize(radii.size() + Points, line >= 4 && line <= 8 && line != 6 ? TubeRadius : NAN);
  }
  AddArray(data->GetCellData(), "Values", ofLines);
  tubes.mapper->SetThresholdArray(vtkDataObject::FIELD_ASSOCIATION_CELLS, "Values");
  tubes.mapper->SetThresholdRange(0.4, 0.8);
  const Data other = MakeLines(RandomWalks(2, 5));
  view.Add(other, 0.2);
  view.Frame();
  EXPECT_TRUE(
    Match(view.Render(), Reference(view).Add({ data, 0, 1, radii }).Add({ other, 0.2 }).Render()));
}

TEST(ThresholdCut, KeepsColoursInPlaceAndMayEndFlat)
{
  const Data data = MakeLines({ { { -10, 0, 0 }, { 0, 0, 0 }, { 10, 0, 0 } } });
  AddArray(data->GetPointData(), "Values", { 0, 0.5, 1 });
  data->GetPointData()->SetActiveScalars("Values");
  TestView view(240, 60);
  const Tubes tubes = view.Add(data, 1);
  tubes.mapper->SetInterpolateScalarsBeforeMapping(true);
  view.Look({ 0, 0, 30 });
  view.Camera()->ParallelProjectionOn();
  view.Camera()->SetParallelScale(3);
  const Image whole = view.Render();
  tubes.mapper->SetThresholdArray(OnPoints, "Values");
  tubes.mapper->SetThresholdRange(0.2, 0.51);
  tubes.mapper->SetEnds(Mapper::FLAT_ENDS);
  const Image cut = view.Render();
  // Ten pixels a unit, and x runs from -6 to 0.2.
  for (int x = 0; x < 240; ++x)
  {
    const bool isKept = x >= 60 && x < 122;
    EXPECT_LE(LargestGap(cut.At(x, 30), isKept ? whole.At(x, 30) : Vec3{}), 5.0 / 255) << x;
  }
}

TEST_F(Threshold, ANewRangeSendsNoArray)
{
  Use([](double share) { return share; });
  view.Render();
  EXPECT_TRUE(Keeps(0.2, 0.6));
  // The limits and the style.
  EXPECT_LT(tubes.mapper->GetFrameStatistic("UploadedBytes"), 128);
}

}
}
