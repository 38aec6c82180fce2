#ifndef vrtl_Frame_Planner_h
#define vrtl_Frame_Planner_h

#include "Rendering/Changes/Changes.h"

namespace vrtl
{

/// Gives a scene its boxes, when the lines, their drawn width or the memory for them have changed.
class Planner
{
public:
  /// Collective; all processes get the same boxes. Throws if the scene cannot be drawn at all.
  void Update(const Scene& scene, Replan replan, Widening& widening, std::size_t pixels,
    std::size_t maxCells, Hierarchy& hierarchy);

private:
  void Draft(const Scene& scene, Replan replan);

  Signature memory;
  /// What the large sources' candidates take from the whole.
  Signature wholeOfLarge;
  Probes largeProbes;
  std::vector<Candidate> largeCandidates;
  Probes probes;
  BoxDraft whole;
  std::vector<BoxDraft> drafts;
};

}

#endif
