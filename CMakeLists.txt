# Builds the runtime and its tests. Generated code is compiled by caliburn/building/builder.py, with the
# flags that cmake/Runtime.cmake exports, so that a new process needs no configure step.
cmake_minimum_required(VERSION 3.20)
project(Caliburn LANGUAGES CXX)

option(CALIBURN_TESTS "Offer the target runtime-tests" ON)

include(cmake/Libraries.cmake)
include(cmake/Flags.cmake)
include(cmake/Runtime.cmake)

caliburn_add_common_library()
caliburn_add_variant(native ${CALIBURN_NATIVE_FLAGS})
caliburn_add_variant(one-lane ${CALIBURN_NATIVE_FLAGS} -DCALIBURN_LANES=1)
caliburn_add_file_tool()
include(cmake/Portable.cmake)
add_custom_target(runtime ALL DEPENDS runtime-native)

if(CALIBURN_TESTS)
  include(cmake/Tests.cmake)
endif()
