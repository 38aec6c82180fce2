// Every way in which VTK stores cells, points and arrays. Later versions have more of them.
#include "Common/Tractography.h"
#include "Testing/Support/Reference.h"
#include "vtkSelectLinesFilter.h"
#include "vtkTCKReader.h"
#include "vtkTCKWriter.h"
#include "vtkTRKReader.h"
#include "vtkTRKWriter.h"
#include "vtkTRXReader.h"
#include "vtkTRXWriter.h"

#include <vtkCellData.h>
#include <vtkPlane.h>
#include <vtkPointData.h>
#include <vtkSOADataArrayTemplate.h>
#include <vtkShortArray.h>
#include <vtkSphere.h>
#include <vtkSphereSource.h>
#include <vtkVersionMacros.h>

#if __has_include(<vtkPolyDataPlaneCutter.h>)
#include <vtkPolyDataPlaneCutter.h>
#endif
#if __has_include(<vtkImplicitArray.h>)
#include <vtkImplicitArray.h>
#endif

#include <functional>
#include <map>

namespace vrtl::test
{
namespace
{

using Array = vtkSmartPointer<vtkDataArray>;

Array CopiedInto(Array copy, vtkDataArray* array)
{
  copy->DeepCopy(array);
  return copy;
}

#if __has_include(<vtkImplicitArray.h>)
template <typename Value>
struct Forwarding
{
  Value operator()(vtkIdType index) const
  {
    const int components = source->GetNumberOfComponents();
    return static_cast<Value>(source->GetComponent(index / components, index % components));
  }

  Array source;
};

template <typename Value>
Array Implicit(vtkDataArray* array)
{
  vtkNew<vtkImplicitArray<Forwarding<Value>>> computed;
  computed->SetBackend(std::make_shared<Forwarding<Value>>(Forwarding<Value>{ array }));
  computed->SetName(array->GetName());
  computed->SetNumberOfComponents(array->GetNumberOfComponents());
  computed->SetNumberOfTuples(array->GetNumberOfTuples());
  return computed.Get();
}
#endif

/// Whole numbers throughout, which every type holds exactly.
Data Plain()
{
  std::vector<Polyline> lines = RandomWalks(1, 40, 6, 2);
  for (Polyline& line : lines)
  {
    for (Vec3& point : line)
    {
      point = { std::round(20 * point[0]), std::round(20 * point[1]), std::round(20 * point[2]) };
    }
  }
  Data data = MakeLines(lines);
  std::vector<double> widths(data->GetNumberOfPoints());
  std::generate(widths.begin(), widths.end(), [i = 0]() mutable { return 4 + i++ % 5; });
  AddArray(data->GetPointData(), "width", widths);
  return data;
}

std::map<std::string, Data> Variants()
{
  std::map<std::string, Data> variants;
  const auto withArrays =
    [&](const std::string& name, const std::function<Array(vtkDataArray*)>& store)
  {
    const Data data = variants[name] = Plain();
    data->GetPoints()->SetData(store(data->GetPoints()->GetData()));
    data->GetPointData()->AddArray(store(data->GetPointData()->GetArray("width")));
  };
  const auto cellsOf = [&](const std::string& name)
  { return (variants[name] = Plain())->GetLines(); };
  withArrays("short",
    [](vtkDataArray* array) { return CopiedInto(vtkSmartPointer<vtkShortArray>::New(), array); });
  withArrays("SOA",
    [](vtkDataArray* array)
    { return CopiedInto(vtkSmartPointer<vtkSOADataArrayTemplate<float>>::New(), array); });
  EXPECT_TRUE(cellsOf("32 bits")->ConvertTo32BitStorage());
  EXPECT_TRUE(cellsOf("64 bits")->ConvertTo64BitStorage());
#if __has_include(<vtkImplicitArray.h>)
  withArrays("implicit", Implicit<float>);
#endif
#if VTK_VERSION_NUMBER >= VTK_VERSION_CHECK(9, 6, 0)
  EXPECT_TRUE(cellsOf("fixed size, 32 bits")->ConvertToFixedSize32BitStorage());
  EXPECT_TRUE(cellsOf("fixed size, 64 bits")->ConvertToFixedSize64BitStorage());
  vtkCellArray* cells = cellsOf("generic");
  cells->SetData(CopiedInto(vtkSmartPointer<vtkShortArray>::New(), cells->GetOffsetsArray()),
    Implicit<int>(cells->GetConnectivityArray()));
  EXPECT_TRUE(cells->IsStorageGeneric());
#endif
  return variants;
}

TEST(Storage, EveryKindDrawsRight)
{
  Reference::Set set{ Plain(), 0 };
  for (vtkIdType point = 0; point < set.data->GetNumberOfPoints(); ++point)
  {
    set.radii.push_back(set.data->GetPointData()->GetArray("width")->GetComponent(point, 0));
  }
  TestView view;
  const Tubes tubes = view.Add(set.data, 8);
  tubes.mapper->SetRadiusArray(vtkDataObject::FIELD_ASSOCIATION_POINTS, "width");
  view.Frame();
  const Image expected = Reference(view).Add(set).Render();
  for (const auto& [name, data] : Variants())
  {
    tubes.mapper->SetInputData(data);
    EXPECT_TRUE(Match(view.Render(), expected)) << name;
  }
}

Data Selected(vtkPolyData* data)
{
  vtkNew<vtkSphere> sphere;
  sphere->SetRadius(110);
  vtkNew<vtkSelectLinesFilter> filter;
  filter->SetInputData(data);
  filter->SetRegion(sphere);
  filter->Update();
  return filter->GetOutput();
}

TEST(Storage, EveryKindIsSelectedAlike)
{
  const Data expected = Selected(Plain());
  ASSERT_GT(expected->GetNumberOfLines(), 0);
  ASSERT_LT(expected->GetNumberOfLines(), 40);
  for (const auto& [name, data] : Variants())
  {
    const Data actual = Selected(data);
    ASSERT_EQ(LinesOf(actual), LinesOf(expected)) << name;
    for (vtkIdType point = 0; point < actual->GetNumberOfPoints(); ++point)
    {
      ASSERT_EQ(actual->GetPointData()->GetArray("width")->GetComponent(point, 0),
        expected->GetPointData()->GetArray("width")->GetComponent(point, 0))
        << name;
    }
  }
}

template <typename Writer, typename Reader>
void ExpectRoundTrips(const std::string& extension)
{
  const std::string path = VRTL_OUTPUT_DIR "/storage." + extension;
  const std::vector<Polyline> expected = LinesOf(Plain());
  for (const auto& [name, data] : Variants())
  {
    data->GetCellData()->Initialize();
    SpatialReference::Around(data).AttachTo(data);
    vtkNew<Writer> writer;
    writer->SetInputData(data);
    writer->SetFileName(path.c_str());
    writer->Write();
    vtkNew<Reader> reader;
    reader->SetFileName(path.c_str());
    reader->Update();
    EXPECT_EQ(LinesOf(reader->GetOutput()), expected) << name << " as " << extension;
  }
}

TEST(Storage, EveryKindIsWritten)
{
  ExpectRoundTrips<vtkTCKWriter, vtkTCKReader>("tck");
  ExpectRoundTrips<vtkTRKWriter, vtkTRKReader>("trk");
  ExpectRoundTrips<vtkTRXWriter, vtkTRXReader>("trx");
}

#if __has_include(<vtkPolyDataPlaneCutter.h>)
TEST(Storage, SliceOfASurfaceDrawsRight)
{
  vtkNew<vtkSphereSource> sphere;
  vtkNew<vtkPlane> plane;
  plane->SetNormal(1, 2, 3);
  vtkNew<vtkPolyDataPlaneCutter> cutter;
  cutter->SetInputConnection(sphere->GetOutputPort());
  cutter->SetPlane(plane);
  cutter->Update();
  TestView view;
  view.Add(cutter->GetOutput(), 0.05);
  view.Frame();
  EXPECT_TRUE(Match(view.Render(), Expected(view, cutter->GetOutput(), 0.05)));
}
#endif

}
}
