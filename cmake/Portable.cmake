# The variants of a portable binary. The file portable.levels lists them for scripts/portable.py,
# and portable/levels.h says which processor may run which.

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set(levels sse2 avx2 avx512)
  caliburn_vector_flags(sse2_flags 128 -march=x86-64)
  caliburn_vector_flags(avx2_flags 256 -march=x86-64-v3)
  caliburn_vector_flags(avx512_flags 512 -march=x86-64-v4 -mtune=skylake-avx512)
else()
  set(levels generic)
  caliburn_vector_flags(generic_flags 128)
endif()

# Nobody edits against these variants, so each directory is one unit, which reads its headers once.
foreach(source IN LISTS runtime_vector)
  cmake_path(GET source PARENT_PATH directory)
  cmake_path(GET directory FILENAME group)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()

foreach(level IN LISTS levels)
  caliburn_add_variant(${level} ${${level}_flags})
  set_target_properties(caliburn-${level} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endforeach()
file(GENERATE OUTPUT portable.levels CONTENT "${levels}")
