#ifndef vrtl_Plugin_TubeProxies_h
#define vrtl_Plugin_TubeProxies_h

#include "Common/Math.h"

#include <vtkBoundingBox.h>
#include <vtkClientServerStream.h>
#include <vtkSMProxy.h>
#include <vtkSMSession.h>

#include <vector>

class pqDataRepresentation;
class vtkPVDataInformation;
class vtkVoxelRayTracedLinesRepresentation;

namespace vrtl
{

inline constexpr const char* TubesName = "Voxel Ray Traced Lines";

/// The proxy of the tubes within a display, if they are its chosen representation; else null.
vtkSMProxy* TubesOf(vtkSMProxy* display);
/// The same, if the display is also visible.
vtkSMProxy* ShownTubesOf(vtkSMProxy* display);

vtkVoxelRayTracedLinesRepresentation* OnClient(vtkSMProxy* tubes);

/// Calls a method of the proxy's object on one server process, and returns the reply. An
/// information property would ask the client where that has an object too.
template <typename... Arguments>
vtkClientServerStream Ask(
  vtkSMProxy* proxy, vtkTypeUInt32 server, const char* method, Arguments... arguments)
{
  vtkClientServerStream request;
  ((request << vtkClientServerStream::Invoke << VTKOBJECT(proxy) << method) << ... << arguments)
    << vtkClientServerStream::End;
  proxy->GetSession()->ExecuteStream(server, request);
  return proxy->GetSession()->GetLastResult(server);
}

/// Of the data that a filter or a display takes.
vtkPVDataInformation* InputInformation(vtkSMProxy* consumer);
vtkBoundingBox InputBounds(vtkSMProxy* consumer);
/// The same, moved as the display moves it.
vtkBoundingBox BoundsInView(vtkSMProxy* display);
/// The transform of a display that could show tubes; else the identity.
Matrix4 MatrixOf(vtkSMProxy* display);
/// What a radius of 0 stands for.
double AutomaticRadius(vtkSMProxy* display);
/// The display's radius or, while that is 0, what it stands for.
double RadiusInUse(vtkSMProxy* display);
/// One radius for displays that are seen together, from how closely their lines lie. 0 if they have
/// no extent.
double SuggestedRadius(const std::vector<pqDataRepresentation*>& displays);

}

#endif
