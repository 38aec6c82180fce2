#ifndef vrtl_Common_Pieces_h
#define vrtl_Common_Pieces_h

#include <vtkDataObject.h>
#include <vtkSmartPointer.h>

#include <vector>

class vtkMultiProcessController;

namespace vrtl
{

/// The processes that each work on a piece of the same lines. Every method that communicates must
/// be called on all of them.
class Pieces
{
public:
  /// They are those of the global controller if it has one for each piece; else this one is alone.
  explicit Pieces(int count);
  /// For the pieces that an algorithm's output is asked for in.
  static Pieces AskedOf(vtkInformation* output);

  bool IsFirst() const;
  /// The numbers of each process, in their order. All give equally many.
  std::vector<std::vector<double>> OfAll(const std::vector<double>& own) const;
  double Sum(double own) const;
  std::vector<double> Sums(const std::vector<double>& own) const;

  /// A parallel Stream Tracer leaves the parts of a streamline where they were traced. This moves
  /// those of each seed to one process. Any other data is given back as it is.
  vtkSmartPointer<vtkDataObject> WithWholeStreamlines(vtkDataObject* data) const;

private:
  vtkMultiProcessController* controller = nullptr;
};

}

#endif
