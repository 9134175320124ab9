# One target for each reader, named after the extension that reaches it.
add_custom_target(fuzzers)
if(PATHSMITH_FUZZ)
    foreach(extension pathsmith map scen tmx tmj ldtk yaml png csv txt lay obj mesh gltf glb)
        add_executable(fuzz_${extension} FuzzReader.cpp)
        target_compile_definitions(fuzz_${extension} PRIVATE EXTENSION="${extension}"
            FIXTURES="${PROJECT_SOURCE_DIR}/tests/fixtures")
        target_link_libraries(fuzz_${extension} PRIVATE pathsmith_core -fsanitize=fuzzer)
        add_dependencies(fuzzers fuzz_${extension})
    endforeach()
else()
    # Without libFuzzer the source is still compiled, so that it cannot rot.
    add_library(fuzz_source OBJECT EXCLUDE_FROM_ALL FuzzReader.cpp)
    target_compile_definitions(fuzz_source PRIVATE EXTENSION="map" FIXTURES=".")
    target_link_libraries(fuzz_source PRIVATE pathsmith_core)
    add_dependencies(fuzzers fuzz_source)
endif()
