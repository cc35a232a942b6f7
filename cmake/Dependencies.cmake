# System libraries; the build downloads nothing.
add_library(ewjets_dependencies INTERFACE)

find_package(Threads REQUIRED)
target_link_libraries(ewjets_dependencies INTERFACE Threads::Threads)

find_package(fmt REQUIRED)
target_link_libraries(ewjets_dependencies INTERFACE fmt::fmt)

find_package(xsimd REQUIRED)
target_link_libraries(ewjets_dependencies INTERFACE xsimd)

find_package(nlohmann_json REQUIRED)
target_link_libraries(ewjets_dependencies INTERFACE nlohmann_json::nlohmann_json)
