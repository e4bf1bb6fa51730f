! Integrates, draws three events, and evaluates me2 at each. An argument names a card.
program in_fortran
  use, intrinsic :: iso_fortran_env, only: error_unit
  use caliburn
  implicit none

  integer(c_size_t), parameter :: count = 3
  character(4096) :: card
  type(c_ptr) :: handle
  type(caliburn_event) :: events(count)
  real(c_double) :: sigma, error, momenta(0:3, 6, count), me2(count)
  integer :: i, k

  call get_command_argument(1, card)
  call check(caliburn_open(trim(card)//c_null_char, &
                           "integration.accuracy=1e-2"//c_new_line//"events.count=3"//c_null_char, &
                           "mass(5,6) > 45"//c_null_char, handle))

  call check(caliburn_integrate(handle, sigma, error))
  write (error_unit, "(a)", advance="no") caliburn_warnings(handle)
  print "(a, es24.16, ' +-', es24.16, ' pb')", caliburn_process(), sigma, error

  call check(caliburn_draw(handle, count, events))

  ! Without ISR, the beams are particles 1 and 2. The last four are particles 3 to 6.
  do i = 1, count
    do k = 1, 2
      momenta(:, k, i) = events(i)%particles(k - 1)%momentum
    end do
    do k = 3, 6
      momenta(:, k, i) = events(i)%particles(events(i)%size - 7 + k)%momentum
    end do
  end do
  call check(caliburn_me2(handle, count, momenta, me2))
  print "('weight', es24.16, ' me2', es24.16)", (events(i)%weight, me2(i), i=1, count)

  call caliburn_close(handle)

contains

  subroutine check(status)
    integer(c_int), intent(in) :: status
    if (status == caliburn_ok) return
    write (error_unit, "(2a)") "error: ", caliburn_error()
    stop status, quiet=.true.
  end subroutine

end program
