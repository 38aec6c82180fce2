// A Qt window whose points move every frame. Given a file name, it writes its tenth frame there
// and quits.
#include <vtkLineSetSource.h>
#include <vtkVoxelRayTracedLinesMapper.h>
#include <vtkVoxelRayTracedLinesQt.h>

#include <QVTKOpenGLNativeWidget.h>
#include <vtkActor.h>
#include <vtkCamera.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkLightKit.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

#include <QApplication>
#include <QTimer>

#include <cmath>

namespace
{

/// Sways each point the more, the lower it hangs.
void Sway(vtkPoints* rest, vtkPoints* moved, double time)
{
  for (vtkIdType i = 0; i < rest->GetNumberOfPoints(); ++i)
  {
    const double* point = rest->GetPoint(i);
    const double drop = 0.01 * (60 - point[2]);
    moved->SetPoint(i, point[0] + 12 * drop * drop * std::sin(time - 3 * drop), point[1], point[2]);
  }
  // The lines and the colours stay on the device; only the points are sent again.
  moved->Modified();
}

}

int main(int argc, char** argv)
{
  QSurfaceFormat::setDefaultFormat(QVTKOpenGLNativeWidget::defaultFormat());
  const QApplication application(argc, argv);
  // VTK asks for OpenGL 3.2, and many drivers give no more.
  vrtl::RaiseDefaultSurfaceFormat();

  vtkNew<vtkLineSetSource> hair;
  hair->SetKind(vtkLineSetSource::HAIR);
  hair->SetNumberOfLines(6000);
  hair->Update();
  vtkNew<vtkPolyData> data;
  data->DeepCopy(hair->GetOutput());

  vtkNew<vtkVoxelRayTracedLinesMapper> mapper;
  mapper->SetInputData(data);
  mapper->SetRadius(0.15);
  // For a picture, rather than for speed.
  mapper->SetSamples(argc > 1 ? 8 : 1);
  vtkNew<vtkActor> actor;
  actor->SetMapper(mapper);
  actor->GetProperty()->SetColor(0.85, 0.55, 0.3);
  actor->GetProperty()->SetSpecular(0.4);
  actor->GetProperty()->SetSpecularPower(20);
  vtkNew<vtkRenderer> renderer;
  renderer->AddActor(actor);
  renderer->SetBackground(0.32, 0.34, 0.43);
  vtkNew<vtkLightKit>()->AddLightsToRenderer(renderer);
  renderer->GetActiveCamera()->SetPosition(0, -350, 50);
  renderer->GetActiveCamera()->SetFocalPoint(0, 0, 10);
  renderer->GetActiveCamera()->SetViewUp(0, 0, 1);

  QVTKOpenGLNativeWidget widget;
  widget.renderWindow()->AddRenderer(renderer);
  widget.resize(640, 480);
  widget.show();

  int frame = 0;
  QTimer timer;
  QObject::connect(&timer, &QTimer::timeout,
    [&]
    {
      Sway(hair->GetOutput()->GetPoints(), data->GetPoints(), 0.1 * frame);
      renderer->ResetCameraClippingRange();
      widget.renderWindow()->Render();
      widget.setWindowTitle(QString::fromStdString(mapper->GetFrameSummary()));
      if (++frame == 10 && argc > 1)
      {
        const bool rebuilt = mapper->GetFrameStatistic("Voxelizations") == 1;
        QApplication::exit(rebuilt && widget.grabFramebuffer().save(argv[1]) ? 0 : 1);
      }
    });
  timer.start(16);
  return QApplication::exec();
}
