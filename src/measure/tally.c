#include "measure/tally.h"

#include "base/vector.h"

#include <float.h>
#include <string.h>

void tally_add(Tally *tally, double value)
{
    const float narrowed = value < FLT_MAX ? (float)value : INFINITY;
    uint32_t bits;
    memcpy(&bits, &narrowed, sizeof bits);
    tally->bins[bits >> 16 & 0x7fff]++;
    tally->count++;
    if (!(value <= tally->worst))
        tally->worst = isnan(value) ? INFINITY : value;
}

static double percentile(const Tally *tally, double share)
{
    size_t seen = 0;
    uint32_t bin = 0;
    while ((seen += tally->bins[bin]) < (size_t)ceil(share * (double)tally->count))
        bin++;
    const uint32_t middle = bin ? bin << 16 | 0x8000 : 0;
    float value;
    memcpy(&value, &middle, sizeof value);
    return fmin(value, tally->worst);
}

Spread tally_spread(const Tally *tally)
{
    return (Spread){percentile(tally, 0.5), percentile(tally, 0.99), tally->worst};
}

double relative_error(const float position[3], const double truth[3])
{
    double difference[3];
    widen(position, difference, 3);
    dvec3_subtract(difference, truth, difference);
    return sqrt(dvec3_dot(difference, difference) / dvec3_dot(truth, truth));
}
