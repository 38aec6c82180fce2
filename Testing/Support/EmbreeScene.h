#ifndef vrtl_Testing_EmbreeScene_h
#define vrtl_Testing_EmbreeScene_h

#include "Common/LineCells.h"
#include "Common/Math.h"
#include "Compatibility/Embree.h"

#include <memory>

namespace vrtl::test
{

/// Lines as Embree's round linear curves.
class EmbreeScene
{
public:
  EmbreeScene(vtkPolyData* data, double radius)
  {
    std::vector<unsigned int> segments;
    std::vector<std::array<float, 4>> vertices;
    vertices.reserve(data->GetNumberOfPoints());
    ForLines(data,
      [&](vtkIdType, vtkIdType count, const vtkIdType* ids)
      {
        for (vtkIdType i = 0; i < count; ++i)
        {
          if (i + 1 < count)
          {
            segments.push_back(vertices.size());
          }
          const Vec4 vertex = ToVec4(ToVec3(data->GetPoint(ids[i])), radius);
          std::copy(vertex.begin(), vertex.end(), vertices.emplace_back().begin());
        }
      });
    RTCGeometry curves = rtcNewGeometry(device.get(), RTC_GEOMETRY_TYPE_ROUND_LINEAR_CURVE);
    positions = static_cast<std::array<float, 4>*>(rtcSetNewGeometryBuffer(
      curves, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT4, sizeof(vertices[0]), vertices.size()));
    std::copy(vertices.begin(), vertices.end(), positions);
    std::copy(segments.begin(), segments.end(),
      static_cast<unsigned int*>(rtcSetNewGeometryBuffer(
        curves, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT, sizeof(segments[0]), segments.size())));
    vertexCount = vertices.size();
    rtcCommitGeometry(curves);
    rtcAttachGeometry(scene.get(), curves);
    rtcReleaseGeometry(curves);
    rtcCommitScene(scene.get());
  }

  /// Moves the points, and builds the hierarchy again.
  void Shift(float distance)
  {
    std::for_each(positions, positions + vertexCount, [=](auto& vertex) { vertex[0] += distance; });
    RTCGeometry curves = rtcGetGeometry(scene.get(), 0);
    rtcUpdateGeometryBuffer(curves, RTC_BUFFER_TYPE_VERTEX, 0);
    rtcCommitGeometry(curves);
    rtcCommitScene(scene.get());
  }

  /// The distance along a unit direction; negative for a miss.
  double FirstHit(const Vec3& origin, const Vec3& direction) const
  {
    RTCRayHit query{};
    query.ray.org_x = static_cast<float>(origin[0]);
    query.ray.org_y = static_cast<float>(origin[1]);
    query.ray.org_z = static_cast<float>(origin[2]);
    query.ray.dir_x = static_cast<float>(direction[0]);
    query.ray.dir_y = static_cast<float>(direction[1]);
    query.ray.dir_z = static_cast<float>(direction[2]);
    query.ray.tfar = INFINITY;
    query.ray.mask = ~0U;
    query.hit.geomID = RTC_INVALID_GEOMETRY_ID;
    IntersectOne(scene.get(), query);
    return query.hit.geomID == RTC_INVALID_GEOMETRY_ID ? -1 : query.ray.tfar;
  }

private:
  std::shared_ptr<RTCDeviceTy> device{ rtcNewDevice(nullptr), rtcReleaseDevice };
  std::shared_ptr<RTCSceneTy> scene{ rtcNewScene(device.get()), rtcReleaseScene };
  std::array<float, 4>* positions = nullptr;
  std::size_t vertexCount = 0;
};

}

#endif
