#ifndef vrtl_Input_ColorMapping_h
#define vrtl_Input_ColorMapping_h

#include "LineSet.h"

class vtkMapper;

namespace vrtl
{

/// The values of vtkVoxelRayTracedLinesMapper::TubeColorModes.
enum class ColorMode
{
  Automatic,
  Solid,
  Direction,
  Endpoints,
  Random
};

/// Colours lines by a mapper's scalar settings. VTK does the mapping, so lookup tables, direct
/// colours, vector modes and the rest behave as they do for surfaces.
class ColorMapping
{
public:
  ColorMapping();
  ~ColorMapping();
  ColorMapping(const ColorMapping&) = delete;
  ColorMapping& operator=(const ColorMapping&) = delete;

  void Configure(vtkMapper* owner, ColorMode colorMode);

  /// Valid after Map(), which may build the lookup table.
  Signature SignatureOf(const LineSet& set) const;
  LineColors Map(const LineSet& set);

  /// RGBA for the sets that are COLOR_FROM_TABLE; the last is the NaN colour.
  const std::vector<std::uint32_t>& Table() const { return table; }

private:
  class Mapper;

  vtkAbstractArray* ScalarsOf(const LineSet& set, int& association) const;
  ColorMode ModeOf(const LineSet& set) const;
  LineColors MapByMode(const LineSet& set) const;
  LineColors MapThroughTable(const LineSet& set);

  vtkSmartPointer<Mapper> mapper;
  ColorMode mode = ColorMode::Automatic;
  std::vector<std::uint32_t> table;
};

}

#endif
