#ifndef vrtl_Input_LineInput_h
#define vrtl_Input_LineInput_h

#include "Blocks.h"
#include "ColorMapping.h"
#include "LineArrays.h"
#include "LineBounds.h"
#include "RadiusRule.h"

#include <map>

namespace vrtl
{

/// One mapper's input as line sets, kept up to date part by part.
class LineInput
{
public:
  /// Throws if a block is not valid, and is then empty. The radius and the matrix tell which
  /// movements are too small to be seen.
  void UpdateShapes(const std::vector<Block>& blocks, const LineArrays& arrays,
    const RadiusRule& radius, const Matrix4& worldFromData);
  void UpdateColors(vtkMapper* owner, ColorMode mode, const LineArrays& arrays);

  /// The visible blocks that have lines, without their stalls.
  const std::vector<std::shared_ptr<LineSet>>& Sets() const { return sets; }
  const LineBounds& Bounds() const { return bounds; }
  const std::vector<std::uint32_t>& ColorTable() const { return colorMapping.Table(); }
  /// The largest value of the radius array; 0 if no block has it.
  double LargestWidth() const { return largestWidth; }

private:
  /// Of one block.
  struct Lines
  {
    /// `radius` is that of a vertex whose width is 1.
    const std::shared_ptr<LineSet>& WithoutStalls(double radius);

    std::shared_ptr<LineSet> whole = std::make_shared<LineSet>();
    std::shared_ptr<LineSet> part;
    Signature searched;
  };

  /// By flat index.
  std::map<unsigned int, Lines> known;
  std::vector<std::shared_ptr<LineSet>> sets;
  /// The greatest so far, since all actors of a mapper share the sets.
  double unevenness = 1;
  ColorMapping colorMapping;
  LineBounds bounds;
  Signature boundsSignature;
  double largestWidth = 0;
};

/// Whether a set's own colours, arrays or block attributes let light through.
bool IsTranslucent(const LineSet& set);

}

#endif
