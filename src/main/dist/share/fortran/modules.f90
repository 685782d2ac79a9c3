! Stand-ins for the modules of GeoClaw's library that users' routines read, under the same names. Those of
! storms are in storms.f90.
!
! The variables are protected, since a change to one would never reach the solver. A scalar that jgeoclaw has no
! counterpart of has the type not_in_jgeoclaw: were it simply absent, implicit typing would make a local variable of it.

module jgeoclaw_absent
    implicit none
    type not_in_jgeoclaw
    end type
end module

module amr_module
    use jgeoclaw_absent
    use jgeoclaw_channel, only: setting, number, whole, is_on
    implicit none
    private :: setting, number, whole, is_on
    save

    real(8), parameter :: UNSET = -1, DONTFLAG = 0, DOFLAG = 2, NEEDS_TO_BE_SET = 10.e33, rinfinity = 10.e32
    integer, parameter :: iinfinity = 999999999, maxlv = 10, maxvar = 10, maxaux = 20, maxwave = 10
    integer, parameter :: inunit = 5, dbugunit = 11, parmunit = 12, outunit = 66

    real(8), protected :: xlower, xupper, ylower, yupper, t0, tstart_thisrun, tfinal, cfl, cflv1, tolsp
    real(8), protected, allocatable :: hxposs(:), hyposs(:)
    integer, protected :: mthbc(4), nghost, mcapa, mwaves, mxnest, max1d, ibuff, kcheck
    integer, protected, allocatable :: intratx(:), intraty(:)
    logical, protected :: xperdom, yperdom, spheredom = .false., flag_gradient, flag_richardson = .false.

    type(not_in_jgeoclaw) :: lfine, mstart, iorder, tol, cflmax, cfl_level, tmass0, rvol, evol, maxgr, maxcl, memsize, &
        nout, nstop, iout, output_style, output_format, matlabu, checkpt_style, nchkpt, checkpt_interval, &
        dimensional_split, use_fwaves, verbosity_regrid, badpro, nestlevel, timemult, store1, store2, storeaux, &
        levelptr, cornxlo, cornxhi, cornylo, cornyhi, ndilo, ndihi, ndjlo, ndjhi, horizontal, vertical, nil, &
        possk, kratio, lstart, numgrids, numcells, iregsz, jregsz, node, rnode, alloc, method, mthlim, tout

contains

    subroutine jgeoclaw_load_amr()
        associate (lower => setting('claw.data lower'), upper => setting('claw.data upper'), &
                   below => setting('claw.data bc_lower'), above => setting('claw.data bc_upper'))
            xlower = lower(1)
            ylower = lower(2)
            xupper = upper(1)
            yupper = upper(2)
            mthbc = nint([below(1), above(1), below(2), above(2)])
        end associate
        xperdom = mthbc(1) == 2
        yperdom = mthbc(3) == 2
        t0 = number('claw.data t0')
        tstart_thisrun = number('start time')
        tfinal = min(number('end time'), rinfinity)
        cfl = number('claw.data cfl_desired')
        cflv1 = number('claw.data cfl_max')
        nghost = whole('claw.data num_ghost')
        mcapa = whole('claw.data capa_index')
        mwaves = whole('claw.data num_waves')
        max1d = whole('amr.data max1d')
        mxnest = whole('amr.data amr_levels_max')
        ibuff = whole('amr.data regrid_buffer_width')
        kcheck = whole('amr.data regrid_interval')
        tolsp = number('amr.data flag2refine_tol')
        flag_gradient = is_on('amr.data flag2refine')
        hxposs = setting('level dx')
        hyposs = setting('level dy')
        intratx = nint(hxposs(:mxnest - 1) / hxposs(2:))
        intraty = nint(hyposs(:mxnest - 1) / hyposs(2:))
    end subroutine
end module

module geoclaw_module
    use jgeoclaw_channel, only: setting, number, whole, is_on
    implicit none
    private :: setting, number, whole, is_on
    save

    integer, parameter :: GEO_PARM_UNIT = 78
    real(8), parameter :: pi = acos(-1.d0), DEG2RAD = pi / 180, RAD2DEG = 180 / pi, omega = 2 * pi / 86164.2d0

    real(8), protected :: grav = 0, rho_air = 0, ambient_pressure = 0, earth_radius = 0, sea_level = 0, theta_0 = 0
    real(8), protected :: friction_coefficient = 0, friction_depth = 0, dry_tolerance = 0, speed_limit = 0
    real(8), protected, allocatable :: rho(:), manning_coefficient(:), manning_break(:)
    integer, protected :: coordinate_system = 0, sphere_source = 0, num_manning = 0
    logical, protected :: coriolis_forcing = .false., friction_forcing = .false.

contains

    subroutine set_geo()
        use amr_module, only: rinfinity
        grav = number('geoclaw.data gravity')
        rho = setting('geoclaw.data rho')
        rho_air = number('geoclaw.data rho_air')
        ambient_pressure = number('geoclaw.data ambient_pressure')
        earth_radius = number('geoclaw.data earth_radius')
        coordinate_system = whole('geoclaw.data coordinate_system')
        sphere_source = whole('sphere terms')
        sea_level = number('geoclaw.data sea_level')
        dry_tolerance = number('geoclaw.data dry_tolerance')
        speed_limit = min(number('speed limit'), rinfinity)
        coriolis_forcing = is_on('geoclaw.data coriolis_forcing')
        if (coriolis_forcing .and. coordinate_system == 1) theta_0 = number('geoclaw.data theta_0')
        friction_forcing = is_on('geoclaw.data friction_forcing')
        friction_depth = rinfinity
        if (friction_forcing) then
            friction_depth = number('geoclaw.data friction_depth')
            manning_coefficient = setting('geoclaw.data manning_coefficient')
            num_manning = size(manning_coefficient)
            friction_coefficient = manning_coefficient(1)
            manning_break = [rinfinity]
            if (num_manning > 1) manning_break = [setting('geoclaw.data manning_break'), rinfinity]
        end if
    end subroutine

    ! The Coriolis parameter: exact on the sphere, and that of a beta plane with 111 km to a degree otherwise.
    pure real(8) function coriolis(y)
        real(8), intent(in) :: y
        coriolis = 2 * omega * merge(sin(DEG2RAD * y), sin(theta_0) + DEG2RAD * (y / 111d3) * cos(theta_0), &
                                     coordinate_system == 2)
    end function

    pure real(8) function unsigned_coriolis(y)
        real(8), intent(in) :: y
        unsigned_coriolis = abs(coriolis(y))
    end function

    ! In metres along a great circle, by the haversine formula.
    pure real(8) function spherical_distance(x1, y1, x2, y2)
        real(8), intent(in) :: x1, y1, x2, y2
        real(8) :: haversines(2)
        haversines = sin(DEG2RAD * [x2 - x1, y2 - y1] / 2)**2
        spherical_distance = 2 * earth_radius * asin(sqrt(haversines(2) + product(cos(DEG2RAD * [y1, y2])) * haversines(1)))
    end function

    ! The equirectangular projection, with x from the centre and y from the equator.
    pure function latlon2xy(coords, projection_center) result(xy)
        real(8), intent(in) :: coords(2), projection_center(2)
        real(8) :: xy(2)
        xy = DEG2RAD * earth_radius * [(coords(1) - projection_center(1)) * cos(DEG2RAD * projection_center(2)), coords(2)]
    end function

    pure function xy2latlon(x, projection_center) result(degrees)
        real(8), intent(in) :: x(2), projection_center(2)
        real(8) :: degrees(2)
        degrees = x / (DEG2RAD * earth_radius)
        degrees(1) = projection_center(1) + degrees(1) / cos(DEG2RAD * projection_center(2))
    end function
end module

! The next two are those of one-dimensional GeoClaw.

module claw_module
    implicit none
    save
    real(8), protected :: t0, tfinal

contains

    subroutine jgeoclaw_load_times()
        use jgeoclaw_channel, only: number
        t0 = number('claw.data t0')
        tfinal = number('end time')
    end subroutine
end module

module grid_module
    use jgeoclaw_absent
    implicit none
    save
    integer, protected :: mx, mx_edge, mbc = 2, grid_type
    real(8), protected :: xlower, xupper
    real(8), protected, allocatable :: xp_edge(:), xcell(:)
    logical, protected :: monitor_fgmax, monitor_runup, monitor_total_zeta
    type(not_in_jgeoclaw) :: mapped_grid, xc_edge, hmax, smax, hssmax, arrival_time, total_zeta_mass_t0

    ! jgeoclaw reads these back after setprob.
    real(8) :: runup_tolerance, fgmax_arrival_tol, fgmax_tstart

contains

    subroutine jgeoclaw_load_grid()
        use jgeoclaw_channel, only: setting, number, whole, is_on
        mx = whole('claw.data num_cells')
        mx_edge = mx + 1
        xlower = number('claw.data lower')
        xupper = number('claw.data upper')
        grid_type = whole('grid.data grid_type')
        monitor_fgmax = is_on('grid.data monitor_fgmax')
        monitor_runup = is_on('grid.data monitor_runup')
        monitor_total_zeta = is_on('grid.data monitor_total_zeta')
        allocate (xp_edge(1 - mbc:mx_edge + mbc), xcell(1 - mbc:mx + mbc))
        xp_edge(:) = setting('cell edges')
        xcell(:) = (xp_edge(:mx + mbc) + xp_edge(2 - mbc:)) / 2
    end subroutine
end module

module refinement_module
    implicit none
    save
    real(8), protected :: wave_tolerance = 0
    real(8), protected, allocatable :: speed_tolerance(:)
    logical, protected :: varRefTime = .false.

contains

    subroutine set_refinement()
        use jgeoclaw_channel, only: setting, number, is_on
        wave_tolerance = number('refinement.data wave_tolerance')
        speed_tolerance = setting('refinement.data speed_tolerance')
        varRefTime = is_on('refinement.data variable_dt_refinement_ratios')
    end subroutine
end module

module regions_module
    use jgeoclaw_absent
    implicit none
    save
    type region_type
        integer :: min_level, max_level
        real(8) :: t_low, t_hi, x_low, x_hi, y_low, y_hi
    end type
    integer, protected :: num_regions = 0
    type(region_type), protected, allocatable :: regions(:)
    type(not_in_jgeoclaw) :: num_rregions, rregions

contains

    subroutine set_regions()
        use jgeoclaw_channel, only: setting, whole
        integer :: n
        num_regions = whole('regions.data num_regions')
        associate (r => reshape(setting('regions'), [8, num_regions]))
            regions = [(region_type(nint(r(1, n)), nint(r(2, n)), r(3, n), r(4, n), r(5, n), r(6, n), r(7, n), r(8, n)), &
                        n=1, num_regions)]
        end associate
    end subroutine
end module

module topo_module
    use jgeoclaw_absent
    use amr_module, only: xlower, xupper, ylower, yupper, hxposs, hyposs, nghost
    implicit none
    save

    ! The topo files are in their order of preference, not that of topo.data.
    integer, protected :: mtopofiles = 0, test_topography = 0, num_dtopo = 0, aux_finalized = 0
    logical, protected :: topo_finalized = .false.
    real(8), protected, allocatable, dimension(:) :: xlowtopo, xhitopo, ylowtopo, yhitopo, dxtopo, dytopo, topotime, &
        xlowdtopo, xhidtopo, ylowdtopo, yhidtopo, dxdtopo, dydtopo, t0dtopo, tfdtopo, dtdtopo, dtopowork
    integer, protected, allocatable, dimension(:) :: mxdtopo, mydtopo, mtdtopo
    integer(8), protected, allocatable :: i0dtopo(:)
    real(8), private, allocatable :: transect(:)
    type(not_in_jgeoclaw) :: topowork, mtoposize, imovetopo, dt_max_dtopo, topo_missing, override_topo_order

contains

    subroutine jgeoclaw_load_topo()
        use jgeoclaw_channel, only: setting
        integer :: n
        associate (flat => setting('topo lattices'))
            mtopofiles = size(flat) / 8
            xlowtopo = flat(1::8)
            xhitopo = flat(2::8)
            ylowtopo = flat(3::8)
            yhitopo = flat(4::8)
            dxtopo = flat(5::8)
            dytopo = flat(6::8)
        end associate
        associate (flat => setting('dtopo lattices'), times => setting('dtopo times'))
            num_dtopo = size(flat) / 8
            xlowdtopo = flat(1::8)
            xhidtopo = flat(2::8)
            ylowdtopo = flat(3::8)
            yhidtopo = flat(4::8)
            dxdtopo = flat(5::8)
            dydtopo = flat(6::8)
            mxdtopo = nint(flat(7::8))
            mydtopo = nint(flat(8::8))
            t0dtopo = times(1::4)
            tfdtopo = times(2::4)
            dtdtopo = times(3::4)
            mtdtopo = nint(times(4::4))
        end associate
        i0dtopo = [(1 + sum(int(mxdtopo(:n - 1), 8) * mydtopo(:n - 1) * mtdtopo(:n - 1)), n=1, num_dtopo)]
        dtopowork = setting('dtopo values')
        transect = setting('test topography')
        test_topography = nint(transect(1))
    end subroutine

    subroutine jgeoclaw_set_floor_time(time, moves)
        real(8), intent(in) :: time
        logical, intent(in) :: moves
        topotime = spread(time, 1, mtopofiles)
        topo_finalized = .not. moves
        aux_finalized = merge(0, 2, moves)
    end subroutine

    ! Copies of setaux call this where test_topography is not 0.
    pure real(8) function test_topo(x)
        real(8), intent(in) :: x
        associate (p => transect(2:))
            select case (test_topography)
            case (1)
                test_topo = merge(p(2), p(3), x < p(1))
            case (2)
                test_topo = p(5) + p(6) * max(x - p(3), 0d0)
                if (x < p(2)) test_topo = p(4) + (p(5) - p(4)) / (p(2) - p(1)) * (x - p(1))
                if (x < p(1)) test_topo = p(4)
            case default
                error stop 'test_topo was called, but test_topography is 0'
            end select
        end associate
    end function
end module

#ifndef OWN_QINIT_MODULE
module qinit_module
    use amr_module, only: rinfinity
    implicit none
    save
    integer, protected :: qinit_type = 0, mx_fdry = 0, my_fdry = 0
    logical, protected :: variable_eta_init = .false., use_force_dry = .false.
    real(8), protected :: x_low_qinit = 0, x_hi_qinit = 0, y_low_qinit = 0, y_hi_qinit = 0, dx_qinit = 0, dy_qinit = 0
    real(8), protected :: xlow_fdry = 0, xhi_fdry = 0, ylow_fdry = 0, yhi_fdry = 0, dx_fdry = 0, dy_fdry = 0
    real(8), protected :: tend_force_dry = 0
    integer(1), protected, allocatable :: force_dry(:, :)

contains

    subroutine set_qinit()
        use jgeoclaw_channel, only: setting, number, whole, is_on
        qinit_type = whole('qinit.data qinit_type')
        variable_eta_init = is_on('qinit.data variable_eta_init')
        use_force_dry = is_on('qinit.data num_force_dry')
        if (qinit_type > 0) then
            associate (lattice => setting('qinit lattice'))
                x_low_qinit = lattice(1)
                x_hi_qinit = lattice(2)
                y_low_qinit = lattice(3)
                y_hi_qinit = lattice(4)
                dx_qinit = lattice(5)
                dy_qinit = lattice(6)
            end associate
        end if
        if (use_force_dry) then
            associate (lattice => setting('dry land lattice'))
                dx_fdry = lattice(5)
                dy_fdry = lattice(6)
                xlow_fdry = lattice(1)
                xhi_fdry = lattice(2) + dx_fdry
                ylow_fdry = lattice(3)
                yhi_fdry = lattice(4) + dy_fdry
                mx_fdry = nint(lattice(7))
                my_fdry = nint(lattice(8))
            end associate
            tend_force_dry = number('dry land until')
            force_dry = reshape(nint(setting('dry land values'), 1), [mx_fdry, my_fdry])
        end if
    end subroutine

    subroutine add_perturbation(meqn, mbc, mx, my, west, south, dx, dy, q, maux, aux)
        use jgeoclaw_channel, only: ask, same_block, ASK_QINIT_FILE
        integer, intent(in) :: meqn, mbc, mx, my, maux
        real(8), intent(in) :: west, south, dx, dy, aux(maux, mx + 2 * mbc, my + 2 * mbc)
        real(8), intent(inout) :: q(meqn, mx + 2 * mbc, my + 2 * mbc)
        call same_block('add_perturbation', mbc, mx, my, west, south, dx)
        q = reshape(ask(ASK_QINIT_FILE, [q, aux]), shape(q))
    end subroutine
end module
#endif

module friction_module
    implicit none
    save
    logical, protected :: variable_friction = .false.
    integer, protected :: friction_index = 0

contains

    subroutine setup_variable_friction()
        use jgeoclaw_channel, only: whole
        friction_index = whole('friction_index')
        variable_friction = friction_index > 0
    end subroutine

    subroutine set_friction_field(mx, my, mbc, maux, west, south, dx, dy, aux)
        use jgeoclaw_channel, only: ask, same_block, ASK_FRICTION
        integer, intent(in) :: mx, my, mbc, maux
        real(8), intent(in) :: west, south, dx, dy
        real(8), intent(inout) :: aux(maux, (mx + 2 * mbc) * (my + 2 * mbc))
        if (.not. variable_friction) return
        call same_block('set_friction_field', mbc, mx, my, west, south, dx)
        aux(friction_index, :) = ask(ASK_FRICTION, aux(1, :))
    end subroutine
end module

! jgeoclaw refuses what the following modules are for. Routines that began as copies of the library's still name them,
! in branches that these values switch off.

module multilayer_module
    implicit none
    save
    integer, protected :: num_layers = 1, aux_layer_index = 0, eigen_method = 0, inundation_method = 0
    real(8), protected :: r = -1, one_minus_r = 0, richardson_tolerance = 0
    real(8), protected, allocatable :: eta_init(:), wave_tolerance(:), dry_tolerance(:)
    logical, protected :: check_richardson = .false.

contains

    subroutine set_multilayer()
        use jgeoclaw_channel, only: setting, number, whole, is_on
        use geoclaw_module, only: rho, least_depth => dry_tolerance
        eta_init = setting('layer surfaces')
        num_layers = whole('layers')
        dry_tolerance = spread(least_depth, 1, num_layers)
        if (num_layers == 1) return
        r = rho(1) / rho(2)
        one_minus_r = 1 - r
        wave_tolerance = setting('multilayer.data wave_tolerance')
        aux_layer_index = whole('multilayer.data layer_index')
        check_richardson = is_on('multilayer.data check_richardson')
        richardson_tolerance = number('richardson_tolerance')
        eigen_method = whole('multilayer.data eigen_method')
        inundation_method = whole('multilayer.data inundation_method')
    end subroutine
end module

module adjoint_module
    implicit none
    save
    logical, protected :: adjoint_flagging = .false.
    integer, protected :: totnum_adjoints = 0, innerprod_index = 0

contains

    subroutine select_snapshots(time, chosen)
        real(8), intent(in) :: time
        logical, intent(out) :: chosen(:)
        chosen = .false.
    end subroutine
end module

module adjointsup_module
    implicit none

contains

    subroutine calculate_innerproduct(q, snapshot, mx, my, west, south, dx, dy, meqn, mbc, maux, aux)
        use jgeoclaw_channel, only: refuse
        integer, intent(in) :: snapshot, mx, my, meqn, mbc, maux
        real(8), intent(in) :: west, south, dx, dy, q(meqn, *), aux(maux, *)
        call refuse('called calculate_innerproduct; Fortran routines cannot use the adjoint')
    end subroutine
end module
