# Builds against an installed ewjets: cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build
cmake_minimum_required(VERSION 3.20)
project(ewjets_examples LANGUAGES CXX)

find_package(ewjets 0.1 REQUIRED)

foreach(example thrust own_observable)
    add_executable(${example} ${example}.cpp)
    target_link_libraries(${example} PRIVATE ewjets::ewjets)
endforeach()
