# Finds the third-party code: CALIBURN_LIBRARY_INCLUDES and CALIBURN_LINK_LIBRARIES.
# Everything is header-only or linked statically, so that a binary needs glibc alone.

# An installed package brings its own copies; a checkout uses the system's.
set(bundled "${PROJECT_SOURCE_DIR}/third_party")

set(CALIBURN_LIBRARY_INCLUDES "")
function(caliburn_find_header header)
  string(MAKE_C_IDENTIFIER "CALIBURN_${header}" found)
  find_path(${found} "${header}" HINTS "${bundled}/include" REQUIRED)
  list(APPEND CALIBURN_LIBRARY_INCLUDES "${${found}}")
  list(REMOVE_DUPLICATES CALIBURN_LIBRARY_INCLUDES)
  list(REMOVE_ITEM CALIBURN_LIBRARY_INCLUDES ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
  set(CALIBURN_LIBRARY_INCLUDES "${CALIBURN_LIBRARY_INCLUDES}" PARENT_SCOPE)
endfunction()

caliburn_find_header(boost/multiprecision/cpp_bin_float.hpp)
caliburn_find_header(xsimd/xsimd.hpp)
caliburn_find_header(Random123/philox.h)
caliburn_find_header(CLI/CLI.hpp)
caliburn_find_header(toml++/toml.h)
caliburn_find_header(fmt/format.h)
caliburn_find_header(nlohmann/json.hpp)
caliburn_find_header(HepMC3/GenEvent.h)
caliburn_find_header(zlib.h)

find_library(CALIBURN_HEPMC3 NAMES libHepMC3_static.a libHepMC3-static.a
             HINTS "${bundled}/lib" REQUIRED)
find_library(CALIBURN_ZLIB NAMES libz.a HINTS "${bundled}/lib" REQUIRED)
set(CALIBURN_LINK_LIBRARIES "${CALIBURN_HEPMC3}" "${CALIBURN_ZLIB}")

# Where long double already has 113 bits (64-bit ARM), there is no libquadmath.
find_library(CALIBURN_QUADMATH NAMES libquadmath.a HINTS ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES})
if(CALIBURN_QUADMATH)
  list(APPEND CALIBURN_LINK_LIBRARIES "${CALIBURN_QUADMATH}")
endif()
