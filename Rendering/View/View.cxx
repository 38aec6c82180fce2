#include "View.h"

#include <algorithm>

namespace vrtl
{
namespace
{

Vec4 RowOf(const Matrix4& matrix, std::size_t row)
{
  return { matrix[4 * row], matrix[4 * row + 1], matrix[4 * row + 2], matrix[4 * row + 3] };
}

Light ToGrid(Light light, const Grid& grid)
{
  if (light.position[3] != 0)
  {
    light.position = ToVec4(grid.FromModel(ToVec3(light.position.data())), 1);
    light.attenuation[1] *= grid.cellSize;
    light.attenuation[2] *= grid.cellSize * grid.cellSize;
  }
  return light;
}

/// Inward planes in grid space: left, right, bottom, top, near.
std::vector<double> FrustumOf(const View& view, const Grid& grid)
{
  const Matrix4 clipFromModel = view.clipFromView * view.viewFromModel;
  std::vector<double> frustum;
  for (std::size_t side = 0; side < 5; ++side)
  {
    Vec4 plane = RowOf(clipFromModel, 3);
    for (std::size_t i = 0; i < 4; ++i)
    {
      plane[i] += (side % 2 == 0 ? 1 : -1) * RowOf(clipFromModel, side / 2)[i];
    }
    plane = grid.PlaneFromModel(plane);
    frustum.insert(frustum.end(), plane.begin(), plane.end());
  }
  return frustum;
}

}

View View::Into(const Matrix4& ownFromModel) const
{
  const Matrix4 modelFromOwn = Inverse(ownFromModel);
  const double scale = MeanScale(ownFromModel);
  const auto turned = [&](const Vec4& direction)
  { return ToVec4(scale * TransformVector(modelFromOwn, ToVec3(direction.data())), direction[3]); };
  View view = *this;
  view.viewFromModel = viewFromModel * ownFromModel;
  view.focalPoint = TransformPoint(modelFromOwn, focalPoint);
  for (Light& light : view.lights)
  {
    light.position =
      light.position[3] == 0 ? turned(light.position) : modelFromOwn * light.position;
    light.cone = turned(light.cone);
    light.attenuation[1] *= scale;
    light.attenuation[2] *= scale * scale;
  }
  return view;
}

PixelRect View::Cover(const vtkBoundingBox& box) const
{
  vtkBoundingBox onScreen;
  for (int corner = 0; corner < 8; ++corner)
  {
    const Vec4 clip = clipFromView * (viewFromModel * ToVec4(Corner(box, corner), 1));
    if (!(clip[3] > 0))
    {
      return Whole();
    }
    onScreen.AddPoint(clip[0] / clip[3], clip[1] / clip[3], 0);
  }
  PixelRect rect{};
  for (int axis = 0; axis < 2; ++axis)
  {
    const auto pixel = [&](double coordinate, double margin)
    {
      return static_cast<int>(
        std::clamp(0.5 * (coordinate + 1) * size[axis] + margin, 0.0, 1.0 * size[axis]));
    };
    rect[axis] = pixel(onScreen.GetBound(2 * axis), -1);
    rect[2 + axis] = std::max(pixel(onScreen.GetBound(2 * axis + 1), 2) - rect[axis], 0);
  }
  return rect;
}

bool View::MayShow(const vtkBoundingBox& box, const Axes& axes) const
{
  const Matrix4 clipFromModel = clipFromView * viewFromModel;
  unsigned int beyond = 63;
  for (int corner = 0; corner < 8 && beyond != 0; ++corner)
  {
    const Vec4 clip = clipFromModel * ToVec4(axes.ToModel(Corner(box, corner)), 1);
    for (unsigned int side = 0; side < 6; ++side)
    {
      // Coarse rays pass a few pixels outside the view.
      const double limit = side < 4 ? (1 + 32.0 / std::max(size[side / 2], 1)) * clip[3] : clip[3];
      beyond &= (side % 2 == 0 ? 1 : -1) * clip[side / 2] > limit ? ~0U : ~(1U << side);
    }
  }
  return beyond == 0;
}

Matrix4 View::ViewFromPixel() const
{
  const Matrix4 clipFromPixel = { 2.0 / size[0], 0, 0, -1, 0, 2.0 / size[1], 0, -1, 0, 0, 2, -1, 0,
    0, 0, 1 };
  return Inverse(clipFromView) * clipFromPixel;
}

GridView::GridView(const View& view, const Grid& grid, const Vec3& anchor)
  : camera(view.Camera())
  , size(view.size)
  , frustum(FrustumOf(view, grid))
{
  const Matrix4 viewFromPixel = view.ViewFromPixel();
  const Matrix4 modelFromView = Inverse(view.viewFromModel);
  // Clip z and w as functions of the distance in front of the eye.
  const Matrix4& projection = view.clipFromView;
  const auto distanceAtClip = [&](double z)
  { return (projection[11] - z * projection[15]) / (projection[10] - z * projection[14]); };
  const double nearest = distanceAtClip(-1);
  const double reference = std::max(nearest, -TransformPoint(view.viewFromModel, anchor)[2]);
  const double unit = grid.cellSize / MeanScale(modelFromView);

  const auto rayThrough = [&](double x, double y)
  {
    const Vec3 start = TransformPoint(viewFromPixel, { x, y, 0 });
    const Vec3 chord = TransformPoint(viewFromPixel, { x, y, 0.5 }) - start;
    const Vec3 perDistance = (-1 / chord[2]) * chord;
    return std::array<Vec3, 2>{ grid.FromModel(TransformPoint(
                                  modelFromView, start + (reference + start[2]) * perDistance)),
      (unit / grid.cellSize) * TransformVector(modelFromView, perDistance) };
  };
  const std::array<Vec3, 2> corner = rayThrough(0, 0);
  const std::array<std::array<Vec3, 2>, 2> edges = { rayThrough(view.size[0], 0),
    rayThrough(0, view.size[1]) };
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    for (std::size_t column = 0; column < 2; ++column)
    {
      rayOrigins[3 * column + axis] = (edges[column][0] - corner[0])[axis] / view.size[column];
      rayDirections[3 * column + axis] = (edges[column][1] - corner[1])[axis] / view.size[column];
    }
    rayOrigins[6 + axis] = corner[0][axis];
    rayDirections[6 + axis] = corner[1][axis];
  }

  const double z = projection[11] - projection[10] * reference;
  const double w = projection[15] - projection[14] * reference;
  const double zRate = -projection[10] * unit;
  const double wRate = -projection[14] * unit;
  depthCurve = { 0.5 * z / w + 0.5, 0.5 * (zRate * w - z * wRate) / (w * w), wRate / w };
  nearAndFar = { std::max((nearest - reference) / unit, -1e20),
    std::min((distanceAtClip(1) - reference) / unit, 1e20) };

  const Matrix4 viewFromGrid = view.viewFromModel * grid.ModelFromGrid();
  const Matrix4 toPixel = Inverse(viewFromPixel) * viewFromGrid;
  for (std::size_t i = 0; i < 4; ++i)
  {
    pixelFromGrid[i] = toPixel[i] / w;
    pixelFromGrid[4 + i] = toPixel[4 + i] / w;
    pixelFromGrid[8 + i] = toPixel[12 + i] / w;
    depthFromGrid[i] = (-viewFromGrid[8 + i] - (i == 3 ? reference : 0)) / unit;
  }

  const bool parallel = wRate == 0;
  eye = parallel ? ToVec4(-1.0 * corner[1], 0) : ToVec4(corner[0] - (w / wRate) * corner[1], 1);
  for (const Light& light : view.lights)
  {
    lights.push_back(ToGrid(light, grid));
  }
}

Vec4 GridView::RaySpacing(int stride) const
{
  const double growth = stride * Length(ToVec3(rayDirections.data()));
  return ToVec4(growth * ToVec3(depthFromGrid.data()),
    growth * depthFromGrid[3] + stride * Length(ToVec3(rayOrigins.data())));
}

}
