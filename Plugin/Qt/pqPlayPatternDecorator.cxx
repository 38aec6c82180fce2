#include "pqPlayPatternDecorator.h"

#include "PatternPlayer.h"

#include <pqApplicationCore.h>
#include <pqDataRepresentation.h>
#include <pqPropertyWidget.h>
#include <pqServerManagerModel.h>
#include <pqView.h>

#include <QLayout>
#include <QPushButton>

pqPlayPatternDecorator::pqPlayPatternDecorator(vtkPVXMLElement* config, pqPropertyWidget* parent)
  : pqPropertyWidgetDecorator(config, parent)
  , Button(new QPushButton(parent))
{
  this->Button->setObjectName("Play");
  this->Button->setToolTip("Moves the marks along the lines. File > Save Animation records them.");
  parent->layout()->addWidget(this->Button);
  connect(this->Button, &QPushButton::clicked, this, &pqPlayPatternDecorator::toggle);
  // The marks also stop when the animation plays.
  if (pqDataRepresentation* shown = this->display(); shown && shown->getView())
  {
    connect(shown->getView(), &pqView::endRender, this, &pqPlayPatternDecorator::showState);
  }
  this->showState();
}

pqDataRepresentation* pqPlayPatternDecorator::display() const
{
  return pqApplicationCore::instance()->getServerManagerModel()->findItem<pqDataRepresentation*>(
    this->parentWidget()->proxy());
}

void pqPlayPatternDecorator::toggle()
{
  if (pqDataRepresentation* shown = this->display())
  {
    vrtl::PlayPattern(shown, !vrtl::PlaysPattern(shown));
  }
  this->showState();
}

void pqPlayPatternDecorator::showState()
{
  pqDataRepresentation* shown = this->display();
  const bool plays = shown && vrtl::PlaysPattern(shown);
  if (const QString text = plays ? "Stop" : "Play"; text != this->Button->text())
  {
    this->Button->setText(text);
    this->Button->setIcon(
      QIcon(plays ? ":/pqWidgets/Icons/pqVcrPause.svg" : ":/pqWidgets/Icons/pqVcrPlay.svg"));
  }
}
