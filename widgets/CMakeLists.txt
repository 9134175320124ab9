add_library(pathsmith_widgets STATIC)
pathsmith_sources(pathsmith_widgets *.cpp *.h)
target_link_libraries(pathsmith_widgets PUBLIC pathsmith_core Qt6::Widgets PRIVATE Qt6::Svg)
target_precompile_headers(pathsmith_widgets PRIVATE
    <QtWidgets> <algorithm> <deque> <memory> <unordered_map> <vector>)
