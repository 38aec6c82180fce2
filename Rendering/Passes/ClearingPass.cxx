#include "ClearingPass.h"

#include "OccupancyPass.h"

#include <utility>

namespace vrtl
{
namespace
{

/// More levels would pad a long, thin grid to many times its size.
constexpr int MostPyramidLevels = 5;

}

std::size_t ClearingPass::BytesFor(const Scene& scene)
{
  // The sums, the two densities, the field, and the pyramid with its padding.
  const std::size_t levels = scene.clearing ? scene.clearing->levelCount : 0;
  return levels == 0 ? 0
                     : ClearingGrid::MaxCells * (4 + 4 * levels + (levels > 1 ? 32 : 8) + 16 + 9);
}

std::size_t ClearingPass::CellCount() const
{
  const std::array<int, 3>& cells = fitted.grid.cells;
  return static_cast<std::size_t>(cells[0]) * cells[1] * cells[2];
}

void ClearingPass::Release()
{
  sums.Release();
  densities.Release();
  spareDensities.Release();
  occupancy.Release();
  field.Release();
}

void ClearingPass::Update(const Stale& stale)
{
  const Scene& scene = input.scene;
  if (!scene.clearing)
  {
    Release();
    return;
  }
  if (scene.processes.Any(stale.clearingGrid))
  {
    fitted = ClearingGrid::Fit(scene);
  }
  if (!scene.processes.Any(stale.clearingSums))
  {
    return;
  }
  scene.processes.Together([&] { Deposit(); });
  if (scene.processes.AreSeveral())
  {
    sums.Assign(scene.processes.Sum(sums.ReadAll(), CLEARING_FULL));
  }
  scene.processes.Together([&] { Blur(); });
  ++version;
}

void ClearingPass::ProvideGrid(Kernel& kernel) const
{
  const Clearing& clearing = input.scene.clearing.value();
  Matrix4 once = GridFromScene();
  std::copy_n(fitted.grid.cells.begin(), 3, &once[12]);
  kernel.Set("clearingCells", fitted.grid.cells)
    .Set("clearingFromScene", std::array{ once, once })
    .Set("levelCount", clearing.levelCount)
    .Set("levelStarts", clearing.starts)
    .Set("levelEnds", clearing.ends)
    .Set("levelThresholds", clearing.thresholds)
    .Set("topImportance", clearing.top);
}

Kernel ClearingPass::MakeKernel(const char* shader) const
{
  Kernel kernel(device, shader);
  ProvideGrid(kernel);
  return kernel;
}

void ClearingPass::Deposit()
{
  const Scene& scene = input.scene;
  const Clearing& clearing = scene.clearing.value();
  sums.Resize((1 + clearing.levelCount) * CellCount());
  sums.Zero();
  const double stepsOfPiece = 16.0 * static_cast<double>(1 + clearing.levelCount);
  const double piecesPerLength = 1 / (DEPOSIT_SPACING * fitted.grid.cellSize);
  const double mostPieces = 3 + piecesPerLength * fitted.grid.ModelBox().GetDiagonalLength();
  Workload work;
  for (const PlacedSet& set : scene.sets)
  {
    if (clearing.Counts(scene, set))
    {
      const double stretch = LargestStretch(scene.sources[set.source].modelFromData);
      work.SkipTo(set.firstVertex);
      for (const LineSet::Chunk& chunk : set.lines->Chunks())
      {
        const std::size_t segments = chunk.end - chunk.begin;
        work.Append(segments, stepsOfPiece * mostPieces,
          stepsOfPiece *
            (3.0 * static_cast<double>(segments) + piecesPerLength * stretch * chunk.travel));
      }
    }
  }
  Kernel kernel = input.MakeOccupancyKernel("Clearing/deposit.comp");
  ProvideGrid(kernel);
  kernel.Bind("sumsOut", sums).Run(work);
}

void ClearingPass::Blur()
{
  const std::array<int, 3>& cells = fitted.grid.cells;
  for (Texture* texture : { &densities, &spareDensities })
  {
    texture->SetFormat(input.scene.clearing.value().levelCount > 1 ? GL_RGBA32F : GL_R32F);
    texture->Resize(cells);
  }
  occupancy.Reset(
    cells, std::min(OccupancyPass::LevelsFor(fitted.grid.Resolution()), MostPyramidLevels));
  for (int axis = 0; axis < 3; ++axis)
  {
    MakeKernel("Clearing/blur.comp")
      .Set("axis", std::array<int, 3>{ axis == 0, axis == 1, axis == 2 })
      .Bind("sums", sums)
      .Bind("densities", axis == 1 ? densities : spareDensities)
      .Bind("densitiesOut", axis == 1 ? spareDensities : densities)
      .Bind("levelOut", occupancy.Levels())
      .Run(CellCount(), 24);
  }
  occupancy.Reduce();
  field.Resize({ cells[0], cells[1], 2 * cells[2] });
  const std::array<float, 4> fullLight = { 1, 1, 0, 0 };
  field.Fill(GL_RGBA, GL_FLOAT, fullLight.data());
}

void ClearingPass::March(const GridView& view, bool skipsCleared)
{
  const Scene& scene = input.scene;
  const Clearing& clearing = scene.clearing.value();
  const std::size_t firstChannel = clearing.thresholds[0] > clearing.starts[0] ? 1 : 0;
  // No sum passes 1. The factor is a margin for what lies between two of a ray's steps.
  const double whollyFaded =
    skipsCleared ? 1.25 * WHOLLY_FADED / std::max(clearing.leastStrength, 1.0) : 2;
  const Vec4 eye = GridFromScene() * view.eye;
  const Vec4 keyLight = GridFromScene() * view.KeyLight();
  const bool hasShadows = scene.hasShadows && !view.lights.empty();
  if (!marchInputs.Replace(Signature().Add(
        version, eye, keyLight, hasShadows, scene.hasOcclusion, firstChannel, whollyFaded)))
  {
    return;
  }
  const std::array<int, 3>& cells = fitted.grid.cells;
  const int levels = occupancy.Levels().Levels();
  MakeKernel("Clearing/march.comp")
    .With(occupancy)
    .Set("eye", eye)
    .Set("channelOfFirstThreshold", firstChannel)
    .Set("whollyFadedFrom", whollyFaded)
    .Set("findsOcclusion", scene.hasOcclusion && occlusionInputs.Replace(Signature().Add(version)))
    .Set("findsShadows", hasShadows)
    .Set("keyLights", keyLight)
    .Set("boxSizes", std::array<int, 4>{ cells[0], cells[1], cells[2], levels })
    .Bind("densities", densities)
    .Bind("fieldOut", field)
    .Run(CellCount(), 1.2 * fitted.grid.Resolution() + 12 * levels + 32);
}

void ClearingPass::Provide(Kernel& kernel, const TracePlan& plan) const
{
  const Scene& scene = input.scene;
  if (!scene.clearing)
  {
    return;
  }
  ProvideGrid(kernel);
  kernel.Switch("CLEARING", plan.dropsFadedEarly ? CLEARING_EACH_ENTRY : CLEARING_EACH_HIT)
    .Bind("field", field)
    .Set("clears", plan.clears)
    .Set("picks", plan.layer == LAYER_PICK)
    .Set("tracesOnlyOpening", !scene.HasLayer(LAYER_TRANSLUCENT))
    .Set("greatestStrength", scene.clearing->greatestStrength)
    .Set("ownLightShare", scene.clearing->ownLightShare);
}

}
