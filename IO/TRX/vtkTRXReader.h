/**
 * @class vtkTRXReader
 * @brief Reads .trx archives and folders.
 *
 * Data per vertex and per streamline become point and cell arrays. Each group becomes a cell array
 * groups/NAME of 0 and 1. The cell array GroupId holds the first shown group of each line, or -1,
 * as an index into the field array GroupNames. Data per group become field arrays dpg/GROUP/NAME.
 * If any group has a colour among them, the cell array GroupColor holds that of each line's group.
 * A folder may be given by its own name or by that of its header.json.
 */

#ifndef vtkTRXReader_h
#define vtkTRXReader_h

#include "vtkTractographyReader.h"

#include <vtkNew.h> // for members

class vtkDataArraySelection;

class VTKVOXELRAYTRACEDLINESIO_EXPORT vtkTRXReader : public vtkTractographyReader
{
public:
  static vtkTRXReader* New();
  vtkTypeMacro(vtkTRXReader, vtkTractographyReader);

  /**
   * The groups to show, and "(no group)" for the lines in none. A line is read if any of its
   * groups is enabled. All are, at first. UpdateInformation() lists them.
   */
  vtkDataArraySelection* GetGroupSelection();

  vtkMTimeType GetMTime() override;

protected:
  vtkTRXReader();
  ~vtkTRXReader() override;

  int RequestInformation(vtkInformation*, vtkInformationVector**, vtkInformationVector*) override;
  const char* GetFormat() const override { return "trx"; }
  void Read(const vrtl::Reading& reading) override;

private:
  vtkTRXReader(const vtkTRXReader&) = delete;
  void operator=(const vtkTRXReader&) = delete;

  vtkNew<vtkDataArraySelection> GroupSelection;
};

#endif
