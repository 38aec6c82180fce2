#ifndef vrtl_Grids_BoxSpecs_h
#define vrtl_Grids_BoxSpecs_h

#include "Clumps.h"
#include "Grid.h"

namespace vrtl
{

/// A part of the model that is to get a grid of its own.
struct BoxSpec
{
  Grid Fit(double scale = 1) const;
  double DrawnRadius() const { return (radius + widening) * (1 + halo); }

  Axes axes;
  /// Of the lines' axes, along `axes`.
  vtkBoundingBox bounds;
  /// Of the thickest tube that may reach it, as planned.
  double radius = 0;
  double points = 0;
  int resolution = 0;
  /// Whether lines go on beyond the bounds, so that its light must fade into that round it.
  bool isOpen = false;
  /// What a minimum width may add to the radius, and the share that a halo adds to both.
  double widening = 0;
  double halo = 0;
  /// The typical factor by which the widening is overestimated, when several boxes share its steps.
  double wideningExcess = 1;
  /// The factor by which a small source may be thicker than `radius`.
  double oversize = 1;
};

/// A box that a clump could get.
struct Candidate
{
  BoxSpec spec;
  Probes probes;
  double cellSize;
};

/// For the clumps of the large sources, which nothing else affects, or for those of the others.
/// `own` are their probes, and `around` all that count as their neighbours. Collective.
std::vector<Candidate> FindCandidates(
  const Scene& scene, bool ofLarge, const Probes& own, const Probes& around, const BoxSpec& whole);

/// Those for which the grid of the whole, or of a larger clump, is too coarse; the finest first.
/// Evenly spread lines have none.
std::vector<BoxSpec> ChooseBoxes(std::vector<Candidate> candidates, const BoxSpec& whole);

/// The resolution that a box would get if it held all the lines there are.
int ResolutionAlone(const Scene& scene, const BoxSpec& spec);

}

#endif
