# make library PROC=e-nebar-u-dbar
# cmake -S examples -B build/examples -DCMAKE_PREFIX_PATH=$PWD/build/library
# cmake --build build/examples
cmake_minimum_required(VERSION 3.20)
project(CaliburnExamples LANGUAGES C Fortran)

find_package(Caliburn REQUIRED COMPONENTS e-nebar-u-dbar)

add_executable(in_c in_c.c)
target_link_libraries(in_c PRIVATE Caliburn::e-nebar-u-dbar)

add_executable(in_fortran in_fortran.f90 "${Caliburn_FORTRAN_MODULE}")
target_link_libraries(in_fortran PRIVATE Caliburn::e-nebar-u-dbar)
