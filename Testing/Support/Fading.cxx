#include "Fading.h"

namespace vrtl::test
{

double KeptOpacity(double clearing, double hidden)
{
  const double opacity = 1 / (1 + (std::pow(64, clearing) - 1) * std::min(hidden, 1.0));
  return std::max(32 * opacity - 1, 0.0) / 31;
}

HiddenLines::HiddenLines(double radius)
  : blur(std::sqrt(1.25) * 1.6 * radius)
{
}

HiddenLines& HiddenLines::Add(const std::vector<Polyline>& lines, double importance)
{
  for (const Polyline& line : lines)
  {
    for (std::size_t end = 1; end < line.size(); ++end)
    {
      const Vec3 way = line[end] - line[end - 1];
      const int count = static_cast<int>(2 * Length(way) / blur) + 1;
      for (int piece = 0; piece < count; ++piece)
      {
        pieces.push_back(
          { line[end - 1] + ((piece + 0.5) / count) * way, Length(way) / count, importance });
      }
    }
    for (const Vec3& tip : { line.front(), line.back() })
    {
      pieces.push_back({ tip, 0.5 * std::sqrt(2 * vtkMath::Pi()) * blur, importance });
    }
  }
  return *this;
}

double HiddenLines::Behind(const PixelRay& ray, double t, double importance) const
{
  const Vec3 forward = Normalized(ray.direction);
  double sum = 0;
  for (const Piece& piece : pieces)
  {
    const Vec3 way = (1 / blur) * (piece.middle - ray.At(t));
    const double depth = Dot(way, forward);
    const double aside = Dot(way, way) - depth * depth;
    if (aside < 36 && piece.importance > importance)
    {
      sum += std::pow(piece.importance - importance, 2) * piece.length * std::exp(-aside / 2) *
        std::erfc(-depth / std::sqrt(2)) / 2;
    }
  }
  return sum / (std::sqrt(2 * vtkMath::Pi()) * blur);
}

}
