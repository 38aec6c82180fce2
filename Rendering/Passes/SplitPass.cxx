#include "SplitPass.h"

#include "Shaders/constants.h"

#include <algorithm>
#include <utility>

namespace vrtl
{
namespace
{

/// A cell is split while its parts are three radii wide. Finer ones would share all their tubes.
constexpr double LeastRadii = 3 * BRICK_SIDE;
/// Pixels between the rays that ask.
constexpr int AskingStride = 8;
/// Three levels, and one more round for what the first three found hidden.
constexpr int Rounds = 4;
/// Its record, its cells and their bits, and what it takes while it is new.
constexpr std::size_t NodeBytes = 32 + 8 * BRICK_CELLS + 8 + 4 + 5 * BRICK_CELLS;
constexpr std::size_t FirstNodes = 1024;

}

SplitPass::SplitPass(Device& owner, const VoxelizePass& voxelized, FragmentListPass& rootLists)
  : device(owner)
  , voxels(voxelized)
  , lists(rootLists)
  , scan(owner)
  , nodes(owner, GL_RGBA32UI)
  , nodeCells(owner, GL_RG32UI)
  , askedBits(owner, GL_R32UI)
  , askedCount(owner, GL_R32UI)
  , parentCountsThenOffsets(owner, GL_R32UI)
  , childCountsThenCursors(owner, GL_R32UI)
{
}

bool SplitPass::MayPay(const DeviceScene& input, std::uint64_t boxes) const
{
  double coarsest = 0;
  for (std::size_t index = 0; index < input.hierarchy.All().size(); ++index)
  {
    coarsest = (boxes >> index & 1U) != 0 ? input.hierarchy.All()[index].grid.cellSize : coarsest;
  }
  return input.scene.settings.Uses(Splits) &&
    voxels.GetTotals().longestList >= LEAST_SPLIT_ENTRIES &&
    coarsest > LeastRadii * input.scene.smallestRadius;
}

void SplitPass::Drop()
{
  nodeCount = 0;
  entryCount = 0;
  hasAsked = false;
}

void SplitPass::Release()
{
  Drop();
  room = {};
  for (Buffer* buffer :
    { &nodes, &nodeCells, &askedBits, &parentCountsThenOffsets, &childCountsThenCursors })
  {
    buffer->Release();
  }
}

Kernel SplitPass::AskKernel(const DeviceScene& input) const
{
  return Kernel(device, "Split/ask.comp")
    .With(input.boxes, input.lines, lists, *this)
    .Switch("NESTED", 1);
}

Kernel SplitPass::SplitKernel(const DeviceScene& input) const
{
  Kernel split(device, "Split/split.comp");
  input.ProvideWalk(split);
  lists.ProvideForWriting(split);
  return split.Switch("NESTED", 1);
}

void SplitPass::Prepare(const DeviceScene& input) const
{
  AskKernel(input).Prepare();
  SplitKernel(input).Prepare();
  Kernel(device, "Split/link.comp").Prepare();
}

void SplitPass::StartOver()
{
  Kernel(device, "Split/link.comp")
    .Set("unlinking", true)
    .Bind("nodes", nodes)
    .Bind("cursorsOut", lists.Cursors())
    .Run(nodeCount, 4);
  Drop();
}

void SplitPass::Run(const DeviceScene& input, const GridView& view, const TileDepthPass& tiles,
  std::size_t bytes, const std::function<void()>& rebuild)
{
  bytes -= std::min(bytes, input.grid.CellCount() / 8);
  // Without an end, a long flight through the lines would fill all the memory allowed.
  const std::size_t ample = 32 * input.scene.vertexCount + (1U << 22U);
  const Room most = { std::min({ bytes / 4 / NodeBytes, ample / BRICK_CELLS,
                        device.MaxBufferTexels() / BRICK_CELLS }),
    std::min(lists.MostToReserve(bytes - bytes / 4), ample) };
  bool hasOlder = nodeCount > 0;
  for (int round = 0; round < Rounds && most.nodes > 0; ++round)
  {
    if (room.nodes == 0)
    {
      room.nodes = std::min(FirstNodes, most.nodes);
    }
    room.entries = lists.Reserved();
    const std::size_t before = nodeCount;
    const Room wanted = SplitOnce(input, view, tiles);
    const auto grown = [](std::size_t has, std::size_t wants, std::size_t limit)
    { return wants > has ? std::max(has, std::min(3 * wants, limit)) : has; };
    const Room larger = { grown(room.nodes, wanted.nodes, most.nodes),
      grown(room.entries, wanted.entries, most.entries) };
    const bool isShort = wanted.nodes > room.nodes || wanted.entries > room.entries;
    if (larger.nodes > room.nodes || larger.entries > room.entries || (isShort && hasOlder))
    {
      StartOver();
      if (larger.entries > room.entries)
      {
        lists.Reserve(larger.entries);
        rebuild();
      }
      room = larger;
      hasOlder = false;
      round = -1;
    }
    else if (isShort || nodeCount == before)
    {
      break;
    }
  }
}

std::size_t SplitPass::Ask(
  const DeviceScene& input, const GridView& view, const TileDepthPass& tiles)
{
  if (!std::exchange(hasAsked, true))
  {
    nodes.Resize(2 * room.nodes);
    nodeCells.Resize(BRICK_CELLS * room.nodes);
    askedBits.Resize((input.grid.CellCount() + nodeCells.Size()) / 32);
    askedBits.Zero();
  }
  parentCountsThenOffsets.Resize(room.nodes);
  parentCountsThenOffsets.Zero();
  askedCount.Resize(1);
  askedCount.Zero();

  Rays rays;
  rays.stride = AskingStride;
  rays.rect = { 0, 0, (view.size[0] + AskingStride - 1) / AskingStride,
    (view.size[1] + AskingStride - 1) / AskingStride };
  double opacity = 1;
  for (const PlacedSet& set : input.scene.sets)
  {
    // Colours and arrays may let any share of the light through.
    opacity = std::min(opacity, set.opacity * (IsTranslucent(*set.lines) ? 0.1 : 1));
  }
  Kernel ask = AskKernel(input);
  rays.Provide(ask, view);
  input.ProvideWorld(ask);
  ask.With(tiles)
    .Set("leastWidth", LeastRadii * input.scene.smallestRadius / input.grid.cellSize)
    .Set("opacity", opacity)
    .Set("firstNode", nodeCount)
    .Set("nodeCapacity", room.nodes)
    .Set("storedCells", input.grid.CellCount())
    .Bind("nodes", nodes)
    .Bind("askedBits", askedBits)
    .Bind("askedCount", askedCount)
    .Bind("parentCountsOut", parentCountsThenOffsets)
    .Run(rays.Threads(), RAY_BUDGET);
  return askedCount.ReadAll().front();
}

SplitPass::Room SplitPass::SplitOnce(
  const DeviceScene& input, const GridView& view, const TileDepthPass& tiles)
{
  const std::size_t asked = Ask(input, view, tiles);
  Room wanted = { nodeCount + asked, entryCount };
  std::size_t added = std::min(asked, room.nodes - nodeCount);
  if (added == 0)
  {
    return wanted;
  }
  std::size_t threads = scan.RunAndWait(parentCountsThenOffsets);
  childCountsThenCursors.Resize(BRICK_CELLS * added);
  childCountsThenCursors.Zero();
  const std::size_t firstEntry = lists.EntryCount() + entryCount;
  constexpr double StepsEach = 20 + BRICK_CELLS;
  Kernel split = SplitKernel(input);
  split.Set("firstNode", nodeCount)
    .Set("newNodes", added)
    .Set("firstEntry", firstEntry)
    .Bind("nodes", nodes)
    .Bind("parentOffsets", parentCountsThenOffsets)
    .Bind("childWords", childCountsThenCursors)
    .Run(threads, StepsEach);
  std::size_t entries = scan.RunAndWait(childCountsThenCursors);
  wanted.entries += entries;
  if (wanted.entries > room.entries)
  {
    // Only the first nodes, whose lists end within the room.
    const std::vector<std::uint32_t> cursors = childCountsThenCursors.ReadAll();
    do
    {
      entries = cursors[BRICK_CELLS * --added];
    } while (added > 0 && entryCount + entries > room.entries);
    threads = parentCountsThenOffsets.ReadAll()[added];
  }
  split.Set("filling", true).Run(threads, StepsEach);
  Kernel(device, "Split/link.comp")
    .Set("firstNode", nodeCount)
    .Set("firstEntry", firstEntry)
    .Bind("nodes", nodes)
    .Bind("childEnds", childCountsThenCursors)
    .Bind("cursorsOut", lists.Cursors())
    .Bind("nodeCellsOut", nodeCells)
    .Run(BRICK_CELLS * added, 4);
  nodeCount += added;
  entryCount += entries;
  return wanted;
}

}
