#include "measure/diff.h"

#include "base/text.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_PAIRS = 100000, MOST_LEVELS = 16 };

static int greater(int a, int b)
{
    return a > b ? a : b;
}

static int lesser(int a, int b)
{
    return a < b ? a : b;
}

static uint8_t *pixel_at(const RgbaPicture *picture, int x, int y)
{
    return picture->rgba + 4 * ((size_t)y * picture->width + x);
}

static void average_block(const RgbaPicture *picture, int left, int top, int side)
{
    const int width = lesser(side, picture->width - left),
              count = width * lesser(side, picture->height - top);
    for (int c = 0; c < 4; c++) {
        int sum = count / 2;
        for (int i = 0; i < count; i++)
            sum += pixel_at(picture, left + i % width, top + i / width)[c];
        for (int i = 0; i < count; i++)
            pixel_at(picture, left + i % width, top + i / width)[c] = (uint8_t)(sum / count);
    }
}

/* Colour is multiplied by alpha, since what lies under a clear pixel does not show. */
static bool read_shown(const char *path, int mean, RgbaPicture *picture, Error *error)
{
    *picture = (RgbaPicture){0};
    Bytes bytes;
    if (!file_read(path, INT_MAX, &bytes, error))
        return false;
    const bool ok = picture_decode_rgba(bytes.data, bytes.size, picture, error);
    free(bytes.data);
    if (!ok) {
        *picture = (RgbaPicture){0};
        return false;
    }
    for (uint8_t *p = picture->rgba; p < pixel_at(picture, 0, picture->height); p += 4) {
        for (int c = 0; c < 3; c++)
            p[c] = (uint8_t)((p[c] * p[3] + 127) / 255);
    }
    for (int y = 0; mean > 1 && y < picture->height; y += mean) {
        for (int x = 0; x < picture->width; x += mean)
            average_block(picture, x, y, mean);
    }
    return true;
}

/* How far a's pixel lies outside the range of b's, out to `reach` pixels away. */
static int distance_to(const RgbaPicture *a, const RgbaPicture *b, int x, int y, int reach)
{
    int worst = 0;
    for (int c = 0; c < 4; c++) {
        int low = 255, high = 0;
        for (int j = greater(y - reach, 0); j <= lesser(y + reach, b->height - 1); j++) {
            for (int i = greater(x - reach, 0); i <= lesser(x + reach, b->width - 1); i++) {
                low = lesser(low, pixel_at(b, i, j)[c]);
                high = greater(high, pixel_at(b, i, j)[c]);
            }
        }
        const int value = pixel_at(a, x, y)[c];
        worst = greater(worst, greater(low - value, value - high));
    }
    return worst;
}

static bool covers(const RgbaPicture *picture, int x, int y)
{
    return x < picture->width && y < picture->height;
}

/* A pixel that only one picture has is off by more than any threshold. */
static int distance_at(const RgbaPicture shown[SIDE_COUNT], int x, int y, bool loose)
{
    if (!covers(&shown[0], x, y) || !covers(&shown[1], x, y))
        return covers(&shown[0], x, y) || covers(&shown[1], x, y) ? INT_MAX : 0;
    const int exact = distance_to(&shown[0], &shown[1], x, y, 0);
    return exact && loose ? greater(distance_to(&shown[0], &shown[1], x, y, 1),
                                    distance_to(&shown[1], &shown[0], x, y, 1))
                          : exact;
}

static void judge(DiffPair *pair)
{
    RgbaPicture shown[SIDE_COUNT];
    for (int side = 0; side < SIDE_COUNT; side++) {
        Error error;
        if (read_shown(pair->paths[side], pair->tolerance.mean, &shown[side], &error))
            continue;
        if (platform_path_info(pair->paths[side]).kind == PATH_MISSING)
            snprintf(pair->finding, sizeof pair->finding, "%s",
                     side == SIDE_ACTUAL ? "missing: it is expected, but was not drawn"
                                         : "extra: it was drawn, but is not expected");
        else
            snprintf(pair->finding, sizeof pair->finding, "the %s file cannot be read: %.200s",
                     side == SIDE_ACTUAL ? "actual" : "expected", error.message);
    }
    const RgbaPicture *expected = &shown[SIDE_EXPECTED], *actual = &shown[SIDE_ACTUAL];
    const int width = greater(expected->width, actual->width),
              height = greater(expected->height, actual->height);
    for (int i = 0; i < width * height; i++)
        pair->differing += distance_at(shown, i % width, i / width, pair->tolerance.loose) >
                           pair->tolerance.threshold;

    const bool same_size = expected->width == actual->width && expected->height == actual->height;
    if (!pair->finding[0] && !same_size) {
        snprintf(pair->finding, sizeof pair->finding, "its size is %dx%d, but %dx%d is expected",
                 actual->width, actual->height, expected->width, expected->height);
    } else if (!pair->finding[0]) {
        const double share = pair->differing / ((double)width * height);
        pair->pass = share <= pair->tolerance.allow;
        snprintf(pair->finding, sizeof pair->finding, "%d of %d pixels differ (%.3g%%)",
                 pair->differing, width * height, 100.0 * share);
    }
    free(shown[0].rgba);
    free(shown[1].rgba);
}

bool diff_add_pair(Diff *diff, const char *name, const char *const paths[SIDE_COUNT],
                   const Tolerance *tolerance, Error *error)
{
    if (diff->count == MOST_PAIRS)
        return fail_input(error, "there are more pictures than the limit of %d", MOST_PAIRS);
    DiffPair *pairs = realloc(diff->pairs, ((size_t)diff->count + 1) * sizeof *pairs);
    if (!pairs)
        return fail_memory(error);
    diff->pairs = pairs;
    DiffPair *pair = &pairs[diff->count++];
    *pair = (DiffPair){text_copy(name), {text_copy(paths[0]), text_copy(paths[1])}, *tolerance};
    if (!pair->name || !pair->paths[0] || !pair->paths[1])
        return fail_memory(error);
    judge(pair);
    diff->failures += !pair->pass;
    return true;
}

typedef struct Walk {
    Diff *diff;
    const char *const *folders;
    const Tolerance *tolerance;
    Error *error;
    Side side;
    const char *under; /* the folder being listed, from the top; empty, or ending in a slash */
    int level;
    bool failed;
} Walk;

static bool walk_folder(Walk walk);

static bool take_entry(const Walk *walk, const char *entry)
{
    char name[PATH_SIZE + 1], paths[SIDE_COUNT][PATH_SIZE];
    const int length = snprintf(name, PATH_SIZE, "%s%s", walk->under, entry);
    if (!path_join(paths[0], walk->folders[0], name, walk->error) ||
        !path_join(paths[1], walk->folders[1], name, walk->error))
        return false;
    const PathKind kind = platform_path_info(paths[walk->side]).kind;
    if (kind == PATH_FOLDER) {
        memcpy(name + length, "/", 2);
        Walk inner = *walk;
        inner.under = name;
        inner.level++;
        return walk_folder(inner);
    }
    const bool is_done =
        walk->side == SIDE_ACTUAL && platform_path_info(paths[SIDE_EXPECTED]).kind == PATH_FILE;
    return kind != PATH_FILE || is_done || !path_has_extension(entry, ".png") ||
           diff_add_pair(walk->diff, name, (const char *const[]){paths[0], paths[1]},
                         walk->tolerance, walk->error);
}

static void visit(void *data, const char *entry)
{
    Walk *walk = data;
    walk->failed = walk->failed || (entry[0] != '.' && !take_entry(walk, entry));
}

static bool walk_folder(Walk walk)
{
    char path[PATH_SIZE];
    if (!path_join(path, walk.folders[walk.side], walk.under, walk.error))
        return false;
    if (walk.level > MOST_LEVELS)
        return fail_input(walk.error, "%s: folders lie deeper than the limit of %d", path,
                          MOST_LEVELS);
    if (!platform_list_folder(path, visit, &walk))
        return fail_input(walk.error, "%s: cannot list it: %s", path, strerror(errno));
    return !walk.failed;
}

bool diff_add_folders(Diff *diff, const char *const folders[SIDE_COUNT], const Tolerance *tolerance,
                      Error *error)
{
    return walk_folder((Walk){diff, folders, tolerance, error, SIDE_EXPECTED, ""}) &&
           walk_folder((Walk){diff, folders, tolerance, error, SIDE_ACTUAL, ""});
}

static int failures_first(const void *first, const void *second)
{
    const DiffPair *a = first, *b = second;
    return a->pass != b->pass ? a->pass - b->pass : strcmp(a->name, b->name);
}

void diff_sort(Diff *diff)
{
    if (diff->count)
        qsort(diff->pairs, (size_t)diff->count, sizeof *diff->pairs, failures_first);
}

bool diff_draw(const DiffPair *pair, Picture *picture)
{
    RgbaPicture shown[SIDE_COUNT];
    Error ignored;
    for (int side = 0; side < SIDE_COUNT; side++)
        read_shown(pair->paths[side], pair->tolerance.mean, &shown[side], &ignored);
    const int width = greater(shown[0].width, shown[1].width),
              height = greater(shown[0].height, shown[1].height);
    *picture = (Picture){width, height, width && height ? calloc((size_t)width * height, 3) : NULL};
    for (int i = 0; picture->rgb && i < width * height; i++) {
        const int x = i % width, y = i / width,
                  distance = distance_at(shown, x, y, pair->tolerance.loose);
        const uint8_t *under = covers(&shown[0], x, y) ? pixel_at(&shown[0], x, y) : NULL;
        uint8_t *out = picture->rgb + 3 * (size_t)i;
        memset(out, under ? (under[0] + 2 * under[1] + under[2]) / 12 : 0, 3);
        if (distance > pair->tolerance.threshold)
            out[0] = (uint8_t)(175 + 2 * lesser(distance, 40));
        else if (distance)
            out[2] = 140;
    }
    free(shown[0].rgba);
    free(shown[1].rgba);
    return picture->rgb != NULL;
}

void diff_release(Diff *diff)
{
    for (int i = 0; i < diff->count; i++) {
        free(diff->pairs[i].name);
        free(diff->pairs[i].paths[0]);
        free(diff->pairs[i].paths[1]);
    }
    free(diff->pairs);
    *diff = (Diff){0};
}
