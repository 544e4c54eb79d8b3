#include "fuzz.h"

#include "check/user_source.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = fuzz_text(data, size);
    if (!text)
        return 0;
    Line log = {0};
    user_source_translate_log(text, "fuzz", &log);

    /* Cleaning moves nothing, so that the compiler's line numbers are the user's. */
    const size_t length = strlen(text);
    const char *last_line = strrchr(text, '\n');
    user_source_clean(text);
    if (strlen(text) != length || strrchr(text, '\n') != last_line)
        abort();
    free(text);
    return 0;
}
