#ifndef vrtl_Plugin_Images_h
#define vrtl_Plugin_Images_h

class pqDataRepresentation;
class pqPipelineSource;

// The first look of NIfTI images. All leave any other source alone.
namespace vrtl
{

/// Gives a reader's array the stem of its file.
void NameImageArray(pqPipelineSource* reader);

/// Turns a new Slice of an image to face the camera.
void FaceCamera(pqPipelineSource* slice);

/// Makes a display grey if it shows a slice of an image, by that filter or that representation.
void GreyIfSlice(pqDataRepresentation* display);

}

#endif
