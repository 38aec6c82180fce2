#include "LineInput.h"

#include "Shaders/constants.h"

#include <algorithm>

namespace vrtl
{

void LineInput::UpdateShapes(const std::vector<Block>& blocks, const LineArrays& arrays)
{
  std::map<unsigned int, std::shared_ptr<LineSet>> known;
  for (const auto& set : sets)
  {
    known[set->flatIndex] = set;
  }
  sets.clear();
  largestWidth = 0;
  try
  {
    Signature positions;
    for (const Block& block : blocks)
    {
      if (!block.style.visible || block.data->GetLines()->GetNumberOfConnectivityIds() == 0)
      {
        continue;
      }
      const std::shared_ptr<LineSet>& old = known[block.flatIndex];
      LineSet& set = *sets.emplace_back(old ? old : std::make_shared<LineSet>());
      set.flatIndex = block.flatIndex;
      set.block = block.style;
      set.SetData(block.data, arrays.joinsCells);
      UpdateWidths(set, arrays);
      UpdateThresholdLimits(set, arrays);
      largestWidth = std::max(largestWidth, set.radii == RADII_UNIFORM ? 0 : set.largestWidth);
      positions.Add(set.PointsRevision());
    }
    if (boundsSignature.Replace(positions))
    {
      bounds = MeasureBounds(sets);
    }
  }
  catch (...)
  {
    sets.clear();
    bounds = {};
    boundsSignature = {};
    throw;
  }
}

void LineInput::UpdateColors(vtkMapper* owner, ColorMode mode, const LineArrays& arrays)
{
  colorMapping.Configure(owner, mode);
  const auto signatureOf = [&](const LineSet& set)
  { return colorMapping.SignatureOf(set).Add(OpacitySignature(set, arrays)); };
  std::vector<LineSet*> mapped;
  for (const auto& set : sets)
  {
    if (set->colorsRevision.Update(signatureOf(*set)))
    {
      set->colors = colorMapping.Map(*set);
      set->opacities = MapOpacities(*set, arrays);
      mapped.push_back(set.get());
    }
  }
  // Mapping builds the lookup table, which is not a further change.
  for (LineSet* set : mapped)
  {
    set->colorsRevision.Update(signatureOf(*set));
  }
}

bool IsTranslucent(const LineSet& set)
{
  return set.block.opacity.value_or(1) < 1 || set.colors.hasAlpha || !set.opacities.empty();
}

}
