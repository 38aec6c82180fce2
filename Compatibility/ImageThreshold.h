#ifndef vrtl_Compatibility_ImageThreshold_h
#define vrtl_Compatibility_ImageThreshold_h

namespace vrtl
{

// vtkTesting sums the differences of pixels up to VTK 9.3, and later measures structural
// similarity on a scale of 0 to 1.
#if __has_include(<vtkImageSSIM.h>)
constexpr double RegressionThreshold = 0.05;
#else
constexpr double RegressionThreshold = 10;
#endif

}

#endif
