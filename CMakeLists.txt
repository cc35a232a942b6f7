cmake_minimum_required(VERSION 3.20)
project(ewjets VERSION 0.1.0 DESCRIPTION "Electroweak and QCD corrections to e+e- -> 3 jets" LANGUAGES C CXX)

option(EWJETS_TESTS "Build the tests, validation and benchmarks" ON)
option(EWJETS_UNITY "Compile each folder as one unit: a faster full build, a slower small one" ON)
option(EWJETS_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/Compiler.cmake)
include(cmake/Dependencies.cmake)
include(cmake/VectorUnits.cmake)
include(cmake/Library.cmake)
include(cmake/Blha.cmake)
include(cmake/Drawing.cmake)

if(EWJETS_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
