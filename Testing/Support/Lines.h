#ifndef vrtl_Testing_Lines_h
#define vrtl_Testing_Lines_h

#include "Common/Math.h"

#include <vtkPolyData.h>
#include <vtkSmartPointer.h>

#include <random>
#include <vector>

namespace vrtl::test
{

using Polyline = std::vector<Vec3>;
using Data = vtkSmartPointer<vtkPolyData>;

constexpr int OnPoints = vtkDataObject::FIELD_ASSOCIATION_POINTS;
constexpr int OnCells = vtkDataObject::FIELD_ASSOCIATION_CELLS;

class Dice
{
public:
  explicit Dice(unsigned int seed)
    : engine(seed)
  {
  }

  double Real(double low = 0, double high = 1)
  {
    return low + (high - low) * std::ldexp(static_cast<double>(engine()), -32);
  }
  int Below(int count) { return static_cast<int>(engine() % count); }
  Vec3 InCube(double half) { return { Real(-half, half), Real(-half, half), Real(-half, half) }; }

private:
  std::mt19937 engine;
};

/// With a colour for each cell, as its scalars.
Data MakeLines(const std::vector<Polyline>& lines, int pointType = VTK_FLOAT);
void ColorCells(vtkPolyData* data, unsigned int seed = 1);
std::vector<Polyline> LinesOf(vtkPolyData* data);
/// From the point `first` on.
void ShiftPoints(vtkPolyData* data, const Vec3& way, vtkIdType first = 0);

/// Wandering lines within about 10 units of the origin.
std::vector<Polyline> RandomWalks(unsigned int seed, int lines, int points = 16, double step = 1);
/// From vtkLineSetSource, with a colour for each cell.
Data Generated(int kind, int lines, double step = 4);
/// The paper's Bundles Small, with a colour for each cell; null if the data is absent.
Data BundlesSmall();

void AddArray(
  vtkDataSetAttributes* attributes, const char* name, const std::vector<double>& values);

}

#endif
