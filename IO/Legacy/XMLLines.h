#ifndef vrtl_IO_Legacy_XMLLines_h
#define vrtl_IO_Legacy_XMLLines_h

#include "IO/Basics/Files.h"

#include <vtkPolyData.h>
#include <vtkSmartPointer.h>

namespace vrtl
{

/// By the start of a file.
bool IsXML(std::string_view start);

/// A .vtp file, through VTK's reader. Throws std::runtime_error with the cause.
vtkSmartPointer<vtkPolyData> ReadXMLPolyData(const Path& path, double maximumExpansion);

}

#endif
