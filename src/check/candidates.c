#include "check/candidates.h"

#include <string.h>

/* Shares of the way from the near plane's depth to the far one's: under perspective, 2.5 to 33
 * times the near distance, where rounding is small and no guard for the sky or a hand applies. */
static const double SHARES[SURVEY_DEPTHS] = {0.6, 0.8, 0.92, 0.97};

static const float NOT_REACHED = 3e38f; /* as in shaders/check/harness.glsl */
static const double MOST_SECONDS = 10.0;

typedef struct Survey {
    Candidates *candidates;
    UserRun *run;
    const Camera *camera;
    float (*texels)[4];
} Survey;

void candidates_place_camera(Camera *camera, int which)
{
    static const double eyes[2][3] = {{7.0, 4.0, -9.0}, {-6.0, 9.0, 5.0}};
    const ViewposShape *shape = &camera->projection.shape;
    const double unit =
        shape->perspective ? shape->z_near : 0.05 * (shape->bounds.top - shape->bounds.bottom);
    double eye[3], target[3];
    for (int i = 0; i < 3; i++) {
        eye[i] = unit * eyes[which][i];
        target[i] = eye[i] + unit * eyes[!which][(i + 1) % 3] * (i == 1 ? -0.8 : 1.0);
    }
    camera_place(camera, eye, target, UP_Y);
}

static void draw(const Survey *s, const Camera *camera, RunMode mode, int disturbed)
{
    user_run_begin(s->run, camera, mode, NULL, disturbed);
    user_run_draw(s->run);
    const TargetDesc *desc = &s->run->result.desc;
    glReadPixels(0, 0, desc->width, desc->height, GL_RGBA, GL_FLOAT, s->texels);
}

static const float *texel_of(const Survey *s, int site, int life, int probe)
{
    return s->texels[(size_t)2 * ((life - 1) * PROBES + probe) * s->run->result.desc.width +
                     (size_t)2 * site];
}

/* Lists what was reached at any probe. False if a loop did not end. */
static bool list_reached(const Survey *s)
{
    Candidates *all = s->candidates;
    draw(s, s->camera, RUN_SURVEY_FACTS, NO_INPUT);
    for (int cell = 0; cell < s->run->shader->site_count * LIVES; cell++) {
        Candidate c = {cell / LIVES, cell % LIVES + 1};
        for (int probe = 0; probe < PROBES; probe++) {
            const float *facts = texel_of(s, c.site, c.life, probe);
            if (facts[3] != 0.0f)
                return false;
            c.order = facts[0] != 0.0f ? (int)facts[1] : c.order;
            c.follows_loops |= facts[2] > 0.0f;
        }
        if (c.order > 0)
            all->items[all->count++] = c;
    }
    return true;
}

static bool differ(double a, double b, double share)
{
    return fabs(a - b) > share * (fabs(a) + fabs(b));
}

/* By more than a share of its length, from the first depth's values. */
static bool has_changed(const Survey *s, const Candidate *c, double share)
{
    for (int probe = 0; probe < PROBES; probe++) {
        const float *now = texel_of(s, c->site, c->life, probe), *before = c->values[0][probe];
        const double length = fabsf(before[0]) + fabsf(before[1]) + fabsf(before[2]);
        for (int i = 0; i < 3 && now[3] != NOT_REACHED && !isnan(before[3]); i++) {
            if (fabsf(now[i] - before[i]) > share * length ||
                !isfinite(now[i]) != !isfinite(before[i]))
                return true;
        }
    }
    return false;
}

static void read_depths(const Survey *s)
{
    const Candidates *all = s->candidates;
    for (int k = SURVEY_DEPTHS - 1; k >= 0; k--) {
        user_run_fill_depth(s->run, &s->camera->projection, all->depths[k], all->depths[k]);
        draw(s, s->camera, RUN_SURVEY_VALUES, NO_INPUT);
        for (Candidate *c = all->items; c < all->items + all->count; c++) {
            for (int i = 0; i < PROBES * 4; i++) {
                const float *texel = texel_of(s, c->site, c->life, i / 4);
                c->values[k][i / 4][i % 4] = texel[3] == NOT_REACHED ? NAN : texel[i % 4];
            }
        }
    }
}

/* A projective map keeps the cross-ratio of four points, and an affine one keeps plain ratios. */
static void study_curve(const float *depths, const double v[SURVEY_DEPTHS], Candidate *c)
{
    const float *d = depths;
    const double span = fabs(v[3] - v[0]), noise = 1e-6 * (fabs(v[0]) + fabs(v[3]));
    if (!(span > 3.0 * noise)) {
        c->is_projective &= !isnan(v[0] + v[1] + v[2] + v[3]) && !differ(v[0], v[1], 1e-4);
        return;
    }
    const double tolerance = 0.01 + 30.0 * noise / span;
    const double cross = (v[2] - v[0]) * (v[3] - v[1]) / ((v[2] - v[1]) * (v[3] - v[0]));
    c->by_depth = true;
    c->is_projective &=
        fabs(cross / ((d[2] - d[0]) * (d[3] - d[1]) / ((d[2] - d[1]) * (d[3] - d[0]))) - 1.0) <
        tolerance;
    c->is_affine &= !differ((v[1] - v[0]) / (v[3] - v[0]), (d[1] - d[0]) / (d[3] - d[0]), 1e-3);
}

static void study(const Candidates *all, Candidate *c)
{
    bool is_grey = true, is_red = true;
    c->is_projective = c->is_affine = true;
    for (int probe = 0; probe < PROBES; probe++) {
        const float *first = c->values[0][probe], *next = c->values[1][(probe + 1) % PROBES];
        if (isnan(first[3]))
            continue;
        is_grey &= first[0] == first[1] && first[0] == first[2];
        is_red &= first[1] == next[1] && first[2] == next[2];
        c->is_homogeneous |= differ(first[3], 1.0, 1e-6);
        for (int i = 0; i < 3; i++) {
            c->by_pixel |= differ(first[i], c->values[0][(probe + 1) % PROBES][i], 1e-5);
            double curve[SURVEY_DEPTHS];
            for (int k = 0; k < SURVEY_DEPTHS; k++)
                curve[k] = c->values[k][probe][i];
            study_curve(all->depths, curve, c);
        }
    }
    c->is_scalar = is_grey || is_red;
}

/* False if it takes too long. */
static bool find_causes(const Survey *s, double deadline)
{
    const Candidates *all = s->candidates;
    Candidate *const end = all->items + all->count;
    Camera moved = *s->camera;
    candidates_place_camera(&moved, 1);
    draw(s, &moved, RUN_SURVEY_VALUES, NO_INPUT);
    for (Candidate *c = all->items; c < end; c++)
        c->by_pose = has_changed(s, c, 1e-2);

    for (int i = 0; i < s->run->inputs.count && platform_seconds() < deadline; i++) {
        draw(s, s->camera, RUN_SURVEY_VALUES, i);
        for (Candidate *c = all->items; c < end; c++)
            c->by_input[i] = has_changed(s, c, 0.0);
    }

    user_run_fill_depth(s->run, &s->camera->projection, all->depths[0], all->depths[2]);
    draw(s, s->camera, RUN_SURVEY_VALUES, NO_INPUT);
    for (Candidate *c = all->items; c < end; c++)
        c->reads_own_depth = !has_changed(s, c, 0.0);
    return platform_seconds() < deadline;
}

bool candidates_survey(Candidates *candidates, UserRun *run, const Camera *camera, Error *error)
{
    const double deadline = platform_seconds() + MOST_SECONDS;
    const ViewposProjection *p = &camera->projection;
    Harnessed *shader = run->shader;
    const size_t cells = (size_t)shader->site_count * LIVES;
    *candidates = (Candidates){.items = pool_take(&shader->pool, cells * sizeof(Candidate))};
    for (int k = 0; k < SURVEY_DEPTHS; k++)
        candidates->depths[k] = (float)(p->near_depth + SHARES[k] * (p->far_depth - p->near_depth));
    const Survey s = {candidates, run, camera,
                      pool_take(&shader->pool, 4 * cells * PROBES * sizeof *s.texels)};
    if (!pool_check(&shader->pool, error) || cells == 0)
        return !shader->pool.exhausted;

    user_run_fill_depth(run, p, candidates->depths[0], candidates->depths[0]);
    if (!list_reached(&s))
        return user_run_fail_endless(run, error);
    read_depths(&s);
    for (int i = 0; i < candidates->count; i++)
        study(candidates, &candidates->items[i]);
    if (!find_causes(&s, deadline))
        return fail_input(error, "%s: it is too slow to look into within %.0f seconds",
                          shader->path, MOST_SECONDS);
    return context_check("running the shader", error);
}

Camera reading_camera(const Reading *reading, const Camera *camera)
{
    Camera result = *camera;
    for (int i = 12; i < 15 && reading->is_from_eye; i++)
        result.view_from_world[i] = result.world_from_view[i] = 0.0;
    return result;
}

void reading_matrix(const Reading *reading, const Camera *camera, double m[16])
{
    const double z = camera->engine.left_handed ? -reading->z_sign : reading->z_sign;
    const double mirror[16] = {[0] = 1.0, [5] = 1.0, [10] = z, [15] = 1.0};
    const double z_from_x[16] = {[2] = -reading->z_sign, [15] = 1.0};
    memcpy(m, reading->computes == COMPUTES_LINEAR ? z_from_x : mirror, sizeof mirror);
    if (reading->computes == COMPUTES_WORLD)
        viewpos_mat4_multiply(reading_camera(reading, camera).view_from_world, m, m);
}

Evidence reading_evidence(const Reading *reading, const Camera *camera)
{
    Evidence evidence = evidence_begin(camera, reading->computes, reading->is_through_world);
    evidence.matrix = reading->matrix;
    return evidence;
}

Standing candidate_standing(const Candidates *all, const Candidate *c, const Reading *reading,
                            const Camera *given)
{
    const Camera camera = reading_camera(reading, given);
    Observation items[SURVEY_DEPTHS * PROBES];
    Evidence e = reading_evidence(reading, &camera);
    e.items = items;
    double view_from_value[16];
    reading_matrix(reading, given, view_from_value);
    for (int i = 0; i < SURVEY_DEPTHS * PROBES; i++) {
        const float *value = c->values[i / PROBES][i % PROBES];
        int pixel[2];
        double point[3];
        user_run_probe(&camera.projection, i % PROBES, pixel);
        widen(value, point, 3);
        dvec3_transform(view_from_value, point, 1.0, point);
        items[e.count] = (Observation){
            pixel[0], camera.engine.top_left ? camera.projection.height - 1 - pixel[1] : pixel[1],
            all->depths[i / PROBES]};
        narrow(point, items[e.count].position, 3);
        e.count += !isnan(value[3]);
    }
    if (diagnosis_judge(&e, true).pass)
        return STANDING_RIGHT;
    return e.count > PROBES && diagnosis_find(&e, 1, true).count > 0 ? STANDING_MISTAKEN
                                                                     : STANDING_UNEXPLAINED;
}

bool candidates_agree(const Candidate *a, const Candidate *b)
{
    for (int i = 0; i < SURVEY_DEPTHS * PROBES; i++) {
        const float *x = a->values[i / PROBES][i % PROBES], *y = b->values[i / PROBES][i % PROBES];
        for (int k = 0; k < (a->is_scalar ? 1 : 3); k++) {
            if (x[k] != y[k] && !(isnan(x[k]) && isnan(y[k])))
                return false;
        }
    }
    return a->is_scalar == b->is_scalar;
}
