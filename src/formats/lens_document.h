/* Calibrations in YAML or JSON, through libyaml where the build has it. Any mapping in the file may
 * hold a lens, under the keys of Open3D, ROS, OpenCV, RealSense, Kalibr or NeRF. */
#ifndef FORMATS_LENS_DOCUMENT_H
#define FORMATS_LENS_DOCUMENT_H

#include "base/error.h"
#include "formats/lenses.h"

/* Fails if it finds none. */
bool lens_document_parse(const char *text, FileLenses *lenses, Error *error);

#endif
