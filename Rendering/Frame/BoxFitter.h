#ifndef vrtl_Frame_BoxFitter_h
#define vrtl_Frame_BoxFitter_h

#include "Rendering/Changes/Changes.h"

namespace vrtl
{

/// Gives a scene its boxes, when the lines, their drawn width or the memory for them have changed.
/// It uses no OpenGL.
class BoxFitter
{
public:
  struct Limits
  {
    std::size_t viewPixels;
    /// That one buffer of the device holds.
    std::size_t cells;
  };

  /// Also widens the tubes for the view, and stores the boxes that it needs. Collective; all
  /// processes get the same boxes. Throws if the scene cannot be drawn at all.
  void Update(const Scene& scene, const View& view, Refit refit, const Limits& limits,
    Widening& widening, Hierarchy& hierarchy);

private:
  void FindSpecs(const Scene& scene, Refit refit);
  void FitGrids(const Scene& scene, Refit refit, const Limits& limits, Widening& widening,
    Hierarchy& hierarchy);

  Signature gridInputs;
  /// The part of the outermost box's spec that the large sources' candidates depend on.
  Signature candidateInputs;
  Probes largeProbes;
  std::vector<Candidate> largeCandidates;
  Probes probes;
  BoxSpec whole;
  std::vector<BoxSpec> specs;
};

}

#endif
