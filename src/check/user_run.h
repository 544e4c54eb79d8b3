/* Compiles a harnessed shader and runs it, on depth as its engine would lay it out. */
#ifndef CHECK_USER_RUN_H
#define CHECK_USER_RUN_H

#include "check/inputs.h"
#include "render/frame.h"

/* shaders/check/harness.glsl has the same numbers. */
enum { PROBES = 4 };
typedef enum RunMode { RUN_FRAME, RUN_SURVEY_VALUES, RUN_SURVEY_FACTS } RunMode;
typedef enum RunStatus { RUN_DROPPED, RUN_KEPT, RUN_ENDLESS } RunStatus;

/* How many calls of a function a survey looks at. */
enum { LIVES = 6 };

/* Which write a frame keeps. */
typedef struct Tap {
    int variable, last_site, life;
    bool hurries;
} Tap;

/* Zero is ready for user_run_link. */
typedef struct UserRun {
    Harnessed *shader;
    GLuint program, no_vertices, harmless[2];
    Inputs inputs;
    Target depth, result;
    GLenum other_kind; /* of a depth texture that is not plain 2D, or 0 */
    GLuint other_depth, other_framebuffer;
} UserRun;

/* Takes over `shader`, and lists its inputs. Release the run after a failure too. */
bool user_run_link(UserRun *run, Harnessed *shader, Error *error);
void user_run_release(UserRun *run);

/* The pixel that a probe looks at, as the engine counts. */
void user_run_probe(const ViewposProjection *projection, int probe, int pixel[2]);

/* Each sets the depth that the next draws read: the frame's own, or two flat values. */
void user_run_copy_depth(UserRun *run, const Frame *frame);
void user_run_fill_depth(UserRun *run, const ViewposProjection *projection, float at_probes,
                         float elsewhere);

/* Uses the program and binds run->result, for user_run_draw. In a survey, the result has a 2x2
 * block for each site across, and each life and probe up. */
void user_run_begin(UserRun *run, const Camera *camera, RunMode mode, const Tap *tap,
                    int disturbed);
void user_run_draw(const UserRun *run);

bool user_run_fail_endless(const UserRun *run, Error *error);

#endif
