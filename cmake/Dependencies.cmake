# System libraries; the build downloads nothing.
add_library(ewjets_dependencies INTERFACE)

find_package(Threads REQUIRED)
target_link_libraries(ewjets_dependencies INTERFACE Threads::Threads)

find_package(fmt REQUIRED)
target_link_libraries(ewjets_dependencies INTERFACE fmt::fmt)

# Debian's CMake package for xsimd asks for xtl, which we do not use.
find_path(XSIMD_INCLUDE_DIR xsimd/xsimd.hpp REQUIRED)
target_include_directories(ewjets_dependencies SYSTEM INTERFACE ${XSIMD_INCLUDE_DIR})

find_package(nlohmann_json REQUIRED)
target_link_libraries(ewjets_dependencies INTERFACE nlohmann_json::nlohmann_json)

find_library(QD_LIBRARY qd REQUIRED)
target_link_libraries(ewjets_dependencies INTERFACE ${QD_LIBRARY})

find_package(CLI11 REQUIRED)
find_package(tomlplusplus REQUIRED)
target_link_libraries(ewjets_dependencies INTERFACE CLI11::CLI11 tomlplusplus::tomlplusplus)

find_package(yaml-cpp REQUIRED)
target_link_libraries(ewjets_dependencies INTERFACE ${YAML_CPP_LIBRARIES})
