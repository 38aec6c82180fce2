"""Line sets that do not fill their box evenly, each with its radius and its view."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

import line_sets
from timing import RADIUS, USUAL_VIEW, Camera


class Shape(NamedTuple):
    data: Any
    radius: float = RADIUS
    camera: Camera = USUAL_VIEW


def directions(random: Any, count: int) -> Any:
    vectors = random.normal(size=(count, 3))
    return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)


def bundles(times: int) -> Shape:
    data = line_sets.bundles_small()[1]
    return Shape(data if times == 1 else line_sets.tenfold(data))


def wake(times: int) -> Shape:
    """Straight lines from within the bundles to far away."""
    random = np.random.default_rng(1)
    starts = random.uniform(-30, 30, (300 * times, 1, 3))
    ways = 3500 * directions(random, 300 * times)[:, None] * np.linspace(0, 1, 200)[:, None]
    return Shape(line_sets.joined([bundles(times).data, line_sets.from_lines(starts + ways)]))


def clusters(times: int) -> Shape:
    """The bundles' lines dealt in turn into six sets, far apart."""
    data = bundles(times).data
    places = np.array([[0, 0, 0], [3000, 500, -800], [-2500, 2000, 1500], [900, -3500, 2000],
                       [-1500, -2000, -3000], [2000, 3000, 3500]])
    lengths = line_sets.lengths_of(data)
    shifts = np.repeat(places[np.arange(len(lengths)) % 6], lengths, axis=0)
    return Shape(line_sets.with_points(data, line_sets.points_of(data) + shifts))


def pipe(times: int) -> Shape:
    """Helices in a pipe of radius 1 and length 800 along a diagonal."""
    random = np.random.default_rng(2)
    along = np.linspace(-400, 400, 1500)
    radii = np.sqrt(random.uniform(0, 1, (500 * times, 1)))
    angles = random.uniform(0, 2 * np.pi, (500 * times, 1)) + 0.4 * along
    axes = np.array([[1, -1, 0], [1, 1, -2], [1, 1, 1]]) / np.sqrt([[2], [6], [3]])
    lines = np.stack([radii * np.cos(angles), radii * np.sin(angles), 0 * angles + along], axis=2)
    return Shape(line_sets.from_lines(lines @ axes), 0.01, Camera(tuple(7 * axes[0]), (0, 0, 0)))


def corona(times: int, open_lines: int = 100) -> Shape:
    """Loops on a unit sphere, and open lines out to 215."""
    random = np.random.default_rng(3)
    middles = directions(random, 3000 * times)[:, None]
    across = np.cross(middles, directions(random, 3000 * times)[:, None])
    sizes = random.uniform(0.05, 0.3, (3000 * times, 1, 1))
    turns = np.linspace(0, np.pi, 60)[:, None]
    feet = middles + sizes * np.cos(turns) * across / np.linalg.norm(across, axis=2, keepdims=True)
    loops = feet / np.linalg.norm(feet, axis=2, keepdims=True) * (1 + sizes * np.sin(turns))
    rays = directions(random, open_lines * times)[:, None] * np.geomspace(1, 215, 200)[:, None]
    parts = [line_sets.from_lines(lines) for lines in (loops, rays) if len(lines)]
    return Shape(line_sets.joined(parts), 0.004, Camera((-3.6, 3.1, 1.1), (0, 0, 0)))


def few(times: int) -> Shape:
    """Random walks."""
    random = np.random.default_rng(4)
    steps = 2 * directions(random, 100 * times * 201).reshape(-1, 201, 3)
    starts = random.uniform(-40, 40, (100 * times, 1, 3))
    return Shape(line_sets.from_lines(starts + np.cumsum(steps, axis=1)), 0.3)


def flow_round_sphere(points: Any) -> Any:
    """Potential flow along x past a unit sphere, slowed in a boundary layer and swirled behind."""
    distance = np.linalg.norm(points, axis=1, keepdims=True)
    stream = np.array([1.0, 0, 0])
    velocity = stream * (1 + 0.5 / distance ** 3) - 1.5 * points[:, :1] * points / distance ** 5
    swirl = np.cross(stream, points) * np.exp(-0.1 * (points[:, :1] - 3) ** 2)
    return (velocity + 0.8 * swirl) * np.tanh(np.maximum(distance - 1, 1e-3) / 0.15)


def real_flow(times: int) -> Shape:
    """Seeded close before the sphere, and followed to 100 on either side in growing steps."""
    random = np.random.default_rng(5)
    seeds = [-1.6, 0, 0] + 0.5 * directions(random, 1500 * times) * np.cbrt(
        random.uniform(0, 1, (1500 * times, 1)))
    halves = []
    for sign in (-1, 1):
        path = [seeds]
        while np.abs(path[-1][:, 0]).mean() < 100:
            point = path[-1]
            step = sign * 0.04 * np.linalg.norm(point, axis=1, keepdims=True)
            for share in (0.5, 1):
                velocity = flow_round_sphere(point)
                heading = velocity / np.linalg.norm(velocity, axis=1, keepdims=True)
                point = path[-1] + share * step * heading
            path.append(point)
        halves.append(path)
    lines = np.stack(halves[0][:0:-1] + halves[1], axis=1)
    return Shape(line_sets.from_lines(lines), 0.003, Camera((-1.5, -6, 2), (0.5, 0, 0)))


def stalled(times: int, resting: int = 2000) -> Shape:
    """Random walks that come to rest, and then drift by a thirty-thousandth of the radius."""
    random = np.random.default_rng(6)
    steps = directions(random, 300 * times * (101 + resting)).reshape(300 * times, -1, 3)
    steps *= np.where(np.arange(101 + resting) < 101, 0.6, 1e-5)[:, None]
    starts = random.uniform(-20, 20, (300 * times, 1, 3))
    lines = line_sets.from_lines(starts + np.cumsum(steps, axis=1))
    return Shape(lines, 0.3, Camera((-80, 68, 24), (0, 0, 0)))


def funnel(times: int) -> Shape:
    """Lines that wind in towards a point from all round, from 100 away to 1, seen from close by."""
    random = np.random.default_rng(7)
    distances = np.geomspace(100, 1, 150)[:, None]
    ways = directions(random, 5000 * times)[:, None]
    turns = 0.3 * np.log(distances)
    ways = ways * [0, 0, 1] + np.cos(turns) * ways * [1, 1, 0] + np.sin(turns) * np.cross(
        [0, 0, 1], ways)
    return Shape(line_sets.from_lines(ways * distances), 0.01, Camera((-6, 5.1, 1.8), (0, 0, 0)))


SHAPES: dict[str, Callable[[int], Shape]] = {
    "Wake": wake, "Clusters": clusters, "Pipe": pipe, "Corona": corona, "Few": few,
    "Real flow": real_flow, "Stalled": stalled, "Funnel": funnel}
