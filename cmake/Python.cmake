# The extension module of the Python package; pyproject.toml leads here.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m pybind11 --cmakedir OUTPUT_VARIABLE pybind11_ROOT
                OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(pybind11 CONFIG REQUIRED)

file(GLOB binding_sources CONFIGURE_DEPENDS python/bindings/*.cpp)
pybind11_add_module(_core NO_EXTRAS ${ewjets_objects})
ewjets_add_sources(_core ${binding_sources})
target_link_libraries(_core PRIVATE ewjets_internal)
target_compile_definitions(_core PRIVATE EWJETS_VERSION="${PROJECT_VERSION}")
target_compile_options(_core PRIVATE -Og)
# Libraries outside the system's folders, as on a cluster, must still be found after installation.
set_target_properties(_core PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS _core DESTINATION ewjets COMPONENT python EXCLUDE_FROM_ALL)
