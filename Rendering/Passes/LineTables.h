#ifndef vrtl_Passes_LineTables_h
#define vrtl_Passes_LineTables_h

#include "Rendering/Changes/Changes.h"
#include "Rendering/GL/Kernel.h"

namespace vrtl
{

/// Resizes an array in which each set has a range, and keeps the ranges that are not stale.
inline void ResizeForSets(
  Buffer& array, std::size_t count, const Scene& scene, const Stale::Sets& stale)
{
  stale.size() == scene.sets.size() ? array.Resize(count) : array.ResizeKeeping(count);
}

/// Keeps on the device which vertices make each line, and where lines are joined.
class LineTables
{
public:
  explicit LineTables(Device& owner)
    : device(owner)
  {
  }

  static std::size_t BytesFor(const Scene& scene);

  void Run(const Scene& scene, const Stale& stale);
  /// For lines.glsl.
  void Provide(Kernel& kernel) const;

  std::size_t VertexCount() const { return vertexLines.Size(); }
  std::size_t LineCount() const { return lines.Size() / texelsPerLine; }
  /// Those of the sets whose points were stale last.
  const Buffer& Joints() const { return joints; }

private:
  void SendVertexLines(const Stale::Sets& sets);
  void SendLines(const Stale::Sets& sets);
  void SendJoints(const Stale::Sets& sets);

  Device& device;
  Buffer vertexLines{ device, GL_R32UI };
  Buffer lines{ device, GL_RG32UI };
  Buffer joints{ device, GL_RG32UI };
  Signature sentJoints;
  std::size_t texelsPerLine = 1;
};

}

#endif
