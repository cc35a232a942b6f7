add_executable(blha_client ${CMAKE_CURRENT_LIST_DIR}/client.c)
target_link_libraries(blha_client PRIVATE ewjets_blha)
add_dependencies(test_blha blha_client)
