#include "Reference.h"

#include "Common/LineCells.h"

#include <vtkCellData.h>

#include <algorithm>
#include <optional>

namespace vrtl::test
{
namespace
{

using Range = std::pair<double, double>;
constexpr Range Empty = { 1e300, -1e300 };

struct Segment
{
  Vec3 start;
  Vec3 end;
  double startRadius;
  double endRadius;
  vtkIdType first;
  vtkIdType second;
  /// The points before and after it along its line.
  std::optional<Vec3> before;
  std::optional<Vec3> after;
};

/// Where |offset + t * direction| <= radius.
Range WithinRadius(const Vec3& offset, const Vec3& direction, double radius)
{
  const double a = Dot(direction, direction);
  if (a < 1e-200)
  {
    return Length(offset) < radius ? Range{ -1e300, 1e300 } : Empty;
  }
  const double middle = -Dot(offset, direction) / a;
  const Vec3 nearest = offset + middle * direction;
  const double room = radius * radius - Dot(nearest, nearest);
  return room > 0 ? Range{ middle - std::sqrt(room / a), middle + std::sqrt(room / a) } : Empty;
}

Range Hull(const Range& a, const Range& b)
{
  return a.first > a.second ? b
    : b.first > b.second    ? a
                            : Range{ std::min(a.first, b.first), std::max(a.second, b.second) };
}

/// Where height + t * rate >= 0.
Range Above(Range range, double height, double rate)
{
  if (rate == 0)
  {
    return height >= 0 ? range : Empty;
  }
  (rate > 0 ? range.first : range.second) =
    rate > 0 ? std::max(range.first, -height / rate) : std::min(range.second, -height / rate);
  return range;
}

Range InCapsule(const PixelRay& ray, const Segment& segment, double radius)
{
  const Vec3 offset = ray.origin - segment.start;
  const Range caps = Hull(WithinRadius(offset, ray.direction, radius),
    WithinRadius(ray.origin - segment.end, ray.direction, radius));
  if (segment.start == segment.end)
  {
    return caps;
  }
  const Vec3 axis = Normalized(segment.end - segment.start);
  const double rate = Dot(ray.direction, axis);
  Range body = WithinRadius(offset - Dot(offset, axis) * axis, ray.direction - rate * axis, radius);
  body = Above(body, Dot(offset, axis), rate);
  return Hull(caps, Above(body, Dot(segment.end - ray.origin, axis), -rate));
}

template <typename Function>
double ArgMinOfConvex(const Function& function, double low, double high)
{
  for (int step = 0; step < 40; ++step)
  {
    const double third = (high - low) / 3;
    function(low + third) < function(high - third) ? high -= third : low += third;
  }
  return 0.5 * (low + high);
}

/// How far outside the swept sphere at `along` a point lies.
double Outside(const Segment& segment, const Vec3& point, double along)
{
  return Length(point - segment.start - along * (segment.end - segment.start)) -
    segment.startRadius - along * (segment.endRadius - segment.startRadius);
}

/// Where Outside() is least: its derivative is 0 there, or it is an end.
double NearestAlong(const Segment& segment, const Vec3& point)
{
  const Vec3 axis = segment.end - segment.start;
  const double length = Length(axis);
  const double growth = segment.endRadius - segment.startRadius;
  if (std::abs(growth) >= length)
  {
    return growth > 0 ? 1 : 0;
  }
  const double foot = Dot(point - segment.start, axis) / (length * length);
  const double distance = Length(point - segment.start - foot * axis);
  return std::clamp(
    foot + distance * growth / (length * std::sqrt(length * length - growth * growth)), 0.0, 1.0);
}

/// A tapered one is found by search, straight from its definition.
Range InSegment(const PixelRay& ray, const Segment& segment)
{
  const Range loose = InCapsule(ray, segment, std::max(segment.startRadius, segment.endRadius));
  if (segment.startRadius == segment.endRadius || loose.first > loose.second)
  {
    return loose;
  }
  const auto outside = [&](double t)
  { return Outside(segment, ray.At(t), NearestAlong(segment, ray.At(t))); };
  const double deepest = ArgMinOfConvex(outside, loose.first, loose.second);
  const auto surfaceTowards = [&](double out)
  {
    double in = deepest;
    for (int step = 0; step < 30; ++step)
    {
      (outside(0.5 * (in + out)) < 0 ? in : out) = 0.5 * (in + out);
    }
    return in;
  };
  return outside(deepest) < 0 ? Range{ surfaceTowards(loose.first), surfaceTowards(loose.second) }
                              : Empty;
}

/// The one point at which the ray comes nearest to the axis, if that is within the halo and on this
/// segment's side of the planes that halve its joints.
Range InHalo(const PixelRay& ray, const Segment& segment, double share)
{
  const Vec3 axis = segment.end - segment.start;
  const Vec3 forward = Normalized(ray.direction);
  const Vec3 across = axis - Dot(axis, forward) * forward;
  const double along =
    std::clamp(Dot(ray.origin - segment.start, across) / (Dot(across, across) + 1e-300), 0.0, 1.0);
  const Vec3 onAxis = segment.start + along * axis;
  const double t = Dot(onAxis - ray.origin, ray.direction) / Dot(ray.direction, ray.direction);
  const double radius = segment.startRadius + along * (segment.endRadius - segment.startRadius);
  const auto isWithin = [&](const Vec3& joint, const Vec3& inward, const std::optional<Vec3>& outer)
  {
    return !outer || Dot(ray.At(t) - joint, Normalized(inward) + Normalized(joint - *outer)) >= 0;
  };
  const bool meets = Length(onAxis - ray.At(t)) < (1 + share) * radius &&
    isWithin(segment.start, axis, segment.before) &&
    isWithin(segment.end, -1.0 * axis, segment.after);
  return meets ? Range{ t, t } : Empty;
}

Range InTube(const PixelRay& ray, const Segment& segment, const Reference::Set& set)
{
  Range range = InSegment(ray, segment);
  range = range.first > range.second && set.halo > 0 ? InHalo(ray, segment, set.halo) : range;
  const auto keepBefore = [&](const Vec3& normal, double offset)
  { range = Above(range, Dot(normal, ray.origin) + offset, Dot(normal, ray.direction)); };
  const Vec3 axis = segment.end - segment.start;
  if (set.hasFlatEnds && !segment.before)
  {
    keepBefore(axis, -Dot(axis, segment.start));
  }
  if (set.hasFlatEnds && !segment.after)
  {
    keepBefore(-1.0 * axis, Dot(axis, segment.end));
  }
  for (const Vec4& plane : set.planes)
  {
    keepBefore(ToVec3(plane.data()), plane[3]);
  }
  return range;
}

Matrix4 ClipFromView(const TestView& view)
{
  return ToMatrix(
    view.Camera()->GetProjectionTransformMatrix(view.renderer->GetTiledAspectRatio(), -1, 1));
}

Matrix4 ClipFromWorld(const TestView& view)
{
  // VTK's own product of the two leaves out stereo.
  return ClipFromView(view) * ToMatrix(view.Camera()->GetModelViewTransformMatrix());
}

/// First and last column, first and last row.
std::array<int, 4> PixelsCovered(
  const Segment& segment, double halo, const Matrix4& clipFromWorld, const int* size)
{
  vtkBoundingBox box;
  box.AddPoint(segment.start[0], segment.start[1], segment.start[2]);
  box.AddPoint(segment.end[0], segment.end[1], segment.end[2]);
  box.Inflate((1 + halo) * std::max(segment.startRadius, segment.endRadius));
  vtkBoundingBox onScreen;
  unsigned int outsideAll = 63;
  for (int corner = 0; corner < 8; ++corner)
  {
    const Vec4 clip = clipFromWorld * ToVec4(Corner(box, corner), 1);
    for (unsigned int side = 0; side < 6; ++side)
    {
      outsideAll &= (side % 2 == 0 ? 1 : -1) * clip[side / 2] > clip[3] ? ~0U : ~(1U << side);
    }
    if (clip[3] > 0)
    {
      onScreen.AddPoint(clip[0] / clip[3], clip[1] / clip[3], 0);
    }
    else
    {
      onScreen.AddBox({ -1, 1, -1, 1, 0, 0 });
    }
  }
  std::array<int, 4> range = { 0, -1, 0, -1 };
  for (int i = 0; outsideAll == 0 && i < 4; ++i)
  {
    const int side = size[i / 2];
    const double pixel = 0.5 * (onScreen.GetBound(i) + 1) * side;
    range[i] = static_cast<int>(std::clamp(pixel, 0.0, side - 1.0));
  }
  return range;
}

std::vector<Segment> SegmentsOf(const Reference::Set& set, vtkIdType count, const vtkIdType* ids)
{
  const auto position = [&](vtkIdType i) { return ToVec3(set.data->GetPoint(ids[i])); };
  const auto radius = [&](vtkIdType i)
  { return set.radii.empty() ? set.radius : set.radii[ids[i]]; };
  const auto isShown = [&](vtkIdType i)
  { return i >= 0 && i < count && IsFinite(position(i)) && !std::isnan(radius(i)); };
  const auto neighbour = [&](vtkIdType i)
  { return isShown(i) ? std::optional(position(i)) : std::nullopt; };
  std::vector<Segment> segments;
  for (vtkIdType i = 0; i < count; ++i)
  {
    const vtkIdType j = isShown(i + 1) ? i + 1 : i;
    if (isShown(i) && (j > i || !isShown(i - 1)))
    {
      segments.push_back({ position(i), position(j), std::max(radius(i), 0.0),
        std::max(radius(j), 0.0), ids[i], ids[j], neighbour(i - 1), neighbour(j + 1) });
    }
  }
  return segments;
}

Reference::Entry EntryAt(const Reference::Set& set, int setIndex, vtkIdType cell,
  const Segment& segment, const PixelRay& ray, double t)
{
  const Vec3 axis = segment.end - segment.start;
  const double along = segment.startRadius != segment.endRadius
    ? NearestAlong(segment, ray.At(t))
    : std::clamp(Dot(ray.At(t) - segment.start, axis) / (Dot(axis, axis) + 1e-300), 0.0, 1.0);
  vtkDataArray* colors = set.data->GetCellData()->GetScalars();
  Vec4 color =
    colors ? ToVec4((1.0 / 255) * ToVec3(colors->GetTuple(cell)), 1) : Vec4{ 1, 1, 1, 1 };
  color = set.paint ? set.paint(cell, segment.first, segment.second, along) : color;
  color[3] *= set.opacity;
  return { t, color, setIndex, cell, along > 0.5 ? segment.second : segment.first };
}

}

std::vector<PixelRay> PixelRays(const TestView& view)
{
  const Matrix4 worldFromView = Inverse(ToMatrix(view.Camera()->GetModelViewTransformMatrix()));
  const Matrix4 viewFromClip = Inverse(ClipFromView(view));
  const int* size = view.window->GetSize();
  std::vector<PixelRay> rays;
  for (int y = 0; y < size[1]; ++y)
  {
    for (int x = 0; x < size[0]; ++x)
    {
      const auto at = [&](double z)
      {
        const Vec3 clip = { (2 * x + 1.0) / size[0] - 1, (2 * y + 1.0) / size[1] - 1, z };
        return TransformPoint(worldFromView, TransformPoint(viewFromClip, clip));
      };
      rays.push_back({ at(-1), at(1) - at(-1) });
    }
  }
  return rays;
}

std::vector<double> WidenedRadii(
  const TestView& view, const Data& data, double radius, double pixels)
{
  vtkCamera* camera = view.Camera();
  std::vector<double> radii;
  for (vtkIdType point = 0; point < data->GetNumberOfPoints(); ++point)
  {
    const double depth = Dot(ToVec3(data->GetPoint(point)) - ToVec3(camera->GetPosition()),
      ToVec3(camera->GetDirectionOfProjection()));
    const double halfHeight = camera->GetParallelProjection()
      ? camera->GetParallelScale()
      : depth * std::tan(vtkMath::RadiansFromDegrees(camera->GetViewAngle() / 2));
    radii.push_back(std::max(radius, pixels * halfHeight / view.window->GetSize()[1]));
  }
  return radii;
}

Reference& Reference::Add(const Set& set)
{
  sets.push_back(set);
  return *this;
}

Reference& Reference::AddPlane(const Vec4& plane, const Vec4& color)
{
  planes.emplace_back(plane, color);
  return *this;
}

std::vector<std::vector<Reference::Entry>> Reference::Entries() const
{
  const std::vector<PixelRay> rays = PixelRays(view);
  const Matrix4 clipFromWorld = ClipFromWorld(view);
  const int* size = view.window->GetSize();
  std::vector<std::vector<Entry>> entries(rays.size());

  const auto addTube =
    [&](int setIndex, const std::vector<vtkIdType>& lines, const std::vector<Segment>& segments)
  {
    const Set& set = sets[setIndex];
    std::vector<std::tuple<int, Range, std::size_t>> crossings;
    for (std::size_t index = 0; index < segments.size(); ++index)
    {
      const std::array<int, 4> box = PixelsCovered(segments[index], set.halo, clipFromWorld, size);
      for (int y = box[2]; y <= box[3]; ++y)
      {
        for (int pixel = y * size[0] + box[0]; pixel <= y * size[0] + box[1]; ++pixel)
        {
          const Range range = InTube(rays[pixel], segments[index], set);
          if (range.first <= range.second)
          {
            crossings.emplace_back(pixel, range, index);
          }
        }
      }
    }
    // The tube is the union of its capsules: an entry is the start of a run of ranges that overlap.
    std::sort(crossings.begin(), crossings.end());
    std::pair<int, double> insideUntil = { -1, 0 };
    for (const auto& [pixel, range, index] : crossings)
    {
      if (std::make_pair(pixel, range.first) > insideUntil && range.first >= 0 && range.first <= 1)
      {
        entries[pixel].push_back(EntryAt(set, setIndex, set.data->GetNumberOfVerts() + lines[index],
          segments[index], rays[pixel], range.first));
      }
      insideUntil = std::max(insideUntil, { pixel, range.second });
    }
  };
  for (int index = 0; index < static_cast<int>(sets.size()); ++index)
  {
    std::vector<Segment> segments;
    std::vector<vtkIdType> lines;
    ForLines(sets[index].data,
      [&](vtkIdType line, vtkIdType count, const vtkIdType* ids)
      {
        const std::vector<Segment> own = SegmentsOf(sets[index], count, ids);
        segments.insert(segments.end(), own.begin(), own.end());
        lines.resize(segments.size(), line);
        if (!sets[index].isJoined || line + 1 == sets[index].data->GetNumberOfLines())
        {
          addTube(index, std::exchange(lines, {}), std::exchange(segments, {}));
        }
      });
  }

  for (std::size_t pixel = 0; pixel < rays.size(); ++pixel)
  {
    for (const auto& [plane, color] : planes)
    {
      const Vec3 normal = ToVec3(plane.data());
      const double t =
        -(Dot(normal, rays[pixel].origin) + plane[3]) / Dot(normal, rays[pixel].direction);
      entries[pixel].push_back({ t, color, -1, -1, -1 });
    }
    std::stable_sort(entries[pixel].begin(), entries[pixel].end(),
      [](const Entry& a, const Entry& b) { return a.t < b.t; });
  }
  return entries;
}

Image Reference::Blend(
  const TestView& view, const std::vector<std::vector<Entry>>& pixels, double opacity)
{
  Image image{ view.window->GetSize()[0], view.window->GetSize()[1], {} };
  for (const std::vector<Entry>& entries : pixels)
  {
    Vec3 color{};
    double light = 1;
    for (const Entry& entry : entries)
    {
      color = color + light * opacity * entry.color[3] * ToVec3(entry.color.data());
      light *= 1 - opacity * entry.color[3];
    }
    image.pixels.push_back(color);
  }
  return image;
}

}
