// The boundary of a region as edges around the centre. An edge is a parabolic arc that is monotone
// in x and in y, so each grid line crosses it at most once.
#pragma once

#include "ellipse/raster/detail/offset_fit.hpp"
#include "ellipse/raster/detail/region.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace ellipse::detail {

/// One coordinate along an edge: start + linear·t + square·t², monotone for t in [0, 1].
struct Quadratic {
    double start;
    double end;
    double linear;
    double square;

    Quadratic(double from, double control, double to)
        : start(from), end(to), linear(2 * (control - from)), square(to - from - linear) {}

    [[nodiscard]] double at(double t) const {
        return t == 1 ? end : start + t * (linear + t * square);
    }

    /// The t at which it has `value`; 0 or 1 beyond its ends.
    [[nodiscard]] double time_of(double value) const {
        const double sign = end < start ? -1 : 1;
        const double gone = sign * (value - start);
        if (gone <= 0 || sign * (value - end) >= 0) {
            return gone <= 0 ? 0 : 1;
        }
        // The root of the quadratic in the form that does not cancel.
        const double root = std::sqrt(std::max(linear * linear + 4 * sign * square * gone, 0.0));
        return std::min(2 * gone / (sign * linear + root), 1.0);
    }
};

/// Stored with y increasing.
struct Edge {
    Quadratic x;
    Quadratic y;
    int winding; // 1 if the region is on its right, -1 if on its left
};

/// Appends an arc of a clockwise loop, split where x or y turns back. `sign` is 1 for a region and
/// -1 for a hole.
inline void append_edges(const Parabola& arc, int sign, std::vector<Edge>& edges) {
    const auto append = [&](Parabola part) {
        const bool upwards = part.to.y < part.from.y;
        if (upwards) {
            std::swap(part.from, part.to);
        }
        const Point control = clamp_to_box(part.control, part.from, part.to);
        edges.push_back({Quadratic(part.from.x, control.x, part.to.x),
                         Quadratic(part.from.y, control.y, part.to.y), upwards ? sign : -sign});
    };
    const auto turn_time = [](double from, double control, double to) {
        const bool turns = (control - from) * (to - control) < 0;
        return turns ? (from - control) / (from - 2 * control + to) : 1.0;
    };
    const double in_x = turn_time(arc.from.x, arc.control.x, arc.to.x);
    const double in_y = turn_time(arc.from.y, arc.control.y, arc.to.y);
    double t0 = 0;
    for (const double t1 : {std::min(in_x, in_y), std::max(in_x, in_y), 1.0}) {
        if (t1 > t0) {
            append(t1 - t0 == 1 ? arc : part_of(arc, t0, t1));
            t0 = t1;
        }
    }
}

/// The offset curve at `level`, clockwise and closed. Empty if it encloses nothing.
[[nodiscard]] inline std::vector<Parabola> offset_loop(const Pose& pose, double level) {
    std::vector<Parabola> loop;
    if (!has_area(pose.rx, pose.ry, level)) {
        return loop;
    }
    constexpr std::size_t usual_size = 64;
    loop.reserve(usual_size);
    OffsetFit(pose.rx, pose.ry, level).arcs([&](const Parabola& arc) { loop.push_back(arc); });

    const auto mirror = [](Point p) { return Point{-p.x, p.y}; };
    for (std::size_t i = loop.size(); i-- > 0;) {
        loop.push_back({mirror(loop[i].to), mirror(loop[i].control), mirror(loop[i].from)});
    }
    for (Parabola& arc : loop) {
        arc = {pose.canvas_from_own(arc.from), pose.canvas_from_own(arc.control),
               pose.canvas_from_own(arc.to)};
    }
    for (std::size_t i = 0, half = loop.size(); i < half; ++i) {
        loop.push_back({-1 * loop[i].from, -1 * loop[i].control, -1 * loop[i].to});
    }
    return loop;
}

/// Keeps the part of a non-empty loop that lies in the wedge.
[[nodiscard]] inline std::vector<Parabola> cut_loop(const std::vector<Parabola>& loop,
                                                    const Wedge& wedge) {
    struct Hit {
        std::size_t arc = 0;
        double t = 0;
    };
    const auto hit_by = [&](Point ray) -> Hit {
        for (std::size_t i = 0; i < loop.size(); ++i) {
            const double before = cross(ray, loop[i].from);
            const double after = cross(ray, loop[i].to);
            if (before <= 0 && after > 0 && dot(ray, loop[i].from + loop[i].to) >= 0) {
                // The arc crosses the ray once, upwards, and that is the root that time_of takes.
                return {i, Quadratic(before, cross(ray, loop[i].control), after).time_of(0)};
            }
        }
        return {};
    };
    const Hit from = hit_by(wedge.from.direction);
    const Hit to = hit_by(wedge.to.direction);
    if (from.arc == to.arc && !wedge.reflex) {
        return {part_of(loop[from.arc], from.t, to.t)};
    }
    std::vector<Parabola> kept{part_of(loop[from.arc], from.t, 1)};
    for (std::size_t i = (from.arc + 1) % loop.size(); i != to.arc; i = (i + 1) % loop.size()) {
        kept.push_back(loop[i]);
    }
    kept.push_back(part_of(loop[to.arc], 0, to.t));
    return kept;
}

[[nodiscard]] inline std::vector<Edge> contour(const Pose& pose, Levels levels,
                                               const std::optional<Wedge>& wedge) {
    std::vector<Parabola> outer = offset_loop(pose, levels.outer);
    std::vector<Parabola> inner = offset_loop(pose, levels.inner);
    std::vector<Edge> edges;
    constexpr std::size_t splits_and_rays = 10;
    edges.reserve(outer.size() + inner.size() + splits_and_rays);

    if (wedge && !outer.empty()) {
        // Without a hole, the two rays meet at the centre.
        outer = cut_loop(outer, *wedge);
        inner = inner.empty() ? std::vector<Parabola>(1) : cut_loop(inner, *wedge);
        const auto line = [](Point from, Point to) {
            return Parabola{from, 0.5 * (from + to), to};
        };
        append_edges(line(inner.front().from, outer.front().from), 1, edges);
        append_edges(line(outer.back().to, inner.back().to), 1, edges);
    }
    for (const Parabola& arc : outer) {
        append_edges(arc, 1, edges);
    }
    for (const Parabola& arc : inner) {
        append_edges(arc, -1, edges);
    }
    return edges;
}

/// Holds every pixel that the region can touch.
[[nodiscard]] inline Rect box_of(const Pose& pose, Levels levels) {
    const double margin = levels.outer + 0.5 + fit_margin;
    return pose.box(pose.extent() + Point{margin, margin});
}

/// A clip with no more rows than this is cheaper to scan than to narrow.
inline constexpr int few_rows = 256;

/// Disjoint runs, top to bottom, that hold every row of the clip in which the region comes within a
/// pixel of the clip's columns.
[[nodiscard]] inline std::vector<Range> visible_rows(const Pose& pose,
                                                     const std::vector<Edge>& edges, Rect clip) {
    const double left = pose.dx(clip.x0) - 1;
    const double right = pose.dx(clip.x1);

    // The rows in which an edge passes through those columns...
    std::vector<Range> crossed;
    for (const Edge& edge : edges) {
        if (std::max(edge.x.start, edge.x.end) >= left &&
            std::min(edge.x.start, edge.x.end) <= right) {
            const double y0 = edge.y.at(edge.x.time_of(left));
            const double y1 = edge.y.at(edge.x.time_of(right));
            crossed.push_back(pose.rows(std::min(y0, y1) - 1, std::max(y0, y1) + 1));
        }
    }
    std::sort(crossed.begin(), crossed.end(), [](Range a, Range b) { return a.first < b.first; });
    crossed.push_back({clip.y1, clip.y1});

    // ...and the gaps between them that are inside. A gap is all inside or all outside, and is
    // tried in its middle, since at a side rounding may put an edge on either hand.
    const double middle = (left + right) / 2;
    const auto inside = [&](int y) {
        const double dy = pose.dy(y);
        int winding = 0;
        for (const Edge& edge : edges) {
            if (edge.y.start <= dy && dy < edge.y.end && edge.x.at(edge.y.time_of(dy)) < middle) {
                winding += edge.winding;
            }
        }
        return winding != 0;
    };

    std::vector<Range> rows;
    int done = clip.y0;
    for (const Range& next : crossed) {
        const int first = std::clamp(next.first, done, clip.y1);
        const Range run{first > done && inside(done) ? done : first,
                        std::clamp(next.last, first, clip.y1)};
        if (!rows.empty() && rows.back().last == run.first) {
            rows.back().last = run.last;
        } else if (!run.empty()) {
            rows.push_back(run);
        }
        done = run.last;
    }
    return rows;
}

} // namespace ellipse::detail
