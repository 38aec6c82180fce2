#include "Testing/Support/Reference.h"
#include "Testing/Support/Shapes.h"

#include <vtkAppendPolyData.h>
#include <vtkCellData.h>
#include <vtkHardwareSelector.h>
#include <vtkIdTypeArray.h>
#include <vtkMultiBlockDataSet.h>
#include <vtkPlaneSource.h>
#include <vtkPointData.h>

namespace vrtl::test
{
namespace
{

using Picked = vtkHardwareSelector::PixelInformation;
using Agrees = std::function<bool(const Picked&, const Reference::Entry&)>;

/// The share of pixels at which the selector agrees with the reference's first entry.
double PickedRight(
  TestView& view, const Reference& reference, int association, const Agrees& agrees)
{
  view.Render();
  vtkNew<vtkHardwareSelector> selector;
  selector->SetRenderer(view.renderer);
  selector->SetFieldAssociation(association);
  selector->SetArea(0, 0, 239, 179);
  EXPECT_TRUE(selector->CaptureBuffers());
  const auto entries = reference.Entries();
  double covered = 0;
  double right = 0;
  for (unsigned int i = 0; i < entries.size(); ++i)
  {
    const std::array<unsigned int, 2> pixel = { i % 240, i / 240 };
    const Picked picked = selector->GetPixelInformation(pixel.data());
    covered += picked.Valid || !entries[i].empty();
    right += picked.Valid && !entries[i].empty() && agrees(picked, entries[i].front());
  }
  return right / covered;
}

TEST(Picking, GivesTheDatasOwnPointsBeyondAStall)
{
  std::vector<Polyline> lines = RandomWalks(4, 20);
  for (Polyline& line : lines)
  {
    line.insert(line.begin() + 3, 50, line[3]);
  }
  const Data data = MakeLines(lines);
  TestView view;
  view.Add(data, 0.3);
  view.Frame();
  EXPECT_GT(PickedRight(view, Reference(view).Add({ data, 0.3 }), OnPoints,
              [&](const Picked& picked, const Reference::Entry& entry)
              {
                const Vec3 place = ToVec3(data->GetPoint(picked.AttributeID));
                return place == ToVec3(data->GetPoint(entry.nearestPoint));
              }),
    0.995);
}

TEST(Picking, GivesTheActorBlockCellAndPointUnderTheCursor)
{
  const std::array<Data, 3> data = { MakeLines(RandomWalks(1, 20)), MakeLines(RandomWalks(2, 20)),
    MakeLines(RandomWalks(3, 20)) };
  vtkNew<vtkMultiBlockDataSet> tree;
  tree->SetBlock(0, data[0]);
  tree->SetBlock(2, data[1]);
  TestView view;
  const std::array<Tubes, 2> tubes = { view.Add(tree, 0.3), view.Add(data[2], 0.2, 0.3) };
  view.Frame();
  Reference reference(view);
  reference.Add({ data[0], 0.3 }).Add({ data[1], 0.3 }).Add({ data[2], 0.2 });
  const auto isRightBlock = [&](const Picked& picked, const Reference::Entry& entry)
  {
    return picked.Prop == tubes[entry.set / 2].actor &&
      picked.CompositeID == (entry.set == 1 ? 3 : 1);
  };
  EXPECT_GT(PickedRight(view, reference, vtkDataObject::FIELD_ASSOCIATION_CELLS,
              [&](const Picked& picked, const auto& entry)
              { return isRightBlock(picked, entry) && picked.AttributeID == entry.cell; }),
    0.999);
  EXPECT_GT(PickedRight(view, reference, vtkDataObject::FIELD_ASSOCIATION_POINTS,
              [&](const Picked& picked, const auto& entry)
              { return isRightBlock(picked, entry) && picked.AttributeID == entry.nearestPoint; }),
    0.999);

  // What cannot be picked hides nothing.
  const Image before = view.Render();
  tubes[0].actor->PickableOff();
  EXPECT_GT(
    PickedRight(view, Reference(view).Add({ data[2], 0.2 }), vtkDataObject::FIELD_ASSOCIATION_CELLS,
      [&](const Picked& picked, const auto& entry) { return picked.AttributeID == entry.cell; }),
    0.999);
  EXPECT_TRUE(Same(view.Render(), before));
}

TEST(Picking, WorksInADenseCoreAmongFarLines)
{
  for (const Shape& shape : { Wake(), Pipe() })
  {
    const Data data = MakeLines(shape.lines);
    TestView view;
    const Tubes tubes = view.Add(data, shape.radius);
    shape.Aim(view);
    EXPECT_GT(
      PickedRight(view, Reference(view).Add({ data, shape.radius }),
        vtkDataObject::FIELD_ASSOCIATION_CELLS,
        [](const Picked& picked, const auto& entry) { return picked.AttributeID == entry.cell; }),
      0.998);
    EXPECT_GT(tubes.mapper->GetFrameStatistic("Boxes"), 1);
  }
}

TEST(Picking, FindsAWidenedTubeAndItsHaloWhereverTheyAreDrawn)
{
  const Data data = MakeLines(RandomWalks(6, 20));
  TestView view;
  const Tubes tubes = view.Add(data, 0.001);
  view.Camera()->ParallelProjectionOn();
  view.Frame();
  constexpr double Pixels = 3;
  tubes.mapper->SetMinimumWidth(Pixels);
  tubes.mapper->SetLighting(vtkVoxelRayTracedLinesMapper::RAY_TRACED_LIGHTING);
  tubes.mapper->ShadowsOnSurfacesOn();
  tubes.mapper->DirectionKeyOn();
  const double radius = Pixels * view.Camera()->GetParallelScale() / 180;
  EXPECT_GT(
    PickedRight(view, Reference(view).Add({ data, radius }), vtkDataObject::FIELD_ASSOCIATION_CELLS,
      [](const Picked& picked, const auto& entry) { return picked.AttributeID == entry.cell; }),
    0.995);
  // Where two lines cross, a halo and a thicker tube need not put the same one in front.
  tubes.mapper->SetHalo(0.5);
  EXPECT_GT(
    PickedRight(view, Reference(view).Add({ data, 1.5 * radius }),
      vtkDataObject::FIELD_ASSOCIATION_CELLS,
      [](const Picked& picked, const auto& entry) { return picked.AttributeID == entry.cell; }),
    0.97);
}

TEST(Picking, GivesOriginalIdsOfMoreThan24Bits)
{
  const Data data = MakeLines(RandomWalks(4, 20));
  constexpr vtkIdType Large = 5'000'000'000;
  vtkNew<vtkIdTypeArray> ids;
  ids->SetName("vtkOriginalCellIds");
  for (vtkIdType cell = 0; cell < 20; ++cell)
  {
    ids->InsertNextValue(Large - 7 * cell);
  }
  data->GetCellData()->AddArray(ids);
  TestView view;
  view.Add(data, 0.3);
  view.Frame();
  EXPECT_GT(
    PickedRight(view, Reference(view).Add({ data, 0.3 }), vtkDataObject::FIELD_ASSOCIATION_CELLS,
      [&](const Picked& picked, const auto& entry)
      { return picked.AttributeID == Large - 7 * entry.cell; }),
    0.999);
}

TEST(Picking, TellsAnActorsTubesFromItsOtherCells)
{
  const Data lines = MakeLines(RandomWalks(5, 30));
  vtkNew<vtkPlaneSource> plane;
  plane->SetOrigin(-40, -40, 0);
  plane->SetPoint1(40, -40, 0);
  plane->SetPoint2(-40, 40, 0);
  vtkNew<vtkAppendPolyData> mixed;
  mixed->AddInputData(lines);
  mixed->AddInputConnection(plane->GetOutputPort());
  mixed->Update();
  TestView view;
  view.Add(mixed->GetOutput(), 0.3);
  view.Look({ 1, 2, 40 });
  EXPECT_GT(PickedRight(view, Reference(view).Add({ lines, 0.3 }).AddPlane({ 0, 0, 1, 0 }, {}),
              vtkDataObject::FIELD_ASSOCIATION_CELLS,
              [&](const Picked& picked, const auto& entry) {
                return picked.CompositeID == 1 &&
                  picked.AttributeID == (entry.set < 0 ? 30 : entry.cell);
              }),
    0.999);
}

}
}
