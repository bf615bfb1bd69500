! SPDX-License-Identifier: GPL-3.0-or-later
! The Fortran 2008 interface of libkinkgeom. Compile this file with your own code.
!
! kinkgeom.h and kinkgeom/paper.h document each call. What differs here:
! - Arrays, real32 or real64, bring their own sizes, strides and bounds, and are never copied.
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
    public :: kg_paper_set_eta, kg_paper_set_mu, kg_paper_set_points, kg_paper_set_slope
    public :: kg_curvature, kg_curvature_e, kg_normal, kg_crossing
    public :: kg_curvature_band, kg_curvature_box, kg_normal_box, kg_curvature_list, kg_normal_list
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

    ! Where an array's elements lie, as C wants to know it.
    type :: array_view
        type(c_ptr) :: first = c_null_ptr
        logical :: single = .false.
        integer :: rank = 0
        integer :: lower(4) = 1, extent(4) = 1
        integer(c_intptr_t) :: stride(4) = 1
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

    interface view
        module procedure view_2d, view_2d_float, view_3d, view_3d_float, view_4d, view_4d_float
    end interface

    ! ---- The C library ----

    ! The signatures that several calls share.
    abstract interface
        integer(c_int) function pointer_setter(field, address) bind(c)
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
            type(c_ptr), value :: field, nodes
            integer(c_size_t), value :: count
            real(c_double), intent(inout) :: output(*)
        end function
        type(c_ptr) function naming(n) bind(c)
            import
            integer(c_int), value :: n
        end function
    end interface

    procedure(pointer_setter), bind(c, name='kg_field_set_data') :: c_field_set_data
    procedure(pointer_setter), bind(c, name='kg_field_set_data_float') :: c_field_set_data_float
    procedure(integer_setter), bind(c, name='kg_field_set_method') :: c_field_set_method
    procedure(integer_setter), bind(c, name='kg_field_set_reach') :: c_field_set_reach
    procedure(integer_setter), bind(c, name='kg_field_set_inside') :: c_field_set_inside
    procedure(integer_setter), bind(c, name='kg_field_set_threads') :: c_field_set_threads
    procedure(integer_setter), bind(c, name='kg_paper_set_points') :: c_paper_set_points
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
        if (phi%single) then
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

    integer function curvature_band(field, kappa) result(status)
        type(kg_field), intent(in) :: field
        type(array_view), intent(in) :: kappa
        type(array_view) :: interior
        integer :: first(3), last(3)

        first = field%phi%lower(:3) + field%ghosts(1, :)
        last = field%phi%lower(:3) + (field%phi%extent(:3) - 1 - field%ghosts(2, :))
        interior = kappa
        if (all(kappa%extent == field%phi%extent)) then
            interior%extent(:3) = last - first + 1
            interior%first = moved(kappa, sum(field%ghosts(1, :) * kappa%stride(:3)))
        end if
        status = curvature_box(field, first(:field%phi%rank), last(:field%phi%rank), interior)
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
        if (output%single) then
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
        status = ask_box(c_curvature_box, c_curvature_box_float, field, first, last, kappa)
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
        real(c_double), intent(inout) :: output(*)
        integer(c_int), allocatable, target :: narrowed(:)

        if (count == 0) then
            status = query(field%handle, count, c_null_ptr, output)
        else if (kind(nodes) == c_int) then
            status = query(field%handle, count, c_loc(nodes), output)
        else
            allocate (narrowed(size(nodes, kind=c_size_t)), stat=status)
            status = merge(KG_OK, KG_ERROR_NO_MEMORY, status == 0)
            if (status /= KG_OK) return
            narrowed(:) = narrow(nodes)
            status = query(field%handle, count, c_loc(narrowed), output)
        end if
    end function

    ! kappa(m) belongs to the node whose indices are nodes(:, m).
    integer function kg_curvature_list(field, nodes, kappa) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: nodes(:, :)
        real(c_double), intent(inout) :: kappa(:)
        status = admit(field, all(shape(nodes) == [field%phi%rank, size(kappa)]))
        if (status /= KG_OK) return
        status = ask_list(c_curvature_list, field, size(nodes, 2, c_size_t), nodes, kappa)
    end function

    ! normals(:, m) belongs to the node whose indices are nodes(:, m).
    integer function kg_normal_list(field, nodes, normals) result(status)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: nodes(:, :)
        real(c_double), intent(inout) :: normals(:, :)
        status = admit(field, size(nodes, 1) == field%phi%rank .and. &
                              all(shape(nodes) == shape(normals)))
        if (status /= KG_OK) return
        status = ask_list(c_normal_list, field, size(nodes, 2, c_size_t), nodes, normals)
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
        element_bytes = merge(storage_size(0.0_c_float), storage_size(0.0_c_double), v%single) / 8
    end function

    type(c_ptr) function moved(v, elements)
        type(array_view), intent(in) :: v
        integer(c_intptr_t), intent(in) :: elements
        moved = transfer(transfer(v%first, elements) + elements * element_bytes(v), v%first)
    end function

    type(array_view) function bounded(real_kind, lower, extent) result(v)
        integer, intent(in) :: real_kind, lower(:), extent(:)
        v%single = real_kind == c_float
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

    ! ---- Generated from lib/package/forms.f90.in by 'make fortran-forms': do not edit below ----

    type(array_view) function view_2d(a) result(v)
        real(c_double), pointer, intent(in) :: a(:, :)
        integer :: axis, at(4)
        if (associated(a)) v = bounded(kind(a), lbound(a), shape(a))
        if (v%rank == 0 .or. any(v%extent == 0)) return
        do axis = 0, v%rank
            at = corner(v, axis)
            call locate(v, axis, c_loc(a(at(1), at(2))))
        end do
    end function

    type(array_view) function view_2d_float(a) result(v)
        real(c_float), pointer, intent(in) :: a(:, :)
        integer :: axis, at(4)
        if (associated(a)) v = bounded(kind(a), lbound(a), shape(a))
        if (v%rank == 0 .or. any(v%extent == 0)) return
        do axis = 0, v%rank
            at = corner(v, axis)
            call locate(v, axis, c_loc(a(at(1), at(2))))
        end do
    end function

    type(array_view) function view_3d(a) result(v)
        real(c_double), pointer, intent(in) :: a(:, :, :)
        integer :: axis, at(4)
        if (associated(a)) v = bounded(kind(a), lbound(a), shape(a))
        if (v%rank == 0 .or. any(v%extent == 0)) return
        do axis = 0, v%rank
            at = corner(v, axis)
            call locate(v, axis, c_loc(a(at(1), at(2), at(3))))
        end do
    end function

    type(array_view) function view_3d_float(a) result(v)
        real(c_float), pointer, intent(in) :: a(:, :, :)
        integer :: axis, at(4)
        if (associated(a)) v = bounded(kind(a), lbound(a), shape(a))
        if (v%rank == 0 .or. any(v%extent == 0)) return
        do axis = 0, v%rank
            at = corner(v, axis)
            call locate(v, axis, c_loc(a(at(1), at(2), at(3))))
        end do
    end function

    type(array_view) function view_4d(a) result(v)
        real(c_double), pointer, intent(in) :: a(:, :, :, :)
        integer :: axis, at(4)
        if (associated(a)) v = bounded(kind(a), lbound(a), shape(a))
        if (v%rank == 0 .or. any(v%extent == 0)) return
        do axis = 0, v%rank
            at = corner(v, axis)
            call locate(v, axis, c_loc(a(at(1), at(2), at(3), at(4))))
        end do
    end function

    type(array_view) function view_4d_float(a) result(v)
        real(c_float), pointer, intent(in) :: a(:, :, :, :)
        integer :: axis, at(4)
        if (associated(a)) v = bounded(kind(a), lbound(a), shape(a))
        if (v%rank == 0 .or. any(v%extent == 0)) return
        do axis = 0, v%rank
            at = corner(v, axis)
            call locate(v, axis, c_loc(a(at(1), at(2), at(3), at(4))))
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

end module
