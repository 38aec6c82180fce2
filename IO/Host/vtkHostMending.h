/**
 * @class vtkHostMending
 * @brief Keeps VTK's own readers and filters from losing where a tractogram or its anatomy lies.
 *
 * The plugin and the Python package attach this to the algorithms that need it.
 *
 * - A contour or clip filter places its output rightly for an oblique image of
 *   vtkNIFTIAnatomyReader. Several versions of these ignore an image's directions.
 * - A reader of legacy files gives the field array SPACE to data whose title says SPACE=LPS, by
 *   which the writers turn it to RAS.
 * - A reader of images notes its file, by which the filters find out that it has left out where the
 *   image lies.
 */

#ifndef vtkHostMending_h
#define vtkHostMending_h

#include "vtkVoxelRayTracedLinesIOModule.h" // for the export macro

#include <vtkObject.h>

class vtkAlgorithm;
class vtkDataObject;

class VTKVOXELRAYTRACEDLINESIO_EXPORT vtkHostMending : public vtkObject
{
public:
  static vtkHostMending* New();
  vtkTypeMacro(vtkHostMending, vtkObject);

  /**
   * It holds for as long as the algorithm lives.
   */
  static void Attach(vtkAlgorithm* algorithm);

  /**
   * What Attach() has a reader of legacy files do, for one of another class.
   */
  static void NoteTitle(vtkDataObject* output, VTK_FILEPATH const char* fileName);

protected:
  vtkHostMending() = default;
  ~vtkHostMending() override = default;

private:
  vtkHostMending(const vtkHostMending&) = delete;
  void operator=(const vtkHostMending&) = delete;
};

#endif
