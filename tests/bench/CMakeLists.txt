find_package(Boost QUIET)
find_path(DETOUR_INCLUDE_DIR DetourNavMesh.h PATH_SUFFIXES recastnavigation)
find_library(DETOUR_LIBRARY Detour)
if(Boost_FOUND AND DETOUR_LIBRARY)
    add_executable(benchmarks EXCLUDE_FROM_ALL
        main.cpp LevelBench.cpp LimitBench.cpp MeshBench.cpp RepairBench.cpp ScaleBench.cpp
        SearchBench.cpp FenceLinkBench.cpp ReachBench.cpp VerifyBench.cpp WindowBench.cpp
        WaitBench.cpp WorldBench.cpp)
    # Alone in its unit, Boost's search is optimised as well as it can be.
    set_target_properties(benchmarks PROPERTIES UNITY_BUILD OFF)
    target_link_libraries(benchmarks PRIVATE test_support Boost::headers ${DETOUR_LIBRARY})
    target_include_directories(benchmarks SYSTEM PRIVATE ${DETOUR_INCLUDE_DIR})
endif()
