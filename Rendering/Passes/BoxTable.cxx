#include "BoxTable.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{

static_assert(BoxTable::Bytes >= std::size_t{ 16 } * MAX_BOXES * BOX_TEXELS);
static_assert(Atlas::Alignment == BOX_ALIGNMENT);

double BoxTable::Extinction(const Box& box)
{
  return std::clamp(0.5 * box.grid.cellSize / box.trueRadius, 1.5, 1e6);
}

void BoxTable::Run(const Widening& widening)
{
  const Grid& space = hierarchy.Storage();
  const auto asVec3 = [](const std::array<int, 3>& v) {
    return Vec3{ 1.0 * v[0], 1.0 * v[1], 1.0 * v[2] };
  };
  thickestRadius = widening.ListedRadius(hierarchy.Main()) / space.cellSize;
  std::vector<float> numbers;
  for (std::size_t index = 0; index < hierarchy.All().size(); ++index)
  {
    const Box& box = hierarchy.All()[index];
    std::array<Vec4, BOX_TEXELS> row{};
    row[BOX_CORNER] =
      ToVec4(space.FromModel(box.ModelCorner(0)), space.cellSize / box.grid.cellSize);
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      // The outermost cells of any grid are empty.
      row[BOX_AXES + axis] = ToVec4(box.axes.rows[axis], std::max(box.margin[axis], 1));
      row[BOX_FADES][axis] = 1 / hierarchy.FadeOfBox(index).low[axis];
      row[BOX_FADES + 1][axis] = 1 / hierarchy.FadeOfBox(index).high[axis];
    }
    row[BOX_CELLS] = ToVec4(asVec3(box.grid.cells), widening.ListedRadius(box) / box.grid.cellSize);
    row[BOX_PLACE] =
      ToVec4(hierarchy.IsStored(index) ? asVec3(hierarchy.PlaceOf(index)) : Vec3{ -1, -1, -1 },
        Extinction(box));
    for (const Vec4& texel : row)
    {
      numbers.insert(numbers.end(), texel.begin(), texel.end());
    }
  }
  if (sent.Replace(Signature().Add(numbers)))
  {
    texels.Assign(numbers);
  }
}

void BoxTable::Provide(Kernel& kernel) const
{
  std::uint64_t stored = 0;
  for (std::size_t index = 0; index < hierarchy.All().size(); ++index)
  {
    stored |= std::uint64_t{ hierarchy.IsStored(index) } << index;
  }
  kernel.With(hierarchy.Storage())
    .Set("boxesStored", WordsOf(stored))
    .Switch("NESTED", !hierarchy.IsPlain())
    .Set("radiusAndExtinction", std::array{ thickestRadius, Extinction(hierarchy.Main()) })
    .Set("boxCount", hierarchy.All().size())
    .Set("boxesInView", WordsOf(hierarchy.InView()))
    .Bind("boxTexels", texels);
}

}
