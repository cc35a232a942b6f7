# The library and the command, from everything under src/.
file(GLOB_RECURSE scalar_sources CONFIGURE_DEPENDS src/*.cpp)
file(GLOB_RECURSE simd_sources CONFIGURE_DEPENDS src/*.simd.cpp)
list(FILTER scalar_sources EXCLUDE REGEX "\\.simd\\.cpp$")
file(GLOB_RECURSE io_sources CONFIGURE_DEPENDS src/io/*.cpp src/app/*.cpp)
list(REMOVE_ITEM scalar_sources ${io_sources})
list(FILTER io_sources EXCLUDE REGEX "/src/app/main\\.cpp$")

add_library(ewjets_internal INTERFACE)
target_include_directories(ewjets_internal INTERFACE include src)
target_link_libraries(ewjets_internal INTERFACE ewjets_dependencies)

add_library(ewjets_scalar OBJECT)
ewjets_add_sources(ewjets_scalar ${scalar_sources})
target_link_libraries(ewjets_scalar PRIVATE ewjets_internal)
target_compile_options(ewjets_scalar PRIVATE ${ewjets_arithmetic_flags})
target_compile_definitions(ewjets_scalar PRIVATE EWJETS_VERSION="${PROJECT_VERSION}")

# Reading, writing and the commands take no time beside a run, and -Og compiles them much faster.
add_library(ewjets_io OBJECT)
ewjets_add_sources(ewjets_io ${io_sources})
target_link_libraries(ewjets_io PRIVATE ewjets_internal)
target_compile_definitions(ewjets_io PRIVATE $<TARGET_PROPERTY:ewjets_scalar,COMPILE_DEFINITIONS>)
target_compile_options(ewjets_io PRIVATE $<$<CONFIG:Release>:-Og>)

# The linker keeps the first copy of an inline function that it meets. With the narrowest unit first,
# code that is shared between units never holds an instruction that one of its callers' processors lacks.
set(ewjets_objects $<TARGET_OBJECTS:ewjets_scalar> $<TARGET_OBJECTS:ewjets_io>)
foreach(unit IN LISTS EWJETS_VECTOR_UNITS)
    add_library(ewjets_${unit} OBJECT)
    ewjets_add_sources(ewjets_${unit} ${simd_sources})
    ewjets_compile_for_unit(ewjets_${unit} ${unit})
    target_compile_options(ewjets_${unit} PRIVATE ${ewjets_arithmetic_flags})
    target_link_libraries(ewjets_${unit} PRIVATE ewjets_internal)
    list(APPEND ewjets_objects $<TARGET_OBJECTS:ewjets_${unit}>)
    string(TOUPPER ${unit} unit_macro)
    target_compile_definitions(ewjets_scalar PRIVATE EWJETS_HAS_${unit_macro})
endforeach()

add_library(ewjets_library SHARED ${ewjets_objects})
set_target_properties(ewjets_library PROPERTIES OUTPUT_NAME ewjets)
target_link_libraries(ewjets_library PRIVATE ewjets_dependencies)

# From the objects, not the shared library: the command then runs wherever it is copied.
add_executable(ewjets ${ewjets_objects} src/app/main.cpp)
target_link_libraries(ewjets PRIVATE ewjets_internal)
