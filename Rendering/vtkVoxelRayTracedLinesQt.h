/**
 * @file vtkVoxelRayTracedLinesQt.h
 * @brief Gets a Qt application the OpenGL context that the mapper needs.
 *
 * VTK's Qt widgets ask for OpenGL 3.2, and many drivers give no more than is asked for. This is a
 * header alone, so that the library does not depend on Qt.
 */

#ifndef vtkVoxelRayTracedLinesQt_h
#define vtkVoxelRayTracedLinesQt_h

#include <QGuiApplication>
#include <QOpenGLContext>
#include <QSurfaceFormat>

namespace vrtl
{

/**
 * Makes the widgets that are created from now on ask for OpenGL 4.5, and keeps the rest of Qt's
 * default format. Call it once the QApplication exists: it then tries the driver, and if that has
 * no such context it changes nothing and returns false. Called earlier, it asks without trying.
 */
inline bool RaiseDefaultSurfaceFormat()
{
  const auto needed = qMakePair(4, 5);
  QSurfaceFormat format = QSurfaceFormat::defaultFormat();
  format.setRenderableType(QSurfaceFormat::OpenGL);
  if (format.version() < needed)
  {
    format.setVersion(needed.first, needed.second);
  }
  if (format.profile() == QSurfaceFormat::NoProfile)
  {
    format.setProfile(QSurfaceFormat::CoreProfile);
  }
  if (!qobject_cast<QGuiApplication*>(QCoreApplication::instance()))
  {
    QSurfaceFormat::setDefaultFormat(format);
    return true;
  }

  // Qt warns of a context that it cannot make, and of any new version once contexts are shared.
  // The first is the answer that is sought, and core contexts share across versions.
  const QtMessageHandler handler =
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
  QOpenGLContext trial;
  trial.setFormat(format);
  const bool isOffered = trial.create() && trial.format().version() >= needed;
  if (isOffered)
  {
    QSurfaceFormat::setDefaultFormat(format);
  }
  qInstallMessageHandler(handler);
  return isOffered;
}

}

#endif
