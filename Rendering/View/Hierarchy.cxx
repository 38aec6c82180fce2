#include "Hierarchy.h"

#include <algorithm>

namespace vrtl
{
namespace
{

/// Within so many radii of its origin, a float is good to a two-thousandth of the radius.
constexpr double PreciseRadii = 4096;

struct Sight
{
  Vec3 position;
  /// Of the view, there.
  double height;
};

/// The probe at the median depth of those in view, weighted by their area on the screen.
Sight Viewed(const View& view, const Probes& probes)
{
  const Matrix4 clipFromModel = view.clipFromView * view.viewFromModel;
  const double heightPerW = 2 / std::abs(view.clipFromView[5] * MeanScale(view.viewFromModel));
  std::vector<std::pair<double, Sight>> sights;
  double weights = 0;
  for (const Probe& probe : probes)
  {
    const Vec4 clip = clipFromModel * ToVec4(probe.position, 1);
    if (IsUnclipped(clip))
    {
      sights.emplace_back(clip[2], Sight{ probe.position, heightPerW * clip[3] });
      weights += std::pow(sights.back().second.height, -2);
    }
  }
  std::sort(
    sights.begin(), sights.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
  weights /= 2;
  for (const auto& [depth, sight] : sights)
  {
    weights -= std::pow(sight.height, -2);
    if (weights <= 0)
    {
      return sight;
    }
  }
  return { view.focalPoint,
    heightPerW * std::abs((clipFromModel * ToVec4(view.focalPoint, 1))[3]) };
}

}

void Hierarchy::SetProbes(Probes newProbes)
{
  probes = std::move(newProbes);
  fades.clear();
  for (std::size_t index = 0; index < boxes.size(); ++index)
  {
    fades.push_back(FadeOf(boxes, index, probes));
  }
}

void Hierarchy::Reset(Boxes newBoxes)
{
  boxes = std::move(newBoxes);
  stored.clear();
  const Box& main = Main();
  anchor = main.axes.ToModel(Centre(main.grid.ModelBox()));
  storage = { main.ModelCorner(0), boxes.front().grid.cellSize, boxes.front().grid.cells };
}

const Box& Hierarchy::Main() const
{
  return *std::max_element(
    boxes.begin(), boxes.end(), [](const Box& a, const Box& b) { return a.points < b.points; });
}

bool Hierarchy::See(const View& view)
{
  inView = 0;
  for (std::size_t index = 0; index < boxes.size(); ++index)
  {
    const bool shown =
      boxes[index].outer < 0 || view.MayShow(boxes[index].grid.ModelBox(), boxes[index].axes);
    inView |= shown ? std::uint64_t{ 1 } << index : 0;
  }
  return seen.Replace(view.Camera());
}

double Hierarchy::ShareInView(const View& view) const
{
  const Matrix4 clipFromModel = view.clipFromView * view.viewFromModel;
  double shown = 0;
  double all = 0;
  for (const Probe& probe : probes)
  {
    shown += IsUnclipped(clipFromModel * ToVec4(probe.position, 1)) ? probe.points : 0;
    all += probe.points;
  }
  return all > 0 ? shown / all : 0;
}

void Hierarchy::Focus(const View& view, const Scene& scene, bool storeAll)
{
  std::vector<bool> wanted(boxes.size(), storeAll);
  See(view);
  bool lacksAny = stored.empty();
  for (std::size_t index = 0; index < boxes.size(); ++index)
  {
    wanted[index] = wanted[index] || (inView >> index & 1U) != 0;
    if (wanted[index] && boxes[index].outer >= 0)
    {
      wanted[boxes[index].outer] = true;
    }
    lacksAny = lacksAny || (wanted[index] && !stored[index]);
  }
  if (lacksAny)
  {
    // If a second view of the same lines needs another box, all are stored, so that it happens only
    // once.
    Store(stored.empty() ? wanted : std::vector<bool>(boxes.size(), true));
  }
  if (boxes.back().grid.ModelBox().GetDiagonalLength() > PreciseRadii * scene.smallestRadius)
  {
    MoveAnchor(view, scene.smallestRadius);
  }
}

void Hierarchy::Store(const std::vector<bool>& wanted)
{
  stored = wanted;
  if (boxes.size() == 1)
  {
    atlas = { boxes.front().grid.cells, { { 0, 0, 0 } } };
  }
  else
  {
    // All boxes are known to fit, but a subset may pack worse.
    const std::vector<bool> all(boxes.size(), true);
    const Atlas whole = *Atlas::Pack(boxes, all);
    const std::optional<Atlas> part = Atlas::Pack(boxes, stored);
    const auto volume = [](const Atlas& a) { return 1.0 * a.cells[0] * a.cells[1] * a.cells[2]; };
    atlas = part && volume(*part) < volume(whole) ? *part : whole;
  }
  storage.cells = atlas.cells;
}

void Hierarchy::MoveAnchor(const View& view, double radius)
{
  const Sight sight = Viewed(view, probes);
  // Moving the anchor by less than a few heights of the view gains no precision.
  if (Length(sight.position - anchor) > std::max(PreciseRadii * radius, 4 * sight.height) &&
    Contains(ModelBox(), sight.position))
  {
    anchor = sight.position;
    storage.origin = anchor;
  }
}

Signature Hierarchy::Layout() const
{
  return SignatureOf(boxes).Add(
    storage.origin, storage.cells, std::vector<char>(stored.begin(), stored.end()));
}

}
