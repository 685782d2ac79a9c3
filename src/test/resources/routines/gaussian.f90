! A Gaussian wave that goes towards increasing x.
subroutine qinit(meqn, mbc, mx, xlower, dx, q, maux, aux)
    use geoclaw_module, only: grav
    use grid_module, only: xcell
    implicit double precision (a-h, o-z)
    dimension q(meqn, 1-mbc:mx+mbc), aux(maux, 1-mbc:mx+mbc), eta(mx)
    eta = 2 * exp(-((xcell(1:mx) + 85000) / 2000)**2)
    q(1, 1:mx) = max(0.d0, eta - aux(1, 1:mx))
    q(2, 1:mx) = eta * sqrt(grav * q(1, 1:mx))
end subroutine
