subroutine setprob()
    use paddle_module
    implicit none
    integer, parameter :: unit = 7
    call opendatafile(unit, 'setprob.data')
    read (unit, *) amplitude
    read (unit, *) period
    close (unit)
end subroutine
