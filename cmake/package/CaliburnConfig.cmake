# find_package(Caliburn COMPONENTS e-nebar-u-dbar) gives the target Caliburn::e-nebar-u-dbar, and
# Caliburn_FORTRAN_MODULE, the source file to add to a Fortran program.

get_filename_component(_caliburn_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
set(Caliburn_FORTRAN_MODULE "${_caliburn_prefix}/include/caliburn.f90")

foreach(_caliburn_process IN LISTS Caliburn_FIND_COMPONENTS)
  set(_caliburn_library "${_caliburn_prefix}/lib/libcaliburn-${_caliburn_process}.so")
  if(EXISTS "${_caliburn_library}")
    set(Caliburn_${_caliburn_process}_FOUND TRUE)
    if(NOT TARGET Caliburn::${_caliburn_process})
      add_library(Caliburn::${_caliburn_process} SHARED IMPORTED)
      set_target_properties(Caliburn::${_caliburn_process} PROPERTIES
                            IMPORTED_LOCATION "${_caliburn_library}"
                            INTERFACE_INCLUDE_DIRECTORIES "${_caliburn_prefix}/include")
    endif()
  elseif(Caliburn_FIND_REQUIRED_${_caliburn_process})
    set(Caliburn_FOUND FALSE)
    set(Caliburn_NOT_FOUND_MESSAGE
        "Add the process with: caliburn build ${_caliburn_process} --library ${_caliburn_prefix}")
  endif()
endforeach()
