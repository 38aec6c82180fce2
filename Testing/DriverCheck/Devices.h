#ifndef vrtl_DriverCheck_Devices_h
#define vrtl_DriverCheck_Devices_h

#include "Findings.h"

namespace vrtl::test
{

/// The renderer and the vendor, as the view's context gives them.
std::string DriverOf(const TestView& view);

/// Has the contexts of later processes use this device. Only EGL can choose one.
void ChooseDevice(int index);

/// Records how many devices there are as "count", and then the chosen one as "device".
void DescribeDevice(Findings& findings);

/// The processor, the memory and the system.
Json::Value DescribeHost();
double FreeHostBytes();

}

#endif
