#ifndef vrtl_IO_Saving_Fingerprint_h
#define vrtl_IO_Saving_Fingerprint_h

#include "Common/Math.h"

#include <vtkPolyData.h>

#include <cstdint>
#include <optional>

namespace vrtl
{

/// What lines were like when they were read. By it a writer tells which of the things that their
/// file said still hold.
struct Fingerprint
{
  static Fingerprint Of(vtkPolyData* data);
  /// The one that a reader attached.
  static std::optional<Fingerprint> AsRead(vtkDataObject* data);
  void AttachTo(vtkDataObject* data) const;

  /// Makes it that of these lines followed by the others.
  void Append(const Fingerprint& others);

  bool IsSameAs(const Fingerprint& read) const;
  /// False if the lines reach beyond where any were, and so have been moved.
  bool LiesWithin(const Fingerprint& read) const;
  bool HasStepsOf(const Fingerprint& read) const;

  static constexpr const char* ArrayName = "TractographyFingerprint";

  std::uint64_t lines = 0;
  /// Of each line's length and first point, in their order.
  std::uint32_t hash = 0;
  vtkBoundingBox bounds;
  /// A short, the median and a long one of the segments; 0 if there are none.
  Vec3 steps{};
};

}

#endif
