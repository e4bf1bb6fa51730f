# The flags of the runtime and of generated code, but for the optimisation level.
include(CheckCXXCompilerFlag)
include(CheckLinkerFlag)

# Said here in one line, and not in pages of the compiler's errors.
set(CMAKE_REQUIRED_FLAGS -std=gnu++20)
check_cxx_source_compiles("#include <bit>
  #include <charconv>
  int main(int, char** words) {
    double x = 0;
    std::from_chars(words[0], words[0], x);
    return std::bit_cast<long long>(x) > 0;
  }" CALIBURN_HAS_CXX20)
unset(CMAKE_REQUIRED_FLAGS)
if(NOT CALIBURN_HAS_CXX20)
  message(FATAL_ERROR
          "${CMAKE_CXX_COMPILER} (${CMAKE_CXX_COMPILER_VERSION}) lacks C++20 or its library. "
          "Install g++ 12 or later (Debian and Ubuntu: g++-12; Red Hat and AlmaLinux: "
          "gcc-toolset-12), and set CXX to its path.")
endif()

# Never -ffast-math: the small light-cone components and the checks for NaN rely on IEEE rules.
set(CALIBURN_COMPILE_FLAGS
    -std=gnu++20 -pthread -fno-math-errno -ffp-contract=fast -ffunction-sections -fdata-sections
    -Wall -Wextra -Wno-psabi -DFMT_HEADER_ONLY=1 -DTOML_HEADER_ONLY=1
    ${CALIBURN_LIBRARY_DEFINITIONS}
    "-I${PROJECT_SOURCE_DIR}/runtime")
foreach(directory IN LISTS CALIBURN_LIBRARY_INCLUDES)
  list(APPEND CALIBURN_COMPILE_FLAGS "-isystem${directory}")
endforeach()

# Red Hat's static C++ library is a package of its own; without it, a binary needs the shared one.
set(static_runtime -static-libstdc++ -static-libgcc)
check_linker_flag(CXX "${static_runtime}" CALIBURN_HAS_STATIC_RUNTIME)
if(NOT CALIBURN_HAS_STATIC_RUNTIME)
  set(static_runtime)
endif()
set(CALIBURN_LINK_FLAGS -pthread ${static_runtime} -Wl,--gc-sections)

# Appends to a list those of the remaining arguments that the compiler knows.
function(caliburn_append_supported list)
  foreach(flag IN LISTS ARGN)
    string(MAKE_C_IDENTIFIER "CALIBURN_HAS${flag}" supported)
    check_cxx_compiler_flag(${flag} ${supported})
    if(${supported})
      list(APPEND ${list} ${flag})
    endif()
  endforeach()
  set(${list} ${${list}} PARENT_SCOPE)
endfunction()

# The same objects also go into a shared library, and into the variants of a portable binary,
# whose symbols must all become local. Hidden symbols cost no indirection.
list(APPEND CALIBURN_COMPILE_FLAGS -fPIC -fvisibility=hidden -fno-semantic-interposition)
caliburn_append_supported(CALIBURN_COMPILE_FLAGS -fno-gnu-unique)

if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  # It takes a capture for unused if only a generic lambda's body uses it.
  list(APPEND CALIBURN_COMPILE_FLAGS -Wno-unused-lambda-capture)
endif()

# Sets a variable to the flags for an architecture whose vectors have so many bits.
function(caliburn_vector_flags variable bits)
  set(flags ${ARGN})
  # A pack that is copied in halves and then loaded whole stalls the processor.
  caliburn_append_supported(flags -mprefer-vector-width=${bits} -mmove-max=${bits}
                            -mstore-max=${bits})
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    list(APPEND flags --param=sra-max-scalarization-size-Ospeed=1024)
    # These searches take nearly half the time to compile amplitudes, and find nothing there.
    list(APPEND flags --param=sccvn-max-alias-queries-per-access=100 --param=ipa-max-aa-steps=500
                      --param=dse-max-alias-queries-per-store=16 -fno-ipa-icf -fno-schedule-insns2)
  endif()
  set(${variable} ${flags} PARENT_SCOPE)
endfunction()

caliburn_vector_flags(CALIBURN_NATIVE_FLAGS 512 -march=native)

find_program(CALIBURN_CCACHE ccache)
if(CALIBURN_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER "${CALIBURN_CCACHE}")
endif()

set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
