# One test program for each folder that holds *_test.cpp files.
find_package(GTest REQUIRED)
list(GET EWJETS_VECTOR_UNITS 0 test_unit)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC)
ewjets_add_sources(test_support ${support_sources})
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PRIVATE EWJETS_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                EWJETS_BINARY_DIR="${PROJECT_BINARY_DIR}")
target_link_libraries(test_support PUBLIC ewjets_library ewjets_internal)
add_dependencies(test_support ewjets)

file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
foreach(folder IN LISTS folders)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    if(sources)
        add_executable(test_${folder})
        ewjets_add_sources(test_${folder} ${sources})
        ewjets_compile_for_unit(test_${folder} ${test_unit})
        target_compile_options(test_${folder} PRIVATE -O0) # the work is done in the library; this builds faster
        target_link_libraries(test_${folder} PRIVATE test_support GTest::gmock GTest::gtest_main)
        add_test(NAME ${folder} COMMAND test_${folder} --gtest_brief=1)
        include(${CMAKE_CURRENT_SOURCE_DIR}/${folder}/extra.cmake OPTIONAL)
    endif()
endforeach()
