#ifndef vrtl_View_Hierarchy_h
#define vrtl_View_Hierarchy_h

#include "Rendering/Grids/Fades.h"
#include "View.h"

namespace vrtl
{

/// A scene's boxes as the device holds them. The boxes depend on the data alone, and so does the
/// light. The view decides only which of them are stored, and round which point floats are exact.
class Hierarchy
{
public:
  /// After the boxes, or most of the lines, have changed.
  void Reset(Boxes newBoxes);
  /// After that, and after any other change of the lines.
  void SetProbes(Probes newProbes);

  /// Stores the boxes that the view shows, or all of them, and moves the anchor near what it shows.
  void Focus(const View& view, const Scene& scene, bool storeAll);
  /// Notes which boxes the view shows. True if that is another view than the last.
  bool See(const View& view);

  /// Its cells are those of the atlas. Its origin and cell size give the space in which the device
  /// holds the lines and traces the rays.
  const Grid& Storage() const { return storage; }
  /// Whether there is one box, and the storage is its grid: the paper's case.
  bool IsPlain() const { return boxes.size() == 1 && storage.origin == boxes.front().grid.origin; }
  /// The point near which rays must be most exact.
  const Vec3& Anchor() const { return anchor; }

  const Probes& GetProbes() const { return probes; }
  const Boxes& All() const { return boxes; }
  const Fade& FadeOfBox(std::size_t box) const { return fades[box]; }
  /// The one with the most lines.
  const Box& Main() const;
  vtkBoundingBox ModelBox() const { return boxes.back().grid.ModelBox(); }

  Matrix4 BoxFromScene(std::size_t box) const
  {
    return boxes[box].grid.FromGrid(storage, boxes[box].axes);
  }
  Matrix4 SceneFromBox(std::size_t box) const { return Inverse(BoxFromScene(box)); }

  bool IsStored(std::size_t box) const { return stored[box]; }
  const std::array<int, 3>& PlaceOf(std::size_t box) const { return atlas.places[box]; }
  /// A bit for each box that the last view may show.
  std::uint64_t InView() const { return inView; }
  /// Of the lines, judged by the probes.
  double ShareInView(const View& view) const;

  /// Of the boxes as they are stored.
  Signature Layout() const;

private:
  void Store(const std::vector<bool>& wanted);
  void MoveAnchor(const View& view, double radius);

  Boxes boxes;
  std::vector<Fade> fades;
  Probes probes;
  std::vector<bool> stored;
  Atlas atlas;
  Grid storage;
  Vec3 anchor{};
  Signature seen;
  std::uint64_t inView = 0;
};

}

#endif
