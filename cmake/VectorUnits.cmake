# Files named *.simd.cpp are compiled once for each vector unit, each time into a namespace of that name.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    set(all_units portable avx2 avx512)
else()
    set(all_units portable)
endif()
set(EWJETS_VECTOR_UNITS ${all_units} CACHE STRING "The vector units to compile for, narrowest first")

set(unit_flags_portable "")
set(unit_flags_avx2 -mavx2 -mfma)
set(unit_flags_avx512 -mavx2 -mfma -mavx512f -mavx512cd -mavx512dq -mavx512bw)

function(ewjets_compile_for_unit target unit)
    target_compile_definitions(${target} PRIVATE EWJETS_UNIT=${unit})
    target_compile_options(${target} PRIVATE ${unit_flags_${unit}} -ffp-contract=fast)
endfunction()
