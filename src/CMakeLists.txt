# The program. Everything but main is one static library, which the tests link too.

function(require found package)
    if(NOT found)
        message(FATAL_ERROR "viewpos needs the package ${package}; ./run installs it on Debian")
    endif()
endfunction()

find_package(glfw3 3.3 QUIET)
find_path(CGLM_INCLUDE_DIR cglm/cglm.h)
find_path(STB_INCLUDE_DIR stb_image.h PATH_SUFFIXES stb)
find_library(STB_LIBRARY stb)
find_program(GLAD_PROGRAM glad)
find_file(VIEWPOS_FONT DejaVuSansMono.ttf DOC "The HUD's monospace font"
    PATHS /usr/share/fonts /usr/local/share/fonts PATH_SUFFIXES truetype/dejavu dejavu TTF)
require("${glfw3_FOUND}" libglfw3-dev)
require("${CGLM_INCLUDE_DIR}" libcglm-dev)
require("${STB_INCLUDE_DIR}" libstb-dev)
require("${STB_LIBRARY}" libstb-dev)
require("${GLAD_PROGRAM}" python3-glad)
require("${VIEWPOS_FONT}" fonts-dejavu-core)

# Without --reproducible, glad fetches the specification from the network.
set(glad ${CMAKE_CURRENT_BINARY_DIR}/glad)
add_custom_command(OUTPUT ${glad}/src/gl.c ${glad}/include/glad/gl.h VERBATIM
    COMMAND ${GLAD_PROGRAM} --reproducible --quiet --api gl:core=3.3
        --extensions GL_ARB_clip_control --out-path ${glad} c)
set(generated ${glad}/src/gl.c)

file(GLOB_RECURSE shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
file(GLOB scenes CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/assets/*.scene)
set(fonts ${VIEWPOS_FONT})
foreach(noun shader scene font)
    set(table ${CMAKE_CURRENT_BINARY_DIR}/embedded_${noun}s.c)
    string(REPLACE ";" "|" files "${${noun}s}")
    add_custom_command(OUTPUT ${table} DEPENDS ${${noun}s} embed.cmake VERBATIM
        COMMAND ${CMAKE_COMMAND} -DNOUN=${noun} -DFILES=${files} -DOUTPUT=${table}
            -P ${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake)
    list(APPEND generated ${table})
endforeach()
set_source_files_properties(${generated} PROPERTIES COMPILE_OPTIONS -w)

file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*.c)
list(FILTER sources EXCLUDE REGEX "^viewpos/")
set(assimp_sources scene/model_files.c scene/model_import.c scene/model_material.c
    scene/model_texture.c)
list(REMOVE_ITEM sources cli/main.c ${assimp_sources})

add_library(viewpos_core STATIC ${sources} ${generated})
target_include_directories(viewpos_core SYSTEM PUBLIC
    ${glad}/include ${STB_INCLUDE_DIR} ${CGLM_INCLUDE_DIR})
target_compile_definitions(viewpos_core PUBLIC GLFW_INCLUDE_NONE)
target_link_libraries(viewpos_core PUBLIC viewpos glfw ${STB_LIBRARY})

# Assimp's and OpenEXR's own CMake packages ask for C++ and for their dependencies' headers. Their
# C interfaces need neither.
function(use_optional name header library package)
    if(VIEWPOS_${name})
        find_path(${name}_INCLUDE_DIR ${header} PATH_SUFFIXES OpenEXR)
        find_library(${name}_LIBRARY ${library})
    endif()
    if(VIEWPOS_${name} AND ${name}_INCLUDE_DIR AND ${name}_LIBRARY)
        target_sources(viewpos_core PRIVATE ${ARGN})
        target_compile_definitions(viewpos_core PUBLIC VIEWPOS_HAVE_${name})
        target_include_directories(viewpos_core SYSTEM PUBLIC ${${name}_INCLUDE_DIR})
        target_link_libraries(viewpos_core PUBLIC ${${name}_LIBRARY})
    else()
        message(STATUS "Building without ${library} (${package})")
    endif()
endfunction()
use_optional(EGL EGL/egl.h EGL libegl-dev)
use_optional(ASSIMP assimp/cimport.h assimp libassimp-dev ${assimp_sources})
use_optional(OPENEXR openexr.h OpenEXRCore libopenexr-dev)
use_optional(TIFF tiffio.h tiff libtiff-dev)
use_optional(ZIP zip.h zip libzip-dev)
use_optional(YAML yaml.h yaml libyaml-dev)

add_executable(viewpos_program cli/main.c)
target_compile_definitions(viewpos_program PRIVATE VIEWPOS_VERSION="${PROJECT_VERSION}")
target_link_libraries(viewpos_program PRIVATE viewpos_core)
set_target_properties(viewpos_program PROPERTIES
    OUTPUT_NAME viewpos RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# The program looks for translators beside itself too. ./run fetches what this one needs.
if(EXISTS ${PROJECT_SOURCE_DIR}/tools/node_modules/naga-wasm)
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/tools/naga.js ${PROJECT_BINARY_DIR}/naga SYMBOLIC)
endif()
