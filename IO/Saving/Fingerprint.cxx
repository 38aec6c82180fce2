#include "Fingerprint.h"

#include "Common/Arrays.h"
#include "Common/Tractography.h"
#include "IO/Basics/Text.h"

#include <vtkCellArray.h>

#include <algorithm>
#include <cstring>

namespace vrtl
{
namespace
{

/// The hash is a polynomial in this, so that those of pieces can be joined.
constexpr std::uint32_t Base = 16777619;
constexpr vtkIdType SampledLines = 1000;

Vec3 PointOf(vtkPolyData* data, vtkIdType vertex)
{
  Vec3 point{};
  WithIds(data->GetLines()->GetConnectivityArray(),
    [&](auto ids) { data->GetPoint(static_cast<vtkIdType>(ids[vertex]), point.data()); });
  return point;
}

std::uint32_t HashOfLine(vtkPolyData* data, vtkIdType begin, vtkIdType end)
{
  auto hash = static_cast<std::uint32_t>(end - begin + 1);
  for (const double coordinate : begin < end ? PointOf(data, begin) : Vec3{})
  {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &coordinate, sizeof(bits));
    hash = (hash ^ static_cast<std::uint32_t>(bits ^ (bits >> 32U))) * 2654435769U;
    hash ^= hash >> 15U;
  }
  return hash;
}

}

Fingerprint Fingerprint::Of(vtkPolyData* data)
{
  Fingerprint print;
  const vtkIdType count = data->GetNumberOfLines();
  print.lines = count;
  print.bounds = data->GetPoints() ? BoundsOf(data->GetPoints()->GetData()) : vtkBoundingBox();
  std::vector<double> steps;
  WithIds(data->GetLines()->GetOffsetsArray(),
    [&](auto offsets)
    {
      const auto start = [&](vtkIdType line) { return static_cast<vtkIdType>(offsets[line]); };
      for (vtkIdType line = 0; line < count; ++line)
      {
        print.hash = print.hash * Base + HashOfLine(data, start(line), start(line + 1));
      }
      for (vtkIdType line = 0; line < count; line += count / SampledLines + 1)
      {
        const vtkIdType middle = (start(line) + start(line + 1)) / 2;
        const double step =
          middle > start(line) ? Length(PointOf(data, middle) - PointOf(data, middle - 1)) : NAN;
        steps.insert(steps.end(), std::isfinite(step) ? 1 : 0, step);
      }
    });
  std::sort(steps.begin(), steps.end());
  if (!steps.empty())
  {
    print.steps = { steps[steps.size() / 100], steps[steps.size() / 2],
      steps[steps.size() * 99 / 100] };
  }
  return print;
}

std::optional<Fingerprint> Fingerprint::AsRead(vtkDataObject* data)
{
  std::string text;
  for (const std::string& part : TextsOf(data, ArrayName))
  {
    text += part + " ";
  }
  const std::vector<double> numbers = ParseNumbers(text);
  if (numbers.size() != 11 ||
    !(numbers[0] >= 0 && numbers[0] < 1e18 && numbers[1] >= 0 && numbers[1] <= UINT32_MAX))
  {
    return std::nullopt;
  }
  return Fingerprint{ static_cast<std::uint64_t>(numbers[0]),
    static_cast<std::uint32_t>(numbers[1]), vtkBoundingBox(&numbers[2]), ToVec3(&numbers[8]) };
}

void Fingerprint::AttachTo(vtkDataObject* data) const
{
  std::vector<double> numbers = { static_cast<double>(lines), 1.0 * hash, 0, 0, 0, 0, 0, 0,
    steps[0], steps[1], steps[2] };
  bounds.GetBounds(&numbers[2]);
  // One text for each, since ParaView's tooltips show every field array that has a single value.
  std::vector<std::string> texts(numbers.size());
  std::transform(numbers.begin(), numbers.end(), texts.begin(),
    [](double number) { return Listed(std::vector{ number }, " "); });
  AttachTexts(data, ArrayName, texts);
}

void Fingerprint::Append(const Fingerprint& others)
{
  std::uint32_t power = Base;
  for (std::uint64_t exponent = others.lines; exponent > 0; exponent /= 2, power *= power)
  {
    hash *= exponent % 2 != 0 ? power : 1;
  }
  hash += others.hash;
  lines += others.lines;
  bounds.AddBox(others.bounds);
  if (others.steps[2] > 0)
  {
    steps = steps[2] > 0
      ? Vec3{ std::min(steps[0], others.steps[0]), steps[1], std::max(steps[2], others.steps[2]) }
      : others.steps;
  }
}

bool Fingerprint::IsSameAs(const Fingerprint& read) const
{
  return lines == read.lines && hash == read.hash && (!bounds.IsValid() || bounds == read.bounds);
}

bool Fingerprint::LiesWithin(const Fingerprint& read) const
{
  // A spline through the points overshoots them a little.
  return !bounds.IsValid() ||
    (read.bounds.IsValid() &&
      Padded(read.bounds, 0.003 * read.bounds.GetDiagonalLength()).Contains(bounds));
}

bool Fingerprint::HasStepsOf(const Fingerprint& read) const
{
  return steps[2] == 0 || (steps[1] >= 0.98 * read.steps[0] && steps[1] <= 1.02 * read.steps[2]);
}

}
