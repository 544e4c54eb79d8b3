/* An array of depth samples as a file holds them. Every depth format's reader fills one. */
#ifndef FORMATS_RASTER_H
#define FORMATS_RASTER_H

#include "base/file.h"

typedef enum SampleType {
    SAMPLE_FLOAT16,
    SAMPLE_FLOAT32,
    SAMPLE_FLOAT64,
    SAMPLE_UINT16,
    SAMPLE_UINT32
} SampleType;

typedef struct SampleInfo {
    const char *name;
    const char *npy_code;
    size_t size;
    double largest; /* of an integer type; 0 for a float */
} SampleInfo;

extern const SampleInfo sample_types[SAMPLE_UINT32 + 1];

typedef struct Raster {
    int width, height;
    int channels; /* beside each other; a grey picture of depth has several equal ones */
    SampleType type;
    bool big_endian;
    bool column_major;
    bool bottom_up; /* by the format's own definition */
    size_t offset;  /* of the first sample in `data` */
    uint8_t *data;  /* the holder frees it */
} Raster;

bool host_is_big_endian(void);

/* Fails if a file of this size cannot hold all the samples. */
bool raster_check_length(const Raster *raster, uint64_t file_size, Error *error);

/* `row` counts in the file's order. */
double raster_sample(const Raster *raster, int column, int row, int channel);

#endif
