#ifndef vrtl_Filters_ImageSpace_h
#define vrtl_Filters_ImageSpace_h

#include <string>

class vtkAlgorithm;

namespace vrtl
{

/// A warning, less its subject, that the image of this algorithm may not lie where tractograms do;
/// empty if nothing says so. Several of VTK's readers drop what a file says of its orientation.
std::string DoubtAboutSpaceOf(vtkAlgorithm* source);

}

#endif
