cmake_minimum_required(VERSION 3.25)
project(Pathsmith VERSION 0.1.0 LANGUAGES CXX
    DESCRIPTION "Paint a weighted map and watch A* cross it")

option(PATHSMITH_TESTS "Build the tests" ON)
option(PATHSMITH_FUZZ "Link the fuzz targets with libFuzzer; needs Clang" OFF)
option(PATHSMITH_WERROR "Treat warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_AUTOMOC ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg)
find_package(ZLIB REQUIRED)
find_package(GIF REQUIRED)
find_package(zstd REQUIRED)
find_package(yaml-cpp REQUIRED)
find_path(GEOS_INCLUDE_DIR geos_c.h REQUIRED)
find_library(GEOS_LIBRARY geos_c REQUIRED)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # The sloppiness lets ccache work with precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros CCACHE_DEPEND=1
        CCACHE_INODECACHE=1 ${CCACHE})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 $<$<BOOL:${PATHSMITH_WERROR}>:/WX>)
else()
    # Without fused multiply-adds, a seed or a search gives the same bits on every processor.
    add_compile_options(-Wall -Wextra -Wconversion -Wno-sign-conversion -ffp-contract=off
        -fno-math-errno $<$<BOOL:${PATHSMITH_WERROR}>:-Werror>)
endif()
# What the Qt at hand has deprecated is a warning. What the oldest Qt had deprecated is left out.
add_compile_definitions(QT_NO_FOREACH QT_DISABLE_DEPRECATED_BEFORE=0x060400
    QT_WARN_DEPRECATED_UP_TO=0x070000)
include_directories(${PROJECT_SOURCE_DIR})

# Most of a build goes on Qt's headers, so each folder is compiled as one unit. Names private to a
# file must therefore differ within its folder.
set(CMAKE_UNITY_BUILD ON CACHE BOOL "Compile each folder as one unit")

# Adds the files that match the patterns, at any depth, to a target.
function(pathsmith_sources target)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${ARGN})
    list(REMOVE_ITEM sources main.cpp)
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        string(MAKE_C_IDENTIFIER "${target}_${folder}" group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    target_sources(${target} PRIVATE ${sources})
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(app)
if(PATHSMITH_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
include(resources/packaging/Package.cmake)
