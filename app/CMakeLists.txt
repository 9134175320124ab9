add_library(pathsmith_app STATIC)
pathsmith_sources(pathsmith_app *.cpp *.h)
target_link_libraries(pathsmith_app PUBLIC pathsmith_widgets)
target_precompile_headers(pathsmith_app REUSE_FROM pathsmith_widgets)
# A precompiled header is shared only between targets with the same flags.
target_link_libraries(pathsmith_app PRIVATE Qt6::Svg)

set(resource_root ${PROJECT_SOURCE_DIR}/resources)
file(GLOB resources CONFIGURE_DEPENDS
    ${resource_root}/icons/*.svg ${resource_root}/samples/* ${resource_root}/style.qss)
qt_add_resources(pathsmith_app resources PREFIX / BASE ${resource_root} FILES ${resources})
file(GLOB manual CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/pictures/*.png)
qt_add_resources(pathsmith_app manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

add_executable(pathsmith main.cpp)
target_link_libraries(pathsmith PRIVATE pathsmith_app)
target_compile_definitions(pathsmith PRIVATE PATHSMITH_VERSION="${PROJECT_VERSION}")
set_target_properties(pathsmith PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
