find_package(Boost QUIET)
if(Boost_FOUND)
    add_executable(benchmarks EXCLUDE_FROM_ALL
        main.cpp LevelBench.cpp LimitBench.cpp ScaleBench.cpp SearchBench.cpp TrafficBench.cpp WindowBench.cpp)
    # Alone in its unit, Boost's search is optimised as well as it can be.
    set_target_properties(benchmarks PROPERTIES UNITY_BUILD OFF)
    target_link_libraries(benchmarks PRIVATE test_support Boost::headers)
endif()
