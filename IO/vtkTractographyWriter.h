/**
 * @class vtkTractographyWriter
 * @brief The base of the writers for .tck, .trk and .trx.
 *
 * They write the lines of any data set, or of all blocks of a composite one, taken to be in
 * world RAS millimetres. What a reader left in the field data is written too, as far as it still
 * holds. A warning names each array that the format cannot hold, and each name that had to change.
 * A write that fails leaves an existing file as it was, and a read-only file is never replaced.
 * Nothing is written if an algorithm before the writer has failed.
 */

#ifndef vtkTractographyWriter_h
#define vtkTractographyWriter_h

#include "vtkVoxelRayTracedLinesIOModule.h" // for the export macro

#include <vtkDataObject.h>    // for the reference
#include <vtkSmartPointer.h>  // for the reference
#include <vtkVersionMacros.h> // for the method that writes
#include <vtkWriter.h>

#include <functional> // for arguments
#include <string>     // for arguments
#include <vector>     // for results

class vtkDataArray;
class vtkFieldData;
class vtkPolyData;

namespace vrtl
{
struct SpatialReference;
}

class VTKVOXELRAYTRACEDLINESIO_EXPORT vtkTractographyWriter : public vtkWriter
{
public:
  vtkTypeMacro(vtkTractographyWriter, vtkWriter);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  vtkSetFilePathMacro(FileName);
  vtkGetFilePathMacro(FileName);
  ///@}

  ///@{
  /**
   * A NIfTI image of the subject, whose grid the file states as its spatial reference. Without one
   * the reference is that of the file from which the lines were read.
   */
  vtkSetFilePathMacro(ReferenceImage);
  vtkGetFilePathMacro(ReferenceImage);
  ///@}

  ///@{
  /**
   * In place of a ReferenceImage: other data, such as a reader's output, whose field arrays
   * VoxelToRAS and VolumeDimensions give the reference.
   */
  vtkSetSmartPointerMacro(ReferenceData, vtkDataObject);
  vtkGetSmartPointerMacro(ReferenceData, vtkDataObject);
  ///@}

  ///@{
  /**
   * Writes cells that form a chain, and the halves of a streamline, as the one line that the
   * mapper draws of them. On by default. Off, each cell is a line.
   */
  vtkSetMacro(JoinCells, bool);
  vtkGetMacro(JoinCells, bool);
  vtkBooleanMacro(JoinCells, bool);
  ///@}

  ///@{
  /**
   * With more than one piece, each process of the global controller must write. They ask for their
   * own piece, and the first writes them all.
   */
  vtkSetMacro(Piece, int);
  vtkGetMacro(Piece, int);
  vtkSetMacro(NumberOfPieces, int);
  vtkGetMacro(NumberOfPieces, int);
  ///@}

  int Write() override;

  vtkTypeBool ProcessRequest(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

protected:
  vtkTractographyWriter();
  ~vtkTractographyWriter() override;

  int FillInputPortInformation(int port, vtkInformation* info) override;
#if VTK_VERSION_NUMBER >= VTK_VERSION_CHECK(9, 7, 0)
  bool WriteDataAndReturn() override;
#else
  void WriteData() override;
#endif

  /**
   * The suffix of the writer's files, without a dot. A name that ends as another format's is
   * refused.
   */
  virtual const char* GetFormat() const
  {
    return "";
  }

  /**
   * The input has lines alone, over consecutive points, and is a shallow copy that may be changed.
   * Throws std::exception with the cause.
   */
  virtual void WriteLines(vtkPolyData* input, const std::string& fileName) = 0;

  /**
   * The named, numeric arrays that `fits` accepts. The rest are noted for the warning.
   */
  std::vector<vtkDataArray*> ChooseArrays(
    vtkFieldData* data, const std::function<bool(vtkDataArray*)>& fits);

  /**
   * Notes the data of all groups for the warning.
   */
  void LeaveOutGroupData(vtkPolyData* lines);

  /**
   * A sentence for a warning, should the write succeed.
   */
  void Note(const std::string& text);

  /**
   * Fills in the reference for a file, and notes a doubt about it. False if there is none, unless
   * the format needs one, which is then made up.
   */
  bool FindReference(vtkPolyData* input, bool isNeeded, vrtl::SpatialReference& reference);

private:
  vtkTractographyWriter(const vtkTractographyWriter&) = delete;
  void operator=(const vtkTractographyWriter&) = delete;

  void WriteFile();
  void Fail(const std::string& cause);
  void CheckFileName() const;
  bool FindOwnReference(vtkPolyData* input, bool isNeeded, vrtl::SpatialReference& reference);
  void Warn();

  char* FileName = nullptr;
  char* ReferenceImage = nullptr;
  vtkSmartPointer<vtkDataObject> ReferenceData;
  bool JoinCells = true;
  bool HasRun = false;
  int Piece = 0;
  int NumberOfPieces = 1;
  std::vector<std::string> LeftOut;
  std::vector<std::string> Notes;
};

#endif
