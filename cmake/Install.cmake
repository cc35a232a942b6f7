# `cmake --install`, the CMake package for users of the library, and the Debian package.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# Before version 1, each minor version may change the layout of the public structures.
set_target_properties(ewjets_library ewjets_blha PROPERTIES VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
set_target_properties(ewjets_library PROPERTIES EXPORT_NAME ewjets)
target_compile_features(ewjets_library PUBLIC cxx_std_20)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/ewjets)
install(TARGETS ewjets)
install(TARGETS ewjets_library EXPORT ewjets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT ewjets NAMESPACE ewjets:: FILE ewjetsConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(ewjetsConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(FILES ${PROJECT_BINARY_DIR}/ewjetsConfigVersion.cmake DESTINATION ${package_folder})
install(DIRECTORY include/ewjets TYPE INCLUDE)
install(DIRECTORY cards DESTINATION ${CMAKE_INSTALL_DATADIR}/ewjets)
install(DIRECTORY docs examples TYPE DOC)
install(FILES README.md CITATION.cff TYPE DOC OPTIONAL)
install(FILES LICENSE TYPE DOC RENAME copyright)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The ewjets developers")
set(CPACK_PACKAGE_DESCRIPTION "A parton-level Monte Carlo for event shapes and jet rates in electron-positron
annihilation: the command, the C++ library and its headers.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS python3-matplotlib)
include(CPack)
