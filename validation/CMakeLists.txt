# Long comparisons, one file for each study. STUDY=pattern in the environment picks some.
find_package(GTest REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(ewjets_validation EXCLUDE_FROM_ALL)
ewjets_add_sources(ewjets_validation ${sources})
target_compile_options(ewjets_validation PRIVATE -O0)
target_link_libraries(ewjets_validation PRIVATE test_support GTest::gmock GTest::gtest_main)
add_custom_target(validate USES_TERMINAL VERBATIM
    COMMAND sh -c [["$0" --gtest_filter="*$STUDY*"]] $<TARGET_FILE:ewjets_validation> DEPENDS ewjets_validation)

# Published measurements are not ours to ship. LEP_DATA=folder in the environment says where they are.
add_custom_command(TARGET validate POST_BUILD VERBATIM
    COMMAND sh -c [[[ -n "$STUDY" ] || python3 "$0" "$1" "${LEP_DATA:-data}"]]
            ${CMAKE_CURRENT_SOURCE_DIR}/lep_data.py $<TARGET_FILE:ewjets> WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
