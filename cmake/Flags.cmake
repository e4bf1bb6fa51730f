# The flags of the runtime and of generated code, but for the optimisation level.
include(CheckCXXCompilerFlag)

# Never -ffast-math: compensated sums and double-double numbers rely on IEEE rounding.
set(CALIBURN_COMPILE_FLAGS
    -std=gnu++20 -pthread -fno-math-errno -ffp-contract=fast -ffunction-sections -fdata-sections
    -Wall -Wextra -Wno-psabi -DFMT_HEADER_ONLY=1 -DTOML_HEADER_ONLY=1
    "-I${PROJECT_SOURCE_DIR}/runtime")
foreach(directory IN LISTS CALIBURN_LIBRARY_INCLUDES)
  list(APPEND CALIBURN_COMPILE_FLAGS "-isystem${directory}")
endforeach()

set(CALIBURN_LINK_FLAGS -pthread -static-libstdc++ -static-libgcc -Wl,--gc-sections)

set(CALIBURN_NATIVE_FLAGS -march=native)
# A pack that is copied in halves and then loaded whole stalls the processor.
foreach(flag -mprefer-vector-width=512 -mmove-max=512 -mstore-max=512
        --param=sra-max-scalarization-size-Ospeed=1024)
  string(MAKE_C_IDENTIFIER "CALIBURN_HAS${flag}" supported)
  check_cxx_compiler_flag(${flag} ${supported})
  if(${supported})
    list(APPEND CALIBURN_NATIVE_FLAGS ${flag})
  endif()
endforeach()

find_program(CALIBURN_CCACHE ccache)
if(CALIBURN_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER "${CALIBURN_CCACHE}")
endif()

set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
