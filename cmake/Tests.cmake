# One doctest binary of everything under tests/runtime. It runs from the project's root.
set(CALIBURN_TEST_PROCESS "" CACHE PATH
    "Where scripts/runtime_tests.py has built e-nebar-u-dbar, for the tests that need a process")

caliburn_split_sources(tests tests/runtime)
add_executable(runtime-tests EXCLUDE_FROM_ALL ${tests_common} ${tests_vector})
target_compile_options(runtime-tests PRIVATE ${CALIBURN_COMPILE_FLAGS})
target_include_directories(runtime-tests PRIVATE tests/runtime ${CALIBURN_TEST_PROCESS})
set_source_files_properties(${tests_vector} PROPERTIES
                            COMPILE_OPTIONS "-O1;${CALIBURN_NATIVE_FLAGS}")

if(CALIBURN_TEST_PROCESS)
  set(test_process "${CALIBURN_TEST_PROCESS}/libprocess.a")
endif()
# The real HepMC3 reads what we write. Only these tests link it, so only they need it.
find_library(CALIBURN_HEPMC3 NAMES libHepMC3_static.a libHepMC3-static.a HepMC3)
if(NOT CALIBURN_HEPMC3)
  set(CALIBURN_HEPMC3 HepMC3)
endif()
target_link_options(runtime-tests PRIVATE ${CALIBURN_LINK_FLAGS})
target_link_libraries(runtime-tests PRIVATE -Wl,--start-group ${test_process} caliburn-common
                      caliburn-native ${CALIBURN_HEPMC3} ${CALIBURN_LINK_LIBRARIES} -Wl,--end-group)

enable_testing()
add_test(NAME runtime COMMAND runtime-tests WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
