# The BLHA2 functions for other generators.
add_library(ewjets_blha SHARED blha/olp.cpp)
target_link_libraries(ewjets_blha PRIVATE ewjets_library ewjets_internal)
target_include_directories(ewjets_blha INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_definitions(ewjets_blha PRIVATE EWJETS_VERSION="${PROJECT_VERSION}")
set_target_properties(ewjets_blha PROPERTIES INSTALL_RPATH "$ORIGIN")

include(GNUInstallDirs)
install(TARGETS ewjets_blha LIBRARY)
