// Draws a rope of helices. Given a file name, writes the picture there and opens no window.
#include <vtkVoxelRayTracedLinesMapper.h>

#include <vtkActor.h>
#include <vtkCamera.h>
#include <vtkCellArray.h>
#include <vtkLightKit.h>
#include <vtkPNGWriter.h>
#include <vtkPolyData.h>
#include <vtkRenderWindow.h>
#include <vtkRenderWindowInteractor.h>
#include <vtkRenderer.h>
#include <vtkWindowToImageFilter.h>

#include <cmath>

int main(int argc, char** argv)
{
  vtkNew<vtkPoints> points;
  vtkNew<vtkCellArray> lines;
  for (int line = 0; line < 300; ++line)
  {
    lines->InsertNextCell(100);
    for (int i = 0; i < 100; ++i)
    {
      const double rope = 0.08 * i + 2.094 * (line % 3);
      const double strand = 0.15 * i + line;
      const double spread = 0.05 * std::sqrt(line);
      lines->InsertCellPoint(
        points->InsertNextPoint(0.1 * i, 1.2 * std::cos(rope) + spread * std::cos(strand),
          1.2 * std::sin(rope) + spread * std::sin(strand)));
    }
  }
  vtkNew<vtkPolyData> data;
  data->SetPoints(points);
  data->SetLines(lines);

  vtkNew<vtkVoxelRayTracedLinesMapper> mapper;
  mapper->SetInputData(data);
  mapper->SetRadius(0.04);
  mapper->SetLighting(vtkVoxelRayTracedLinesMapper::RAY_TRACED_LIGHTING);
  mapper->SetSamples(16);
  mapper->SetTubeColorMode(vtkVoxelRayTracedLinesMapper::COLOR_BY_RANDOM);
  vtkNew<vtkActor> actor;
  actor->SetMapper(mapper);

  vtkNew<vtkRenderer> renderer;
  renderer->AddActor(actor);
  vtkNew<vtkLightKit>()->AddLightsToRenderer(renderer);
  renderer->ResetCamera();
  renderer->GetActiveCamera()->Zoom(1.6);
  vtkNew<vtkRenderWindow> window;
  window->AddRenderer(renderer);
  window->SetSize(640, 400);
  window->SetOffScreenRendering(argc > 1);
  window->Render();
  if (argc > 1)
  {
    vtkNew<vtkWindowToImageFilter> picture;
    picture->SetInput(window);
    vtkNew<vtkPNGWriter> writer;
    writer->SetInputConnection(picture->GetOutputPort());
    writer->SetFileName(argv[1]);
    writer->Write();
    return mapper->GetNumberOfFragments() > 0 && writer->GetErrorCode() == 0 ? 0 : 1;
  }
  vtkNew<vtkRenderWindowInteractor> interactor;
  interactor->SetRenderWindow(window);
  interactor->Start();
  return 0;
}
