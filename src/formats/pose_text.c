#include "formats/pose_text.h"

#include "base/input_limits.h"
#include "base/vector.h"
#include "formats/camera_json.h"
#include "formats/matrix_text.h"

#include <string.h>

/* A rotation, perhaps mirrored, and a translation: to the few digits that a pose is printed with.
 */
static bool is_rigid(const double m[16])
{
    bool rigid = fabs(m[3]) + fabs(m[7]) + fabs(m[11]) + fabs(m[15] - 1.0) < 1e-5;
    for (size_t i = 0; i < 9; i++)
        rigid =
            rigid && fabs(dvec3_dot(&m[4 * (i / 3)], &m[4 * (i % 3)]) - (i / 3 == i % 3)) < 0.03;
    return rigid && dvec3_length(&m[12]) <= MAX_MAGNITUDE;
}

static bool read_matrix(const char *text, double m[16], bool *is_guess, Error *error)
{
    PastedMatrix pasted;
    int count;
    if (!matrix_text_read(text, &pasted, &count, error))
        return false;
    if (count != 12 && count != 16) {
        return fail_input(error, "found %d number%s, but a pose is a 3x4 or 4x4 matrix%s", count,
                          count == 1 ? "" : "s",
                          count == 7 || count == 8 ? "; turn the quaternion into one" : "");
    }
    double by_rows[16] = {[15] = 1.0}, by_columns[16] = {[15] = 1.0};
    for (int i = 0; i < count; i++) {
        by_rows[4 * (i % 4) + i / 4] = pasted.entries[i];
        by_columns[count == 16 ? i : 4 * (i / 3) + i % 3] = pasted.entries[i];
    }
    memcpy(m, is_rigid(by_rows) ? by_rows : by_columns, sizeof by_rows);
    for (int i = 0; i < 16 && is_rigid(by_rows) && is_rigid(by_columns); i++)
        *is_guess = *is_guess || fabs(by_rows[i] - by_columns[i]) > 1e-6;
    return is_rigid(m) ||
           fail_input(error, "by rows or by columns, this is not a rotation and a translation; is "
                             "it scaled, or multiplied by a projection?");
}

bool pose_text_parse(const char *text, bool is_view, PastedPose *pose, Error *error)
{
    *pose = (PastedPose){.is_given = true};
    double *m = pose->world_from_camera;
    const bool is_ours = camera_json_detect(text);
    if (!(is_ours ? camera_json_parse_view(text, m, error)
                  : read_matrix(text, m, &pose->order_is_guessed, error)))
        return false;
    return !(is_view || is_ours) || viewpos_mat4_invert(m, m) ||
           fail_input(error, "the view matrix has no inverse");
}
