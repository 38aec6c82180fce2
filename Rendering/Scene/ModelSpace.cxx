#include "ModelSpace.h"

#include <map>

namespace vrtl
{
namespace
{

bool IsFiniteAndAffine(const Matrix4& matrix)
{
  return std::all_of(matrix.begin(), matrix.end(), [](double x) { return std::isfinite(x); }) &&
    std::equal(matrix.begin() + 12, matrix.end(), Identity.begin() + 12);
}

/// To the digits of a float, in which some programs hold their matrices.
bool KeepsAngles(const Matrix4& matrix)
{
  const double squared = std::pow(MeanScale(matrix), 2);
  bool keeps = squared > 1e-60 && squared < 1e60;
  for (std::size_t index = 0; index < 9; ++index)
  {
    const double product = Dot(ToVec3(&matrix[index / 3 * 4]), ToVec3(&matrix[index % 3 * 4]));
    keeps = keeps && std::abs(product / squared - (index % 4 == 0 ? 1 : 0)) < 1e-6;
  }
  return keeps;
}

/// A tie does not depend on the order of the actors.
Matrix4 Commonest(const std::vector<Source>& sources, const std::vector<double>& points)
{
  std::map<Matrix4, double> sums = { { Identity, 0.5 } };
  for (std::size_t index = 0; index < sources.size(); ++index)
  {
    if (IsFiniteAndAffine(sources[index].worldFromData))
    {
      sums[sources[index].worldFromData] += points[index];
    }
  }
  return std::max_element(
    sums.begin(), sums.end(), [](const auto& a, const auto& b) { return a.second < b.second; })
    ->first;
}

}

Matrix4 EnterModelSpace(std::vector<Source>& sources, const std::vector<double>& points)
{
  const Matrix4 common = Commonest(sources, points);
  Matrix4 worldFromModel = common;
  Matrix4 modelFromCommon = Identity;
  if (!KeepsAngles(common))
  {
    // Tubes are round in the world, so a stretch cannot go into the rays.
    worldFromModel = Identity;
    modelFromCommon = common;
    for (const std::size_t shift : { 3, 7, 11 })
    {
      std::swap(worldFromModel[shift], modelFromCommon[shift]);
    }
  }
  for (Source& source : sources)
  {
    // A product would differ in its last digits from frame to frame.
    source.modelFromData = source.worldFromData == common
      ? modelFromCommon
      : Inverse(worldFromModel) * source.worldFromData;
    for (Vec4& plane : source.clippingPlanes)
    {
      plane = Transposed(worldFromModel) * plane;
    }
  }
  return worldFromModel;
}

}
