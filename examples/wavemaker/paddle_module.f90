module paddle_module
    implicit none
    real(8) :: amplitude, period
end module
