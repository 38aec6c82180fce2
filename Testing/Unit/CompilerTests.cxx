// What a driver's compiler may do with our shaders, and what it is given the chance to do.
#include "Compatibility/OpenGL.h"
#include "Testing/Support/Overrides.h"
#include "Testing/Support/Reference.h"
#include "Testing/Support/Rewriting.h"

#include <vtkLightKit.h>
#include <vtkPointData.h>

#include <regex>
#include <set>

namespace vrtl::test
{
namespace
{

/// Compute programs, as the driver is handed them and asked about them.
struct Compiling
{
  std::set<GLuint> handed;
  std::set<GLuint> awaited;
  /// The times that the host waited for a program handed over since its last such wait.
  int rounds = 0;
  std::set<GLuint> handedSinceWait;
};

TEST(Compiler, GetsTheProgramsOfAFirstFrameSideBySide)
{
  for (const double opacity : { 1.0, 0.4 })
  {
    TestView view(120, 90);
    vtkNew<vtkLightKit>()->AddLightsToRenderer(view.renderer);
    const Tubes tubes = view.Add(MakeLines(RandomWalks(1, 100)), 0.3, opacity).Shade();
    tubes.mapper->SetVoxelResolution(32);
    tubes.mapper->SetLighting(opacity < 1 ? Mapper::RAY_TRACED_LIGHTING : Mapper::VOXEL_LIGHTING);
    view.Frame();

    static Compiling seen;
    seen = {};
    static const auto realAttach = glAttachShader;
    static const auto realAsk = glGetProgramiv;
    const Hook<PFNGLATTACHSHADERPROC> attach(glAttachShader,
      [](GLuint program, GLuint shader)
      {
        GLint type = 0;
        glGetShaderiv(shader, GL_SHADER_TYPE, &type);
        if (type == GL_COMPUTE_SHADER)
        {
          seen.handed.insert(program);
          seen.handedSinceWait.insert(program);
        }
        realAttach(program, shader);
      });
    const Hook<PFNGLGETPROGRAMIVPROC> ask(glGetProgramiv,
      [](GLuint program, GLenum name, GLint* value)
      {
        if (seen.handed.count(program) > 0)
        {
          seen.awaited.insert(program);
        }
        if (seen.handedSinceWait.count(program) > 0)
        {
          ++seen.rounds;
          seen.handedSinceWait.clear();
        }
        realAsk(program, name, value);
      });
    EXPECT_GT(view.Render().Covered(), 1000);
    EXPECT_GE(seen.awaited.size(), 16) << opacity;
    // To upload, to voxelize and to trace.
    EXPECT_LE(seen.rounds, 3) << opacity;
    // Those for other views: the next sample, the lists of visible cells, and the level of
    // detail.
    EXPECT_LE(seen.handed.size() - seen.awaited.size(), opacity < 1 ? 8 : 6) << opacity;
  }
}

TEST(Compiler, MayDivideInexactlyWhereAThresholdLiesOnAPoint)
{
  std::vector<Polyline> lines;
  std::vector<double> values;
  for (int row = 0; row < 4; ++row)
  {
    lines.push_back({ { -4, 2.0 * row, 0 }, { 0, 2.0 * row, 0 }, { 4, 2.0 * row + 1, 0 } });
    values.insert(values.end(), { 0, 3, row % 2 == 0 ? 0.0 : 6.0 });
  }
  const Data data = MakeLines(lines);
  AddArray(data->GetPointData(), "Values", values);
  int inexact = 0;
  const auto render = [&](bool isExact)
  {
    TestView view;
    const Tubes tubes = view.Add(data, 0.5, 0.4);
    tubes.mapper->SetThresholdArray(vtkDataObject::FIELD_ASSOCIATION_POINTS, "Values");
    tubes.mapper->SetThresholdRange(3, 5);
    tubes.mapper->SetEnds(Mapper::FLAT_ENDS);
    view.Look({ 0, 3, 30 }, { 0, 3, 0 });
    const Rewriting rewriting(
      [&](std::string& source)
      {
        // Quotients of two differences fall two units in the last place short, as GLSL allows.
        static const std::regex quotient(R"(\(\w+ - \w+\) / \(\w+ - \w+\))");
        const std::string changed =
          isExact ? source : std::regex_replace(source, quotient, "($&) * 0.99999988");
        inexact += changed != std::exchange(source, changed);
      });
    return view.Render();
  };
  EXPECT_TRUE(Same(render(false), render(true)));
  EXPECT_GT(inexact, 0);
}

}
}
