! Stand-ins for GeoClaw's modules of storms, first under the names that they have in 5.14, and then under those of the
! releases after it. As in modules.f90, their variables are protected.

module model_storm_module
    implicit none
    save
    real(8), parameter :: atmos_boundary_layer = 0.9d0, sampling_time = 0.88d0, RAMP_WIDTH = 100d3

    ! The rotation_override of surge.data.
    integer, private :: spin = 0

contains

    subroutine jgeoclaw_set_spin(code)
        integer, intent(in) :: code
        spin = code
    end subroutine

    ! Whether the wind goes round anticlockwise at a place.
    pure logical function rotation(x, y)
        real(8), intent(in) :: x, y
        rotation = spin == 1 .or. (spin == 0 .and. y >= 0)
    end function
end module

! All that this holds in GeoClaw is the gridded storm itself, which routines see through storm_module.
module data_storm_module
end module

module storm_module
    use jgeoclaw_absent
    use model_storm_module, only: rotation
    use jgeoclaw_channel, only: ask, setting, same_block, ASK_WEATHER, ASK_EYE, ASK_DRAG
    implicit none
    private :: ask, setting, same_block, ASK_WEATHER, ASK_EYE, ASK_DRAG, find_eye
    save
    logical, protected :: wind_forcing = .false., pressure_forcing = .false.
    integer, protected :: storm_specification_type = 0, wind_index = 0, pressure_index = 0
    real(8), protected :: landfall = 0
    real(8), protected, allocatable :: R_refine(:), wind_refine(:)
    type(not_in_jgeoclaw) :: model_storm, data_storm, WIND_DRAG_LIMIT, display_landfall_time

    ! Whether there is a storm with an eye, which only a parametric one has.
    logical, protected :: storm_location_available = .false.

    ! Routines ask for the eye cell by cell, so the last answer is kept: x, y and the heading.
    real(8), private :: eye(3), eye_time = -huge(1.d0)

contains

    subroutine set_storm()
        associate (values => nint(setting('storm')))
            storm_specification_type = values(1)
            wind_forcing = values(2) /= 0
            pressure_forcing = values(3) /= 0
            wind_index = values(4)
            pressure_index = values(5)
        end associate
        storm_location_available = storm_specification_type > 0
        wind_refine = setting('wind_refine')
        R_refine = setting('R_refine')
    end subroutine

    subroutine set_storm_fields(maux, mbc, mx, my, west, south, dx, dy, t, aux)
        integer, intent(in) :: maux, mbc, mx, my
        real(8), intent(in) :: west, south, dx, dy, t
        real(8), intent(inout) :: aux(maux, (mx + 2 * mbc) * (my + 2 * mbc))
        real(8), allocatable :: weather(:, :)
        if (storm_specification_type == 0) return
        call same_block('set_storm_fields', mbc, mx, my, west, south, dx)
        weather = reshape(ask(ASK_WEATHER, [t]), [3, size(aux, 2)])
        if (wind_index > 0) aux(wind_index:wind_index + 1, :) = weather(1:2, :)
        if (pressure_index > 0) aux(pressure_index, :) = weather(3, :)
    end subroutine

    subroutine find_eye(t)
        real(8), intent(in) :: t
        if (t /= eye_time) eye = ask(ASK_EYE, [t])
        eye_time = t
    end subroutine

    function storm_location(t) result(location)
        real(8), intent(in) :: t
        real(8) :: location(2)
        call find_eye(t)
        location = eye(1:2)
    end function

    real(8) function storm_direction(t)
        real(8), intent(in) :: t
        call find_eye(t)
        storm_direction = eye(3)
    end function

    real(8) function wind_drag(speed, angle)
        real(8), intent(in) :: speed, angle
        real(8) :: answer(1)
        answer = ask(ASK_DRAG, [speed, angle])
        wind_drag = answer(1)
    end function
end module

module parametric_met_forcing_module
    use model_storm_module
end module

module gridded_met_forcing_module
    use data_storm_module
end module

module met_forcing_module
    use storm_module
    implicit none
    save
    real(8), protected :: storm_time_scale = 1, t_ramp_on = 0, t_ramp_off = 0

contains

    subroutine jgeoclaw_load_storm()
        use jgeoclaw_channel, only: setting
        use model_storm_module, only: jgeoclaw_set_spin
        call set_storm()
        associate (values => setting('storm course'))
            storm_time_scale = values(1)
            t_ramp_on = values(2)
            t_ramp_off = values(3)
            call jgeoclaw_set_spin(nint(values(4)))
        end associate
    end subroutine
end module
