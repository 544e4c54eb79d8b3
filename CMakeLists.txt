cmake_minimum_required(VERSION 3.21)
project(viewpos VERSION 0.1.0 DESCRIPTION "View-space position from depth" LANGUAGES C)

option(VIEWPOS_PROGRAM "Build the program, and not just the library" ${PROJECT_IS_TOP_LEVEL})
option(VIEWPOS_EGL "Render with no display, if EGL is found" ON)
option(VIEWPOS_ASSIMP "Load models, if Assimp is found" ON)
option(VIEWPOS_TINYEXR "Read EXR depth, if tinyexr is found" ON)
option(VIEWPOS_WERROR "Make warnings errors" OFF)
option(VIEWPOS_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(VIEWPOS_FUZZ "Build the libFuzzer targets; needs clang" OFF)

if(PROJECT_IS_TOP_LEVEL)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
    endif()
    set(CMAKE_C_STANDARD 11)
    set(CMAKE_C_EXTENSIONS OFF)
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
    if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
        # Zero is every struct's default, so members are left out of initialisers on purpose.
        add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
            -Wstrict-prototypes -Wmissing-prototypes -Wvla -Wno-missing-field-initializers
            -fno-math-errno $<$<BOOL:${VIEWPOS_WERROR}>:-Werror>)
    endif()
    if(VIEWPOS_SANITIZE OR VIEWPOS_FUZZ)
        add_compile_options(-fsanitize=address,undefined,float-cast-overflow
            -fno-sanitize-recover=all -g $<$<BOOL:${VIEWPOS_FUZZ}>:-fsanitize=fuzzer-no-link>)
        add_link_options(-fsanitize=address,undefined)
    endif()
endif()

add_subdirectory(src/viewpos)
if(VIEWPOS_PROGRAM)
    add_subdirectory(src)
endif()
