! Calls the user's routines as jgeoclaw asks, until it closes the pipe. A request holds eleven numbers that describe
! the cells, then q and aux as GeoClaw lays them out, then a number for each cell if the routine needs one.
! The reply is the request, as the routine has left it. FortranHooks.java is the other end.
program jgeoclaw_server
    use jgeoclaw_channel
    implicit none
    integer, parameter :: SET_UP = 0, INITIAL_STATE = 1, INITIAL_SURFACE = 2, BOUNDARIES = 3, BEFORE_STEP = 4, &
                          SOURCE_TERMS = 5, AUX_FIELDS = 6, FLAGGING = 7
    real(8), allocatable :: request(:)
    integer :: routine, line_ends(2)

    call open_channel()
    do
        call receive(routine, request)
        if (routine == SET_UP) then
            if (whole('claw.data num_dim') == 1) then
                call set_up_line(request)
            else
                call set_up_modules()
            end if
        else if (DIMENSIONS == 1) then
            call dispatch_line(request(:11), request(12:))
        else
            call dispatch(request(:11), request(12:))
        end if
        call send(DONE, request)
    end do

contains

    ! In one dimension setprob comes last.
    subroutine set_up_line(tolerances)
        use claw_module, only: jgeoclaw_load_times
        use geoclaw_module, only: set_geo
        use grid_module
        real(8), intent(inout) :: tolerances(3)
        call jgeoclaw_load_times()
        call set_geo()
        call jgeoclaw_load_grid()
        line_ends = [whole('claw.data bc_lower'), whole('claw.data bc_upper')]
        runup_tolerance = tolerances(1)
        fgmax_arrival_tol = tolerances(2)
        fgmax_tstart = tolerances(3)
#ifdef OWN_SETPROB
        call setprob()
#endif
        tolerances = [runup_tolerance, fgmax_arrival_tol, fgmax_tstart]
    end subroutine

    subroutine dispatch_line(header, values)
        use grid_module, only: mx, mbc, xlower, xupper
        real(8), intent(in) :: header(11)
        real(8), contiguous, intent(inout) :: values(:)
        integer :: meqn, maux
        meqn = nint(header(4))
        maux = nint(header(5))
        associate (q => values(:meqn * (mx + 2 * mbc)), aux => values(meqn * (mx + 2 * mbc) + 1:), dx => (xupper - xlower) / mx)
#if defined(OWN_QINIT) && DIMENSIONS == 1
            if (routine == INITIAL_STATE) call qinit(meqn, mbc, mx, xlower, dx, q, maux, aux)
#endif
#ifdef OWN_BC1
            if (routine == BOUNDARIES) call bc1(meqn, mbc, mx, xlower, dx, q, maux, aux, header(9), header(10), line_ends)
#endif
        end associate
    end subroutine

    ! As in GeoClaw, setprob comes first, when only amr_module has its values.
    subroutine set_up_modules()
        use amr_module, only: jgeoclaw_load_amr
        use friction_module, only: setup_variable_friction
        use geoclaw_module, only: set_geo
        use met_forcing_module, only: jgeoclaw_load_storm
        use multilayer_module, only: set_multilayer
        use qinit_module, only: set_qinit
        use refinement_module, only: set_refinement
        use regions_module, only: set_regions
        use topo_module, only: jgeoclaw_load_topo
        call jgeoclaw_load_amr()
#ifdef OWN_SETPROB
        call setprob()
#endif
        call set_geo()
        call set_refinement()
        call jgeoclaw_load_topo()
        call set_qinit()
        call setup_variable_friction()
        call set_multilayer()
        call jgeoclaw_load_storm()
        call set_regions()
    end subroutine

    subroutine dispatch(header, values)
        use topo_module, only: jgeoclaw_set_floor_time
        real(8), intent(in) :: header(11)
        real(8), contiguous, intent(inout) :: values(:)
        integer :: mx, my, mbc, meqn, maux, level, cells
        real(8) :: west, south, dx, dy, t, dt
        mx = nint(header(1))
        my = nint(header(2))
        mbc = nint(header(3))
        meqn = nint(header(4))
        maux = nint(header(5))
        level = nint(header(6))
        west = header(7)
        south = header(8)
        t = header(9)
        dt = header(10)
        call cell_size(level, dx, dy)
        cells = (mx + 2 * mbc) * (my + 2 * mbc)
        current = block_type(mx, my, mbc, west, south, dx, dy)
        call jgeoclaw_set_floor_time(t, header(11) /= 0)

        associate (q => values(:meqn * cells), aux => values(meqn * cells + 1:(meqn + maux) * cells), &
                   extra => values((meqn + maux) * cells + 1:))
            select case (routine)
#if defined(OWN_QINIT) && DIMENSIONS == 2
            case (INITIAL_STATE)
                call qinit(meqn, mbc, mx, my, west, south, dx, dy, q, maux, aux)
#endif
            case (INITIAL_SURFACE)
                call set_eta_init(mbc, mx, my, west, south, dx, dy, t, extra)
#ifdef OWN_BC2AMR
            case (BOUNDARIES)
                call bc2amr(q, aux, mx + 2 * mbc, my + 2 * mbc, meqn, maux, dx, dy, level, t, &
                            west - mbc * dx, west + (mx + mbc) * dx, south - mbc * dy, south + (my + mbc) * dy)
#endif
#ifdef OWN_B4STEP2
            case (BEFORE_STEP)
                block
                    logical :: actual_step
                    actual_step = .true.
                    call b4step2(mbc, mx, my, meqn, q, west, south, dx, dy, t, dt, maux, aux, actual_step)
                end block
#endif
#ifdef OWN_SRC2
            case (SOURCE_TERMS)
                call src2(meqn, mbc, mx, my, west, south, dx, dy, q, maux, aux, t, dt)
#endif
            case (AUX_FIELDS)
                call setaux(mbc, mx, my, west, south, dx, dy, maux, aux)
#ifdef OWN_FLAG2REFINE2
            case (FLAGGING)
                block
                    use amr_module, only: ibuff, tolsp, DONTFLAG
                    real(8), allocatable :: flags(:, :)
                    integer :: margin
                    margin = max(mbc, ibuff + 1)
                    allocate (flags(1 - margin:mx + margin, 1 - margin:my + margin), source=DONTFLAG)
                    flags(1:mx, 1:my) = reshape(extra, [mx, my])
                    call flag2refine2(mx, my, mbc, margin, meqn, maux, west, south, dx, dy, t, level, tolsp, q, aux, flags)
                    extra = [flags(1:mx, 1:my)]
                end block
#endif
            end select
        end associate
    end subroutine

    subroutine cell_size(level, dx, dy)
        use amr_module, only: hxposs, hyposs
        integer, intent(in) :: level
        real(8), intent(out) :: dx, dy
        dx = hxposs(level)
        dy = hyposs(level)
    end subroutine
end program
