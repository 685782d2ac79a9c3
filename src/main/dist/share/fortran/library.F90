! Stand-ins for the routines of GeoClaw's library that users' routines call.
! OWN_SETAUX and the like are defined where the user has a routine of that name.

! Opens a .data file, and moves past the comment lines at its start and the one line after them.
subroutine opendatafile(unit, name)
    use jgeoclaw_channel, only: refuse
    implicit none
    integer, intent(in) :: unit
    character(len=*), intent(in) :: name
    character :: first
    integer :: status
    open (unit, file=name, status='old', action='read', iostat=status)
    if (status /= 0) call refuse('cannot open ' // trim(name) // ' in the output directory')
    first = '#'
    do while (first == '#' .and. status == 0)
        read (unit, '(a)', iostat=status) first
    end do
end subroutine

subroutine check4nans(meqn, mbc, mx, my, q, t, place)
    use jgeoclaw_channel, only: refuse
    implicit none
    integer, intent(in) :: meqn, mbc, mx, my, place
    real(8), intent(in) :: q(meqn, mx + 2 * mbc, my + 2 * mbc), t
    if (any(q /= q)) call refuse('found a NaN through check4nans')
end subroutine

! The integral of the topography over a rectangle, with areas in square metres.
subroutine cellgridintegrate(integral, west, east, south, north)
    use jgeoclaw_channel
    use geoclaw_module, only: coordinate_system, earth_radius, DEG2RAD
    implicit none
    real(8), intent(out) :: integral
    real(8), intent(in) :: west, east, south, north
    real(8) :: edges(4), mean(1)
    integer :: i, j

    ! The cells of the block come in one message; any other rectangle costs one of its own.
    edges = [([west, east] - current%west) / current%dx, ([south, north] - current%south) / current%dy]
    i = nint(edges(2))
    j = nint(edges(4))
    if (all(abs(edges - [i - 1, i, j - 1, j]) < 1d-6) .and. min(i, j) > -current%ghosts &
        .and. i <= current%columns + current%ghosts .and. j <= current%rows + current%ghosts) then
        call jgeoclaw_fetch_floor()
        mean = current%floor(i + current%ghosts, j + current%ghosts)
    else
        mean = ask(ASK_MEAN_FLOOR, [west, east, south, north])
    end if
    if (coordinate_system == 2) then
        integral = mean(1) * (east - west) * DEG2RAD * earth_radius**2 * (sin(DEG2RAD * north) - sin(DEG2RAD * south))
    else
        integral = mean(1) * (east - west) * (north - south)
    end if
end subroutine

! The integral over a rectangle of values that are bilinear between the points of a lattice, whose rows start in the north.
real(8) function topointegral(west, east, south, north, x0, y0, dx, dy, columns, rows, z, method)
    use geoclaw_module, only: coordinate_system, earth_radius, DEG2RAD
    implicit none
    real(8), intent(in) :: west, east, south, north, x0, y0, dx, dy
    integer, intent(in) :: columns, rows, method
    real(8), intent(in) :: z(0:columns - 1, 0:rows - 1)
    real(8) :: x(2), y(2), a, b, weight, line(2)
    integer :: i, j, node
    topointegral = 0
    do j = max(0, floor((south - y0) / dy)), min(rows - 2, floor((north - y0) / dy))
        y = [max(south, y0 + j * dy), min(north, y0 + (j + 1) * dy)]
        do i = max(0, floor((west - x0) / dx)), min(columns - 2, floor((east - x0) / dx))
            x = [max(west, x0 + i * dx), min(east, x0 + (i + 1) * dx)]
            a = (sum(x) / 2 - x0) / dx - i
            line = (1 - a) * z(i, [rows - 1 - j, rows - 2 - j]) + a * z(i + 1, [rows - 1 - j, rows - 2 - j])
            do node = -1, 1, 2 ! Gauss's two points in y
                associate (place => sum(y) / 2 + node * (y(2) - y(1)) / sqrt(12.d0))
                    b = (place - y0) / dy - j
                    weight = (x(2) - x(1)) * (y(2) - y(1)) / 2
                    if (coordinate_system == 2) weight = weight * (DEG2RAD * earth_radius)**2 * cos(DEG2RAD * place)
                    topointegral = topointegral + weight * ((1 - b) * line(1) + b * line(2))
                end associate
            end do
        end do
    end do
end function

subroutine jgeoclaw_fetch_floor()
    use jgeoclaw_channel
    implicit none
    if (.not. allocated(current%floor)) then
        current%floor = reshape(ask(ASK_FLOOR, [real(8) ::]), [current%columns, current%rows] + 2 * current%ghosts)
    end if
end subroutine

#ifndef OWN_WRAP_COORDS
! The edges and centre of the periodic image, in the domain, of the cell around a point.
subroutine wrap_coords(x, y, west, x_image, east, south, y_image, north, dx, dy)
    use amr_module, only: xperdom, yperdom, xlower, xupper, ylower, yupper
    implicit none
    real(8), intent(in) :: x, y, dx, dy
    real(8), intent(out) :: west, x_image, east, south, y_image, north
    x_image = merge(x - (xupper - xlower) * floor((x - xlower) / (xupper - xlower)), x, xperdom)
    y_image = merge(y - (yupper - ylower) * floor((y - ylower) / (yupper - ylower)), y, yperdom)
    west = x_image - dx / 2
    east = x_image + dx / 2
    south = y_image - dy / 2
    north = y_image + dy / 2
end subroutine
#endif

#ifndef OWN_SETAUX
subroutine setaux(mbc, mx, my, west, south, dx, dy, maux, aux)
    use jgeoclaw_channel, only: current, same_block
    use amr_module, only: NEEDS_TO_BE_SET
    use friction_module, only: set_friction_field
    use geoclaw_module, only: coordinate_system, earth_radius, DEG2RAD, ambient_pressure
    use storm_module, only: wind_forcing, pressure_forcing, wind_index, pressure_index
    implicit none
    integer, intent(in) :: mbc, mx, my, maux
    real(8), intent(in) :: west, south, dx, dy
    real(8), intent(inout) :: aux(maux, 1 - mbc:mx + mbc, 1 - mbc:my + mbc)
    integer :: j
    call same_block('setaux', mbc, mx, my, west, south, dx)
    call jgeoclaw_fetch_floor()
    where (aux(1, :, :) == NEEDS_TO_BE_SET) aux(1, :, :) = current%floor
    if (wind_forcing) aux(wind_index:wind_index + 1, :, :) = 0
    if (pressure_forcing) aux(pressure_index, :, :) = ambient_pressure
    call set_friction_field(mx, my, mbc, maux, west, south, dx, dy, aux)
    if (coordinate_system == 2) then
        do j = 1 - mbc, my + mbc
            aux(3, :, j) = DEG2RAD * (south + (j - 1) * dy)
            aux(2, :, j) = DEG2RAD * earth_radius**2 / dy * 2 * sin(DEG2RAD * dy / 2) * cos(DEG2RAD * (south + (j - 0.5d0) * dy))
        end do
    end if
end subroutine
#endif

#ifndef OWN_SET_ETA_INIT
subroutine set_eta_init(mbc, mx, my, west, south, dx, dy, t, surface)
    use jgeoclaw_channel, only: ask, same_block, ASK_MOVED_SURFACE
    implicit none
    integer, intent(in) :: mbc, mx, my
    real(8), intent(in) :: west, south, dx, dy, t
    real(8), intent(inout) :: surface(mx + 2 * mbc, my + 2 * mbc)
    call same_block('set_eta_init', mbc, mx, my, west, south, dx)
    surface = reshape(ask(ASK_MOVED_SURFACE, [t]), shape(surface))
end subroutine
#endif
