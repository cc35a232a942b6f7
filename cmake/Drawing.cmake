# The command carries the drawing module as a string, so that it draws wherever it is installed.
set(drawing_source ${PROJECT_SOURCE_DIR}/python/ewjets/_drawing.py)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${drawing_source})
file(READ ${drawing_source} drawing_module)
file(CONFIGURE OUTPUT generated/drawing_module.inc CONTENT "R\"python(@drawing_module@)python\"\n" @ONLY)
target_include_directories(ewjets_io PRIVATE ${PROJECT_BINARY_DIR}/generated)

add_custom_target(paper ${PROJECT_SOURCE_DIR}/tools/paper.sh $<TARGET_FILE:ewjets> paper
                  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} USES_TERMINAL)
