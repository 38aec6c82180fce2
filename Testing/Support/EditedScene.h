#ifndef vrtl_Testing_EditedScene_h
#define vrtl_Testing_EditedScene_h

#include "Reference.h"
#include "Shapes.h"

#include <list>
#include <map>
#include <optional>

namespace vrtl::test
{

/// All that is to be seen of one source.
struct SourceState
{
  Data data;
  double radius;
  double opacity = 1;
  bool isVisible = true;
  /// The actor's.
  Vec3 shift{};
  double angle = 0;
  /// Of the array Height.
  std::optional<std::array<double, 2>> threshold = {}; // NOLINT(*-member-init): g++ asks for it
  /// Across x, in the world.
  std::optional<std::array<double, 2>> slab = {}; // NOLINT(*-member-init)
  bool hasRadiusArray = false;
  bool hasOpacityArray = false;
  bool colorsByDirection = false;
  bool hasFlatEnds = false;
  double halo = 0;
};

/// What holds for all sources throughout.
struct Conditions
{
  bool isShaded = true;
  int lighting = Mapper::VOXEL_LIGHTING;
  double opacity = 1;
  double minimumWidth = 0;
  int resolution = 0;
  int memoryLimit = 4096;
  /// Whether edits may choose styles of which the reference knows the shape, but not the colour.
  bool takesEveryStyle = true;
  /// Whether the large source fades before the others, and all have stripes. The reference knows
  /// neither.
  bool clears = false;
  /// Among several processes each has its share of the lines or, if it owns a box, all of them.
  vtkMultiProcessController* controller = nullptr;
  vtkBoundingBox ownedBox;
};

/// A shape and a few small sources beside it, which are edited at random. It holds their state
/// apart from any view, so that a new view can be given the same.
class EditedScene
{
public:
  EditedScene(Shape shown, Conditions fixed, unsigned int seed);

  /// Makes one edit, and returns its name.
  std::string Edit();
  /// Brings a view that has the `shown` tubes up to date. With none it is a new view.
  void Show(TestView& view, std::map<const SourceState*, Tubes>& shown) const;
  /// Of the visible sources, in their order.
  Reference BruteForce(const TestView& view) const;

  SourceState& Large() const { return *large; }

  std::list<SourceState> sources;
  Conditions conditions;

private:
  SourceState& AnySmall();
  /// Some lines of the large source, moved by at most `reach`.
  Data SomeLines(double reach);
  void Restyle(SourceState& source);

  Shape shape;
  SourceState* large;
  Dice dice;
  /// Of the part that the camera sees.
  double size;
  /// Removed sources keep their addresses, by which views know them.
  std::list<SourceState> removed;
};

}

#endif
