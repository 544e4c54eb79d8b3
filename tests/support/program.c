#include "support/program.h"

#include "base/line.h"

#include <sys/wait.h>

const char *run_viewpos(int status, const char *format, ...)
{
    static char output[1 << 16];
    char arguments[2048];
    va_list list;
    va_start(list, format);
    vsnprintf(arguments, sizeof arguments, format, list);
    va_end(list);

    Line command = {0};
    line_add_shell_word(&command, VIEWPOS_PROGRAM);
    line_add(&command, " %s 2>&1", arguments);
    FILE *pipe = popen(command.text, "r");
    expect(pipe, "cannot run %s", command.text);
    output[fread(output, 1, sizeof output - 1, pipe)] = '\0';
    const int result = pclose(pipe);
    expect(WIFEXITED(result) && WEXITSTATUS(result) == status, "viewpos %s: status %d, not %d: %s",
           arguments, WEXITSTATUS(result), status, output);
    return output;
}

void write_bytes(const char *path, const void *data, size_t size)
{
    FILE *file = fopen(path, "wb");
    expect(file && fwrite(data, 1, size, file) == size && fclose(file) == 0, "cannot write %s",
           path);
}

void write_text(const char *path, const char *format, ...)
{
    char text[8192];
    va_list list;
    va_start(list, format);
    vsnprintf(text, sizeof text, format, list);
    va_end(list);
    write_bytes(path, text, strlen(text));
}

Bytes read_bytes(const char *path)
{
    Bytes bytes;
    Error error;
    expect(file_read(path, 1 << 28, &bytes, &error), "%s", error.message);
    return bytes;
}

float *read_npy(const char *path, const char *shape)
{
    const Bytes file = read_bytes(path);
    const size_t start = 10 + file.data[8] + 256u * file.data[9];
    expect(memcmp(file.data, "\x93NUMPY\x01", 7) == 0 && start % 64 == 0, "%s is not NPY", path);
    file.data[start - 1] = '\0';
    expect_text((const char *)file.data + 10, "'descr': '<f4', 'fortran_order': False");
    expect_text((const char *)file.data + 10, shape);
    return memmove(file.data, file.data + start, file.size - start);
}
