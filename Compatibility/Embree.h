#ifndef vrtl_Compatibility_Embree_h
#define vrtl_Compatibility_Embree_h

// For tests and benchmarks. Debian 12 has Embree 3, and Debian 13 Embree 4.
#if __has_include(<embree4/rtcore.h>)
#include <embree4/rtcore.h>
#else
#include <embree3/rtcore.h>
#endif

namespace vrtl
{

inline void IntersectOne(RTCScene scene, RTCRayHit& query)
{
#if RTC_VERSION_MAJOR >= 4
  rtcIntersect1(scene, &query);
#else
  RTCIntersectContext context;
  rtcInitIntersectContext(&context);
  rtcIntersect1(scene, &context, &query);
#endif
}

}

#endif
