// A parabolic arc that is monotone in x and in y, so each grid line crosses it at most once.
#pragma once

#include "ellipse/raster/detail/offset_fit.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace ellipse::detail {

/// One coordinate along an edge: start + linear·t + square·t², monotone for t in [0, 1].
struct Track {
    double start;
    double end;
    double linear;
    double square;

    Track(double from, double control, double to)
        : start(from), end(to), linear(2 * (control - from)), square(to - from - linear) {}

    [[nodiscard]] double at(double t) const {
        return t == 1 ? end : start + t * (linear + t * square);
    }

    /// The t at which the track has `value`; 0 or 1 beyond its ends.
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
    Track x;
    Track y;
    int winding; // 1 if the region is on its right, -1 if on its left
};

/// A point on a chain of arcs.
struct Place {
    std::size_t arc = 0;
    double t = 0;
};

/// The part of `arc` from t0 to t1.
[[nodiscard]] inline Parabola part_of(const Parabola& arc, double t0, double t1) {
    // Symmetric in s and t, and exact at the ends, so neighbouring parts share their point.
    const auto blossom = [&](double s, double t) {
        return (1 - s) * (1 - t) * arc.from + (s * (1 - t) + t * (1 - s)) * arc.control +
               s * t * arc.to;
    };
    return {blossom(t0, t0), blossom(t0, t1), blossom(t1, t1)};
}

/// Appends an arc of a clockwise loop, split where x or y turns back. `sign` is 1 for a region and
/// -1 for a hole.
inline void append_edges(const Parabola& arc, int sign, std::vector<Edge>& edges) {
    const auto append = [&](Parabola part) {
        const bool upwards = part.to.y < part.from.y;
        if (upwards) {
            std::swap(part.from, part.to);
        }
        const Point control = clamp_to_box(part.control, part.from, part.to);
        edges.push_back({Track(part.from.x, control.x, part.to.x),
                         Track(part.from.y, control.y, part.to.y), upwards ? sign : -sign});
    };
    const auto turn_time = [](double from, double control, double to) {
        const bool turns = (control - from) * (to - control) < 0;
        return turns ? (from - control) / (from - 2 * control + to) : 1.0;
    };
    const double in_x = turn_time(arc.from.x, arc.control.x, arc.to.x);
    const double in_y = turn_time(arc.from.y, arc.control.y, arc.to.y);
    if (in_x == 1 && in_y == 1) {
        append(arc);
        return;
    }
    double t0 = 0;
    for (const double t1 : {std::min(in_x, in_y), std::max(in_x, in_y), 1.0}) {
        if (t1 > t0) {
            append(part_of(arc, t0, t1));
            t0 = t1;
        }
    }
}

} // namespace ellipse::detail
