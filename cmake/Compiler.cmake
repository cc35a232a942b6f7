# Language, optimisation and warnings, for every target.
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# No -ffast-math: the program detects NaN and relies on the sign of zero at branch cuts.
add_compile_options(-Wall -Wextra -Wshadow -fno-math-errno -fno-semantic-interposition
                    $<$<COMPILE_LANG_AND_ID:CXX,GNU,Clang>:-Wno-psabi> $<$<BOOL:${EWJETS_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12\\.")
    # False alarms inside std::string and the AVX-512 intrinsics: GCC bugs 105329 and 105593.
    add_compile_options(-Wno-restrict -Wno-maybe-uninitialized -Wno-uninitialized)
endif()

if(EWJETS_SANITIZE)
    add_compile_options(-fsanitize=${EWJETS_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1
                        -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${EWJETS_SANITIZE})
endif()
if(EWJETS_SANITIZE MATCHES address)
    # Watching scopes keeps each temporary number in memory, which makes the amplitudes twenty times slower again.
    set(ewjets_arithmetic_flags -fno-sanitize-address-use-after-scope)
endif()

# Adds sources to a target. In a unity build those of one folder form one unit.
function(ewjets_add_sources target)
    target_sources(${target} PRIVATE ${ARGN})
    foreach(source IN LISTS ARGN)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${EWJETS_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()
