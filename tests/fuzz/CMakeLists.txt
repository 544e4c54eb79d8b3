# Each target is also a short seeded test. docs/architecture.md says how to run one for longer.
set(data ${PROJECT_SOURCE_DIR}/tests/data)
set(seeds_options ${data}/options)
set(seeds_scene ${PROJECT_SOURCE_DIR}/assets)
set(seeds_matrix ${data}/matrices)
set(seeds_npy ${data}/dump-1)
set(seeds_netpbm ${data}/netpbm)
set(seeds_shader ${data}/shaders ${data}/whole)
set(seeds_camera ${data}/dump-1)

foreach(name options scene matrix npy netpbm shader camera)
    add_executable(fuzz_${name} fuzz_${name}.c)
    target_link_libraries(fuzz_${name} PRIVATE viewpos_core)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
    set(corpus ${CMAKE_CURRENT_BINARY_DIR}/corpus/${name})
    file(MAKE_DIRECTORY ${corpus})
    add_test(NAME fuzz-${name} COMMAND fuzz_${name}
        -seed=1 -runs=50000 -max_total_time=30 -max_len=2048 ${corpus} ${seeds_${name}})
endforeach()
