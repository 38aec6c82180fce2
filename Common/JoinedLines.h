#ifndef vrtl_Common_JoinedLines_h
#define vrtl_Common_JoinedLines_h

#include "CellJoints.h"

namespace vrtl
{

/// The lines of one block, numbered in the order of their first cells. Each is one path, or several
/// if it branches. Nothing is stored where every cell is a line of its own.
class JoinedLines
{
public:
  /// Cells that follow each other.
  struct Path
  {
    /// The end by which it enters each of them.
    std::vector<vtkIdType> entries;
    /// Of all its cells in turn, so a joint stands twice.
    std::vector<vtkIdType> pointIds;
  };

  /// The data must outlive this. Throws if a cell refers to a point that is not there.
  JoinedLines(vtkPolyData* polyData, bool joinsCells);

  vtkPolyData* Data() const { return data; }
  bool HasJoints() const { return !lineOfCell.empty(); }
  vtkIdType Count() const;
  vtkIdType LineOf(vtkIdType cell) const { return HasJoints() ? lineOfCell[cell] : cell; }
  /// Whether another process has the line too, and answers for it.
  bool IsGhost(vtkIdType line) const;

  vtkIdType PathCount(vtkIdType line) const;
  /// A path runs downstream if it is a streamline, as it was read if it has an identity, and else
  /// the way of its first cell.
  void ReadPath(vtkIdType line, vtkIdType index, Path& path) const;
  /// Calls `use` with each path of a line.
  template <typename Use>
  void ForPaths(vtkIdType line, Path& path, const Use& use) const
  {
    for (vtkIdType index = 0; index < PathCount(line); ++index)
    {
      ReadPath(line, index, path);
      use(path);
    }
  }

  /// The points at which a line ends: two, or all the tips of a tree, or the start of a loop.
  void ReadTips(vtkIdType line, std::vector<vtkIdType>& pointIds) const;

  /// The point of a branching line from which all its cells run, or else to which they all run, or
  /// else the start of its first path.
  vtkIdType RootOf(vtkIdType line) const;

  /// From a flag for each line to one for each line cell, and back.
  std::vector<bool> ForCells(const std::vector<bool>& ofLines) const;
  std::vector<bool> ForLinesWithAny(const std::vector<bool>& ofCells) const;

private:
  vtkIdType PointAt(vtkIdType end) const;
  vtkIdType Next(vtkIdType exit) const;
  void AddPath(vtkIdType cell, std::vector<bool>& isTaken);

  vtkPolyData* data;
  std::vector<vtkIdType> partners;
  std::vector<vtkIdType> lineOfCell;
  /// Each line's first path and each path's first entry, and one more.
  std::vector<vtkIdType> lineStarts;
  std::vector<vtkIdType> pathStarts;
  std::vector<vtkIdType> entries;
};

/// The same cells, with a copy of a shared point for each further line that uses it. Null if no two
/// lines share one.
vtkSmartPointer<vtkPolyData> WithOwnPoints(const JoinedLines& lines);

}

#endif
