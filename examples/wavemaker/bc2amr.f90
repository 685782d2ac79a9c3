! A long wave comes in from the west. The other sides are walls.
subroutine bc2amr(q, aux, nx, ny, meqn, maux, dx, dy, level, t, west, east, south, north)
    use amr_module, only: xlower, xupper, ylower, yupper
    use geoclaw_module, only: grav, pi
    use paddle_module
    implicit none
    integer, intent(in) :: nx, ny, meqn, maux, level
    real(8), intent(in) :: dx, dy, t, west, east, south, north
    real(8), intent(inout) :: q(meqn, nx, ny), aux(maux, nx, ny)
    real(8) :: eta
    integer :: n

    n = nint((xlower - west) / dx)
    if (n > 0) then
        eta = amplitude * sin(2 * pi * t / period)
        aux(:, :n, :) = spread(aux(:, n + 1, :), 2, n)
        q(1, :n, :) = eta - aux(1, :n, :)
        q(2, :n, :) = eta * sqrt(-grav * aux(1, :n, :))
        q(3, :n, :) = 0
    end if

    n = nint((east - xupper) / dx)
    if (n > 0) then
        aux(:, nx - n + 1:, :) = aux(:, nx - n:nx - 2 * n + 1:-1, :)
        q(:, nx - n + 1:, :) = q(:, nx - n:nx - 2 * n + 1:-1, :)
        q(2, nx - n + 1:, :) = -q(2, nx - n + 1:, :)
    end if

    n = nint((ylower - south) / dy)
    if (n > 0) then
        aux(:, :, :n) = aux(:, :, 2 * n:n + 1:-1)
        q(:, :, :n) = q(:, :, 2 * n:n + 1:-1)
        q(3, :, :n) = -q(3, :, :n)
    end if

    n = nint((north - yupper) / dy)
    if (n > 0) then
        aux(:, :, ny - n + 1:) = aux(:, :, ny - n:ny - 2 * n + 1:-1)
        q(:, :, ny - n + 1:) = q(:, :, ny - n:ny - 2 * n + 1:-1)
        q(3, :, ny - n + 1:) = -q(3, :, ny - n + 1:)
    end if
end subroutine
