# The runtime is two static libraries: the common one, built for the baseline instruction set, and
# the vector code, built once for each variant (an instruction set or a number of lanes).

file(STRINGS "${PROJECT_SOURCE_DIR}/runtime/layers.txt" CALIBURN_VECTOR_DIRECTORIES REGEX "^[a-z]+ +vector")
list(TRANSFORM CALIBURN_VECTOR_DIRECTORIES REPLACE " .*" "")
list(JOIN CALIBURN_VECTOR_DIRECTORIES "|" CALIBURN_VECTOR_DIRECTORIES)

# Sets <prefix>_vector and <prefix>_common to the C++ files under a directory of the project.
function(caliburn_split_sources prefix directory)
  file(GLOB_RECURSE common CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" "${directory}/*.cpp")
  # Only a binary built with MPI=1 has the first (caliburn/building/recipe.py), and only the file
  # tool the second.
  list(FILTER common EXCLUDE REGEX "/(mpi_ranks|file_tool).cpp$")
  set(vector ${common})
  list(FILTER vector INCLUDE REGEX "^${directory}/(${CALIBURN_VECTOR_DIRECTORIES})/")
  list(FILTER common EXCLUDE REGEX "^${directory}/(${CALIBURN_VECTOR_DIRECTORIES})/")
  set(${prefix}_vector ${vector} PARENT_SCOPE)
  set(${prefix}_common ${common} PARENT_SCOPE)
endfunction()

caliburn_split_sources(runtime runtime)

# Many short files would spend most of the time on the same headers, so each directory is one unit.
foreach(group IN ITEMS montecarlo amplitude collision analysis generate)
  set(members ${runtime_vector})
  list(FILTER members INCLUDE REGEX "^runtime/${group}/")
  set_source_files_properties(${members} PROPERTIES UNITY_GROUP ${group})
endforeach()

function(caliburn_add_library name)
  add_library(${name} STATIC EXCLUDE_FROM_ALL ${ARGN})
  set_target_properties(${name} PROPERTIES LINKER_LANGUAGE CXX)
  target_compile_options(${name} PRIVATE ${CALIBURN_COMPILE_FLAGS})
endfunction()

# Only the writing of events is hot here; the rest is at -O1, which compiles faster.
function(caliburn_add_common_library)
  caliburn_add_library(caliburn-common ${runtime_common} runtime/base/errors.h)
  target_compile_options(caliburn-common PRIVATE -O1)
  set_target_properties(caliburn-common PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(group IN ITEMS input frontend)
    set(members ${runtime_common})
    list(FILTER members INCLUDE REGEX "^runtime/${group}/")
    # These are slow enough alone, or belong to the C library.
    list(FILTER members EXCLUDE REGEX "/(toml_reader|json|command_line|c_interface|event_stream).cpp$")
    string(MAKE_C_IDENTIFIER ${group} name)
    set_source_files_properties(${members} PROPERTIES UNITY_GROUP ${name})
  endforeach()
  list(FILTER runtime_common INCLUDE REGEX "^runtime/files/[a-z_]+.cpp")
  set(hot ${runtime_common})
  list(FILTER hot INCLUDE REGEX "/(decimal|deflate|weight_tags|[a-z_]+_events).cpp$")
  set_source_files_properties(${hot} PROPERTIES COMPILE_OPTIONS -O2)
  # The fingerprint has a weak function, which a build with CUTS= replaces.
  list(REMOVE_ITEM runtime_common ${hot} runtime/files/fingerprint.cpp)
  set_source_files_properties(${runtime_common} PROPERTIES UNITY_GROUP files)
  list(FILTER runtime_common INCLUDE REGEX "/(interleave|mean|merge|mergeable|read_[a-z_]+).cpp$")
  set_source_files_properties(${runtime_common} PROPERTIES UNITY_GROUP merging)
endfunction()

# Adds the target runtime-<name>, with the remaining arguments as flags of its vector code, and
# writes <name>.toolchain, which tells caliburn/building/toolchain.py how to build a process against it.
function(caliburn_add_variant name)
  caliburn_add_library(caliburn-${name} ${runtime_vector} runtime/base/errors.h)
  target_compile_options(caliburn-${name} PRIVATE -O2 ${ARGN})
  set_target_properties(caliburn-${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  add_custom_target(runtime-${name} DEPENDS caliburn-common caliburn-${name})

  separate_arguments(user_flags UNIX_COMMAND "${CMAKE_CXX_FLAGS}")
  separate_arguments(user_link_flags UNIX_COMMAND "${CMAKE_EXE_LINKER_FLAGS}")
  set(compile ${CMAKE_CXX_COMPILER_LAUNCHER} "${CMAKE_CXX_COMPILER}" ${user_flags}
              ${CALIBURN_COMPILE_FLAGS} ${ARGN})
  set(link "${CMAKE_CXX_COMPILER}" ${user_flags} ${user_link_flags} ${CALIBURN_LINK_FLAGS})
  set(libraries $<TARGET_FILE:caliburn-common> $<TARGET_FILE:caliburn-${name}>
                ${CALIBURN_LINK_LIBRARIES})
  file(GENERATE OUTPUT "${name}.toolchain"
       CONTENT "compile=${compile}\nlink=${link}\nlibraries=${libraries}\n")
endfunction()

# What the caliburn command does with files, for which it needs no process.
function(caliburn_add_file_tool)
  add_executable(caliburn-files EXCLUDE_FROM_ALL runtime/frontend/file_tool.cpp)
  target_compile_options(caliburn-files PRIVATE ${CALIBURN_COMPILE_FLAGS} -O1)
  target_link_options(caliburn-files PRIVATE ${CALIBURN_LINK_FLAGS})
  target_link_libraries(caliburn-files PRIVATE -Wl,--start-group caliburn-common caliburn-native
                        ${CALIBURN_LINK_LIBRARIES} -Wl,--end-group)
  add_dependencies(runtime-native caliburn-files)
endfunction()
