#ifndef vrtl_Common_Math_h
#define vrtl_Common_Math_h

#include <vtkBoundingBox.h>
#include <vtkMath.h>
#include <vtkMatrix4x4.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace vrtl
{

using Vec3 = std::array<double, 3>;
using Vec4 = std::array<double, 4>;
/// Row by row, as vtkMatrix4x4 holds it.
using Matrix4 = std::array<double, 16>;

constexpr Matrix4 Identity = { 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1 };

/// From 0 up to 1. However many of these are taken from the first on, they are evenly spread.
inline double EvenShare(std::size_t index)
{
  return std::fmod(0.5 + 0.6180339887 * static_cast<double>(index), 1.0);
}

inline Vec3 operator+(const Vec3& a, const Vec3& b)
{
  return { a[0] + b[0], a[1] + b[1], a[2] + b[2] };
}

inline Vec3 operator-(const Vec3& a, const Vec3& b)
{
  return { a[0] - b[0], a[1] - b[1], a[2] - b[2] };
}

inline Vec3 operator*(double factor, const Vec3& v)
{
  return { factor * v[0], factor * v[1], factor * v[2] };
}

inline double Dot(const Vec3& a, const Vec3& b)
{
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

inline double Length(const Vec3& v)
{
  return std::sqrt(Dot(v, v));
}

inline Vec3 Normalized(const Vec3& v)
{
  const double length = Length(v);
  return length > 0 ? (1 / length) * v : v;
}

/// A unit vector along x, y or z.
inline Vec3 NearestAxis(const Vec3& v)
{
  const auto longest = std::max_element(
    v.begin(), v.end(), [](double a, double b) { return std::abs(a) < std::abs(b); });
  Vec3 axis{};
  axis[longest - v.begin()] = *longest < 0 ? -1 : 1;
  return axis;
}

inline bool IsFinite(const Vec3& v)
{
  return std::isfinite(v[0]) && std::isfinite(v[1]) && std::isfinite(v[2]);
}

inline Vec3 ToVec3(const double* values)
{
  return { values[0], values[1], values[2] };
}

inline Vec4 ToVec4(const Vec3& v, double w)
{
  return { v[0], v[1], v[2], w };
}

inline Matrix4 ToMatrix(const vtkMatrix4x4* matrix)
{
  Matrix4 elements{};
  vtkMatrix4x4::DeepCopy(elements.data(), matrix);
  return elements;
}

inline Matrix4 operator*(const Matrix4& a, const Matrix4& b)
{
  Matrix4 product{};
  vtkMatrix4x4::Multiply4x4(a.data(), b.data(), product.data());
  return product;
}

inline Vec4 operator*(const Matrix4& matrix, const Vec4& v)
{
  Vec4 product{};
  vtkMatrix4x4::MultiplyPoint(matrix.data(), v.data(), product.data());
  return product;
}

inline Matrix4 Inverse(const Matrix4& matrix)
{
  Matrix4 inverse{};
  vtkMatrix4x4::Invert(matrix.data(), inverse.data());
  return inverse;
}

inline Matrix4 Transposed(const Matrix4& matrix)
{
  Matrix4 transposed{};
  vtkMatrix4x4::Transpose(matrix.data(), transposed.data());
  return transposed;
}

inline Vec3 TransformPoint(const Matrix4& matrix, const Vec3& point)
{
  const Vec4 result = matrix * ToVec4(point, 1);
  return (1 / result[3]) * ToVec3(result.data());
}

/// For a matrix whose last row is (0, 0, 0, 1).
inline Vec3 TransformAffine(const Matrix4& matrix, const Vec3& point)
{
  const auto row = [&](std::size_t first)
  { return Dot(ToVec3(&matrix[first]), point) + matrix[first + 3]; };
  return { row(0), row(4), row(8) };
}

/// The most that a map stretches a length that is summed along the axes.
inline double LargestStretch(const Matrix4& matrix)
{
  const auto column = [&](std::size_t first) {
    return Length({ matrix[first], matrix[first + 4], matrix[first + 8] });
  };
  return std::max({ column(0), column(1), column(2) });
}

inline Vec3 TransformVector(const Matrix4& matrix, const Vec3& vector)
{
  return ToVec3((matrix * ToVec4(vector, 0)).data());
}

/// The factor by which an affine map scales lengths; the root mean square if it is not uniform.
inline double MeanScale(const Matrix4& matrix)
{
  double squares = 0;
  for (std::size_t row = 0; row < 3; ++row)
  {
    squares += Dot(ToVec3(&matrix[4 * row]), ToVec3(&matrix[4 * row]));
  }
  return std::sqrt(squares / 3);
}

/// The middle one of an affine map's three principal scales.
inline double MedianScale(const Matrix4& matrix)
{
  const double mean = MeanScale(matrix);
  if (!std::isnormal(mean))
  {
    return mean;
  }
  double squared[3][3];
  for (std::size_t index = 0; index < 9; ++index)
  {
    squared[index / 3][index % 3] =
      Dot((1 / mean) * ToVec3(&matrix[index / 3 * 4]), (1 / mean) * ToVec3(&matrix[index % 3 * 4]));
  }
  Vec3 squares{};
  double axes[3][3];
  vtkMath::Diagonalize3x3(squared, squares.data(), axes);
  std::sort(squares.begin(), squares.end());
  return squares[2] - squares[0] < 1e-12 ? mean : mean * std::sqrt(std::fmax(squares[1], 0));
}

inline Vec3 Corner(const vtkBoundingBox& box, int corner)
{
  return { box.GetBound(corner & 1), box.GetBound(2 + ((corner >> 1) & 1)),
    box.GetBound(4 + (corner >> 2)) };
}

inline Vec3 Centre(const vtkBoundingBox& box)
{
  return 0.5 * (Corner(box, 0) + Corner(box, 7));
}

/// False for NaN, unlike the box's own test.
inline bool Contains(const vtkBoundingBox& box, const Vec3& point)
{
  const double* low = box.GetMinPoint();
  const double* high = box.GetMaxPoint();
  return point[0] >= low[0] && point[0] <= high[0] && point[1] >= low[1] && point[1] <= high[1] &&
    point[2] >= low[2] && point[2] <= high[2];
}

inline vtkBoundingBox TransformBox(const Matrix4& matrix, const vtkBoundingBox& box)
{
  vtkBoundingBox result;
  for (int corner = 0; box.IsValid() && corner < 8; ++corner)
  {
    result.AddPoint(TransformPoint(matrix, Corner(box, corner)).data());
  }
  return result;
}

inline vtkBoundingBox Padded(vtkBoundingBox box, double margin)
{
  if (box.IsValid())
  {
    box.Inflate(margin);
  }
  return box;
}

}

#endif
