#include "ellipse/analytic/region.hpp"

#include "ellipse/analytic/curve.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <span>

namespace ellipse::analytic {
namespace {

/// The points p with dot(normal, p) <= offset.
struct HalfPlane {
    glm::dvec2 normal{};
    double offset = 0;

    [[nodiscard]] double excess(glm::dvec2 p) const { return glm::dot(normal, p) - offset; }
};

/// The part of the plane in both half planes. The default is all of it.
using Sector = std::array<HalfPlane, 2>;

double sweep_of(const Shape& shape) { return shape.arc ? detail::sweep_of(*shape.arc) : 360; }

/// Convex pieces that tile the shape's directions, clockwise in its own frame.
std::vector<Sector> sectors(const Shape& shape) {
    const double sweep = sweep_of(shape);
    if (!shape.arc || sweep == 360) {
        return {Sector{}};
    }
    const double start = std::fmod(shape.arc->from, 360);
    const int count = static_cast<int>(std::ceil(sweep / 180));
    std::vector<Sector> pieces;
    pieces.reserve(2);
    for (int i = 0; i < count; ++i) {
        pieces.push_back({HalfPlane{unit_vector(start + sweep * i / count - 90)},
                          HalfPlane{unit_vector(start + sweep * (i + 1) / count + 90)}});
    }
    return pieces;
}

struct Segment {
    glm::dvec2 from;
    glm::dvec2 to;
};

double length_of(Segment segment) { return glm::distance(segment.from, segment.to); }

std::optional<Segment> clip(Segment segment, std::span<const HalfPlane> planes) {
    for (const HalfPlane& plane : planes) {
        const double from = plane.excess(segment.from);
        const double to = plane.excess(segment.to);
        if (from > 0 && to > 0) {
            return std::nullopt;
        }
        if (from > 0 || to > 0) {
            (from > 0 ? segment.from : segment.to) =
                glm::mix(segment.from, segment.to, from / (from - to));
        }
    }
    return segment;
}

/// Flattens the offset curve at `level`, clockwise in the shape's own frame and within its arc.
/// Calls emit(chord, height), where the height is how far the curve stands out from the chord.
/// Skips a part unless matters(chord, height).
template <class Matters, class Emit>
void flatten(const Shape& shape, double level, double tolerance, Matters matters, Emit emit) {
    const glm::dvec2 radii{shape.ellipse.rx, shape.ellipse.ry};
    if (level < -std::min(radii.x, radii.y)) {
        return;
    }
    const std::vector<Sector> pieces = sectors(shape);

    // The curve's point farthest from a chord is the one whose normal is the chord's.
    const auto split = [&](const auto& self, Segment chord, int depth) -> void {
        const glm::dvec2 along = chord.to - chord.from;
        const double length = glm::length(along);
        if (length == 0) {
            return;
        }
        const glm::dvec2 normal = glm::dvec2{along.y, -along.x} / length;
        const double support = glm::length(radii * normal);
        const double height = support + level - glm::dot(normal, chord.from);
        constexpr int deepest = 40;
        if (height <= tolerance || depth == deepest) {
            for (const Sector& sector : pieces) {
                if (const auto part = clip(chord, sector); part && part->from != part->to) {
                    emit(*part, height * length_of(*part) / length);
                }
            }
        } else if (matters(chord, height)) {
            const glm::dvec2 apex =
                (support > 0 ? radii * radii * normal / support : glm::dvec2{}) + level * normal;
            self(self, {chord.from, apex}, depth + 1);
            self(self, {apex, chord.to}, depth + 1);
        }
    };

    // Not always radius + level: a deep inner edge ends in a corner short of that.
    const auto on_axis = [&](double degrees) {
        const double along = std::abs(glm::dot(radii, unit_vector(degrees)));
        const double across = radii.x + radii.y - along;
        return level >= 0 || -level * along <= across * across
                   ? (along + level) * unit_vector(degrees)
                   : point_on_ray({.rx = radii.x, .ry = radii.y}, degrees, level);
    };
    for (const double degrees : {0, 90, 180, 270}) {
        split(split, {on_axis(degrees), on_axis(degrees + 90)}, 0);
    }
}

/// Sums a measure of one edge. Each piece is a parabola of some height over its chord.
double integrate(const Shape& shape, double level, double (*measure)(Segment, double height)) {
    const auto [least, most] = std::minmax(shape.ellipse.rx, shape.ellipse.ry);
    // The second term keeps it above the rounding of the heights.
    const double tolerance = 4e-8 * (least + std::abs(level)) + 1e-13 * most;
    double sum = 0;
    flatten(
        shape, level, tolerance, [](Segment, double) { return true; },
        [&](Segment chord, double height) { sum += measure(chord, height); });
    return sum;
}

struct Vertex {
    glm::dvec2 at;
    bool settled = false; // known to be in the region
};

using Polygon = std::vector<Vertex>;

Polygon cut(const Polygon& polygon, HalfPlane plane) {
    Polygon kept;
    kept.reserve(polygon.size() + 1);
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vertex& from = polygon[i];
        const Vertex& to = polygon[(i + 1) % polygon.size()];
        const double before = plane.excess(from.at);
        const double after = plane.excess(to.at);
        if (before <= 0) {
            kept.push_back(from);
        }
        if ((before <= 0) != (after <= 0)) {
            kept.push_back({glm::mix(from.at, to.at, before / (before - after))});
        }
    }
    return kept;
}

double area(const Polygon& polygon) {
    double twice = 0;
    for (std::size_t i = 2; i < polygon.size(); ++i) {
        const glm::dvec2 a = polygon[i - 1].at - polygon[0].at;
        const glm::dvec2 b = polygon[i].at - polygon[0].at;
        twice += a.x * b.y - a.y * b.x;
    }
    return twice / 2;
}

/// The points up to a signed distance are the intersection of the half planes behind their edge's
/// tangents. So cut off each vertex that is too far out, by the tangent nearest to it.
double area_within(Polygon polygon, glm::dvec2 radii, double level) {
    if (level <= -std::min(radii.x, radii.y)) {
        return 0;
    }
    constexpr double tolerance = 1e-4;
    for (std::size_t i = 0; i < polygon.size();) {
        if (polygon[i].settled) {
            ++i;
            continue;
        }
        polygon[i].settled = true;
        const Nearest foot = nearest_in_own_frame(radii, polygon[i].at);
        if (foot.distance > level + tolerance) {
            polygon = cut(polygon, {foot.normal, glm::dot(foot.normal, foot.point) + level});
            i = 0;
        }
    }
    return area(polygon);
}

} // namespace

std::vector<double> edge_levels(const Shape& shape) {
    const detail::Levels levels = detail::levels_of(shape);
    if (levels.inner == levels.outer ||
        levels.inner <= -std::min(shape.ellipse.rx, shape.ellipse.ry)) {
        return {levels.outer};
    }
    return {levels.outer, levels.inner};
}

std::vector<Polyline> true_edges(const Shape& shape, Bounds bounds, double tolerance) {
    const Ellipse& e = shape.ellipse;
    const OwnFrame frame(e);
    const auto on_canvas = [&](Segment own) {
        return Segment{frame.canvas_from_own(own.from), frame.canvas_from_own(own.to)};
    };
    const auto in_bounds = [&](Segment segment, double margin) {
        return clip(segment, std::array<HalfPlane, 4>{{{{1, 0}, bounds.max.x + margin},
                                                       {{-1, 0}, margin - bounds.min.x},
                                                       {{0, 1}, bounds.max.y + margin},
                                                       {{0, -1}, margin - bounds.min.y}}});
    };

    std::vector<Polyline> lines;
    const auto append = [&](Segment segment) {
        const auto visible = in_bounds(segment, 0);
        if (!visible || visible->from == visible->to) {
            return;
        }
        if (lines.empty() || glm::distance(lines.back().back(), visible->from) > tolerance) {
            lines.push_back({visible->from});
        }
        lines.back().push_back(visible->to);
    };
    for (const double level : edge_levels(shape)) {
        flatten(
            shape, level, tolerance,
            [&](Segment own, double height) { return in_bounds(on_canvas(own), height); },
            [&](Segment own, double /*height*/) { append(on_canvas(own)); });
    }

    const detail::Levels levels = detail::levels_of(shape);
    if (shape.arc && sweep_of(shape) > 0 && sweep_of(shape) < 360 && levels.inner != levels.outer) {
        for (const double end : {shape.arc->from, shape.arc->to}) {
            append({point_on_ray(e, end, levels.inner), point_on_ray(e, end, levels.outer)});
        }
    }
    return lines;
}

double true_length(const Shape& shape) {
    return integrate(shape, 0, [](Segment s, double height) {
        return length_of(s) + 8 * height * height / (3 * length_of(s));
    });
}

double true_area(const Shape& shape) {
    // Triangles from the centre; the straight ends of an arc add nothing to them.
    const auto triangle = [](Segment s, double height) {
        return (s.from.x * s.to.y - s.from.y * s.to.x) / 2 + 2 * height * length_of(s) / 3;
    };
    const detail::Levels levels = detail::levels_of(shape);
    return levels.inner == levels.outer ? 0
                                        : integrate(shape, levels.outer, triangle) -
                                              integrate(shape, levels.inner, triangle);
}

double true_coverage(const Shape& shape, int x, int y) {
    const OwnFrame frame(shape.ellipse);
    const glm::dvec2 radii{shape.ellipse.rx, shape.ellipse.ry};
    const detail::Levels levels = detail::levels_of(shape);
    const auto corner = [&](double dx, double dy) {
        return Vertex{frame.own_from_canvas({x + dx, y + dy})};
    };
    const Polygon pixel{corner(-0.5, -0.5), corner(0.5, -0.5), corner(0.5, 0.5), corner(-0.5, 0.5)};

    double coverage = 0;
    for (const Sector& sector : sectors(shape)) {
        const Polygon part = cut(cut(pixel, sector[0]), sector[1]);
        coverage += area_within(part, radii, levels.outer) - area_within(part, radii, levels.inner);
    }
    return std::clamp(coverage, 0.0, 1.0);
}

} // namespace ellipse::analytic
