/* One HTML page that holds all its pictures. assets/report.* are its style and script. */
#ifndef MEASURE_DIFF_REPORT_H
#define MEASURE_DIFF_REPORT_H

#include "measure/diff.h"

bool diff_report_write(const Diff *diff, FILE *file, Error *error);

#endif
