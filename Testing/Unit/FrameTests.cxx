// What a frame asks of the driver. The counts are taken at OpenGL's own entry points.

#include "Common/Ranges.h"
#include "Compatibility/OpenGL.h"
#include "Data/vtkLineSetSource.h"
#include "Testing/Support/Overrides.h"
#include "Testing/Support/Reference.h"

#include <vtkCellData.h>
#include <vtkDoubleArray.h>
#include <vtkFloatArray.h>
#include <vtkInformation.h>
#include <vtkPointData.h>
#include <vtkVersionMacros.h>

namespace vrtl::test
{
namespace
{

/// Counts the calls through one of the loader's pointers while it lives.
template <int Tag, typename Result, typename... Arguments>
struct Counter
{
  using Function = Result (*)(Arguments...);

  explicit Counter(Function& pointer)
    : hook(pointer, Arm(pointer))
  {
  }

  static Function Arm(Function pointer)
  {
    original = pointer;
    calls = 0;
    return [](Arguments... arguments)
    {
      ++calls;
      return original(arguments...);
    };
  }

  static inline Function original = nullptr;
  static inline int calls = 0;
  Hook<Function> hook;
};

template <int Tag, typename Result, typename... Arguments>
auto Count(Result (*&pointer)(Arguments...))
{
  return Counter<Tag, Result, Arguments...>(pointer);
}

struct Calls
{
  int reads;
  int timestamps;
  int allocations;
  int compilations;
};

Calls CallsOfFrame(TestView& view)
{
  const auto reads = Count<0>(glGetNamedBufferSubData);
  const auto results = Count<1>(glGetQueryObjectui64v);
  const auto timestamps = Count<2>(glQueryCounter);
  const auto buffers = Count<3>(glCreateBuffers);
  const auto textures = Count<4>(glCreateTextures);
  static const auto create = glCreateShader;
  static int computeShaders = 0;
  computeShaders = 0;
  const Hook<PFNGLCREATESHADERPROC> shaders(glCreateShader,
    [](GLenum type)
    {
      computeShaders += type == GL_COMPUTE_SHADER;
      return create(type);
    });
  view.window->Render();
  return { decltype(reads)::calls + decltype(results)::calls, decltype(timestamps)::calls,
    decltype(buffers)::calls + decltype(textures)::calls, computeShaders };
}

class Frames : public testing::TestWithParam<double>
{
protected:
  Frames()
  {
    tubes.Shade();
    view.Frame();
  }

  void MovePoints(double scale)
  {
    for (vtkIdType point = 0; point < data->GetNumberOfPoints(); ++point)
    {
      data->GetPoints()->SetPoint(point, (scale * ToVec3(data->GetPoint(point))).data());
    }
    data->GetPoints()->Modified();
  }

  Data data = Generated(vtkLineSetSource::BUNDLES, 5000, 4);
  TestView view{ 160, 120 };
  Tubes tubes = view.Add(data, 0.4, GetParam());
};

TEST_P(Frames, OnceUnderWayWaitOnceOrTwiceAndMakeNothing)
{
  for (const bool moves : { false, true })
  {
    for (int frame = 0; frame < 7; ++frame)
    {
      view.Camera()->Azimuth(2);
      if (moves)
      {
        MovePoints(1.002);
      }
      const Calls calls = CallsOfFrame(view);
      if (frame >= 3)
      {
        // Opaque lines are counted late, so the voxelizer has no totals to wait for.
        EXPECT_EQ(calls.reads, moves && GetParam() < 1 ? 2 : 1);
        EXPECT_EQ(tubes.mapper->GetFrameStatistic("BlockingReads"), calls.reads);
        EXPECT_EQ(calls.timestamps + calls.allocations + calls.compilations, 0) << moves;
        EXPECT_LE(tubes.mapper->GetFrameStatistic("Flushes"), moves ? 3 : 1);
      }
    }
  }
}

TEST_P(Frames, ThatNeedMoreThanTheLastOnesAreStillExact)
{
  view.renderer->RemoveActor(tubes.actor);
  tubes = view.Add(data, 0.4, GetParam());
  tubes.mapper->SetVoxelResolution(64);
  // From a corner of the lines to all of them, so that the lists outgrow their room.
  for (const double zoom : { 30.0, 1.0, 1.0, 1.0 / 30 })
  {
    view.Camera()->Zoom(zoom);
    MovePoints(1.001);
    view.window->Render();
  }
  EXPECT_GT(tubes.mapper->GetFrameStatistic("BlockingReads"), 2);
  EXPECT_TRUE(Match(view.Pixels(), Expected(view, data, 0.4, GetParam())));
  MovePoints(1.001);
  EXPECT_TRUE(Match(view.Render(), Expected(view, data, 0.4, GetParam())));
}

TEST_P(Frames, WithAStrayPointTakeHardlyMoreSteps)
{
  view.renderer->RemoveActor(tubes.actor);
  tubes = view.Add(data, 0.4, GetParam());
  view.window->SetSize(400, 300);
  tubes.mapper->SetVoxelResolution(64);
  tubes.mapper->CountRayWorkOn();
  view.window->Render();
  const double alone = tubes.mapper->GetFrameStatistic("RaySteps");
  data->GetPoints()->SetPoint(data->GetNumberOfPoints() / 2, 1e5, 0, 0);
  data->GetPoints()->Modified();
  EXPECT_TRUE(Match(view.Render(), Expected(view, data, 0.4, GetParam())));
  EXPECT_GT(alone, 0);
  EXPECT_LT(tubes.mapper->GetFrameStatistic("RaySteps"), 1.2 * alone);
}

TEST_P(Frames, AfterTheFirstCompileNothing)
{
  const Tubes other = view.Add(Generated(vtkLineSetSource::HAIR, 50), 0.4, GetParam()).Shade();
  other.mapper->ScalarVisibilityOff();
  EXPECT_GT(CallsOfFrame(view).compilations, 10);
  const auto expectNone = [&](const char* step)
  { EXPECT_EQ(CallsOfFrame(view).compilations, 0) << step; };
  view.Camera()->Azimuth(5);
  expectNone("the second frame");
  tubes.mapper->RefineOn();
  expectNone("the second sample");
  for (vtkActor* actor : { other.actor.Get(), tubes.actor.Get() })
  {
    actor->VisibilityOff();
    expectNone("hiding");
  }
  tubes.mapper->ReleaseGraphicsResources(view.window);
  other.mapper->ReleaseGraphicsResources(view.window);
  for (vtkActor* actor : { tubes.actor.Get(), other.actor.Get() })
  {
    actor->VisibilityOn();
    expectNone("showing");
  }
  const Vec3 inTube = ToVec3(data->GetPoint(20));
  for (const double apart : { 40.0, 5.0, 0.0 })
  {
    view.Look(inTube + Vec3{ apart, 0, 0 }, inTube - Vec3{ 1, 0, 0 });
    view.Camera()->SetClippingRange(0.05, 500);
    expectNone("moving in");
  }
}

TEST_P(Frames, AreExactWhereverTheyInterruptRefinement)
{
  view.renderer->RemoveActor(tubes.actor);
  tubes = view.Add(data, 0.4, GetParam());
  tubes.mapper->SetVoxelResolution(64);
  const Image expected = view.Render();
  for (const bool moves : { false, true })
  {
    for (const int slices : { 1, 3, 9 })
    {
      data->GetPoints()->Modified();
      view.window->Render();
      for (int slice = 0; slice < slices; ++slice)
      {
        EXPECT_FALSE(tubes.mapper->RefineFor(0));
      }
      if (moves)
      {
        data->GetPoints()->Modified();
      }
      // A new colour, which no line shows, has the frame traced again.
      tubes.actor->GetProperty()->SetColor(0.1 * slices, 0, 0);
      EXPECT_TRUE(Same(view.Render(), expected)) << slices;
    }
  }
}

TEST_P(Frames, AreTimedByTheDeviceOnlyWhileSomebodyAsks)
{
  EXPECT_EQ(CallsOfFrame(view).timestamps, 0);
  EXPECT_GT(tubes.mapper->GetPassTime(Mapper::TRACE_PASS), 0);
  view.Camera()->Azimuth(1);
  EXPECT_GT(CallsOfFrame(view).timestamps, 0);
  EXPECT_GT(tubes.mapper->GetPassTime(Mapper::TRACE_PASS), 0);
  for (int frame = 0; frame < 4; ++frame)
  {
    view.window->Render();
    EXPECT_FALSE(tubes.mapper->GetFrameSummary().empty());
  }
  EXPECT_EQ(CallsOfFrame(view).timestamps, 0);
}

INSTANTIATE_TEST_SUITE_P(Frames, Frames, testing::Values(1.0, 0.1));

TEST(Interaction, FollowsTheDevicesTimeInEitherMode)
{
  for (const int mode : { Mapper::TUBES, Mapper::OCCUPANCY })
  {
    TestView view(64, 48);
    const Tubes tubes = view.Add(MakeLines(RandomWalks(1, 20)), 0.3);
    tubes.mapper->SetVoxelDisplayMode(mode);
    view.Frame();
    view.window->Render();
    view.window->SetDesiredUpdateRate(0.2);
    // A device whose calls return at once, and that takes 1,000 s between any two timestamps.
    const Hook slow(glGetQueryObjectui64v,
      static_cast<decltype(glGetQueryObjectui64v)>(
        [](GLuint, GLenum, GLuint64* time)
        {
          static GLuint64 now = 0;
          *time = now += 1000000000000;
        }));
    for (int frame = 0; frame < 3; ++frame)
    {
      view.Camera()->Azimuth(1);
      view.Render();
    }
    EXPECT_EQ(tubes.mapper->GetFrameStatistic("PixelStride"), 8) << mode;
  }
}

TEST(Ranges, AreThoseThatVTKFindsAndGoWhenTheArrayChanges)
{
  Dice dice(1);
  for (int trial = 0; trial < 100; ++trial)
  {
    Polyline line(1 + dice.Below(70));
    const double size = std::pow(10, dice.Real(-20, 20));
    std::generate(line.begin(), line.end(), [&] { return dice.InCube(size); });
    const bool isFinite = trial % 5 != 0;
    line.back()[1] = isFinite ? line.back()[1] : trial % 2 == 0 ? NAN : INFINITY;
    std::vector<double> values(line.size());
    std::generate(values.begin(), values.end(), [&] { return dice.Real(-size, size); });
    std::array<Data, 2> both;
    for (Data& data : both)
    {
      data = MakeLines({ line }, trial % 3 == 0 ? VTK_DOUBLE : VTK_FLOAT);
      AddArray(data->GetPointData(), "Values", values);
      for (const int type : { VTK_UNSIGNED_INT, VTK_ID_TYPE })
      {
        const auto ids = vtk::TakeSmartPointer(vtkDataArray::CreateDataArray(type));
        for (vtkIdType point = 0; point < data->GetNumberOfPoints(); ++point)
        {
          ids->InsertNextTuple1(static_cast<double>((point + trial) * 2654435761 % 4000000007));
        }
        data->GetPointData()->AddArray(ids);
      }
    }
    CacheRanges(both[0]);
    EXPECT_EQ(
      both[0]->GetPoints()->GetData()->GetInformation()->Has(vtkDataArray::L2_NORM_RANGE()) != 0,
      isFinite);
    for (int round = 0; round < 2; ++round)
    {
      std::array<std::vector<double>, 2> found;
      for (std::size_t side = 0; side < 2; ++side)
      {
        found[side].assign(both[side]->GetBounds(), both[side]->GetBounds() + 6);
        for (vtkDataArray* array :
          { both[side]->GetPoints()->GetData(), both[side]->GetPointData()->GetArray(0),
            both[side]->GetPointData()->GetArray(1), both[side]->GetPointData()->GetArray(2) })
        {
          for (int component = -1; component < array->GetNumberOfComponents(); ++component)
          {
            std::array<double, 4> ranges{};
            array->GetRange(ranges.data(), component);
            array->GetFiniteRange(&ranges[2], component);
            found[side].insert(found[side].end(), ranges.begin(), ranges.end());
          }
        }
        both[side]->GetPoints()->SetPoint(0, 3 * size, 0, 0);
        both[side]->GetPoints()->Modified();
      }
      EXPECT_EQ(found[0], found[1]) << trial;
    }
  }
}

#if VTK_VERSION_NUMBER >= VTK_VERSION_CHECK(9, 2, 0)
TEST(Ranges, AreFoundThroughTheFieldDataOfEveryShallowCopy)
{
  const Data data = MakeLines({ { { 0, 0, 0 }, { 0, 3, 4 } }, { { 1, 0, 0 }, { 2, 0, 0 } } });
  const auto places = vtk::TakeSmartPointer(data->GetPoints()->GetData()->NewInstance());
  places->DeepCopy(data->GetPoints()->GetData());
  data->GetPointData()->AddArray(places);
  data->GetCellData()->Initialize();
  AddArray(data->GetCellData(), "Values", { 7, -2 });
  CacheRanges(data);
  vtkNew<vtkPolyData> copy;
  copy->ShallowCopy(data);
  CacheRanges(copy);
  // Whoever measured again would now find these.
  places->SetComponent(1, 1, 1000);
  data->GetCellData()->GetArray(0)->SetComponent(0, 0, 1000);
  const auto rangesOf = [](vtkFieldData* field, int component)
  {
    std::array<double, 4> ranges{};
    field->GetRange(0, ranges.data(), component);
    field->GetFiniteRange(0, &ranges[2], component);
    return ranges;
  };
  using Four = std::array<double, 4>;
  for (vtkPolyData* lines : { data.Get(), copy.Get() })
  {
    EXPECT_EQ(rangesOf(lines->GetPointData(), -1), (Four{ 0, 5, 0, 5 }));
    EXPECT_EQ(rangesOf(lines->GetPointData(), 1), (Four{ 0, 3, 0, 3 }));
    EXPECT_EQ(rangesOf(lines->GetCellData(), -1), (Four{ -2, 7, -2, 7 }));
  }
  places->Modified();
  EXPECT_EQ(rangesOf(copy->GetPointData(), 1), (Four{ 0, 1000, 0, 1000 }));
}
#endif

}
}
