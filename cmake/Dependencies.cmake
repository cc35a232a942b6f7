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

find_path(HEPMC3_INCLUDE_DIR HepMC3/GenEvent.h REQUIRED)
find_library(HEPMC3_LIBRARY HepMC3 REQUIRED)
target_include_directories(ewjets_dependencies SYSTEM INTERFACE ${HEPMC3_INCLUDE_DIR})
target_link_libraries(ewjets_dependencies INTERFACE ${HEPMC3_LIBRARY})

# Headers only: Sobol direction numbers, and the generator that turns a seed into scramblings.
find_path(BOOST_INCLUDE_DIR boost/random/detail/sobol_table.hpp REQUIRED)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)
target_include_directories(ewjets_dependencies SYSTEM INTERFACE ${BOOST_INCLUDE_DIR} ${RANDOM123_INCLUDE_DIR})

option(EWJETS_MPI "Spread runs over MPI ranks, if MPI is installed" ON)
if(EWJETS_MPI)
    find_package(MPI COMPONENTS C)
endif()
if(EWJETS_MPI AND MPI_C_FOUND)
    target_link_libraries(ewjets_dependencies INTERFACE $<LINK_ONLY:MPI::MPI_C>)
    set_source_files_properties(src/integration/ranks.cpp PROPERTIES INCLUDE_DIRECTORIES "${MPI_C_INCLUDE_DIRS}"
                                COMPILE_DEFINITIONS "EWJETS_HAS_MPI;OMPI_SKIP_MPICXX;MPICH_SKIP_MPICXX")
endif()
