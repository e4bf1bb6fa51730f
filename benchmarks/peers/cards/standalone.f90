! Reads one point a line (E px py pz of six particles) and prints MadGraph's squared amplitude.
program standalone
  implicit none
  double precision :: momenta(0:3, 6), me2
  integer :: status

  call setpara('param_card.dat')
  do
    read (*, *, iostat=status) momenta
    if (status /= 0) exit
    call smatrix(momenta, me2)
    print '(a, es25.17)', 'me2 ', me2
  end do
end program
