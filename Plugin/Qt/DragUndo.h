#ifndef vrtl_Plugin_DragUndo_h
#define vrtl_Plugin_DragUndo_h

#include <pqUndoStack.h>

#include <utility>

namespace vrtl
{

/// Makes one step of Undo out of all that is applied while a 3D widget is dragged.
class DragUndo
{
public:
  DragUndo() = default;
  ~DragUndo() { End(); }
  DragUndo(const DragUndo&) = delete;
  DragUndo& operator=(const DragUndo&) = delete;

  void Begin(const QString& label)
  {
    if (!std::exchange(isOpen, true))
    {
      BEGIN_UNDO_SET(label);
    }
  }

  void End()
  {
    if (std::exchange(isOpen, false))
    {
      END_UNDO_SET();
    }
  }

private:
  bool isOpen = false;
};

}

#endif
