#include "cli/commands.h"
#include "demo/window.h"

bool command_demo(const Arguments *arguments, Error *error)
{
    return window_run(
        &(WindowDesc){&arguments->settings, options_print_command, arguments->program}, error);
}
