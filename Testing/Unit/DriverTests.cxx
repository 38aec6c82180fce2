// Other drivers' contexts and limits. ctest runs the suite StandIn behind Drivers/StandIn.cxx.
#include "Compatibility/OpenGL.h"
#include "Rendering/GL/Kernel.h"
#include "Testing/DriverCheck/KindOfDriver.h"
#include "Testing/Support/EditedScene.h"
#include "Testing/Support/Messages.h"
#include "Testing/Support/Overrides.h"
#include "Testing/Support/Reference.h"
#include "Testing/Support/Rewriting.h"

#include <vtkLightKit.h>
#include <vtkOpenGLRenderWindow.h>
#include <vtkPlane.h>
#include <vtkPlaneSource.h>
#include <vtkPointData.h>
#include <vtkShaderProgram.h>

#include <fstream>
#include <numeric>
#include <set>
#include <sstream>

namespace vrtl::test
{
namespace
{

/// A view whose context is of version 3.2, as Qt's are.
struct OldView
{
  explicit OldView(const char* name)
    : form("VRTL_STAND_IN", name)
  {
    EXPECT_STREQ(reinterpret_cast<const char*>(glGetString(GL_VERSION)), "3.2.0 Stand-in");
    view.Add(data, 0.2);
    view.Frame();
  }

  Variable form;
  Variable highest{ "VRTL_STAND_IN_HIGHEST", "32" };
  Data data = MakeLines(RandomWalks(1, 30));
  TestView view;
};

TEST(StandIn, ContextThatOnlyReportsAnOldVersionTraces)
{
  OldView old("version");
  EXPECT_TRUE(Match(old.view.Render(), Expected(old.view, old.data, 0.2)));
}

TEST(StandIn, EntryPointsThatTheLoaderLeftOutAreLoaded)
{
  OldView old("version");
  glDispatchCompute = nullptr;
  glCreateTextures = nullptr;
  EXPECT_TRUE(Match(old.view.Render(), Expected(old.view, old.data, 0.2)));
}

TEST(StandIn, WarningNamesTheDriverTheVersionAndWhatIsMissing)
{
  for (const auto& [form, missing] : { std::pair{ "strict", "lacks GL_ARB_compute_shader, " },
         std::pair{ "language", "lacks GLSL 4.50." } })
  {
    OldView old(form);
    // Mesa reports the trial of the compiler. A second actor brings no second warning.
    glDisable(GL_DEBUG_OUTPUT);
    old.view.Add(old.data, 0.1);
    old.view.Render();
    EXPECT_GT(old.view.Render().Covered(), 1000);
    const std::vector<std::string> messages = TakeMessages();
    ASSERT_EQ(messages.size(), 1) << form;
    for (const char* part :
      { reinterpret_cast<const char*>(glGetString(GL_RENDERER)), "version 3.2.0", missing })
    {
      EXPECT_NE(messages[0].find(part), std::string::npos) << messages[0];
    }
  }
}

Image WithEveryFeatureAtOnce()
{
  TestView view(120, 90);
  vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
  vtkNew<vtkPlane> plane;
  plane->SetNormal(1, 1, 0);
  for (int index = 0; index < 4; ++index)
  {
    const Data data = MakeLines(RandomWalks(index, 20));
    std::vector<double> values(data->GetNumberOfPoints());
    std::generate(values.begin(), values.end(), [dice = Dice(1)]() mutable { return dice.Real(); });
    AddArray(data->GetPointData(), "values", values);
    const Tubes tubes = view.Add(data, 0.3, index == 3 ? 1 : 0.5).Shade();
    if (index < 2)
    {
      data->GetPointData()->SetActiveScalars("values");
      tubes.mapper->SetInterpolateScalarsBeforeMapping(index);
      tubes.mapper->SetRadiusArray(vtkDataObject::FIELD_ASSOCIATION_POINTS, "values");
      tubes.mapper->SetOpacityArray(vtkDataObject::FIELD_ASSOCIATION_POINTS, "values");
      tubes.mapper->AddClippingPlane(plane);
    }
    tubes.mapper->SetScalarVisibility(index < 3);
    tubes.mapper->SetTubeColorMode(Mapper::COLOR_BY_ENDPOINTS);
  }
  view.AddSurface(vtkNew<vtkPlaneSource>(), { 1, 1, 1 }, 0.5)->SetScale(9);
  view.Peel();
  view.Frame();
  return view.Render();
}

// The stand-in ends a program that passes the limits.
TEST(StandIn, EveryFeatureAtOnceKeepsToSixteenSamplersOrToEightImagesAndBlocks)
{
  const Image usual = WithEveryFeatureAtOnce();
  EXPECT_GT(usual.Covered(), 1000);
  const Variable least("VRTL_STAND_IN_OUTPUTS", "8");
  EXPECT_TRUE(Same(WithEveryFeatureAtOnce(), usual));
}

TEST(StandIn, ListsBeyondOneBufferTextureAreBuiltOnce)
{
  constexpr int Texels = 65536;
  const Variable limit("VRTL_STAND_IN_TEXELS", std::to_string(Texels));
  const Data data = MakeLines(RandomWalks(2, 3000));
  for (const double opacity : { 1.0, 0.2 })
  {
    TestView view(120, 90);
    const Tubes tubes = view.Add(data, 0.5, opacity);
    tubes.mapper->SetVoxelResolution(36);
    view.Frame();
    for (int frame = 0; frame < 3; ++frame)
    {
      view.Camera()->Azimuth(40);
      EXPECT_TRUE(Match(view.Render(), Expected(view, data, 0.5, opacity))) << opacity;
    }
    EXPECT_GT(tubes.mapper->GetNumberOfFragments(), 7 * Texels);
    EXPECT_EQ(tubes.mapper->GetFrameStatistic("ListBuilds"), 0);
  }
}

TEST(StandIn, PointsBeyondOneBufferTextureAreRefused)
{
  const Variable limit("VRTL_STAND_IN_TEXELS", "65536");
  TestView view;
  view.Add(MakeLines(RandomWalks(2, 5000)), 0.1);
  view.Frame();
  EXPECT_EQ(view.Render().Covered(), 0);
  EXPECT_TRUE(OneMessageWith("limit is 65536"));
}

/// Dispatches a shader whose one storage block gets a buffer of so many bytes, or none for 0.
void DispatchWithBlock(GLsizeiptr bytes, bool followsCopy)
{
  const TestView view;
  const char* source = "#version 450\nlayout(local_size_x = 1) in;\n"
                       "layout(std430, binding = 0) buffer Words { uvec4 words[]; };\n"
                       "void main() { words[0] = uvec4(1u); }\n";
  glUseProgram(glCreateShaderProgramv(GL_COMPUTE_SHADER, 1, &source));
  GLuint buffer = 0;
  if (bytes > 0)
  {
    glCreateBuffers(1, &buffer);
    glNamedBufferStorage(buffer, bytes, nullptr, 0);
  }
  glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, buffer);
  glMemoryBarrier(GL_ALL_BARRIER_BITS);
  if (followsCopy)
  {
    glCopyNamedBufferSubData(buffer, buffer, 0, 8, 4);
  }
  glDispatchCompute(1, 1, 1);
}

TEST(StandIn, FailsWhereMesaForgives)
{
  testing::GTEST_FLAG(death_test_style) = "threadsafe";
  DispatchWithBlock(16, false);
  EXPECT_DEATH(DispatchWithBlock(0, false), "block Words has no buffer");
  EXPECT_DEATH(DispatchWithBlock(4, false), "block Words is larger than its buffer");
  EXPECT_DEATH(DispatchWithBlock(16, true), "follows a copy with no barrier");
}

/// For each work group of a dispatch, how many had run before it.
std::vector<GLuint> TurnsOfGroups(GLuint count)
{
  const TestView view;
  const char* source = "#version 450\nlayout(local_size_x = 1) in;\n"
                       "layout(std430, binding = 0) buffer Turns { uint next; uint turns[]; };\n"
                       "void main() { turns[gl_GlobalInvocationID.x] = atomicAdd(next, 1u); }\n";
  const GLuint shader = glCreateShader(GL_COMPUTE_SHADER);
  glShaderSource(shader, 1, &source, nullptr);
  glCompileShader(shader);
  const GLuint program = glCreateProgram();
  glAttachShader(program, shader);
  glLinkProgram(program);
  glUseProgram(program);
  std::vector<GLuint> words(count + 1);
  const auto bytes = static_cast<GLsizeiptr>(words.size() * sizeof(GLuint));
  GLuint buffer = 0;
  glCreateBuffers(1, &buffer);
  glNamedBufferStorage(buffer, bytes, words.data(), 0);
  glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, buffer);
  glMemoryBarrier(GL_ALL_BARRIER_BITS);
  glDispatchCompute(count, 1, 1);
  glMemoryBarrier(GL_ALL_BARRIER_BITS);
  glGetNamedBufferSubData(buffer, 0, bytes, words.data());
  return { words.begin() + 1, words.end() };
}

TEST(StandIn, RunsEveryWorkGroupOnceInAnotherOrder)
{
  const auto shareInOrder = []
  {
    std::vector<GLuint> turns = TurnsOfGroups(4096);
    const double inOrder = std::inner_product(
      turns.begin(), turns.end() - 1, turns.begin() + 1, 0.0, std::plus(), std::less());
    std::sort(turns.begin(), turns.end());
    EXPECT_EQ(std::unique(turns.begin(), turns.end()), turns.end());
    return inOrder / 4096;
  };
  EXPECT_GT(shareInOrder(), 0.95);
  const Variable reversed("VRTL_STAND_IN_ORDER", "reversed");
  EXPECT_LT(shareInOrder(), 0.05);
  const Variable shuffled("VRTL_STAND_IN_ORDER", "shuffled");
  EXPECT_NEAR(shareInOrder(), 0.5, 0.45);
}

TEST(StandIn, FillsNewStorageWithJunk)
{
  const Variable junk("VRTL_STAND_IN_JUNK", "1");
  const TestView view;
  Device device(vtkOpenGLRenderWindow::SafeDownCast(view.window));
  const auto kinds = [](const std::vector<std::uint32_t>& words)
  { return std::set(words.begin(), words.end()).size(); };
  Buffer buffer(device, GL_R32UI);
  buffer.Resize(64);
  EXPECT_EQ(kinds(buffer.ReadAll()), 64);
  Texture flat(device, GL_TEXTURE_2D, GL_R32UI);
  flat.Resize({ 8, 8, 1 });
  EXPECT_EQ(kinds(flat.Read<std::uint32_t>(GL_RED_INTEGER, GL_UNSIGNED_INT)), 64);
  Texture pyramid(device, GL_TEXTURE_3D, GL_R32F);
  pyramid.Resize({ 8, 8, 8 }, 2);
  EXPECT_GT(kinds(pyramid.Read<std::uint32_t>(GL_RED, GL_FLOAT, 1)), 60);
}

TEST(StandIn, JunkAndTheOrderOfWorkGroupsChangeNoLitFrameOfRandomEdits)
{
  const auto framesOf = [](double opacity)
  {
    Conditions conditions;
    conditions.resolution = 40;
    conditions.opacity = opacity;
    conditions.takesEveryStyle = false;
    EditedScene scene(Ball(), conditions, 1);
    TestView view(120, 90);
    std::map<const SourceState*, Tubes> shown;
    std::vector<Image> frames;
    for (int edit = 0; edit < 12; ++edit, scene.Edit())
    {
      scene.Show(view, shown);
      frames.push_back(view.Render());
    }
    return frames;
  };
  for (const auto& [opacity, order] : { std::pair{ 1.0, "reversed" }, { 0.4, "shuffled" } })
  {
    const std::vector<Image> expected = framesOf(opacity);
    const Variable junk("VRTL_STAND_IN_JUNK", "1");
    const Variable reordered("VRTL_STAND_IN_ORDER", order);
    const std::vector<Image> frames = framesOf(opacity);
    for (std::size_t frame = 0; frame < frames.size(); ++frame)
    {
      EXPECT_TRUE(Same(frames[frame], expected[frame])) << order << " " << frame;
    }
  }
}

TEST(StandIn, SceneKeepsWithinATrueCardUnlessTheLimitIsRaised)
{
  const Data data = MakeLines(RandomWalks(2, 100));
  const auto mebibytesOn = [&](const std::string& card, int limit = 4096)
  {
    const Variable size("VRTL_STAND_IN_MEMORY", card);
    TestView view(120, 90);
    const Tubes tubes = view.Add(data, 0.05);
    tubes.mapper->SetVoxelResolution(480);
    tubes.mapper->SetVoxelMemoryLimit(limit);
    view.Frame();
    EXPECT_TRUE(Match(view.Render(), Expected(view, data, 0.05, 1))) << card;
    return static_cast<double>(tubes.mapper->GetDeviceBytes()) / (1 << 20);
  };
  const double unbounded = mebibytesOn("");
  EXPECT_GT(unbounded, 600);
  EXPECT_LE(mebibytesOn("GL_NVX_gpu_memory_info 800"), 600);
  EXPECT_LE(mebibytesOn("GL_ATI_meminfo 800"), 600);
  EXPECT_EQ(mebibytesOn("GL_ATI_meminfo 800", 4097), unbounded);
  EXPECT_EQ(mebibytesOn("GL_NVX_gpu_memory_info 512"), unbounded);
  const Variable software("VRTL_STAND_IN_NO_CARD", "1");
  EXPECT_EQ(mebibytesOn("GL_NVX_gpu_memory_info 800"), unbounded);
}

TEST(DriverNames, OfSoftwareAreNeverTakenForAGPU)
{
  for (const char* name :
    { "llvmpipe (LLVM 15.0.6, 256 bits) (Mesa/X.org)", "softpipe (Mesa)",
      "zink Vulkan 1.3(llvmpipe (LLVM 15.0.6, 256 bits)) (Collabora Ltd)",
      "D3D12 (Microsoft Basic Render Driver) (Microsoft Corporation)",
      "SWR (LLVM 10.0, 256 bits) (Intel Corporation)", "Google SwiftShader (Google Inc.)",
      "virgl (LLVMPIPE (LLVM 12.0.0, 256 bits)) (Mesa)", "Apple Software Renderer (Apple Inc.)" })
  {
    EXPECT_EQ(KindOfDriver(name), "software") << name;
  }
  for (const char* name : { "SVGA3D; build: RELEASE; LLVM; (VMware, Inc.)", "virgl (Mesa)", "" })
  {
    EXPECT_EQ(KindOfDriver(name), "unknown") << name;
  }
  for (const char* name : { "NVIDIA H100 80GB HBM3/PCIe/SSE2 (NVIDIA Corporation)",
         "AMD Radeon RX 6800 (navi21, LLVM 15.0.6, DRM 3.49) (AMD)",
         "Mesa Intel(R) UHD Graphics 620 (KBL GT2) (Intel)",
         "D3D12 (NVIDIA RTX A4000) (Microsoft Corporation)" })
  {
    EXPECT_EQ(KindOfDriver(name), "GPU") << name;
  }
}

// Beside the tests that run on conda-forge's Mesa, which would otherwise pass on the machine's.
TEST(Mesa, OfCondaForgeIsTheDriverWhereItIsAskedFor)
{
  const char* environment = std::getenv("VRTL_MESA");
  if (!environment)
  {
    GTEST_SKIP() << "The machine's own driver is in use.";
  }
  const TestView view;
  const std::string version = reinterpret_cast<const char*>(glGetString(GL_VERSION));
  EXPECT_NE(version.find("Mesa 26."), std::string::npos) << version;
}

// Beside the tests that ctest runs on Zink, which would otherwise pass on any driver.
TEST(Zink, IsTheDriver)
{
  const TestView view;
  const std::string renderer = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
  EXPECT_EQ(renderer.substr(0, 4), "zink");
  std::ostringstream libraries;
  libraries << std::ifstream("/proc/self/maps").rdbuf();
  // Only those who set this do without it; see with-zink.
  EXPECT_EQ(libraries.str().find("khronos_validation") == std::string::npos,
    std::getenv("ZINK_INLINE_UNIFORMS") != nullptr);
}

/// Of the buffer behind a sampler of the current program, or -1 if it has no such sampler.
GLint BytesBehind(const char* sampler)
{
  GLint program = 0;
  glGetIntegerv(GL_CURRENT_PROGRAM, &program);
  const GLint location = glGetUniformLocation(program, sampler);
  if (location < 0)
  {
    return -1;
  }
  GLint unit = 0;
  GLint active = 0;
  GLint bytes = 0;
  glGetUniformiv(program, location, &unit);
  glGetIntegerv(GL_ACTIVE_TEXTURE, &active);
  glActiveTexture(GL_TEXTURE0 + unit);
  glGetTexLevelParameteriv(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_BUFFER_SIZE, &bytes);
  glActiveTexture(active);
  return bytes;
}

TEST(Fetches, OfAViewThatTilesAloneDrawFindACursorForEveryCell)
{
  TestView view;
  const Tubes tubes = view.Add(MakeLines(RandomWalks(1, 5)), 0.1);
  view.Frame();
  static int checked = 0;
  static const auto real = glDispatchComputeIndirect;
  const Hook<PFNGLDISPATCHCOMPUTEINDIRECTPROC> hook(glDispatchComputeIndirect,
    [](GLintptr offset)
    {
      if (BytesBehind("cursors") >= 0)
      {
        EXPECT_GE(BytesBehind("cursors"), BytesBehind("counts"));
        ++checked;
      }
      real(offset);
    });
  view.window->Render();
  EXPECT_EQ(tubes.mapper->GetFrameStatistic("ListBuilds"), 0);
  EXPECT_GT(checked, 0);
}

TEST(Submissions, NoThreadWalksAllTilesForATubeBesideTheEye)
{
  const Data data = MakeLines(Joined(RandomWalks(1, 10),
    { { { -31, 0.3, 0.1 }, { -20, 0.4, 0 }, { -10, 3, 2 } }, { { -29, -3, -2 }, { -29, 3, 2 } } }));
  for (const bool listsTiles : { true, false })
  {
    TestView view(960, 544);
    const Tubes tubes = view.Add(data, 0.2);
    tubes.mapper->SetDisabledFeatures(listsTiles ? 0 : Mapper::TILE_LISTS_FEATURE);
    view.Look({ -30, 0, 0 }, {}, 60);
    view.Camera()->SetClippingRange(0.05, 100);
    // This driver lets a thread visit 768 of the 32,640 tiles, so more would leave holes.
    int limited = 0;
    const Rewriting driver(
      [&](std::string& source)
      {
        limited += vtkShaderProgram::Substitute(source, "} while (column <= lastColumn);",
          "} while (column <= lastColumn && ++visited < 768);");
        limited += vtkShaderProgram::Substitute(
          source, "i < size.x * size.y; ++i)", "i < min(size.x * size.y, 768); ++i)");
        vtkShaderProgram::Substitute(source, "bool isHeld(", "int visited = 0;\nbool isHeld(");
      });
    EXPECT_TRUE(Match(view.Render(), Expected(view, data, 0.2))) << listsTiles;
    EXPECT_EQ(tubes.mapper->GetFrameStatistic("TileEntries") > 32640, listsTiles);
    EXPECT_EQ(limited, listsTiles ? 2 : 1);
  }
}

TEST(Submissions, SlicesCoverEveryThreadWithinBothLimits)
{
  Dice dice(3);
  for (int trial = 0; trial < 200; ++trial)
  {
    Workload work;
    std::vector<double> steps;
    for (int run = dice.Below(9); run > 0; --run)
    {
      const int most = 1 + dice.Below(100);
      const std::size_t count = dice.Below(300);
      double sum = 0;
      for (std::size_t thread = 0; thread < count; ++thread)
      {
        sum += steps.emplace_back(dice.Below(10) == 0 ? most : 1);
      }
      work.Append(count, most, sum);
    }
    std::size_t next = 0;
    for (const Workload::Slice& slice : work.Slices(900, 250))
    {
      EXPECT_EQ(slice.first, std::exchange(next, slice.end));
      EXPECT_LE(slice.end - slice.first, 250);
      EXPECT_LE(slice.steps, 900);
      EXPECT_LE(std::accumulate(&steps[slice.first], &steps[slice.end - 1] + 1, 0.0), slice.steps);
    }
    EXPECT_EQ(next, steps.size());
  }
}

TEST(Submissions, FewThreadsWithMuchWorkAreCutAndThePictureStays)
{
  // Long segments, which walk many cells each and fill every list.
  Dice dice(4);
  std::vector<Polyline> lines(3000);
  std::generate(lines.begin(), lines.end(),
    [&] {
      return Polyline{ dice.InCube(9), dice.InCube(9) };
    });
  const Data data = MakeLines(lines);
  constexpr double Steps = 1 << 17;
  const Variable limit("VRTL_SUBMISSION_STEPS", std::to_string(Steps));
  TestView view(120, 90);
  const Tubes tubes = view.Add(data, 0.3, 0.02);
  tubes.mapper->SetVoxelResolution(48);
  tubes.mapper->CountRayWorkOn();
  view.Frame();
  const auto statistic = [&](const char* name) { return tubes.mapper->GetFrameStatistic(name); };
  for (int frame = 0; frame < 3; ++frame)
  {
    view.Camera()->Azimuth(10);
    EXPECT_TRUE(Match(view.Render(), Expected(view, data, 0.3, 0.02)));
    // What the device itself counted: each fragment is counted and filled, and each test a step.
    const double done =
      statistic("Voxelizations") * static_cast<double>(tubes.mapper->GetNumberOfFragments()) +
      statistic("ListEntries") + statistic("RayTests") + statistic("RaySteps");
    EXPECT_GT(done, 8 * Steps);
    EXPECT_GT(statistic("Flushes") + statistic("BlockingReads"), done / Steps);
  }
}

}
}
