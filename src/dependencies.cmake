# Finds what the program needs. ./run installs it all on Debian, and elsewhere names the command.

function(require found what)
    if(NOT found)
        message(FATAL_ERROR "viewpos needs ${what}; docs/platforms.md says how to get it")
    endif()
endfunction()

# These two are only headers, so a cross build takes the host's, through a folder of links: the
# host's own include folder would hide the target's C library.
find_path(CGLM_INCLUDE_DIR cglm/cglm.h NO_CMAKE_FIND_ROOT_PATH PATHS /usr/include)
find_path(STB_INCLUDE_DIR stb_image.h NO_CMAKE_FIND_ROOT_PATH PATH_SUFFIXES stb
    PATHS /usr/include ${PROJECT_BINARY_DIR})
require("${CGLM_INCLUDE_DIR}" "cglm (libcglm-dev)")
require("${STB_INCLUDE_DIR}" "stb's headers (libstb-dev), or -DSTB_INCLUDE_DIR=their folder")
set(header_folders ${STB_INCLUDE_DIR} ${CGLM_INCLUDE_DIR})
if(CMAKE_CROSSCOMPILING)
    file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/host)
    file(CREATE_LINK ${CGLM_INCLUDE_DIR}/cglm ${CMAKE_CURRENT_BINARY_DIR}/host/cglm SYMBOLIC)
    set(header_folders ${STB_INCLUDE_DIR} ${CMAKE_CURRENT_BINARY_DIR}/host)
endif()

# Only Debian has stb compiled.
if(VIEWPOS_LIBSTB AND NOT CMAKE_CROSSCOMPILING)
    find_library(STB_LIBRARY stb)
endif()
if(VIEWPOS_LIBSTB AND STB_LIBRARY)
    set(libraries ${STB_LIBRARY})
else()
    file(CONFIGURE OUTPUT stb.c CONTENT [[
#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_TRUETYPE_IMPLEMENTATION
#include <stb_image.h>
#include <stb_image_write.h>
#include <stb_truetype.h>
]])
    list(APPEND generated ${CMAKE_CURRENT_BINARY_DIR}/stb.c)
endif()

find_file(VIEWPOS_FONT NAMES DejaVuSansMono.ttf consola.ttf Monaco.ttf "Andale Mono.ttf"
    LiberationMono-Regular.ttf DOC "The HUD's monospace font" NO_CMAKE_FIND_ROOT_PATH
    PATHS /usr/share/fonts /usr/local/share/fonts $ENV{WINDIR}/Fonts $ENV{HOME}/Library/Fonts
        /Library/Fonts /System/Library/Fonts
    PATH_SUFFIXES truetype/dejavu dejavu dejavu-sans-mono-fonts TTF truetype Supplemental)
require("${VIEWPOS_FONT}" "a monospace font (fonts-dejavu-core), or -DVIEWPOS_FONT=FILE.ttf")

if(EMSCRIPTEN)
    return()
endif()

find_package(glfw3 3.3 QUIET)
require("${glfw3_FOUND}" "GLFW 3.3 or later (libglfw3-dev)")
list(APPEND libraries glfw)

# glad 1 has the same name, and other options.
find_program(GLAD_PROGRAM glad)
if(GLAD_PROGRAM)
    execute_process(COMMAND ${GLAD_PROGRAM} --help OUTPUT_VARIABLE glad_help ERROR_QUIET)
endif()
if(NOT glad_help MATCHES "--merge")
    unset(GLAD_PROGRAM CACHE)
    message(FATAL_ERROR "viewpos needs glad 2, and it is missing or is glad 1. Get it with "
        "`pipx install glad2`, after `pipx uninstall glad` if you have that; on Debian it is "
        "python3-glad. -DGLAD_PROGRAM=FILE names it.")
endif()

# Without --reproducible, glad fetches the specification from the network.
set(glad ${CMAKE_CURRENT_BINARY_DIR}/glad)
add_custom_command(OUTPUT ${glad}/src/gl.c ${glad}/include/glad/gl.h VERBATIM
    COMMAND ${GLAD_PROGRAM} --reproducible --quiet --api gl:core=3.3
        --extensions GL_ARB_clip_control --out-path ${glad} c)
list(APPEND generated ${glad}/src/gl.c)
list(APPEND header_folders ${glad}/include)
