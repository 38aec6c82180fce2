#ifndef vrtl_Input_LineInput_h
#define vrtl_Input_LineInput_h

#include "Blocks.h"
#include "ColorMapping.h"
#include "LineArrays.h"
#include "LineBounds.h"

namespace vrtl
{

/// One mapper's input as line sets, kept up to date part by part.
class LineInput
{
public:
  /// Throws if a block is not valid, and is then empty.
  void UpdateShapes(const std::vector<Block>& blocks, const LineArrays& arrays);
  void UpdateColors(vtkMapper* owner, ColorMode mode, const LineArrays& arrays);

  /// The visible blocks that have lines.
  const std::vector<std::shared_ptr<LineSet>>& Sets() const { return sets; }
  const LineBounds& Bounds() const { return bounds; }
  const std::vector<std::uint32_t>& ColorTable() const { return colorMapping.Table(); }
  /// The largest value of the radius array; 0 if no block has it.
  double LargestWidth() const { return largestWidth; }

private:
  std::vector<std::shared_ptr<LineSet>> sets;
  ColorMapping colorMapping;
  LineBounds bounds;
  Signature boundsSignature;
  double largestWidth = 0;
};

/// Whether a set's own colours, arrays or block attributes let light through.
bool IsTranslucent(const LineSet& set);

}

#endif
