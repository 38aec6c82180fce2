#ifndef vrtl_Passes_LevelOfDetailPass_h
#define vrtl_Passes_LevelOfDetailPass_h

#include "FragmentLists.h"

namespace vrtl
{

/// The level of detail of translucent lines while the camera moves: a crowded cell shows only some
/// of its faint lines. It reorders the entries within each list, which changes no exact picture.
class LevelOfDetailPass
{
public:
  LevelOfDetailPass(const DeviceScene& shown, const FragmentLists& complete)
    : input(shown)
    , lists(complete)
  {
  }

  /// `look` is all that a picture shows of the scene.
  void Run(Signature look);
  void Release();

  /// After the lists, whose counts it replaces.
  void Provide(Kernel& kernel) const;

private:
  const DeviceScene& input;
  const FragmentLists& lists;
  Buffer weightedCounts{ input.device, GL_R32UI };
  Signature inputs;
};

}

#endif
