# The library. It needs libm alone, and is all that another project's add_subdirectory builds.
add_library(viewpos build.c classify.c image.c mat4.c names.c point.c uniforms.c)
add_library(viewpos::viewpos ALIAS viewpos)
target_compile_features(viewpos PRIVATE c_std_11)
target_include_directories(viewpos PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src> $<INSTALL_INTERFACE:include>)
set_target_properties(viewpos PROPERTIES
    POSITION_INDEPENDENT_CODE ON VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
if(UNIX)
    target_link_libraries(viewpos PUBLIC m)
endif()

include(CheckCSourceCompiles)
check_c_source_compiles([[
    __attribute__((target_clones("avx2", "default"))) static int zero(void) { return 0; }
    int main(void) { return zero(); }]] VIEWPOS_HAVE_TARGET_CLONES)
if(VIEWPOS_HAVE_TARGET_CLONES)
    target_compile_definitions(viewpos PRIVATE VIEWPOS_HAVE_TARGET_CLONES)
endif()
