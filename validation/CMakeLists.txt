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
add_custom_target(validate_lep_data USES_TERMINAL VERBATIM WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMAND sh -c [[test -z "$LEP_DATA" || python3 validation/lep_data.py "$0" "$LEP_DATA"]] $<TARGET_FILE:ewjets>)
add_dependencies(validate validate_lep_data)
