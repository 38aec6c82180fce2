#include "Heading.h"

#include <vtkMath.h>

#include <numeric>

namespace vrtl
{

void Heading::Add(const Course& course)
{
  const Course::Outline outline = course.GetOutline();
  Skew& skew = skews.emplace_back();
  for (std::size_t index = 0; index < Size; ++index)
  {
    const double gap =
      outline[outline.size() - 1 - index / 3][index % 3] - outline[index / 3][index % 3];
    skew[index] = std::isfinite(gap) ? gap : 0;
  }
  for (std::size_t row = 0; row < Size; ++row)
  {
    for (std::size_t column = row; column < Size; ++column)
    {
      moments[row * Size + column] += skew[row] * skew[column];
    }
  }
}

void Heading::Find(const Pieces& pieces)
{
  const std::vector<double> sums = pieces.Sums(moments);
  const double largest = *std::max_element(sums.begin(), sums.end());
  std::array<Skew, Size> matrix{};
  std::array<Skew, Size> vectors{};
  std::array<double*, Size> matrixRows{};
  std::array<double*, Size> vectorRows{};
  for (std::size_t row = 0; row < Size; ++row)
  {
    for (std::size_t column = 0; column < Size && std::isnormal(largest); ++column)
    {
      matrix[row][column] = sums[std::min(row, column) * Size + std::max(row, column)] / largest;
    }
    matrixRows[row] = matrix[row].data();
    vectorRows[row] = vectors[row].data();
  }
  Skew values{};
  vtkMath::JacobiN(matrixRows.data(), Size, values.data(), vectorRows.data());
  std::transform(
    vectors.begin(), vectors.end(), axis.begin(), [](const Skew& row) { return row[0]; });
}

bool Heading::RunsAgainst(std::size_t line) const
{
  const Skew& skew = skews[line];
  const double along = std::inner_product(skew.begin(), skew.end(), axis.begin(), 0.0);
  const double noise = 1e-9 * vtkMath::Norm(skew.data(), Size);
  // A line that runs square to the bundle goes by its own coordinates.
  const auto* const first = std::find_if(
    skew.data(), skew.data() + Size, [noise](double gap) { return std::abs(gap) > noise; });
  return std::abs(along) > noise ? along < 0 : first != skew.data() + Size && *first < 0;
}

}
