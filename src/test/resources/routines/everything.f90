! One of each routine, for the Chile example. Everything.java does the same in Java.
module lagoon
    implicit none
    real(8) :: drag
end module

subroutine setprob()
    use lagoon
    call opendatafile(7, 'setprob.data')
    read (7, *) drag
    print *, 'the drag is read'
end subroutine

! A ridge on the floor, and a drag that grows to the north.
subroutine setaux(mbc, mx, my, xlow, ylow, dx, dy, maux, aux)
    use amr_module, only: NEEDS_TO_BE_SET, xlower, xupper, ylower, yupper
    use geoclaw_module, only: deg2rad, earth_radius
    use lagoon
    implicit double precision (a-h, o-z)
    dimension aux(maux, 1-mbc:mx+mbc, 1-mbc:my+mbc)
    do j = 1 - mbc, my + mbc
        y = ylow + (j - 0.5d0) * dy
        aux(2, :, j) = deg2rad * earth_radius**2 * (sin((y + dy / 2) * deg2rad) - sin((y - dy / 2) * deg2rad)) / dy
        aux(3, :, j) = (y - dy / 2) * deg2rad
        aux(4, :, j) = drag * (y + 50)
        do i = 1 - mbc, mx + mbc
            x = xlow + (i - 0.5d0) * dx
            if (aux(1, i, j) == NEEDS_TO_BE_SET .and. xlower < x .and. x < xupper .and. ylower < y .and. y < yupper) then
                call cellgridintegrate(volume, x - dx / 2, x + dx / 2, y - dy / 2, y + dy / 2)
                aux(1, i, j) = volume / (dx * dy * aux(2, i, j)) + 500 * exp(-(x + 78)**2 - (y + 36)**2)
            end if
        end do
    end do
end subroutine

subroutine set_eta_init(mbc, mx, my, xlow, ylow, dx, dy, t, surface)
    implicit double precision (a-h, o-z)
    dimension surface(1-mbc:mx+mbc, 1-mbc:my+mbc)
    surface = 0.01d0
end subroutine

subroutine qinit(meqn, mbc, mx, my, xlow, ylow, dx, dy, q, maux, aux)
    use amr_module, only: t0
    implicit double precision (a-h, o-z)
    dimension q(meqn, 1-mbc:mx+mbc, 1-mbc:my+mbc), aux(maux, 1-mbc:mx+mbc, 1-mbc:my+mbc)
    dimension surface(1-mbc:mx+mbc, 1-mbc:my+mbc)
    call set_eta_init(mbc, mx, my, xlow, ylow, dx, dy, t0, surface)
    q(1, :, :) = max(0.d0, surface - aux(1, :, :))
    q(2, :, :) = 0.001d0 * q(1, :, :)
    q(3, :, :) = 0
end subroutine

! Rain.
subroutine b4step2(mbc, mx, my, meqn, q, xlow, ylow, dx, dy, t, dt, maux, aux, actualstep)
    use amr_module, only: NEEDS_TO_BE_SET
    use topo_module, only: aux_finalized
    implicit double precision (a-h, o-z)
    dimension q(meqn, 1-mbc:mx+mbc, 1-mbc:my+mbc), aux(maux, 1-mbc:mx+mbc, 1-mbc:my+mbc)
    logical actualstep
    call check4nans(meqn, mbc, mx, my, q, t, 1)
    if (aux_finalized < 2) then
        aux(1, :, :) = NEEDS_TO_BE_SET
        call setaux(mbc, mx, my, xlow, ylow, dx, dy, maux, aux)
    end if
    where (q(1, :, :) > 1) q(1, :, :) = q(1, :, :) + 1d-7 * t
end subroutine

subroutine src2(meqn, mbc, mx, my, xlow, ylow, dx, dy, q, maux, aux, t, dt)
    implicit double precision (a-h, o-z)
    dimension q(meqn, 1-mbc:mx+mbc, 1-mbc:my+mbc), aux(maux, 1-mbc:mx+mbc, 1-mbc:my+mbc)
    q(2, :, :) = q(2, :, :) / (1 + dt * aux(4, :, :))
end subroutine

! Extrapolation on all sides, with a current from the west.
subroutine bc2amr(q, aux, nx, ny, meqn, maux, dx, dy, level, t, west, east, south, top)
    use amr_module, only: xlower, xupper, ylower, yupper
    implicit double precision (a-h, o-z)
    dimension q(meqn, nx, ny), aux(maux, nx, ny)
    i1 = max(0, nint((xlower - west) / dx)) + 1
    i2 = nx - max(0, nint((east - xupper) / dx))
    j1 = max(0, nint((ylower - south) / dy)) + 1
    j2 = ny - max(0, nint((top - yupper) / dy))
    do j = 1, ny
        do i = 1, nx
            q(:, i, j) = q(:, min(max(i, i1), i2), min(max(j, j1), j2))
            aux(:, i, j) = aux(:, min(max(i, i1), i2), min(max(j, j1), j2))
            if (i < i1) q(2, i, j) = 0.1d0 * t
        end do
    end do
end subroutine

! By the slope of the surface, which needs ghost cells.
subroutine flag2refine2(mx, my, mbc, mbuff, meqn, maux, xlow, ylow, dx, dy, t, level, tolsp, q, aux, flags)
    use amr_module, only: UNSET, DOFLAG
    implicit double precision (a-h, o-z)
    dimension q(meqn, 1-mbc:mx+mbc, 1-mbc:my+mbc), aux(maux, 1-mbc:mx+mbc, 1-mbc:my+mbc)
    dimension flags(1-mbuff:mx+mbuff, 1-mbuff:my+mbuff)
    do j = 1, my
        do i = 1, mx
            if (flags(i, j) == UNSET .and. min(q(1, i + 1, j), q(1, i, j)) > 1000) then
                if (abs(q(1, i + 1, j) + aux(1, i + 1, j) - q(1, i, j) - aux(1, i, j)) > tolsp) flags(i, j) = DOFLAG
            end if
        end do
    end do
end subroutine
