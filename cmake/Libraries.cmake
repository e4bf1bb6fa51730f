# Finds the third-party code: CALIBURN_LIBRARY_INCLUDES and CALIBURN_LINK_LIBRARIES.
# Everything is header-only or linked statically, so that a binary needs glibc alone.

include(CheckCXXSourceCompiles)

# An installed package brings its own copies; a checkout uses the system's.
set(bundled "${PROJECT_SOURCE_DIR}/third_party")

file(STRINGS "${CMAKE_CURRENT_LIST_DIR}/libraries.txt" libraries REGEX "^[^#]")
foreach(library IN LISTS libraries)
  string(REGEX REPLACE "^.* " "" header "${library}")
  string(MAKE_C_IDENTIFIER "CALIBURN_${header}" directory)
  find_path(${directory} "${header}" HINTS "${bundled}/include" REQUIRED)
  list(APPEND CALIBURN_LIBRARY_INCLUDES "${${directory}}")
endforeach()
list(REMOVE_DUPLICATES CALIBURN_LIBRARY_INCLUDES)
list(REMOVE_ITEM CALIBURN_LIBRARY_INCLUDES ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})

find_library(CALIBURN_ZLIB NAMES libz.a HINTS "${bundled}/lib" REQUIRED)
# Its checksum is several times faster than zlib's, but it cannot read a stream.
find_library(CALIBURN_DEFLATE NAMES libdeflate.a HINTS "${bundled}/lib" REQUIRED)
set(CALIBURN_LINK_LIBRARIES "${CALIBURN_ZLIB}" "${CALIBURN_DEFLATE}")

# Clang and Red Hat's g++ come without libquadmath, and 64-bit ARM has none. Boost's slower
# software type then takes its place.
find_library(CALIBURN_QUADMATH NAMES libquadmath.a HINTS ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES})
if(CALIBURN_QUADMATH)
  set(CMAKE_REQUIRED_LIBRARIES "${CALIBURN_QUADMATH}")
  check_cxx_source_compiles("#include <quadmath.h>
    int main(int count, char**) { return sqrtq(count) > 2; }" CALIBURN_HAS_QUADMATH)
  unset(CMAKE_REQUIRED_LIBRARIES)
endif()
if(CALIBURN_HAS_QUADMATH)
  list(APPEND CALIBURN_LINK_LIBRARIES "${CALIBURN_QUADMATH}")
else()
  set(CALIBURN_LIBRARY_DEFINITIONS -DCALIBURN_NO_QUADMATH)
endif()
