"""The factors of a shoulder with a two-arc fillet, by Gmsh, NumPy and SciPy.

This is what an engineer would script from public tools, and shares no code with shaftbench: Gmsh's
curved Lagrange triangles of order 4, and SuperLU for each of the three loads. It solves once, and
does not know its error. The sizes are about the coarsest that keep the factors within 0.2 %.
"""

import math

import gmsh
import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

ORDER = 4
POISSON = 0.3
LAME = POISSON / ((1 + POISSON) * (1 - 2 * POISSON))
SHEAR = 0.5 / (1 + POISSON)

# An element's size on an arc over that arc's radius, the same where the arcs meet, and the growth
# of the size with the distance from there.
ON_ARC, AT_JOIN, GROWTH = 0.3, 0.05, 0.7

# The plain length at each end, in that end's diameters.
PLAIN = 1.2

# Each load's strains (rr, tt, xx, rx, rt, tx) as terms (factor, field, operator). The operators are
# the derivatives by r and x, and the value over r. Bending's fields are U, U + V and W.
R, X, N = range(3)
STRAINS = {
    "axial": [[(1, 0, R)], [(1, 0, N)], [(1, 1, X)], [(1, 0, X), (1, 1, R)], [], []],
    "bending": [
        [(1, 0, R)],
        [(1, 1, N)],
        [(1, 2, X)],
        [(1, 0, X), (1, 2, R)],
        [(1, 1, R), (-1, 0, R), (-1, 1, N)],
        [(1, 1, X), (-1, 0, X), (-1, 2, N)],
    ],
    "torsion": [[], [], [], [], [(1, 0, R), (-1, 0, N)], [(1, 0, X)]],
}
HELD_ON_AXIS = {"axial": [0], "bending": [1, 2], "torsion": [0]}
HOOKE = np.diag([2 * SHEAR] * 3 + [SHEAR] * 3) + LAME * np.outer([1, 1, 1, 0, 0, 0], [1, 1, 1, 0, 0, 0])


def mesh(small, large, first, second, height):
    """Nodes (x, r), triangles, and the lines of the fillet and of the left end. The face is x = 0."""
    a, b = small / 2, large / 2
    cos = (first - height) / (first - second)
    sin = math.sqrt(1 - cos * cos)
    start = -first * sin - second * (1 - sin)
    join = (start + first * sin, a + first * (1 - cos))
    left, right = start - PLAIN * small, PLAIN * large
    corners = [(left, 0), (left, a), (start, a), join, (0, a + height), (0, b), (right, b), (right, 0)]
    centres = {2: (start, a + first), 3: (-second, a + height)}

    gmsh.clear()
    geo = gmsh.model.geo
    points = [geo.addPoint(x, r, 0) for x, r in corners]
    curves = [
        geo.addCircleArc(p, geo.addPoint(*centres[i], 0), q) if i in centres else geo.addLine(p, q)
        for i, (p, q) in enumerate(zip(points, points[1:] + points[:1]))
    ]
    geo.addPlaneSurface([geo.addCurveLoop(curves)])
    geo.synchronize()
    spots = [(*join, AT_JOIN * second), (0, a + height, ON_ARC * second), (start, a, ON_ARC * first * sin)]
    gmsh.model.mesh.setSizeCallback(
        lambda dim, tag, x, r, z, size: min(a, *(h + GROWTH * math.hypot(x - p, r - q) for p, q, h in spots))
    )
    gmsh.model.mesh.generate(2)
    gmsh.model.mesh.setOrder(ORDER)

    tags, places, _ = gmsh.model.mesh.getNodes()
    nodes = np.zeros((tags.max() + 1, 2))
    nodes[tags] = places.reshape(-1, 3)[:, :2]
    triangles = gmsh.model.mesh.getElementsByType(gmsh.model.mesh.getElementType("Triangle", ORDER))[1]
    lines = [gmsh.model.mesh.getElements(1, curve)[2][0].astype(int).reshape(-1, ORDER + 1) for curve in curves]
    return nodes, triangles.astype(int).reshape(-1, (ORDER + 1) * (ORDER + 2) // 2), np.vstack(lines[2:4]), lines[0]


def basis(shape, points):
    """The values [point, node] and the gradients [point, node, direction] of an element's functions."""
    kind = gmsh.model.mesh.getElementType(shape, ORDER)
    count = len(points) // 3
    values = gmsh.model.mesh.getBasisFunctions(kind, points, "Lagrange")[1]
    gradients = gmsh.model.mesh.getBasisFunctions(kind, points, "GradLagrange")[1]
    return values.reshape(count, -1), gradients.reshape(count, -1, 3)


def gauss(shape):
    points, weights = gmsh.model.mesh.getIntegrationPoints(
        gmsh.model.mesh.getElementType(shape, ORDER), f"Gauss{2 * ORDER}"
    )
    return (*basis(shape, points), weights)


def integrals(nodes, triangles):
    """For each element, the integrals of all pairs of operators: [element, operator, i, operator, j]."""
    values, gradients, weights = gauss("Triangle")
    x, r = nodes[triangles, 0], nodes[triangles, 1]
    by_u, by_v = gradients[..., 0], gradients[..., 1]
    xu, xv, ru, rv, radius = (v[..., None] for v in (x @ by_u.T, x @ by_v.T, r @ by_u.T, r @ by_v.T, r @ values.T))
    jacobian = xu * rv - xv * ru
    operators = np.concatenate([(xu * by_v - xv * by_u) / jacobian, (rv * by_u - ru * by_v) / jacobian, values / radius], 2)
    weighted = operators * (abs(jacobian) * radius * weights[:, None])
    return (weighted.swapaxes(1, 2) @ operators).reshape(len(triangles), 3, values.shape[1], 3, -1)


def displacement(load, nodes, triangles, end, products):
    """The fields [node, field] under a nominal stress of 1 on the left end, with the right end held."""
    fields = 1 + max(field for strain in STRAINS[load] for _, field, _ in strain)
    strains = np.zeros((6, fields, 3))
    for row, strain in enumerate(STRAINS[load]):
        for factor, field, operator in strain:
            strains[row, field, operator] = factor
    energy = np.einsum("sfa,st,tgb->fagb", strains, HOOKE, strains)
    matrices = np.tensordot(products, energy, ([1, 3], [1, 3]))

    free = np.zeros((len(nodes), fields), bool)
    free[triangles] = True
    free[np.ix_(nodes[:, 1] < 1e-9, HELD_ON_AXIS[load])] = False
    at_right = np.flatnonzero(nodes[:, 0] > nodes[:, 0].max() * (1 - 1e-9))
    free[at_right, -1] = False
    if load == "bending":
        free[at_right[0], 0] = False
    numbers = np.where(free, np.cumsum(free).reshape(free.shape) - 1, -1)
    own = numbers[triangles]
    rows, columns = np.broadcast_arrays(own[:, :, None, :, None], own[:, None, :, None, :])
    used = (rows >= 0) & (columns >= 0)
    stiffness = sparse.csc_matrix((matrices[used], (rows[used], columns[used])))

    values, gradients, weights = gauss("Line")
    r = nodes[end, 1] @ values.T
    traction = 1 if load == "axial" else r / nodes[end, 1].max()
    solution = np.zeros(free.shape)
    np.add.at(solution[:, -1], end, -(traction * r * abs(nodes[end, 1] @ gradients[..., 0].T) * weights) @ values)
    factors = splu(stiffness, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    solution[free] = factors.solve(solution[free])
    return solution


def peak(load, nodes, fillet, solution):
    """The largest principal stress on the fillet, from the strains within its surface."""
    values, gradients = basis("Line", [c for u in np.linspace(-1, 1, 25) for c in (u, 0, 0)])
    slopes = gradients[..., 0]
    r, dx, dr = nodes[fillet, 1] @ values.T, nodes[fillet, 0] @ slopes.T, nodes[fillet, 1] @ slopes.T
    fields = solution[fillet].transpose(2, 0, 1)
    value, slope = fields @ values.T, fields @ slopes.T
    if load == "torsion":
        return SHEAR * abs((slope[0] - value[0] * dr / r) / np.hypot(dx, dr)).max()
    along = (slope[0] * dr + slope[-1] * dx) / (dx * dx + dr * dr)
    return ((along + POISSON * value[-2] / r) / (1 - POISSON**2)).max()


def factors(small, large, first, second, height):
    """Kt by load, for the diameters, the radii from the shaft to the face, and the fillet's height."""
    if not gmsh.isInitialized():
        gmsh.initialize()
        gmsh.option.setNumber("General.Terminal", 0)
        gmsh.option.setNumber("Mesh.MeshSizeExtendFromBoundary", 0)
        gmsh.option.setNumber("Mesh.LcIntegrationPrecision", 1e-3)
    nodes, triangles, fillet, end = mesh(small, large, first, second, height)
    products = integrals(nodes, triangles)
    return {load: peak(load, nodes, fillet, displacement(load, nodes, triangles, end, products)) for load in STRAINS}
