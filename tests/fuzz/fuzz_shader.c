#include "fuzz.h"

#include "check/naming.h"
#include "check/role.h"
#include "lang/compiler_log.h"
#include "lang/prepare.h"

/* The same text as a name, and as a role. */
static void read_as_words(Harnessed *shader, const char *text)
{
    const CameraSettings settings = camera_defaults();
    Camera camera;
    RoleValue value;
    Error error;
    if (!camera_build(&settings, &camera, &error))
        abort();
    role_evaluate(text, &camera, &value, &error);
    for (int i = 0; i < shader->own.count && i < 40; i++) {
        const char *name = harnessed_uniform_name(shader, shader->own.items[i].text);
        const Named named = {
            name, {BASE_FLOAT, 1 + i % 4, i % 8 == 7 ? 4 : 1}, i % 3 ? NULL : name};
        const char *role = naming_role(shader, &named, &camera.engine);
        if (role && !role_evaluate(role, &camera, &value, &error))
            abort();
        naming_claim(name);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = fuzz_text(data, size);
    if (!text)
        return 0;
    Error error;
    Harnessed *shader = prepare_shader(
        &(PrepareDesc){"fuzz", text, ENGINE_NOT_GIVEN, .stays_inside = true}, &error);
    if (shader) {
        const Listing listing = tokens_print(&shader->own, "");
        compiler_log_fail(text, &listing, "fuzz", &error);
        read_as_words(shader, text);
    }
    harnessed_free(shader);
    free(text);
    return 0;
}
