#ifndef vrtl_Plugin_Chains_h
#define vrtl_Plugin_Chains_h

#include <QList>

#include <functional>

class pqDataRepresentation;
class pqPipelineSource;
class pqPropertiesPanel;
class pqRenderView;

// A chain is a source of lines, and those of our filters after it that leave the lines in place.
namespace vrtl
{

/// By the name of its proxy.
bool IsA(pqPipelineSource* source, const char* name);
/// What its property Input names; null if it has none.
pqPipelineSource* InputOf(pqPipelineSource* source);

/// From its source up to this filter.
QList<pqPipelineSource*> ChainUpTo(pqPipelineSource* last);

/// The active view or, if that is a chart or a table, the first render view. Null if there is none.
pqRenderView* ViewOfLines();

/// That of the end of its chain which the view shows; null if it shows none.
pqDataRepresentation* DisplayOfChain(pqPipelineSource* first);

/// What the toolbar works on: the end of the active item's chain that the view shows or, if that
/// item has no lines, the newest tubes of the view. Null if there are none.
pqPipelineSource* ActiveLines();

/// Makes a filter, has `prepare` set its properties, and applies it, in one step of Undo. The
/// second input is an image.
pqPipelineSource* AddFilter(const char* name, pqPipelineSource* lines,
  const std::function<void(pqPipelineSource*)>& prepare = {}, pqPipelineSource* image = nullptr);

/// The Properties panel or, where it is split, the part for sources. Null if there is none.
pqPropertiesPanel* PanelOfSources();

/// Presses Apply.
void ApplyNow();

/// For the source that the Properties panel shows.
void RenameActive(pqPipelineSource* source, const QString& name);

}

#endif
