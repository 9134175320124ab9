add_library(pathsmith_core STATIC)
pathsmith_sources(pathsmith_core *.cpp *.h)
target_link_libraries(pathsmith_core
    PUBLIC Qt6::Gui
    PRIVATE Qt6::Svg ZLIB::ZLIB GIF::GIF ${GEOS_LIBRARY}
        $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>
        $<IF:$<TARGET_EXISTS:zstd::libzstd_shared>,zstd::libzstd_shared,zstd::libzstd_static>)
target_include_directories(pathsmith_core SYSTEM PRIVATE ${GEOS_INCLUDE_DIR})
target_precompile_headers(pathsmith_core PRIVATE
    <QCoreApplication> <QJsonArray> <QJsonObject> <QPainter> <QVariant>
    <algorithm> <deque> <memory> <unordered_map> <vector>)
