#include "depth/census.h"

Census census_take(const DepthImage *image)
{
    Census c = {.least = INFINITY, .most = -INFINITY, .next_most = -INFINITY, .are_whole = true};
    for (int row = 0; row < image->raster.height; row++) {
        for (int x = 0; x < image->raster.width; x++) {
            const double value = depth_image_value(image, x, row);
            if (!isfinite(value))
                continue;
            c.count++;
            c.positive += value > 0.0;
            c.are_whole = c.are_whole && value == floor(value);
            c.next_most = value > c.most                          ? c.most
                          : value < c.most && value > c.next_most ? value
                                                                  : c.next_most;
            c.negative += value < 0.0;
            c.at_least = value < c.least ? 1 : c.at_least + (value == c.least);
            c.at_most = value > c.most ? 1 : c.at_most + (value == c.most);
            c.least = value < c.least ? value : c.least;
            c.most = value > c.most ? value : c.most;
        }
    }
    return c;
}

size_t census_count_between(const DepthImage *image, double a, double b)
{
    const double low = fmin(a, b), high = fmax(a, b);
    size_t count = 0;
    for (int row = 0; row < image->raster.height; row++) {
        for (int x = 0; x < image->raster.width; x++) {
            const double value = depth_image_value(image, x, row);
            count += value >= low && value <= high;
        }
    }
    return count;
}

static double bend(double a, double b, double c)
{
    return fabs(a - 2.0 * b + c) / fabs(c - a);
}

bool census_looks_like_z(const DepthImage *image)
{
    const int width = image->raster.width, height = image->raster.height;
    const int reach = 1 + (width < height ? width : height) / 16;
    int as_z = 0, as_stored = 0;
    for (int row = reach; row + reach < height; row += 1 + reach / 4) {
        for (int i = 2 * reach; i / 2 + reach < width; i += 1 + 2 * (reach / 4)) {
            const int x = i / 2, dx = i % 2 * reach, dy = reach - dx;
            const double a = depth_image_value(image, x - dx, row - dy),
                         b = depth_image_value(image, x, row),
                         c = depth_image_value(image, x + dx, row + dy);
            if (!(a > 0.0 && b > 0.0 && c > 0.0 && fabs(c - a) > 0.004 * b))
                continue;
            as_z += bend(1.0 / a, 1.0 / b, 1.0 / c) < 0.2 * bend(a, b, c);
            as_stored += bend(a, b, c) < 0.2 * bend(1.0 / a, 1.0 / b, 1.0 / c);
        }
    }
    return as_z > 8 + 3 * as_stored;
}
