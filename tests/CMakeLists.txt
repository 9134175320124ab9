find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(test_support STATIC)
pathsmith_sources(test_support support/*.cpp support/*.h)
target_link_libraries(test_support PUBLIC pathsmith_app Qt6::Test)
target_compile_definitions(test_support PUBLIC
    PROJECT_ROOT="${PROJECT_SOURCE_DIR}" PATHSMITH_PROGRAM="$<TARGET_FILE:pathsmith>")
set(unoptimised $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)

# One program for the given folders. Each NAMETest.cpp in them is one test to CTest.
function(pathsmith_tests name)
    list(TRANSFORM ARGN APPEND /*Test.cpp OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
    add_executable(${name} main.cpp)
    pathsmith_sources(${name} ${patterns})
    # Tests spend their time in the product, and optimising them would only slow the build.
    target_compile_options(${name} PRIVATE ${unoptimised})
    target_link_libraries(${name} PRIVATE test_support)
    target_precompile_headers(${name} PRIVATE <QtTest> ${PROJECT_SOURCE_DIR}/tests/support/Maps.h)
    add_dependencies(${name} pathsmith)
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM test)
        add_test(NAME ${test} COMMAND ${name} ${test})
    endforeach()
endfunction()

pathsmith_tests(core_tests core)
pathsmith_tests(window_tests widgets app)

add_subdirectory(bench)
add_subdirectory(fuzz)
