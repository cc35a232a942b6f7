add_test(NAME formats_readers COMMAND ${CMAKE_CURRENT_LIST_DIR}/run-readers ${PROJECT_BINARY_DIR})
set_tests_properties(formats_readers PROPERTIES SKIP_RETURN_CODE 77)
