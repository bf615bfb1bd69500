! SPDX-License-Identifier: GPL-3.0-or-later
! The Fortran 2008 interface of libkinkgeom. Compile this file with your own code.
!
! kinkgeom.h and kinkgeom/paper.h document each call. What differs here:
! - Arrays, real32 or real64, bring their own sizes, strides and bounds, and are not copied,
!   except where an upkeep call says so.
! - One generic name serves 2D and 3D, and both precisions.
! - Axes count from 1.
! - Integers are of the default kind, whatever the compiler's flags make it. Only kg_result, with
!   its schemes and flags, keeps C's.
module kinkgeom
    use, intrinsic :: iso_c_binding
    implicit none
    private

    public :: kg_field_create, kg_field_destroy, kg_field_set_data, kg_field_set_method
    public :: kg_field_set_origin, kg_field_set_ghosts, kg_field_set_boundary, kg_field_set_reach
    public :: kg_field_set_inside, kg_field_set_axisymmetric, kg_field_set_threads
    public :: kg_field_set_merge_gap, kg_field_set_level, kg_field_set_profile
    public :: kg_field_set_coordinates, kg_field_set_contact_angle, kg_field_set_contact_angles
    public :: kg_paper_set_eta, kg_paper_set_mu, kg_paper_set_points, kg_paper_set_slope
    public :: kg_curvature, kg_curvature_e, kg_normal, kg_crossing
    public :: kg_curvature_band, kg_curvature_box, kg_normal_box, kg_curvature_list, kg_normal_list
    public :: kg_curvature_band_e, kg_curvature_box_e, kg_curvature_list_e, kg_closest_point
    public :: kg_redistance, kg_transport, kg_extend, kg_extend_curvature
    public :: kg_strerror, kg_scheme_name, kg_version

    ! kg_status
    integer, parameter, public :: KG_OK = 0
    integer, parameter, public :: KG_ERROR_NULL = 1
    integer, parameter, public :: KG_ERROR_TOO_SMALL = 2
    integer, parameter, public :: KG_ERROR_OVERFLOW = 3
    integer, parameter, public :: KG_ERROR_SPACING = 4
    integer, parameter, public :: KG_ERROR_INDEX = 5
    integer, parameter, public :: KG_ERROR_NOT_FINITE = 6
    integer, parameter, public :: KG_ERROR_NO_MEMORY = 7
    integer, parameter, public :: KG_ERROR_SETTING = 8
    integer, parameter, public :: KG_ERROR_AXIS = 9
    integer, parameter, public :: KG_ERROR_STRIDE = 10
    integer, parameter, public :: KG_ERROR_PERIODIC = 11
    integer, parameter, public :: KG_ERROR_DIMENSION = 12
    integer, parameter, public :: KG_ERROR_SPLINE_3D = 13
    integer, parameter, public :: KG_ERROR_NO_CROSSING = 14
    integer, parameter, public :: KG_ERROR_NO_INTERFACE = 15
    integer, parameter, public :: KG_ERROR_WIDTH = 16
    integer, parameter, public :: KG_ERROR_STEP = 17
    integer, parameter, public :: KG_ERROR_VELOCITY = 18
    integer, parameter, public :: KG_ERROR_OVERLAP = 19
    integer, parameter, public :: KG_ERROR_COORDINATES = 20
    integer, parameter, public :: KG_ERROR_NO_WALL = 21
    integer, parameter, public :: KG_ERROR_LEVEL = 22
    integer, parameter, public :: KG_ERROR_SPLINE_FIELD = 23
    integer, parameter, public :: KG_ERROR_SHAPE = -1 ! Fortran only

    ! kg_method
    integer, parameter, public :: KG_METHOD_AUTO = 0
    integer, parameter, public :: KG_METHOD_SPLINE = 1
    integer, parameter, public :: KG_METHOD_CENTRAL = 2

    ! kg_boundary
    integer, parameter, public :: KG_BOUNDARY_OPEN = 0
    integer, parameter, public :: KG_BOUNDARY_PERIODIC = 1
    integer, parameter, public :: KG_BOUNDARY_MIRROR_NODE = 2
    integer, parameter, public :: KG_BOUNDARY_MIRROR_FACE = 3

    ! kg_inside
    integer, parameter, public :: KG_INSIDE_NEGATIVE = 0
    integer, parameter, public :: KG_INSIDE_POSITIVE = 1

    ! kg_profile
    integer, parameter, public :: KG_PROFILE_DISTANCE = 0
    integer, parameter, public :: KG_PROFILE_DIFFUSE = 1
    integer, parameter, public :: KG_PROFILE_FRACTION = 2

    ! kg_scheme
    integer(c_int), parameter, public :: KG_SCHEME_CENTRAL = 0
    integer(c_int), parameter, public :: KG_SCHEME_SPLINE = 1
    integer(c_int), parameter, public :: KG_SCHEME_STENCIL = 2
    integer(c_int), parameter, public :: KG_SCHEME_FIT = 3
    integer(c_int), parameter, public :: KG_SCHEME_CONTOUR = 4

    ! kg_flag
    integer(c_int), parameter, public :: KG_FLAG_UNDER_RESOLVED = 1
    integer(c_int), parameter, public :: KG_FLAG_LIMITED = 2
    integer(c_int), parameter, public :: KG_FLAG_MISSING_DATA = 4
    integer(c_int), parameter, public :: KG_FLAG_DEGENERATE = 8

    integer, parameter :: REDISTANCE = 1, TRANSPORT = 2, EXTEND = 3, EXTEND_CURVATURE = 4

    integer, parameter :: FLOAT_BITS = storage_size(0.0_c_float)
    integer, parameter :: DOUBLE_BITS = storage_size(0.0_c_double)

    ! Where an array's elements lie, as C wants to know it.
    type :: array_view
        type(c_ptr) :: first = c_null_ptr
        integer :: bits = DOUBLE_BITS ! in an element
        integer :: rank = 0
        integer :: lower(4) = 1, extent(4) = 1
        integer(c_intptr_t) :: stride(4) = 1
    end type

    type :: storage
        real(c_double), allocatable :: numbers(:)
    end type

    ! A view of the host's array, with its settings. Assignment does not make a second field.
    type, public :: kg_field
        private
        type(c_ptr) :: handle = c_null_ptr
        type(array_view) :: phi
        integer :: ghosts(2, 3) = 0
    end type

    type, bind(c), public :: kg_result
        real(c_double) :: kappa, normal(3), principal(2), fraction
        integer(c_int) :: scheme, flags
        real(c_double) :: error, reserved(3)
    end type

    type, bind(c), public :: kg_closest
        real(c_double) :: point(3), distance
        type(kg_result) :: geometry
    end type

    ! ---- Generic names ----

    ! status = kg_field_create(field, phi, dx, dy[, dz][, lower])
    ! phi needs the TARGET or POINTER attribute, and must outlive the queries. Nodes are numbered
    ! from lbound(phi), which is 1 for a section, or from lower if that is given.
    interface kg_field_create
        module procedure create_2d, create_2d_float, create_3d, create_3d_float
    end interface

    ! status = kg_field_set_data(field, phi)
    ! The same shape as before, with any strides and either precision. The numbering stays.
    interface kg_field_set_data
        module procedure set_data_2d, set_data_2d_float, set_data_3d, set_data_3d_float
    end interface

    ! status = kg_field_set_contact_angles(field, axis, side, radians)
    ! radians has phi's shape without that axis. side is 0 for low and 1 for high.
    interface kg_field_set_contact_angles
        module procedure contact_angles_2d, contact_angles_3d
    end interface

    ! kappa = kg_curvature(field, i, j[, k])
    interface kg_curvature
        module procedure curvature_2d, curvature_3d
    end interface

    ! status = kg_curvature_e(field, i, j[, k], result)
    interface kg_curvature_e
        module procedure curvature_e_2d, curvature_e_3d
    end interface

    ! status = kg_normal(field, i, j[, k], normal)
    interface kg_normal
        module procedure normal_2d, normal_3d
    end interface

    ! status = kg_crossing(field, i, j[, k], axis, result)
    interface kg_crossing
        module procedure crossing_2d, crossing_3d
    end interface

    ! status = kg_curvature_band(field, kappa)
    ! kappa has phi's shape or the interior's, with any strides.
    interface kg_curvature_band
        module procedure curvature_band_2d, curvature_band_2d_float
        module procedure curvature_band_3d, curvature_band_3d_float
    end interface

    ! status = kg_curvature_box(field, first, last, kappa)
    ! kappa has the box's shape: pass a section of a larger array.
    interface kg_curvature_box
        module procedure curvature_box_2d, curvature_box_2d_float
        module procedure curvature_box_3d, curvature_box_3d_float
    end interface

    ! status = kg_normal_box(field, first, last, normals[, component_last])
    ! normals(component, i, j[, k]), or with component_last normals(i, j[, k], component).
    interface kg_normal_box
        module procedure normal_box_2d, normal_box_2d_float, normal_box_3d, normal_box_3d_float
    end interface

    ! status = kg_curvature_band_e(field, results)
    interface kg_curvature_band_e
        module procedure curvature_band_2d_e, curvature_band_3d_e
    end interface

    ! status = kg_curvature_box_e(field, first, last, results)
    interface kg_curvature_box_e
        module procedure curvature_box_2d_e, curvature_box_3d_e
    end interface

    ! The upkeep calls. Inputs have phi's shape. The output has phi's or the interior's; with first
    ! and last, it has that box's. All are of one precision, which need not be phi's. They are
    ! copied unless C can take them: real64 inputs with phi's strides, beside any output; or real32
    ! arrays that all have phi's shape and strides, without a box.

    ! status = kg_redistance(field, width, distance[, first, last])
    interface kg_redistance
        module procedure redistance_2d, redistance_2d_float, redistance_3d, redistance_3d_float
    end interface

    ! status = kg_transport(field, u, v[, w], dt, width, distance[, first, last])
    interface kg_transport
        module procedure transport_2d, transport_2d_float, transport_3d, transport_3d_float
    end interface

    ! status = kg_extend(field, values, width, extended[, first, last])
    interface kg_extend
        module procedure extend_2d, extend_2d_float, extend_3d, extend_3d_float
    end interface

    ! status = kg_extend_curvature(field, width, kappa[, first, last])
    interface kg_extend_curvature
        module procedure extend_curvature_2d, extend_curvature_2d_float
        module procedure extend_curvature_3d, extend_curvature_3d_float
    end interface

    interface view
        module procedure view_2d, view_2d_float, view_3d, view_3d_float, view_4d, view_4d_float
        module procedure view_2d_e, view_3d_e
    end interface

    ! ---- The C library ----

    ! The signatures that several calls share.
    abstract interface
        integer(c_int) function pointer_call(field, address) bind(c)
            import
            type(c_ptr), value :: field, address
        end function
        integer(c_int) function integer_setter(field, n) bind(c)
            import
            type(c_ptr), value :: field
            integer(c_int), value :: n
        end function
        integer(c_int) function real_setter(field, x) bind(c)
            import
            type(c_ptr), value :: field
            real(c_double), value :: x
        end function
        integer(c_int) function sides_setter(field, axis, low, high) bind(c)
            import
            type(c_ptr), value :: field
            integer(c_int), value :: axis, low, high
        end function
        integer(c_int) function three_integer_query(field, i, j, n, result) bind(c)
            import
            type(c_ptr), value :: field
            integer(c_int), value :: i, j, n
            type(kg_result), intent(inout) :: result
        end function
        integer(c_int) function box_query(field, first, last, output, strides) bind(c)
            import
            type(c_ptr), value :: field, output
            integer(c_int), intent(in) :: first(*), last(*)
            integer(c_intptr_t), intent(in) :: strides(*)
        end function
        integer(c_int) function list_query(field, count, nodes, output) bind(c)
            import
            type(c_ptr), value :: field, nodes, output
            integer(c_size_t), value :: count
        end function
        integer(c_int) function band_upkeep(field, width, output) bind(c)
            import
            type(c_ptr), value :: field, output
            real(c_double), value :: width
        end function
        integer(c_int) function box_upkeep(field, first, last, width, output, strides) bind(c)
            import
            type(c_ptr), value :: field, output
            integer(c_int), intent(in) :: first(*), last(*)
            real(c_double), value :: width
            integer(c_intptr_t), intent(in) :: strides(*)
        end function
        integer(c_int) function band_transport(field, velocity, dt, width, output) bind(c)
            import
            type(c_ptr), value :: field, output
            type(c_ptr), intent(in) :: velocity(*)
            real(c_double), value :: dt, width
        end function
        integer(c_int) function band_extension(field, values, width, output) bind(c)
            import
            type(c_ptr), value :: field, values, output
            real(c_double), value :: width
        end function
        type(c_ptr) function naming(n) bind(c)
            import
            integer(c_int), value :: n
        end function
    end interface

    procedure(pointer_call), bind(c, name='kg_field_set_data') :: c_field_set_data
    procedure(pointer_call), bind(c, name='kg_field_set_data_float') :: c_field_set_data_float
    procedure(integer_setter), bind(c, name='kg_field_set_method') :: c_field_set_method
    procedure(integer_setter), bind(c, name='kg_field_set_reach') :: c_field_set_reach
    procedure(integer_setter), bind(c, name='kg_field_set_inside') :: c_field_set_inside
    procedure(integer_setter), bind(c, name='kg_field_set_threads') :: c_field_set_threads
    procedure(integer_setter), bind(c, name='kg_paper_set_points') :: c_paper_set_points
    procedure(real_setter), bind(c, name='kg_field_set_merge_gap') :: c_field_set_merge_gap
    procedure(real_setter), bind(c, name='kg_field_set_level') :: c_field_set_level
    procedure(real_setter), bind(c, name='kg_paper_set_eta') :: c_paper_set_eta
    procedure(real_setter), bind(c, name='kg_paper_set_mu') :: c_paper_set_mu
    procedure(real_setter), bind(c, name='kg_paper_set_slope') :: c_paper_set_slope
    procedure(sides_setter), bind(c, name='kg_field_set_ghosts') :: c_field_set_ghosts
    procedure(sides_setter), bind(c, name='kg_field_set_boundary') :: c_field_set_boundary
    procedure(three_integer_query), bind(c, name='kg_crossing') :: c_crossing
    procedure(three_integer_query), bind(c, name='kg_curvature_3d_e') :: c_curvature_3d_e
    procedure(box_query), bind(c, name='kg_curvature_box') :: c_curvature_box
    procedure(box_query), bind(c, name='kg_curvature_box_float') :: c_curvature_box_float
    procedure(box_query), bind(c, name='kg_normal_box') :: c_normal_box
    procedure(box_query), bind(c, name='kg_normal_box_float') :: c_normal_box_float
    procedure(list_query), bind(c, name='kg_curvature_list') :: c_curvature_list
    procedure(list_query), bind(c, name='kg_normal_list') :: c_normal_list
    procedure(pointer_call), bind(c, name='kg_curvature_band_e') :: c_curvature_band_e
    procedure(box_query), bind(c, name='kg_curvature_box_e') :: c_curvature_box_e
    procedure(list_query), bind(c, name='kg_curvature_list_e') :: c_curvature_list_e
    procedure(band_upkeep), bind(c, name='kg_redistance') :: c_redistance
    procedure(band_upkeep), bind(c, name='kg_redistance_float') :: c_redistance_float
    procedure(band_upkeep), bind(c, name='kg_extend_curvature') :: c_extend_curvature
    procedure(band_upkeep), bind(c, name='kg_extend_curvature_float') :: c_extend_curvature_float
    procedure(box_upkeep), bind(c, name='kg_redistance_box') :: c_redistance_box
    procedure(box_upkeep), bind(c, name='kg_extend_curvature_box') :: c_extend_curvature_box
    procedure(band_transport), bind(c, name='kg_transport') :: c_transport
    procedure(band_transport), bind(c, name='kg_transport_float') :: c_transport_float
    procedure(band_extension), bind(c, name='kg_extend') :: c_extend
    procedure(band_extension), bind(c, name='kg_extend_float') :: c_extend_float
    procedure(naming), bind(c, name='kg_strerror') :: c_strerror
    procedure(naming), bind(c, name='kg_scheme_name') :: c_scheme_name

    interface
        integer(c_int) function c_field_create_2d(field, phi, nx, ny, dx, dy) &
            bind(c, name='kg_field_create_2d')
            import
            type(c_ptr), intent(inout) :: field
            type(c_ptr), value :: phi
            integer(c_int), value :: nx, ny
            real(c_double), value :: dx, dy
        end function
        integer(c_int) function c_field_create_3d(field, phi, nx, ny, nz, dx, dy, dz) &
            bind(c, name='kg_field_create_3d')
            import
            type(c_ptr), intent(inout) :: field
            type(c_ptr), value :: phi
            integer(c_int), value :: nx, ny, nz
            real(c_double), value :: dx, dy, dz
        end function
        subroutine c_field_destroy(field) bind(c, name='kg_field_destroy')
            import
            type(c_ptr), value :: field
        end subroutine
        integer(c_int) function c_field_set_strides(field, strides) &
            bind(c, name='kg_field_set_strides')
            import
            type(c_ptr), value :: field
            integer(c_intptr_t), intent(in) :: strides(*)
        end function
        integer(c_int) function c_field_set_origin(field, origin) &
            bind(c, name='kg_field_set_origin')
            import
            type(c_ptr), value :: field
            integer(c_int), intent(in) :: origin(*)
        end function
        integer(c_int) function c_field_set_axisymmetric(field, radial_axis, r0) &
            bind(c, name='kg_field_set_axisymmetric')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: radial_axis
            real(c_double), value :: r0
        end function
        integer(c_int) function c_field_set_profile(field, profile, outside, inside) &
            bind(c, name='kg_field_set_profile')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: profile
            real(c_double), value :: outside, inside
        end function
        integer(c_int) function c_field_set_coordinates(field, axis, x) &
            bind(c, name='kg_field_set_coordinates')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: axis
            real(c_double), intent(in) :: x(*)
        end function
        integer(c_int) function c_field_set_contact_angle(field, axis, side, radians) &
            bind(c, name='kg_field_set_contact_angle')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: axis, side
            real(c_double), value :: radians
        end function
        integer(c_int) function c_field_set_contact_angles(field, axis, side, radians) &
            bind(c, name='kg_field_set_contact_angles')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: axis, side
            real(c_double), intent(in) :: radians(*)
        end function
        pure real(c_double) function c_curvature(field, i, j) bind(c, name='kg_curvature')
            import
            type(c_ptr), value, intent(in) :: field
            integer(c_int), value, intent(in) :: i, j
        end function
        integer(c_int) function c_curvature_e(field, i, j, result) bind(c, name='kg_curvature_e')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: i, j
            type(kg_result), intent(inout) :: result
        end function
        integer(c_int) function c_normal(field, i, j, normal) bind(c, name='kg_normal')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: i, j
            real(c_double), intent(inout) :: normal(2)
        end function
        pure real(c_double) function c_curvature_3d(field, i, j, k) bind(c, name='kg_curvature_3d')
            import
            type(c_ptr), value, intent(in) :: field
            integer(c_int), value, intent(in) :: i, j, k
        end function
        integer(c_int) function c_normal_3d(field, i, j, k, normal) bind(c, name='kg_normal_3d')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: i, j, k
            real(c_double), intent(inout) :: normal(3)
        end function
        integer(c_int) function c_crossing_3d(field, i, j, k, axis, result) &
            bind(c, name='kg_crossing_3d')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: i, j, k, axis
            type(kg_result), intent(inout) :: result
        end function
        integer(c_int) function c_closest_point(field, position, closest) &
            bind(c, name='kg_closest_point')
            import
            type(c_ptr), value :: field
            real(c_double), intent(in) :: position(*)
            type(kg_closest), intent(inout) :: closest
        end function
        integer(c_int) function c_transport_box(field, first, last, velocity, dt, width, output, &
                                                strides) bind(c, name='kg_transport_box')
            import
            type(c_ptr), value :: field, output
            integer(c_int), intent(in) :: first(*), last(*)
            type(c_ptr), intent(in) :: velocity(*)
            real(c_double), value :: dt, width
            integer(c_intptr_t), intent(in) :: strides(*)
        end function
        integer(c_int) function c_extend_box(field, first, last, values, width, output, strides) &
            bind(c, name='kg_extend_box')
            import
            type(c_ptr), value :: field, values, output
            integer(c_int), intent(in) :: first(*), last(*)
            real(c_double), value :: width
            integer(c_intptr_t), intent(in) :: strides(*)
        end function
        type(c_ptr) function c_version() bind(c, name='kg_version')
            import
        end function
        integer(c_size_t) function c_strlen(string) bind(c, name='strlen')
            import
            type(c_ptr), value :: string
        end function
    end interface

contains

    ! ---- Fields ----

    integer function create(field, phi, spacing, lower) result(status)
        type(kg_field), intent(inout) :: field
        type(array_view), intent(in) :: phi
        real(c_double), intent(in) :: spacing(:)
        integer, intent(in), optional :: lower(:)
        type(kg_field) :: made

        made%phi = phi
        associate (n => narrow(phi%extent), h => spacing)
            if (any(n == 0)) then
                status = KG_ERROR_TOO_SMALL
            else if (any(n /= phi%extent)) then
                status = KG_ERROR_OVERFLOW
            else if (phi%rank == 3) then
                status = c_field_create_3d(made%handle, phi%first, n(1), n(2), n(3), &
                                           h(1), h(2), h(3))
            else
                status = c_field_create_2d(made%handle, phi%first, n(1), n(2), h(1), h(2))
            end if
        end associate
        if (status == KG_OK) status = set_data(made, phi) ! the true precision and strides
        if (status == KG_OK) then
            if (present(lower)) then
                status = kg_field_set_origin(made, lower)
            else
                status = kg_field_set_origin(made, phi%lower(:phi%rank))
            end if
        end if
        if (status == KG_OK) then
            field = made
        else
            call kg_field_destroy(made)
        end if
    end function

    ! Frees the view, not the array. It does no harm to a field never made, or already freed.
    subroutine kg_field_destroy(field)
        type(kg_field), intent(inout) :: field
        call c_field_destroy(field%handle)
        field = kg_field()
    end subroutine

    ! The status of a call on this field, whose arguments have the right shapes or not.
    pure integer function admit(field, shapes_agree) result(status)
        type(kg_field), intent(in) :: field
        logical, intent(in) :: shapes_agree
        status = merge(KG_OK, KG_ERROR_SHAPE, shapes_agree)
        if (.not. c_associated(field%handle)) status = KG_ERROR_NULL
    end function

    ! An integer as C takes it. One that is too large stays so, and does not wrap round.
    elemental integer(c_int) function narrow(n)
        integer, intent(in) :: n
        integer, parameter :: most = huge(narrow)
        narrow = int(max(-most, min(n, most)), c_int)
    end function

    ! ---- Settings ----

    integer function set_data(field, phi) result(status)
        type(kg_field), intent(inout) :: field
        type(array_view), intent(in) :: phi

        status = admit(field, all(phi%extent == field%phi%extent))
        if (phi%rank == 0) status = KG_ERROR_NULL
        if (status == KG_OK) status = c_field_set_strides(field%handle, phi%stride)
        if (status /= KG_OK) return
        field%phi%stride = phi%stride
        if (phi%bits == FLOAT_BITS) then
            status = c_field_set_data_float(field%handle, phi%first)
        else
            status = c_field_set_data(field%handle, phi%first)
        end if
    end function

    ! Numbers the nodes from lower, one value for each axis.
    integer function kg_field_set_origin(field, lower) result(status)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: lower(:)
        status = admit(field, size(lower) == field%phi%rank)
        if (status == KG_OK .and. any(narrow(lower) /= lower)) status = KG_ERROR_OVERFLOW
        if (status == KG_OK) status = c_field_set_origin(field%handle, narrow(lower))
        if (status == KG_OK) field%phi%lower(:size(lower)) = lower
    end function

    integer function kg_field_set_ghosts(field, axis, low, high) result(status)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: axis, low, high
        status = c_field_set_ghosts(field%handle, narrow(axis - 1), narrow(low), narrow(high))
        if (status == KG_OK) field%ghosts(:, axis) = [low, high]
    end function

    integer function kg_field_set_boundary(field, axis, low, high) result(status)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: axis, low, high
        status = c_field_set_boundary(field%handle, narrow(axis - 1), narrow(low), narrow(high))
    end function

    ! Index m of radial_axis (1 or 2) lies at radius r0 + m * spacing. Axis 0 makes the field plane.
    integer function kg_field_set_axisymmetric(field, radial_axis, r0) result(status)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: radial_axis
        real(c_double), intent(in) :: r0
        status = c_field_set_axisymmetric(field%handle, narrow(radial_axis - 1), r0)
    end function

    integer function kg_field_set_method(field, method) result(status)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: method
        status = c_field_set_method(field%handle, narrow(method))
    end function

    integer function kg_field_set_reach(field, reach) result(status)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: reach
        status = c_field_set_reach(field%handle, narrow(reach))
    end function

    integer function kg_field_set_inside(field, inside) result(status)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: inside
        status = c_field_set_inside(field%handle, narrow(inside))
    end function

    integer function kg_field_set_threads(field, threads) result(status)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: threads
        status = c_field_set_threads(field%handle, narrow(threads))
    end function

    integer function kg_field_set_merge_gap(field, gap) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), intent(in) :: gap
        status = c_field_set_merge_gap(field%handle, gap)
    end function

    integer function kg_field_set_level(field, level) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), intent(in) :: level
        status = c_field_set_level(field%handle, level)
    end function

    integer function kg_field_set_profile(field, profile, outside, inside) result(status)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: profile
        real(c_double), intent(in) :: outside, inside
        status = c_field_set_profile(field%handle, narrow(profile), outside, inside)
    end function

    ! The status of a call with an array that has phi's extents along one axis, or across it.
    pure integer function admit_along(field, axis, along, extent) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: axis, extent(:)
        logical, intent(in) :: along
        logical :: chosen(field%phi%rank)
        integer :: a

        chosen = [((a == axis) .eqv. along, a=1, size(chosen))]
        status = admit(field, count(chosen) == size(extent))
        if (status == KG_OK) &
            status = admit(field, all(pack(field%phi%extent(:size(chosen)), chosen) == extent))
        if (status /= KG_ERROR_NULL .and. (axis < 1 .or. axis > size(chosen))) &
            status = KG_ERROR_AXIS
    end function

    integer function kg_field_set_coordinates(field, axis, x) result(status)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: axis
        real(c_double), intent(in) :: x(:)
        status = admit_along(field, axis, .true., shape(x))
        if (status == KG_OK) status = c_field_set_coordinates(field%handle, narrow(axis - 1), x)
    end function

    ! side is 0 for low and 1 for high.
    integer function kg_field_set_contact_angle(field, axis, side, radians) result(status)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: axis, side
        real(c_double), intent(in) :: radians
        status = c_field_set_contact_angle(field%handle, narrow(axis - 1), narrow(side), radians)
    end function

    integer function contact_angles(field, axis, side, extent, radians) result(status)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: axis, side, extent(:)
        real(c_double), intent(in) :: radians(*)
        status = admit_along(field, axis, .false., extent)
        if (status /= KG_OK) return
        status = c_field_set_contact_angles(field%handle, narrow(axis - 1), narrow(side), radians)
    end function

    integer function contact_angles_2d(field, axis, side, radians) result(status)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: axis, side
        real(c_double), intent(in) :: radians(:)
        status = contact_angles(field, axis, side, shape(radians), radians)
    end function

    integer function contact_angles_3d(field, axis, side, radians) result(status)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: axis, side
        real(c_double), intent(in) :: radians(:, :)
        status = contact_angles(field, axis, side, shape(radians), radians)
    end function

    integer function kg_paper_set_eta(field, eta) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), intent(in) :: eta
        status = c_paper_set_eta(field%handle, eta)
    end function

    integer function kg_paper_set_mu(field, mu) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), intent(in) :: mu
        status = c_paper_set_mu(field%handle, mu)
    end function

    integer function kg_paper_set_points(field, n) result(status)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: n
        status = c_paper_set_points(field%handle, narrow(n))
    end function

    integer function kg_paper_set_slope(field, slope) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), intent(in) :: slope
        status = c_paper_set_slope(field%handle, slope)
    end function

    ! ---- One node or crossing ----

    elemental real(c_double) function curvature_2d(field, i, j) result(kappa)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: i, j
        kappa = c_curvature(field%handle, narrow(i), narrow(j))
    end function

    integer function curvature_e_2d(field, i, j, result) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: i, j
        type(kg_result), intent(inout) :: result
        status = c_curvature_e(field%handle, narrow(i), narrow(j), result)
    end function

    integer function normal_2d(field, i, j, normal) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: i, j
        real(c_double), intent(inout) :: normal(:)
        status = admit(field, size(normal) >= 2)
        if (status == KG_OK) status = c_normal(field%handle, narrow(i), narrow(j), normal)
    end function

    integer function crossing_2d(field, i, j, axis, result) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: i, j, axis
        type(kg_result), intent(inout) :: result
        status = c_crossing(field%handle, narrow(i), narrow(j), narrow(axis - 1), result)
    end function

    elemental real(c_double) function curvature_3d(field, i, j, k) result(kappa)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: i, j, k
        kappa = c_curvature_3d(field%handle, narrow(i), narrow(j), narrow(k))
    end function

    integer function curvature_e_3d(field, i, j, k, result) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: i, j, k
        type(kg_result), intent(inout) :: result
        status = c_curvature_3d_e(field%handle, narrow(i), narrow(j), narrow(k), result)
    end function

    integer function normal_3d(field, i, j, k, normal) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: i, j, k
        real(c_double), intent(inout) :: normal(:)
        status = admit(field, size(normal) >= 3)
        if (status /= KG_OK) return
        status = c_normal_3d(field%handle, narrow(i), narrow(j), narrow(k), normal)
    end function

    integer function crossing_3d(field, i, j, k, axis, result) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: i, j, k, axis
        type(kg_result), intent(inout) :: result
        status = c_crossing_3d(field%handle, narrow(i), narrow(j), narrow(k), narrow(axis - 1), &
                               result)
    end function

    ! ---- Many nodes ----

    ! True if C can take the array for one with phi's sizes and strides.
    elemental logical function like_phi(field, a)
        type(kg_field), intent(in) :: field
        type(array_view), intent(in) :: a
        like_phi = all(a%extent == field%phi%extent .and. a%stride == field%phi%stride)
    end function

    ! The interior as a box, and its part of an output that has phi's shape or the interior's.
    subroutine find_interior(field, output, first, last, interior)
        type(kg_field), intent(in) :: field
        type(array_view), intent(in) :: output
        integer, intent(out) :: first(3), last(3)
        type(array_view), intent(out) :: interior

        first = field%phi%lower(:3) + field%ghosts(1, :)
        last = field%phi%lower(:3) + (field%phi%extent(:3) - 1 - field%ghosts(2, :))
        interior = output
        if (all(output%extent == field%phi%extent)) then
            interior%extent(:3) = last - first + 1
            interior%first = moved(output, sum(field%ghosts(1, :) * output%stride(:3)))
        end if
    end subroutine

    integer function curvature_band(field, output) result(status)
        type(kg_field), intent(in) :: field
        type(array_view), intent(in) :: output
        type(array_view) :: interior
        integer :: first(3), last(3)

        if (output%bits > DOUBLE_BITS .and. like_phi(field, output)) then
            status = c_curvature_band_e(field%handle, output%first)
        else
            call find_interior(field, output, first, last, interior)
            status = curvature_box(field, first(:field%phi%rank), last(:field%phi%rank), interior)
        end if
    end function

    ! True if the first n axes of output are this box of the field, or the box is empty.
    pure logical function covers(field, first, last, output, n)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: first(:), last(:)
        type(array_view), intent(in) :: output
        integer, intent(in) :: n
        covers = all([size(first), size(last), n] == field%phi%rank)
        if (covers) covers = any(last < first) .or. &
                             all(output%extent(:n) == int(last, c_int64_t) - first + 1)
    end function

    ! Asks C for a box, through whichever of two calls writes the output's precision.
    integer function ask_box(double, single, field, first, last, output) result(status)
        procedure(box_query) :: double, single
        type(kg_field), intent(in) :: field
        integer, intent(in) :: first(:), last(:)
        type(array_view), intent(in) :: output
        if (output%bits == FLOAT_BITS) then
            status = single(field%handle, narrow(first), narrow(last), output%first, output%stride)
        else
            status = double(field%handle, narrow(first), narrow(last), output%first, output%stride)
        end if
    end function

    integer function curvature_box(field, first, last, kappa) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: first(:), last(:)
        type(array_view), intent(in) :: kappa
        status = admit(field, covers(field, first, last, kappa, kappa%rank))
        if (status /= KG_OK) return
        if (kappa%bits > DOUBLE_BITS) then ! whole results
            status = ask_box(c_curvature_box_e, c_curvature_box_e, field, first, last, kappa)
        else
            status = ask_box(c_curvature_box, c_curvature_box_float, field, first, last, kappa)
        end if
    end function

    integer function normal_box(field, first, last, normals, component_last) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: first(:), last(:)
        type(array_view), intent(in) :: normals
        logical, intent(in), optional :: component_last
        type(array_view) :: v ! normals, with the component last as C lists the strides
        integer :: n, turn

        turn = 1
        if (present(component_last)) turn = merge(0, 1, component_last)
        v = normals
        v%extent(:v%rank) = cshift(v%extent(:v%rank), turn)
        v%stride(:v%rank) = cshift(v%stride(:v%rank), turn)
        n = v%rank - 1
        status = admit(field, covers(field, first, last, v, n) .and. v%extent(v%rank) == n)
        if (status /= KG_OK) return
        status = ask_box(c_normal_box, c_normal_box_float, field, first, last, v)
    end function

    ! Asks C for a list. The indices are copied only if they are wider than C's.
    integer function ask_list(query, field, count, nodes, output) result(status)
        procedure(list_query) :: query
        type(kg_field), intent(in) :: field
        integer(c_size_t), intent(in) :: count
        integer, target, intent(in) :: nodes(field%phi%rank * count)
        type(array_view), intent(in) :: output
        integer(c_int), allocatable, target :: narrowed(:)

        if (count == 0) then
            status = query(field%handle, count, c_null_ptr, c_null_ptr)
        else if (kind(nodes) == c_int) then
            status = query(field%handle, count, c_loc(nodes), output%first)
        else
            allocate (narrowed(size(nodes, kind=c_size_t)), stat=status)
            status = merge(KG_OK, KG_ERROR_NO_MEMORY, status == 0)
            if (status /= KG_OK) return
            narrowed(:) = narrow(nodes)
            status = query(field%handle, count, c_loc(narrowed), output%first)
        end if
    end function

    ! These two have explicit shapes, so that the compiler packs an output that has gaps.
    integer function list_numbers(query, field, nodes, n, output) result(status)
        procedure(list_query) :: query
        type(kg_field), intent(in) :: field
        integer, intent(in) :: nodes(:, :)
        integer(c_size_t), intent(in) :: n
        real(c_double), target, intent(inout) :: output(n, 1)
        status = ask_list(query, field, size(nodes, 2, c_size_t), nodes, view(output))
    end function

    integer function list_results(field, nodes, output) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: nodes(:, :)
        type(kg_result), target, intent(inout) :: output(size(nodes, 2), 1)
        status = ask_list(c_curvature_list_e, field, size(nodes, 2, c_size_t), nodes, view(output))
    end function

    ! kappa(m) belongs to the node whose indices are nodes(:, m).
    integer function kg_curvature_list(field, nodes, kappa) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: nodes(:, :)
        real(c_double), intent(inout) :: kappa(:)
        status = admit(field, all(shape(nodes) == [field%phi%rank, size(kappa)]))
        if (status /= KG_OK) return
        status = list_numbers(c_curvature_list, field, nodes, size(kappa, kind=c_size_t), kappa)
    end function

    ! results(m) belongs to the node whose indices are nodes(:, m).
    integer function kg_curvature_list_e(field, nodes, results) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: nodes(:, :)
        type(kg_result), intent(inout) :: results(:)
        status = admit(field, all(shape(nodes) == [field%phi%rank, size(results)]))
        if (status == KG_OK) status = list_results(field, nodes, results)
    end function

    ! normals(:, m) belongs to the node whose indices are nodes(:, m).
    integer function kg_normal_list(field, nodes, normals) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: nodes(:, :)
        real(c_double), intent(inout) :: normals(:, :)
        status = admit(field, size(nodes, 1) == field%phi%rank .and. &
                              all(shape(nodes) == shape(normals)))
        if (status /= KG_OK) return
        status = list_numbers(c_normal_list, field, nodes, size(normals, kind=c_size_t), normals)
    end function

    ! ---- Any position ----

    ! position has a coordinate for each axis. Index m lies at m * spacing.
    integer function kg_closest_point(field, position, closest) result(status)
        type(kg_field), intent(in) :: field
        real(c_double), intent(in) :: position(:)
        type(kg_closest), intent(inout) :: closest
        status = admit(field, size(position) >= field%phi%rank)
        if (status == KG_OK) status = c_closest_point(field%handle, position, closest)
    end function

    ! ---- Upkeep of the level set ----

    integer function upkeep(job, field, width, output, first, last, inputs, dt) result(status)
        integer, intent(in) :: job
        type(kg_field), intent(in) :: field
        real(c_double), intent(in) :: width
        type(array_view), intent(in) :: output
        integer, intent(in), optional :: first(:), last(:)
        type(array_view), intent(in), optional :: inputs(:)
        real(c_double), intent(in), optional :: dt
        type(array_view) :: given(3), interior
        real(c_double) :: step
        integer :: n, m, low(3), high(3)

        n = 0
        step = 0
        if (present(inputs)) n = size(inputs)
        if (present(inputs)) given(:n) = inputs
        if (present(dt)) step = dt
        status = admit(field, (present(first) .eqv. present(last)) .and. &
                              all([(given(m)%extent == field%phi%extent, m=1, n)]))
        if (status /= KG_OK) return
        if (present(first)) then
            status = upkeep_box(job, field, first, last, given(:n), step, width, output)
        else if (all(like_phi(field, [output, given(:n)]))) then
            status = upkeep_band(job, field%handle, addresses(given(:n)), step, width, output)
        else
            call find_interior(field, output, low, high, interior)
            m = field%phi%rank
            status = upkeep_box(job, field, low(:m), high(:m), given(:n), step, width, interior)
        end if
    end function

    integer function upkeep_band(job, handle, inputs, dt, width, output) result(status)
        integer, intent(in) :: job
        type(c_ptr), intent(in) :: handle, inputs(3)
        real(c_double), intent(in) :: dt, width
        type(array_view), intent(in) :: output

        select case (merge(-job, job, output%bits == FLOAT_BITS))
        case (REDISTANCE)
            status = c_redistance(handle, width, output%first)
        case (-REDISTANCE)
            status = c_redistance_float(handle, width, output%first)
        case (TRANSPORT)
            status = c_transport(handle, inputs, dt, width, output%first)
        case (-TRANSPORT)
            status = c_transport_float(handle, inputs, dt, width, output%first)
        case (EXTEND)
            status = c_extend(handle, inputs(1), width, output%first)
        case (-EXTEND)
            status = c_extend_float(handle, inputs(1), width, output%first)
        case (EXTEND_CURVATURE)
            status = c_extend_curvature(handle, width, output%first)
        case default
            status = c_extend_curvature_float(handle, width, output%first)
        end select
    end function

    ! C's box calls take real64 alone, and inputs with phi's strides. Other arrays get a stand-in.
    integer function upkeep_box(job, field, first, last, inputs, dt, width, output) result(status)
        integer, intent(in) :: job, first(:), last(:)
        type(kg_field), intent(in) :: field
        type(array_view), intent(in) :: inputs(:), output
        real(c_double), intent(in) :: dt, width
        type(storage), target :: memory(0:3)
        type(array_view) :: given(size(inputs)), out
        type(c_ptr) :: at(3)
        integer :: m

        status = admit(field, covers(field, first, last, output, output%rank))
        if (any([(inputs(m)%stride == 0, m=1, size(inputs)), output%stride == 0])) &
            status = KG_ERROR_STRIDE
        given = inputs
        out = output
        do m = 1, size(inputs)
            if (given(m)%bits == DOUBLE_BITS .and. like_phi(field, given(m))) cycle
            if (status == KG_OK) status = stand_in(given(m), field%phi%stride, memory(m))
        end do
        if (status == KG_OK .and. out%bits == FLOAT_BITS .and. all(out%extent > 0)) &
            status = stand_in(out, packed_strides(out), memory(0))
        if (status /= KG_OK) return

        at = addresses(given)
        associate (f => field%handle, low => narrow(first), high => narrow(last))
            select case (job)
            case (REDISTANCE)
                status = c_redistance_box(f, low, high, width, out%first, out%stride)
            case (TRANSPORT)
                status = c_transport_box(f, low, high, at, dt, width, out%first, out%stride)
            case (EXTEND)
                status = c_extend_box(f, low, high, at(1), width, out%first, out%stride)
            case default
                status = c_extend_curvature_box(f, low, high, width, out%first, out%stride)
            end select
        end associate
        if (allocated(memory(0)%numbers)) call copy(out, output)
    end function

    ! ---- Words ----

    function kg_strerror(status) result(text)
        integer, intent(in) :: status
        character(:), allocatable :: text
        if (status == KG_ERROR_SHAPE) then
            text = 'an array does not have the shape of the field, box or list that it goes with'
        else
            call copy_string(c_strerror(narrow(status)), text)
        end if
    end function

    ! Empty for a value that is no scheme.
    function kg_scheme_name(scheme) result(text)
        integer(c_int), intent(in) :: scheme
        character(:), allocatable :: text
        call copy_string(c_scheme_name(scheme), text)
    end function

    function kg_version() result(text)
        character(:), allocatable :: text
        call copy_string(c_version(), text)
    end function

    subroutine copy_string(string, text)
        type(c_ptr), intent(in) :: string
        character(:), allocatable, intent(out) :: text
        character(kind=c_char), pointer :: letters(:)

        text = ''
        if (.not. c_associated(string)) return
        call c_f_pointer(string, letters, [c_strlen(string)])
        text = transfer(letters, repeat(' ', size(letters)))
    end subroutine

    ! ---- Views ----

    pure integer(c_intptr_t) function element_bytes(v)
        type(array_view), intent(in) :: v
        element_bytes = v%bits / 8
    end function

    type(c_ptr) function moved(v, elements)
        type(array_view), intent(in) :: v
        integer(c_intptr_t), intent(in) :: elements
        moved = transfer(transfer(v%first, elements) + elements * element_bytes(v), v%first)
    end function

    type(array_view) function bounded(bits, lower, extent) result(v)
        integer, intent(in) :: bits, lower(:), extent(:)
        v%bits = bits
        v%rank = size(extent)
        v%lower(:v%rank) = lower
        v%extent(:v%rank) = extent
    end function

    ! The indices of the last element along an axis from the first, which axis 0 stands for.
    pure function corner(v, axis) result(at)
        type(array_view), intent(in) :: v
        integer, intent(in) :: axis
        integer :: at(size(v%lower))
        at = v%lower
        if (axis > 0) at(axis) = at(axis) + (v%extent(axis) - 1)
    end function

    ! Learns the first element's place, and then each stride, from the addresses of the corners.
    subroutine locate(v, axis, address)
        type(array_view), intent(inout) :: v
        integer, intent(in) :: axis
        type(c_ptr), intent(in) :: address
        integer(c_intptr_t) :: bytes

        if (axis == 0) then
            v%first = address
        else if (v%extent(axis) > 1) then
            bytes = (transfer(address, bytes) - transfer(v%first, bytes)) / (v%extent(axis) - 1)
            ! C refuses a stride of zero, which stands here for one of no whole number of elements.
            v%stride(axis) = 0
            if (mod(bytes, element_bytes(v)) == 0) v%stride(axis) = bytes / element_bytes(v)
        end if
    end subroutine

    function addresses(views)
        type(array_view), intent(in) :: views(:)
        type(c_ptr) :: addresses(3)
        integer :: m
        addresses = c_null_ptr
        do m = 1, size(views)
            addresses(m) = views(m)%first
        end do
    end function

    pure function packed_strides(v) result(stride)
        type(array_view), intent(in) :: v
        integer(c_intptr_t) :: stride(size(v%stride))
        integer :: axis
        stride = [(product(int(v%extent(:axis - 1), c_intptr_t)), axis=1, size(stride))]
    end function

    ! Turns v into a view of a copy, in real64 and with these strides.
    integer function stand_in(v, stride, memory) result(status)
        type(array_view), intent(inout) :: v
        integer(c_intptr_t), intent(in) :: stride(:)
        type(storage), target, intent(inout) :: memory
        type(array_view) :: original
        integer(c_intptr_t) :: span(size(stride))

        span = (v%extent - 1) * stride
        allocate (memory%numbers(sum(span, span < 0):sum(span, span > 0)), stat=status)
        status = merge(KG_OK, KG_ERROR_NO_MEMORY, status == 0)
        if (status /= KG_OK) return
        original = v
        v = array_view(c_loc(memory%numbers(0)), DOUBLE_BITS, v%rank, v%lower, v%extent, stride)
        call copy(original, v)
    end function

    ! Copies between two views of reals that have one shape, in 2D or 3D.
    subroutine copy(from, to)
        type(array_view), intent(in) :: from, to
        real(c_float), pointer :: single
        real(c_double), pointer :: double
        real(c_double) :: x
        integer :: i, j, k

        do k = 0, to%extent(3) - 1
            do j = 0, to%extent(2) - 1
                do i = 0, to%extent(1) - 1
                    call point_at(from)
                    if (from%bits == FLOAT_BITS) then
                        x = single
                    else
                        x = double
                    end if
                    call point_at(to)
                    if (to%bits == FLOAT_BITS) single = real(x, c_float)
                    if (to%bits /= FLOAT_BITS) double = x
                end do
            end do
        end do
    contains
        subroutine point_at(v)
            type(array_view), intent(in) :: v
            type(c_ptr) :: element
            element = moved(v, sum([i, j, k] * v%stride(:3)))
            if (v%bits == FLOAT_BITS) call c_f_pointer(element, single)
            if (v%bits /= FLOAT_BITS) call c_f_pointer(element, double)
        end subroutine
    end subroutine

    ! ---- Generated from lib/package/forms.f90.in by 'make fortran-forms': do not edit below ----

    type(array_view) function view_2d(a) result(v)
        real(c_double), pointer, intent(in) :: a(:, :)
        integer :: axis, at(4)
        if (associated(a)) v = bounded(storage_size(a), lbound(a), shape(a))
        if (v%rank == 0 .or. any(v%extent == 0)) return
        do axis = 0, v%rank
            at = corner(v, axis)
            call locate(v, axis, c_loc(a(at(1), at(2))))
        end do
    end function

    type(array_view) function view_2d_float(a) result(v)
        real(c_float), pointer, intent(in) :: a(:, :)
        integer :: axis, at(4)
        if (associated(a)) v = bounded(storage_size(a), lbound(a), shape(a))
        if (v%rank == 0 .or. any(v%extent == 0)) return
        do axis = 0, v%rank
            at = corner(v, axis)
            call locate(v, axis, c_loc(a(at(1), at(2))))
        end do
    end function

    type(array_view) function view_3d(a) result(v)
        real(c_double), pointer, intent(in) :: a(:, :, :)
        integer :: axis, at(4)
        if (associated(a)) v = bounded(storage_size(a), lbound(a), shape(a))
        if (v%rank == 0 .or. any(v%extent == 0)) return
        do axis = 0, v%rank
            at = corner(v, axis)
            call locate(v, axis, c_loc(a(at(1), at(2), at(3))))
        end do
    end function

    type(array_view) function view_3d_float(a) result(v)
        real(c_float), pointer, intent(in) :: a(:, :, :)
        integer :: axis, at(4)
        if (associated(a)) v = bounded(storage_size(a), lbound(a), shape(a))
        if (v%rank == 0 .or. any(v%extent == 0)) return
        do axis = 0, v%rank
            at = corner(v, axis)
            call locate(v, axis, c_loc(a(at(1), at(2), at(3))))
        end do
    end function

    type(array_view) function view_4d(a) result(v)
        real(c_double), pointer, intent(in) :: a(:, :, :, :)
        integer :: axis, at(4)
        if (associated(a)) v = bounded(storage_size(a), lbound(a), shape(a))
        if (v%rank == 0 .or. any(v%extent == 0)) return
        do axis = 0, v%rank
            at = corner(v, axis)
            call locate(v, axis, c_loc(a(at(1), at(2), at(3), at(4))))
        end do
    end function

    type(array_view) function view_4d_float(a) result(v)
        real(c_float), pointer, intent(in) :: a(:, :, :, :)
        integer :: axis, at(4)
        if (associated(a)) v = bounded(storage_size(a), lbound(a), shape(a))
        if (v%rank == 0 .or. any(v%extent == 0)) return
        do axis = 0, v%rank
            at = corner(v, axis)
            call locate(v, axis, c_loc(a(at(1), at(2), at(3), at(4))))
        end do
    end function

    type(array_view) function view_2d_e(a) result(v)
        type(kg_result), pointer, intent(in) :: a(:, :)
        integer :: axis, at(4)
        if (associated(a)) v = bounded(storage_size(a), lbound(a), shape(a))
        if (v%rank == 0 .or. any(v%extent == 0)) return
        do axis = 0, v%rank
            at = corner(v, axis)
            call locate(v, axis, c_loc(a(at(1), at(2))))
        end do
    end function

    type(array_view) function view_3d_e(a) result(v)
        type(kg_result), pointer, intent(in) :: a(:, :, :)
        integer :: axis, at(4)
        if (associated(a)) v = bounded(storage_size(a), lbound(a), shape(a))
        if (v%rank == 0 .or. any(v%extent == 0)) return
        do axis = 0, v%rank
            at = corner(v, axis)
            call locate(v, axis, c_loc(a(at(1), at(2), at(3))))
        end do
    end function

    integer function create_2d(field, phi, dx, dy, lower) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), pointer, intent(in) :: phi(:, :)
        real(c_double), intent(in) :: dx, dy
        integer, intent(in), optional :: lower(:)
        status = create(field, view(phi), [dx, dy], lower)
    end function

    integer function create_2d_float(field, phi, dx, dy, lower) result(status)
        type(kg_field), intent(inout) :: field
        real(c_float), pointer, intent(in) :: phi(:, :)
        real(c_double), intent(in) :: dx, dy
        integer, intent(in), optional :: lower(:)
        status = create(field, view(phi), [dx, dy], lower)
    end function

    integer function create_3d(field, phi, dx, dy, dz, lower) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), pointer, intent(in) :: phi(:, :, :)
        real(c_double), intent(in) :: dx, dy, dz
        integer, intent(in), optional :: lower(:)
        status = create(field, view(phi), [dx, dy, dz], lower)
    end function

    integer function create_3d_float(field, phi, dx, dy, dz, lower) result(status)
        type(kg_field), intent(inout) :: field
        real(c_float), pointer, intent(in) :: phi(:, :, :)
        real(c_double), intent(in) :: dx, dy, dz
        integer, intent(in), optional :: lower(:)
        status = create(field, view(phi), [dx, dy, dz], lower)
    end function

    integer function set_data_2d(field, phi) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), pointer, intent(in) :: phi(:, :)
        status = set_data(field, view(phi))
    end function

    integer function set_data_2d_float(field, phi) result(status)
        type(kg_field), intent(inout) :: field
        real(c_float), pointer, intent(in) :: phi(:, :)
        status = set_data(field, view(phi))
    end function

    integer function set_data_3d(field, phi) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), pointer, intent(in) :: phi(:, :, :)
        status = set_data(field, view(phi))
    end function

    integer function set_data_3d_float(field, phi) result(status)
        type(kg_field), intent(inout) :: field
        real(c_float), pointer, intent(in) :: phi(:, :, :)
        status = set_data(field, view(phi))
    end function

    integer function curvature_band_2d(field, kappa) result(status)
        type(kg_field), intent(in) :: field
        real(c_double), target, intent(inout) :: kappa(:, :)
        status = curvature_band(field, view(kappa))
    end function

    integer function curvature_band_2d_float(field, kappa) result(status)
        type(kg_field), intent(in) :: field
        real(c_float), target, intent(inout) :: kappa(:, :)
        status = curvature_band(field, view(kappa))
    end function

    integer function curvature_band_3d(field, kappa) result(status)
        type(kg_field), intent(in) :: field
        real(c_double), target, intent(inout) :: kappa(:, :, :)
        status = curvature_band(field, view(kappa))
    end function

    integer function curvature_band_3d_float(field, kappa) result(status)
        type(kg_field), intent(in) :: field
        real(c_float), target, intent(inout) :: kappa(:, :, :)
        status = curvature_band(field, view(kappa))
    end function

    integer function curvature_box_2d(field, first, last, kappa) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: first(:), last(:)
        real(c_double), target, intent(inout) :: kappa(:, :)
        status = curvature_box(field, first, last, view(kappa))
    end function

    integer function curvature_box_2d_float(field, first, last, kappa) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: first(:), last(:)
        real(c_float), target, intent(inout) :: kappa(:, :)
        status = curvature_box(field, first, last, view(kappa))
    end function

    integer function curvature_box_3d(field, first, last, kappa) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: first(:), last(:)
        real(c_double), target, intent(inout) :: kappa(:, :, :)
        status = curvature_box(field, first, last, view(kappa))
    end function

    integer function curvature_box_3d_float(field, first, last, kappa) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: first(:), last(:)
        real(c_float), target, intent(inout) :: kappa(:, :, :)
        status = curvature_box(field, first, last, view(kappa))
    end function

    integer function normal_box_2d(field, first, last, normals, component_last) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: first(:), last(:)
        real(c_double), target, intent(inout) :: normals(:, :, :)
        logical, intent(in), optional :: component_last
        status = normal_box(field, first, last, view(normals), component_last)
    end function

    integer function normal_box_2d_float(field, first, last, normals, component_last) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: first(:), last(:)
        real(c_float), target, intent(inout) :: normals(:, :, :)
        logical, intent(in), optional :: component_last
        status = normal_box(field, first, last, view(normals), component_last)
    end function

    integer function normal_box_3d(field, first, last, normals, component_last) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: first(:), last(:)
        real(c_double), target, intent(inout) :: normals(:, :, :, :)
        logical, intent(in), optional :: component_last
        status = normal_box(field, first, last, view(normals), component_last)
    end function

    integer function normal_box_3d_float(field, first, last, normals, component_last) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: first(:), last(:)
        real(c_float), target, intent(inout) :: normals(:, :, :, :)
        logical, intent(in), optional :: component_last
        status = normal_box(field, first, last, view(normals), component_last)
    end function

    integer function curvature_band_2d_e(field, results) result(status)
        type(kg_field), intent(in) :: field
        type(kg_result), target, intent(inout) :: results(:, :)
        status = curvature_band(field, view(results))
    end function

    integer function curvature_band_3d_e(field, results) result(status)
        type(kg_field), intent(in) :: field
        type(kg_result), target, intent(inout) :: results(:, :, :)
        status = curvature_band(field, view(results))
    end function

    integer function curvature_box_2d_e(field, first, last, results) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: first(:), last(:)
        type(kg_result), target, intent(inout) :: results(:, :)
        status = curvature_box(field, first, last, view(results))
    end function

    integer function curvature_box_3d_e(field, first, last, results) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: first(:), last(:)
        type(kg_result), target, intent(inout) :: results(:, :, :)
        status = curvature_box(field, first, last, view(results))
    end function

    integer function redistance_2d(field, width, distance, first, last) result(status)
        type(kg_field), intent(in) :: field
        real(c_double), intent(in) :: width
        real(c_double), target, intent(inout) :: distance(:, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(REDISTANCE, field, width, view(distance), first, last)
    end function

    integer function redistance_2d_float(field, width, distance, first, last) result(status)
        type(kg_field), intent(in) :: field
        real(c_double), intent(in) :: width
        real(c_float), target, intent(inout) :: distance(:, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(REDISTANCE, field, width, view(distance), first, last)
    end function

    integer function redistance_3d(field, width, distance, first, last) result(status)
        type(kg_field), intent(in) :: field
        real(c_double), intent(in) :: width
        real(c_double), target, intent(inout) :: distance(:, :, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(REDISTANCE, field, width, view(distance), first, last)
    end function

    integer function redistance_3d_float(field, width, distance, first, last) result(status)
        type(kg_field), intent(in) :: field
        real(c_double), intent(in) :: width
        real(c_float), target, intent(inout) :: distance(:, :, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(REDISTANCE, field, width, view(distance), first, last)
    end function

    integer function transport_2d(field, u, v, dt, width, distance, first, last) &
        result(status)
        type(kg_field), intent(in) :: field
        real(c_double), dimension(:, :), target, intent(in) :: u, v
        real(c_double), intent(in) :: dt, width
        real(c_double), target, intent(inout) :: distance(:, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(TRANSPORT, field, width, view(distance), first, last, &
                        [view(u), view(v)], dt)
    end function

    integer function transport_2d_float(field, u, v, dt, width, distance, first, last) &
        result(status)
        type(kg_field), intent(in) :: field
        real(c_float), dimension(:, :), target, intent(in) :: u, v
        real(c_double), intent(in) :: dt, width
        real(c_float), target, intent(inout) :: distance(:, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(TRANSPORT, field, width, view(distance), first, last, &
                        [view(u), view(v)], dt)
    end function

    integer function transport_3d(field, u, v, w, dt, width, distance, first, last) &
        result(status)
        type(kg_field), intent(in) :: field
        real(c_double), dimension(:, :, :), target, intent(in) :: u, v, w
        real(c_double), intent(in) :: dt, width
        real(c_double), target, intent(inout) :: distance(:, :, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(TRANSPORT, field, width, view(distance), first, last, &
                        [view(u), view(v), view(w)], dt)
    end function

    integer function transport_3d_float(field, u, v, w, dt, width, distance, first, last) &
        result(status)
        type(kg_field), intent(in) :: field
        real(c_float), dimension(:, :, :), target, intent(in) :: u, v, w
        real(c_double), intent(in) :: dt, width
        real(c_float), target, intent(inout) :: distance(:, :, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(TRANSPORT, field, width, view(distance), first, last, &
                        [view(u), view(v), view(w)], dt)
    end function

    integer function extend_2d(field, values, width, extended, first, last) result(status)
        type(kg_field), intent(in) :: field
        real(c_double), target, intent(in) :: values(:, :)
        real(c_double), intent(in) :: width
        real(c_double), target, intent(inout) :: extended(:, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(EXTEND, field, width, view(extended), first, last, [view(values)])
    end function

    integer function extend_2d_float(field, values, width, extended, first, last) result(status)
        type(kg_field), intent(in) :: field
        real(c_float), target, intent(in) :: values(:, :)
        real(c_double), intent(in) :: width
        real(c_float), target, intent(inout) :: extended(:, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(EXTEND, field, width, view(extended), first, last, [view(values)])
    end function

    integer function extend_3d(field, values, width, extended, first, last) result(status)
        type(kg_field), intent(in) :: field
        real(c_double), target, intent(in) :: values(:, :, :)
        real(c_double), intent(in) :: width
        real(c_double), target, intent(inout) :: extended(:, :, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(EXTEND, field, width, view(extended), first, last, [view(values)])
    end function

    integer function extend_3d_float(field, values, width, extended, first, last) result(status)
        type(kg_field), intent(in) :: field
        real(c_float), target, intent(in) :: values(:, :, :)
        real(c_double), intent(in) :: width
        real(c_float), target, intent(inout) :: extended(:, :, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(EXTEND, field, width, view(extended), first, last, [view(values)])
    end function

    integer function extend_curvature_2d(field, width, kappa, first, last) result(status)
        type(kg_field), intent(in) :: field
        real(c_double), intent(in) :: width
        real(c_double), target, intent(inout) :: kappa(:, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(EXTEND_CURVATURE, field, width, view(kappa), first, last)
    end function

    integer function extend_curvature_2d_float(field, width, kappa, first, last) result(status)
        type(kg_field), intent(in) :: field
        real(c_double), intent(in) :: width
        real(c_float), target, intent(inout) :: kappa(:, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(EXTEND_CURVATURE, field, width, view(kappa), first, last)
    end function

    integer function extend_curvature_3d(field, width, kappa, first, last) result(status)
        type(kg_field), intent(in) :: field
        real(c_double), intent(in) :: width
        real(c_double), target, intent(inout) :: kappa(:, :, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(EXTEND_CURVATURE, field, width, view(kappa), first, last)
    end function

    integer function extend_curvature_3d_float(field, width, kappa, first, last) result(status)
        type(kg_field), intent(in) :: field
        real(c_double), intent(in) :: width
        real(c_float), target, intent(inout) :: kappa(:, :, :)
        integer, intent(in), optional :: first(:), last(:)
        status = upkeep(EXTEND_CURVATURE, field, width, view(kappa), first, last)
    end function

end module
