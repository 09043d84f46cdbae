! The flow under a regular wave, through iso_c_binding. Each struct declares only its leading
! fields; the library takes the rest as zero.
module wavetheory
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none

  type, bind(c) :: wt_water
    integer(c_size_t) :: size = 0
    real(c_double) :: depth = 0, gravity = 0, density = 0
  end type

  type, bind(c) :: wt_components
    integer(c_size_t) :: size = 0, count = 0
    type(c_ptr) :: amplitude = c_null_ptr, omega = c_null_ptr
  end type

  type, bind(c) :: wt_fields
    integer(c_size_t) :: size = 0
    type(c_ptr) :: elevation = c_null_ptr, potential = c_null_ptr, velocity = c_null_ptr
  end type

  interface
    integer(c_int) function wt_wave_create(water, components, options, wave) bind(c)
      import
      type(wt_water), intent(in) :: water
      type(wt_components), intent(in) :: components
      type(c_ptr), value :: options
      type(c_ptr), intent(out) :: wave
    end function

    integer(c_int) function wt_wave_evaluate(wave, n, xyz, t, fields) bind(c)
      import
      type(c_ptr), value :: wave
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: xyz(3, *)
      real(c_double), value :: t
      type(wt_fields), intent(in) :: fields
    end function

    subroutine wt_wave_free(wave) bind(c)
      import
      type(c_ptr), value :: wave
    end subroutine

    type(c_ptr) function wt_last_error() bind(c)
      import
    end function

    integer(c_size_t) function strlen(text) bind(c)
      import
      type(c_ptr), value :: text
    end function
  end interface

contains

  subroutine check(status)
    integer(c_int), intent(in) :: status
    character(kind=c_char), pointer :: message(:)
    if (status == 0) return
    call c_f_pointer(wt_last_error(), message, [strlen(wt_last_error())])
    write (error_unit, '(*(a))') message
    error stop 1
  end subroutine
end module

program regular_wave
  use wavetheory
  implicit none
  integer(c_size_t), parameter :: n = 3
  real(c_double), target :: amplitude(1) = 2, omega(1) = 0.75_c_double, velocity(3, n)
  real(c_double) :: xyz(3, n) = 0
  type(wt_water) :: water
  type(wt_components) :: components
  type(wt_fields) :: fields
  type(c_ptr) :: wave
  integer(c_size_t) :: i

  water = wt_water(c_sizeof(water), depth=1000)
  components = wt_components(c_sizeof(components), 1, c_loc(amplitude), c_loc(omega))
  fields = wt_fields(c_sizeof(fields), velocity=c_loc(velocity))
  xyz(3, :) = [0, -10, -20]

  call check(wt_wave_create(water, components, c_null_ptr, wave))
  call check(wt_wave_evaluate(wave, n, xyz, 0.0_c_double, fields))
  call wt_wave_free(wave)
  print '("z =", f6.1, " m: u =", f9.6, " m/s")', (xyz(3, i), velocity(1, i), i = 1, n)
end program
