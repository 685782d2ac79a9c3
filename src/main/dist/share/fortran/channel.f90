! The pipes to jgeoclaw. A message is a code, a count and that many numbers, all as doubles.
! FortranProcess.java is the other end.
module jgeoclaw_channel
    use, intrinsic :: iso_c_binding
    implicit none
    private
    public :: open_channel, send, receive, ask, setting, number, whole, is_on, refuse, same_block

    integer, parameter, public :: DONE = 0, ASK_SETTING = 1, ASK_FLOOR = 2, ASK_MEAN_FLOOR = 3, &
                                  ASK_QINIT_FILE = 4, ASK_MOVED_SURFACE = 5, REFUSAL = 6, &
                                  ASK_WEATHER = 7, ASK_EYE = 8, ASK_DRAG = 9, ASK_FRICTION = 10

    ! The cells of the call that is under way.
    type, public :: block_type
        integer :: columns = 0, rows = 0, ghosts = 0
        real(c_double) :: west = 0, south = 0, dx = 1, dy = 1
        real(c_double), allocatable :: floor(:, :)
    end type
    type(block_type), public, save :: current

    integer(c_int), save :: requests, replies

    interface
        integer(c_int) function c_dup(descriptor) bind(c, name='dup')
            import :: c_int
            integer(c_int), value :: descriptor
        end function
        integer(c_int) function c_dup2(from, to) bind(c, name='dup2')
            import :: c_int
            integer(c_int), value :: from, to
        end function
        integer(c_int) function c_close(descriptor) bind(c, name='close')
            import :: c_int
            integer(c_int), value :: descriptor
        end function
        integer(c_intptr_t) function c_signal(number, handler) bind(c, name='signal')
            import :: c_int, c_intptr_t
            integer(c_int), value :: number
            integer(c_intptr_t), value :: handler
        end function
        integer(c_int) function c_pipe(ends) bind(c, name='pipe')
            import :: c_int
            integer(c_int) :: ends(2)
        end function
        integer(c_intptr_t) function c_read(descriptor, address, bytes) bind(c, name='read')
            import :: c_int, c_intptr_t, c_size_t
            integer(c_int), value :: descriptor
            integer(c_intptr_t), value :: address
            integer(c_size_t), value :: bytes
        end function
        integer(c_intptr_t) function c_write(descriptor, address, bytes) bind(c, name='write')
            import :: c_int, c_intptr_t, c_size_t
            integer(c_int), value :: descriptor
            integer(c_intptr_t), value :: address
            integer(c_size_t), value :: bytes
        end function
    end interface

contains

    ! Takes standard input and output for the messages. The user's code then reads nothing and prints to standard error.
    subroutine open_channel()
        integer(c_int), parameter :: SIGINT = 2, SIGTERM = 15
        integer(c_intptr_t), parameter :: IGNORE = 1
        integer(c_int) :: empty(2)
        ! These reach the whole job, and the run still needs its routines to get to a checkpoint.
        if (min(c_signal(SIGINT, IGNORE), c_signal(SIGTERM, IGNORE)) < 0) error stop 'cannot ignore signals'
        requests = c_dup(0)
        replies = c_dup(1)
        if (min(requests, replies, c_pipe(empty)) < 0) error stop 'no file descriptors are left'
        if (min(c_dup2(2, 1), c_dup2(empty(1), 0), c_close(empty(2))) < 0) error stop 'cannot redirect output'
    end subroutine

    ! A closed pipe means that the run is over.
    subroutine move(values, count, outwards)
        integer, intent(in) :: count
        real(c_double), target :: values(count)
        logical, intent(in) :: outwards
        integer(c_intptr_t) :: address, moved
        integer(c_size_t) :: left
        if (count == 0) return
        address = transfer(c_loc(values), address)
        left = 8_c_size_t * count
        do while (left > 0)
            if (outwards) then
                moved = c_write(replies, address, left)
            else
                moved = c_read(requests, address, left)
            end if
            if (moved <= 0) stop
            address = address + moved
            left = left - moved
        end do
    end subroutine

    subroutine send(code, values)
        integer, intent(in) :: code
        real(c_double), intent(in) :: values(:)
        call move(real([code, size(values)], c_double), 2, .true.)
        call move(values, size(values), .true.)
    end subroutine

    subroutine receive(code, values)
        integer, intent(out) :: code
        real(c_double), allocatable, intent(out) :: values(:)
        real(c_double) :: header(2)
        call move(header, 2, .false.)
        code = nint(header(1))
        allocate (values(nint(header(2))))
        call move(values, size(values), .false.)
    end subroutine

    function ask(code, values) result(answer)
        integer, intent(in) :: code
        real(c_double), intent(in) :: values(:)
        real(c_double), allocatable :: answer(:)
        integer :: unused
        call send(code, values)
        call receive(unused, answer)
    end function

    function letters(text) result(codes)
        character(len=*), intent(in) :: text
        real(c_double) :: codes(len(text))
        integer :: n
        codes = [(real(ichar(text(n:n)), c_double), n=1, len(text))]
    end function

    ! The values of a setting, as 'file name' or by one of the names that FortranSettings.java knows.
    function setting(name) result(values)
        character(len=*), intent(in) :: name
        real(c_double), allocatable :: values(:)
        values = ask(ASK_SETTING, letters(name))
    end function

    real(c_double) function number(name)
        character(len=*), intent(in) :: name
        associate (values => setting(name))
            number = values(1)
        end associate
    end function

    integer function whole(name)
        character(len=*), intent(in) :: name
        whole = nint(number(name))
    end function

    logical function is_on(name)
        character(len=*), intent(in) :: name
        is_on = whole(name) /= 0
    end function

    ! Ends the run. The cause continues a sentence whose subject is the user's routine.
    subroutine refuse(cause)
        character(len=*), intent(in) :: cause
        call send(REFUSAL, letters(cause))
        stop
    end subroutine

    ! Library routines that need jgeoclaw's data work on the cells that the user's routine was given, and on no others.
    subroutine same_block(routine, ghosts, columns, rows, west, south, dx)
        character(len=*), intent(in) :: routine
        integer, intent(in) :: ghosts, columns, rows
        real(c_double), intent(in) :: west, south, dx
        if (ghosts /= current%ghosts .or. columns /= current%columns .or. rows /= current%rows .or. &
            max(abs(west - current%west), abs(south - current%south), abs(dx - current%dx)) > 1d-6 * dx) then
            call refuse('called ' // routine // ' for other cells than its own, which is not supported')
        end if
    end subroutine
end module
