/* Reads a name as words, however it is spelt: uInvProjMat, inv_proj_mat and invprojmat say the
 * same. */
#ifndef CHECK_VOCABULARY_H
#define CHECK_VOCABULARY_H

#include <stdint.h>

/* A set of the SAYS_ bits. */
typedef uint64_t Meaning;

#define SAYS_INVERSE ((Meaning)1 << 0)
#define SAYS_PROJECTION ((Meaning)1 << 1)
#define SAYS_VIEW ((Meaning)1 << 2)
#define SAYS_WORLD ((Meaning)1 << 3)
#define SAYS_MODEL ((Meaning)1 << 4)
#define SAYS_CLIP ((Meaning)1 << 5)
#define SAYS_NDC ((Meaning)1 << 6)
#define SAYS_SCREEN ((Meaning)1 << 7)
#define SAYS_CAMERA ((Meaning)1 << 8)
#define SAYS_EYE ((Meaning)1 << 9)
#define SAYS_NEAR ((Meaning)1 << 10)
#define SAYS_FAR ((Meaning)1 << 11)
#define SAYS_PLANE ((Meaning)1 << 12)
#define SAYS_RANGE ((Meaning)1 << 13)
#define SAYS_X ((Meaning)1 << 14)
#define SAYS_Y ((Meaning)1 << 15)
#define SAYS_Z ((Meaning)1 << 16)
#define SAYS_DEPTH ((Meaning)1 << 17)
#define SAYS_LINEAR ((Meaning)1 << 18)
#define SAYS_FOV ((Meaning)1 << 19)
#define SAYS_HALF ((Meaning)1 << 20)
#define SAYS_TAN ((Meaning)1 << 21)
#define SAYS_DEGREES ((Meaning)1 << 22)
#define SAYS_ASPECT ((Meaning)1 << 23)
#define SAYS_ORTHO ((Meaning)1 << 24)
#define SAYS_SIZE ((Meaning)1 << 25)
#define SAYS_VIEWPORT ((Meaning)1 << 26)
#define SAYS_WIDTH ((Meaning)1 << 27)
#define SAYS_HEIGHT ((Meaning)1 << 28)
#define SAYS_TEXEL ((Meaning)1 << 29)
#define SAYS_PIXEL ((Meaning)1 << 30)
#define SAYS_FRAGMENT ((Meaning)1 << 31)
#define SAYS_POSITION ((Meaning)1 << 32)
#define SAYS_UV ((Meaning)1 << 33)
#define SAYS_COORD ((Meaning)1 << 34)
#define SAYS_TEXTURE ((Meaning)1 << 35)
#define SAYS_RAY ((Meaning)1 << 36)
#define SAYS_DISTANCE ((Meaning)1 << 37)
#define SAYS_JOIN ((Meaning)1 << 38) /* "to" or "from" */
#define SAYS_FOREIGN                                                                               \
    ((Meaning)1 << 39) /* it belongs to a light, another frame, an effect or a surface */
#define SAYS_SAMPLE ((Meaning)1 << 40)
#define SAYS_JITTER ((Meaning)1 << 41)
#define SAYS_FORWARD ((Meaning)1 << 42)
#define SAYS_RIGHT ((Meaning)1 << 43)
#define SAYS_UP ((Meaning)1 << 44)
#define SAYS_EFFECT                                                                                \
    ((Meaning)1 << 45) /* comes with SAYS_FOREIGN, for what has no camera of its own */
#define SAYS_UNKNOWN ((Meaning)1 << 46) /* some word is none of ours */

typedef struct Phrase {
    Meaning all;
    Meaning source, target; /* of clipToView or view_from_clip */
    Meaning last;           /* of the last word that has a meaning */
    Meaning first_plane;    /* SAYS_NEAR or SAYS_FAR, whichever comes first */
} Phrase;

/* Reads the characters from `name` up to `end`. */
Phrase vocabulary_read(const char *name, const char *end);

#endif
