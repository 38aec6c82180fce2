#include "LineInput.h"

#include "PatternCoordinates.h"
#include "Shaders/constants.h"
#include "Stalls.h"

#include <algorithm>
#include <utility>

namespace vrtl
{
namespace
{

/// How much more a map stretches the lines than their radius. It is a power of two, and so stays
/// the same while an actor turns.
double UnevennessOf(const Matrix4& matrix)
{
  const double ratio = LargestStretch(matrix) / MedianScale(matrix);
  return std::isnormal(ratio) ? std::exp2(std::round(std::log2(ratio))) : 1;
}

}

const std::shared_ptr<LineSet>& LineInput::Lines::WithoutStalls(double radius)
{
  if (searched.Replace(
        Signature().Add(whole->PointsRevision(), whole->widthsRevision.Number(), radius)))
  {
    const std::vector<std::uint32_t> kept = VerticesWithoutStalls(*whole, radius);
    part = kept.empty() ? nullptr : part ? part : std::make_shared<LineSet>();
    if (part)
    {
      part->SetPart(*whole, kept);
    }
  }
  if (part)
  {
    part->flatIndex = whole->flatIndex;
    part->block = whole->block;
  }
  return part ? part : whole;
}

void LineInput::UpdateShapes(const std::vector<Block>& blocks, const LineArrays& arrays,
  const RadiusRule& radius, const Matrix4& worldFromData)
{
  std::map<unsigned int, Lines> before = std::exchange(known, {});
  sets.clear();
  largestWidth = 0;
  unevenness = std::max(unevenness, UnevennessOf(worldFromData));
  try
  {
    Signature positions;
    for (const Block& block : blocks)
    {
      if (!block.style.visible || block.data->GetLines()->GetNumberOfConnectivityIds() == 0)
      {
        continue;
      }
      known.insert(before.extract(block.flatIndex));
      LineSet& set = *sets.emplace_back(known[block.flatIndex].whole);
      set.flatIndex = block.flatIndex;
      set.block = block.style;
      set.SetData(block.data, arrays.joinsCells);
      UpdateWidths(set, arrays);
      largestWidth = std::max(largestWidth, set.radii == RADII_UNIFORM ? 0 : set.largestWidth);
      positions.Add(set.PointsRevision());
    }
    if (boundsSignature.Replace(positions))
    {
      bounds = MeasureBounds(sets);
    }
    for (std::shared_ptr<LineSet>& set : sets)
    {
      const double perWidth = set->radii == RADII_UNIFORM
        ? radius.Plain(bounds.reported)
        : radius.PerWidth(bounds.reported, largestWidth);
      set = known[set->flatIndex].WithoutStalls(perWidth / unevenness);
      UpdateThresholdLimits(*set, arrays);
      UpdateImportances(*set, arrays);
      UpdatePatternCoordinates(*set, arrays);
    }
  }
  catch (...)
  {
    known.clear();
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
