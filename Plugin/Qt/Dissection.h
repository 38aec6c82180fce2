#ifndef vrtl_Plugin_Dissection_h
#define vrtl_Plugin_Dissection_h

class pqPipelineSource;

// Each takes the last filter of a chain, works in the view of the lines, and is one step of Undo.
namespace vrtl
{

class ViewCursor;

/// Adds a Sphere or a Box to the chain, on the line under the cursor or in the middle of the view.
void AddRegion(pqPipelineSource* lines, const char* shape, bool excludes, const ViewCursor& cursor);

/// The context is all the lines that the chain starts from. The lines that are kept hide their own,
/// so it need not change while a region is dragged.
enum class Context
{
  Hidden,
  Faint,
  /// Opaque, but for an opening in front of the lines that are kept.
  Cleared
};

Context ShownContext(pqPipelineSource* lines);
void ShowContext(pqPipelineSource* lines, Context wanted);

}

#endif
