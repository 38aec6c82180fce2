#ifndef vrtl_Input_Junctions_h
#define vrtl_Input_Junctions_h

#include "Common/CellJoints.h"

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

namespace vrtl
{

/// Joined cells as the device takes them. All is empty where no cells are joined.
struct Junctions
{
  static constexpr std::uint32_t None = 0xffffffffU;

  /// The vertices that matter to one line.
  struct Tube
  {
    /// Of all the lines that are connected to it.
    std::uint32_t firstVertex;
    std::uint32_t lastVertex;
    /// The free end that its start and its end lead to without a branch, or else its own vertex.
    std::array<std::uint32_t, 2> tips;
  };

  /// Reorders the lines so that connected ones follow each other.
  static Junctions Join(const CellJoints& cellJoints, std::vector<std::uint32_t>& lineStarts,
    std::vector<vtkIdType>& pointIds);
  /// The same junctions, with the vertices renumbered.
  Junctions Renumbered(const std::function<std::uint32_t(std::uint32_t)>& numberOf) const;

  /// For each line, its number among the line cells.
  std::vector<std::uint32_t> cells;
  std::vector<Tube> tubes;
  /// The end vertices of two lines that meet alone, or that of one at a branch and None.
  std::vector<std::array<std::uint32_t, 2>> joints;
};

}

#endif
