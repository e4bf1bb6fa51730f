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

foreach(level IN LISTS levels)
  caliburn_add_variant(${level} ${${level}_flags})
endforeach()
file(GENERATE OUTPUT portable.levels CONTENT "${levels}")
