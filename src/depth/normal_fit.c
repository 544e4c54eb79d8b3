/* Across a plane, 1/z is linear in the pixel position. So a line is fitted to it along each row and
 * each column, over a window that stops at outlines and leans away from creases; and each slope is
 * then averaged over the other axis's window. Running sums make the time the same for any window.
 */
#include "depth/normal_fit.h"

#include "base/vector.h"

#include <stdint.h>
#include <stdlib.h>

enum { WIDEST_REACH = 24, LONGEST = 2 * WIDEST_REACH + 1 };
static const double REACH_PER_STEP =
    3.0; /* a step's height, in pixel widths, to a window's reach */

/* Of one pixel, along one axis. A window of one pixel means no fit. */
typedef struct Fit {
    float slope; /* of flat depth, per pixel */
    int8_t low, high;
} Fit;

/* Over the pixels before this one in a line. */
typedef struct Sums {
    double w, iw, ww;
} Sums;

typedef struct Work {
    const Cloud *cloud;
    const Steps *steps;
    Fit *fits[2];
    Sums *sums;
    float *z;  /* of the line in hand, */
    double *w; /* and its flat depth */
    double per_focal;
    double per_count[LONGEST + 1], per_spread[LONGEST + 1]; /* of a window: 1/n, and 1/sum(x^2) */
} Work;

typedef struct Track {
    size_t first, stride;
    int length;
} Track;

static Track line_at(const Cloud *cloud, int axis, int index)
{
    const size_t width = (size_t)cloud->width;
    return axis == 0 ? (Track){index * width, 1, cloud->width}
                     : (Track){(size_t)index, width, cloud->height};
}

/* Returns the mean square of what the line leaves over. */
static double fit_window(const Work *work, int low, int high, double *slope)
{
    const Sums *before = &work->sums[low], *after = &work->sums[high + 1];
    const double w = after->w - before->w, per_count = work->per_count[high - low + 1];
    const double moment = after->iw - before->iw - 0.5 * (low + high) * w;
    *slope = moment * work->per_spread[high - low + 1];
    return (after->ww - before->ww - w * w * per_count - *slope * moment) * per_count;
}

/* Steps alone leave a mean square of a twelfth of their height's. Far more than that is a crease.
 */
static Fit fit_pixel(const Work *work, int i, int begin, int end)
{
    const double per_z = work->cloud->perspective ? work->w[i] : 1.0,
                 height = steps_at(work->steps, work->z[i]);
    const double wanted = REACH_PER_STEP * height * per_z * work->cloud->focal[0];
    const int reach = height == 0.0               ? 0
                      : wanted < WIDEST_REACH - 1 ? (int)wanted + 1
                                                  : WIDEST_REACH;
    const double step = height * per_z * per_z;
    Fit best = {0};
    double least = INFINITY;
    for (int lean = 0; lean < 3 && reach > 0 && least > 0.15 * step * step; lean++) {
        const int before = lean == 0   ? reach
                           : lean == 1 ? 2 * reach
                                       : 0,
                  after = 2 * reach - before;
        const int low = i - before > begin ? i - before : begin,
                  high = i + after < end ? i + after : end - 1;
        if (high - low < (lean == 0 ? 1 : reach + 1))
            continue;
        double slope;
        const double left_over = fit_window(work, low, high, &slope) * (lean == 0 ? 1.0 : 2.0);
        if (left_over < least) {
            least = left_over;
            best = (Fit){(float)slope, (int8_t)(low - i), (int8_t)(high - i)};
        }
    }
    return best;
}

/* False across a hole, or a jump that no step on a steep surface explains. */
static bool are_joined(const Work *work, float a, float b)
{
    return fabsf(a - b) <= 2.2 * steps_at(work->steps, a) +
                               4.0 * (work->cloud->perspective ? a : 1.0) * work->per_focal;
}

static void fit_line(const Work *work, int axis, Track line)
{
    for (int i = 0; i < line.length; i++) {
        const float z = work->z[i] =
            -work->cloud->positions[3 * (line.first + i * line.stride) + 2];
        work->w[i] = work->cloud->perspective ? 1.0 / z : z;
    }
    for (int begin = 0, end; begin < line.length; begin = end) {
        work->sums[begin] = (Sums){0};
        end = begin;
        do {
            const double w = work->w[end];
            const Sums *s = &work->sums[end];
            work->sums[end + 1] = (Sums){s->w + w, s->iw + end * w, s->ww + w * w};
        } while (++end < line.length && are_joined(work, work->z[end - 1], work->z[end]));
        for (int i = begin; i < end; i++)
            work->fits[axis][line.first + i * line.stride] =
                end - begin > 1 ? fit_pixel(work, i, begin, end) : (Fit){0};
    }
}

/* Averages the other axis's slopes along this line, into that axis's part of `slopes`. A short
 * window's slope is far less sure, so it counts for less. */
static void average_line(const Work *work, int axis, Track line, float *slopes)
{
    Sums *sums = work->sums;
    sums[0] = (Sums){0};
    for (int i = 0; i < line.length; i++) {
        const Fit *other = &work->fits[!axis][line.first + i * line.stride];
        const double span = other->high - other->low, weight = span * span;
        sums[i + 1] = (Sums){sums[i].w + weight, sums[i].iw + weight * other->slope};
    }
    for (int i = 0; i < line.length; i++) {
        const size_t pixel = line.first + i * line.stride;
        const Fit *own = &work->fits[axis][pixel];
        const Sums *low = &sums[i + own->low], *high = &sums[i + own->high + 1];
        slopes[3 * pixel + !axis] =
            high->w > low->w ? (float)((high->iw - low->iw) / (high->w - low->w)) : NAN;
    }
}

/* From the slopes that its first two parts hold. Rows run down. */
static void finish_normal(const Cloud *cloud, const float p[3], float normal[3])
{
    const double a = normal[0] * cloud->focal[0], b = -normal[1] * cloud->focal[1], z = -p[2];
    double n[3] = {a, b, 1.0};
    if (cloud->perspective) {
        n[0] = -a;
        n[1] = -b;
        n[2] = (1.0 - a * p[0] - b * p[1]) / z;
    }
    const double scale = 1.0 / dvec3_length(n);
    for (int i = 0; i < 3; i++)
        normal[i] = (float)(n[i] * scale);
}

bool normal_fit(const Cloud *cloud, const Steps *steps, float *normals)
{
    const size_t count = (size_t)cloud->width * cloud->height,
                 longest = (size_t)cloud->width + cloud->height;
    Work work = {cloud,
                 steps,
                 {calloc(count, sizeof(Fit)), calloc(count, sizeof(Fit))},
                 calloc(longest, sizeof(Sums)),
                 calloc(longest, sizeof(float)),
                 calloc(longest, sizeof(double)),
                 1.0 / cloud->focal[0]};
    for (int n = 2; n <= LONGEST; n++) {
        work.per_count[n] = 1.0 / n;
        work.per_spread[n] = 12.0 / (n * (n * n - 1.0));
    }
    const bool ok = work.fits[0] && work.fits[1] && work.sums && work.z && work.w;
    for (int pass = 0; pass < 4 && ok; pass++) {
        const int axis = pass % 2;
        for (int index = 0; index < (axis == 0 ? cloud->height : cloud->width); index++) {
            if (pass < 2)
                fit_line(&work, axis, line_at(cloud, axis, index));
            else
                average_line(&work, axis, line_at(cloud, axis, index), normals);
        }
    }
    for (size_t i = 0; i < count && ok; i++)
        finish_normal(cloud, &cloud->positions[3 * i], &normals[3 * i]);
    free(work.fits[0]);
    free(work.fits[1]);
    free(work.sums);
    free(work.z);
    free(work.w);
    return ok;
}
