#include "DeviceScene.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// The bounds of beginWalk() in a box, for a diagonal segment of the largest radius.
struct WalkBound
{
  WalkBound(const Box& box, int traversal, double oversize)
  {
    const double radius = oversize * box.radius / box.grid.cellSize + 2 * CELL_MARGIN;
    const double footprint = std::max(radius, 0.5) + 0.5;
    const double across = std::floor(2 * std::max(1 + 1.415 * radius, 1.415 * footprint)) + 1;
    const double slice = across * across;
    const double whole = traversal == TRAVERSAL_AABB ? MAX_BOX_CELLS : 0;
    longest = std::max(whole, slice * box.grid.Resolution());
    besideLength = std::max(whole, slice * (2 * footprint + 1));
    perLength = slice / box.grid.cellSize;
  }

  double longest;
  double besideLength;
  double perLength;
};

/// Appends the work of one run.
void AddWalkWork(const DeviceScene& input, const SegmentRun& run, DeviceScene::Walk& walk)
{
  const Hierarchy& hierarchy = input.hierarchy;
  std::vector<std::pair<vtkBoundingBox, WalkBound>> walked;
  for (std::size_t index = walk.firstBox; index < walk.endBox; ++index)
  {
    const Box& box = hierarchy.All()[index];
    if (hierarchy.IsStored(index))
    {
      walked.emplace_back(Padded(box.axes.ToModel(box.grid.ModelBox()),
                            run.oversize * box.radius + box.grid.cellSize),
        WalkBound(box, input.scene.settings.traversal, run.oversize));
    }
  }
  const double stretch = LargestStretch(run.modelFromData);
  walk.work.SkipTo(run.first);
  for (const LineSet::Chunk& chunk : *run.chunks)
  {
    const auto segments = static_cast<double>(chunk.end - chunk.begin);
    const vtkBoundingBox bounds =
      walked.size() > 1 ? TransformBox(run.modelFromData, chunk.bounds) : vtkBoundingBox();
    auto each = static_cast<double>(walk.endBox);
    double inAll = each * segments;
    for (const auto& [reach, bound] : walked)
    {
      each += bound.longest;
      // The last segment ends in the next chunk, which may be anywhere.
      inAll += bounds.IsValid() && !reach.Intersects(bounds)
        ? bound.longest
        : bound.besideLength * segments + bound.perLength * chunk.travel * stretch;
    }
    walk.work.Append(chunk.end - chunk.begin, each, inAll);
  }
}

std::vector<DeviceScene::Walk> WalksOf(const DeviceScene& input, const SegmentRuns& runs)
{
  const Hierarchy& hierarchy = input.hierarchy;
  double oversize = 1;
  for (const SegmentRun& run : runs)
  {
    oversize = std::max(oversize, run.oversize);
  }
  std::vector<DeviceScene::Walk> walks;
  for (std::size_t first = 0; first < hierarchy.All().size(); first = walks.back().endBox)
  {
    std::size_t end = first;
    for (double steps = 0; end < hierarchy.All().size(); ++end)
    {
      const WalkBound bound(hierarchy.All()[end], input.scene.settings.traversal, oversize);
      steps += hierarchy.IsStored(end) ? bound.longest : 0;
      if (end > first && steps > Grid::MaxWalk)
      {
        break;
      }
    }
    walks.push_back({ first, end, {} });
    for (const SegmentRun& run : runs)
    {
      AddWalkWork(input, run, walks.back());
    }
  }
  return walks;
}

}

void DeviceScene::Walk::Run(Kernel& kernel, SegmentMask* mask) const
{
  kernel.Set("firstBox", firstBox).Set("endBox", endBox);
  mask ? mask->Run(kernel, work) : kernel.Run(work);
}

void DeviceScene::RunWalks(Kernel kernel, const SegmentRuns& runs, SegmentMask* mask) const
{
  for (const Walk& walk : WalksOf(*this, runs))
  {
    walk.Run(kernel, mask);
  }
}

std::vector<DeviceScene::Walk> DeviceScene::PartsOf(std::size_t mostSegments) const
{
  std::vector<Walk> parts;
  for (const Walk& walk : WalksOf(*this, allRuns))
  {
    for (const auto& [first, end, steps] : walk.work.Slices(device.MaxSteps(), mostSegments))
    {
      Workload& work = parts.emplace_back(Walk{ walk.firstBox, walk.endBox, {} }).work;
      work.SkipTo(first);
      work.Append(end - first, steps, steps);
    }
  }
  return parts;
}

Kernel DeviceScene::MakeOccupancyKernel(const char* shader) const
{
  Kernel kernel = MakeKernel(shader);
  return scene.HasLayer(LAYER_TRANSLUCENT)
    ? kernel
    : kernel.Switch("COLORINGS", 0).Switch("VERTEX_OPACITIES", 0);
}

Kernel DeviceScene::MakeKernel(const char* shader) const
{
  const Matrix4& worldFromModel = scene.worldFromModel;
  const double scale = MeanScale(worldFromModel);
  std::array<double, 9> columns{};
  for (std::size_t index = 0; index < columns.size(); ++index)
  {
    columns[index] = worldFromModel[index % 3 * 4 + index / 3] / scale;
  }
  constexpr double Far = 1e15;
  const Vec3 origin = TransformAffine(worldFromModel, grid.origin);
  const auto corner = [&](int index, double otherwise)
  {
    Vec3 point = (1 / (scale * grid.cellSize)) * (Corner(scene.ownedBox, index) - origin);
    for (double& coordinate : point)
    {
      coordinate =
        scene.ownedBox.IsValid() ? std::fmin(std::fmax(coordinate, -Far), Far) : otherwise;
    }
    return point;
  };
  return Kernel(device, shader)
    .With(boxes, lines, styles)
    .Switch("TRAVERSAL", scene.settings.traversal)
    .Switch("JOINT_PLANES", scene.settings.Uses(JointPlanes))
    .Switch("TRANSLUCENT", scene.HasLayer(LAYER_TRANSLUCENT))
    .Set("worldFromScene", columns)
    .Set("colorAxes", columns)
    .Set("ownedLow", corner(0, -Far))
    .Set("ownedHigh", corner(7, Far));
}

}
