! The Fortran interface of one Caliburn process; caliburn.h describes each procedure.
! Strings that go in end with c_null_char.
module caliburn
  use, intrinsic :: iso_c_binding
  implicit none
  private :: to_string

  integer(c_int), parameter :: caliburn_ok = 0, caliburn_failure = 1, caliburn_bad_input = 2

  type, bind(c) :: caliburn_particle
    real(c_double) :: momentum(0:3), mass
    integer(c_int32_t) :: pdg_id, status, mother, colour, anticolour, helicity
  end type

  type, bind(c) :: caliburn_event
    real(c_double) :: weight, scale
    integer(c_int64_t) :: size
    type(caliburn_particle) :: particles(0:9)
  end type

  interface
    integer(c_int) function caliburn_open(card, settings, cuts, handle) bind(c)
      import
      character(kind=c_char), intent(in) :: card(*), settings(*), cuts(*)
      type(c_ptr), intent(out) :: handle
    end function

    subroutine caliburn_close(handle) bind(c)
      import
      type(c_ptr), value :: handle
    end subroutine

    integer(c_int) function caliburn_me2(handle, count, momenta, me2) bind(c)
      import
      type(c_ptr), value :: handle
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: momenta(0:3, 6, *)
      real(c_double), intent(out) :: me2(*)
    end function

    integer(c_int) function caliburn_integrate(handle, sigma_pb, error_pb) bind(c)
      import
      type(c_ptr), value :: handle
      real(c_double), intent(out) :: sigma_pb, error_pb
    end function

    integer(c_int) function caliburn_draw(handle, count, events) bind(c)
      import
      type(c_ptr), value :: handle
      integer(c_size_t), value :: count
      type(caliburn_event), intent(out) :: events(*)
    end function

    integer(c_int) function caliburn_event_count(handle, count) bind(c)
      import
      type(c_ptr), value :: handle
      integer(c_int64_t), intent(out) :: count
    end function

    integer(c_size_t) function caliburn_weight_count(handle) bind(c)
      import
      type(c_ptr), value :: handle
    end function

    integer(c_int) function caliburn_integrate_weights(handle, sigma_pb, error_pb, &
                                                       shift_error_pb) bind(c)
      import
      type(c_ptr), value :: handle
      real(c_double), intent(out) :: sigma_pb(*), error_pb(*), shift_error_pb(*)
    end function

    integer(c_int) function caliburn_draw_with_weights(handle, count, events, weights) bind(c)
      import
      type(c_ptr), value :: handle
      integer(c_size_t), value :: count
      type(caliburn_event), intent(out) :: events(*)
      real(c_double), intent(out) :: weights(*)
    end function
  end interface

contains

  function caliburn_process() result(text)
    character(:), allocatable :: text
    interface
      type(c_ptr) function in_c() bind(c, name="caliburn_process")
        import
      end function
    end interface
    text = to_string(in_c())
  end function

  function caliburn_warnings(handle) result(text)
    type(c_ptr), intent(in) :: handle
    character(:), allocatable :: text
    interface
      type(c_ptr) function in_c(handle) bind(c, name="caliburn_warnings")
        import
        type(c_ptr), value :: handle
      end function
    end interface
    text = to_string(in_c(handle))
  end function

  function caliburn_weight_name(handle, index) result(text)
    type(c_ptr), intent(in) :: handle
    integer(c_size_t), intent(in) :: index
    character(:), allocatable :: text
    interface
      type(c_ptr) function in_c(handle, index) bind(c, name="caliburn_weight_name")
        import
        type(c_ptr), value :: handle
        integer(c_size_t), value :: index
      end function
    end interface
    text = to_string(in_c(handle, index))
  end function

  function caliburn_error() result(text)
    character(:), allocatable :: text
    interface
      type(c_ptr) function in_c() bind(c, name="caliburn_error")
        import
      end function
    end interface
    text = to_string(in_c())
  end function

  function to_string(address) result(text)
    type(c_ptr), intent(in) :: address
    character(:), allocatable :: text
    character(kind=c_char), pointer :: letters(:)
    interface
      integer(c_size_t) function strlen(address) bind(c)
        import
        type(c_ptr), value :: address
      end function
    end interface
    call c_f_pointer(address, letters, [strlen(address)])
    allocate (character(size(letters)) :: text)
    text = transfer(letters, text)
  end function

end module
