#include "ellipse/canvas/vector/spline.hpp"

#include "ellipse/raster/detail/offset_fit.hpp"

#include <algorithm>
#include <limits>
#include <vector>

namespace ellipse::detail {
namespace {

/// In pixels. Within a piece this short, floats hold areas to a tenth of a level of coverage.
constexpr int longest_piece = 60;

/// Stands in the lanes past the last piece.
constexpr std::int32_t no_knot = std::numeric_limits<std::int32_t>::max();

/// `next()` gives the points in order: knot, control point, knot and so on.
template <class Next>
Spline spline_through(std::size_t pieces, Next next, Scratch& scratch) {
    auto* const blocks =
        scratch.take<PieceBlock>(static_cast<std::ptrdiff_t>((pieces + max_lanes - 1) / max_lanes));
    const FixedPoint first = next();
    FixedPoint from = first;
    std::int64_t area = 0;
    for (std::size_t piece = 0; piece < pieces; ++piece) {
        const FixedPoint control = next();
        const FixedPoint to = next();
        auto& [x, y, bulge] = blocks[piece / max_lanes];
        const std::size_t i = piece % max_lanes;
        if (i == 0) {
            x.start.fill(no_knot);
            y.start.fill(no_knot);
        }
        x.start[i] = from.x;
        y.start[i] = from.y;
        x.integral[i] = static_cast<std::int32_t>(area);
        y.integral[i] = static_cast<std::int32_t>(fixed_product(from.x, from.y) - area);
        x.half_linear[i] = static_cast<float>(control.x - from.x);
        y.half_linear[i] = static_cast<float>(control.y - from.y);
        x.square[i] = static_cast<float>(to.x - control.x) - x.half_linear[i];
        y.square[i] = static_cast<float>(to.y - control.y) - y.half_linear[i];
        // Two thirds of the control triangle, over a trapezium.
        bulge[i] = (x.square[i] * y.half_linear[i] - y.square[i] * x.half_linear[i]) *
                   (1.0F / 3 / fixed_one);
        area += static_cast<std::int32_t>(bulge[i]) +
                (fixed_product(to.x - from.x, from.y + to.y) >> 1);
        from = to;
    }
    return {blocks, pieces, first, from};
}

/// The fitted quadrant in the ellipse's own frame, as knot, control point, knot and so on.
using Quadrant = std::vector<Point>;

void append(Quadrant& points, const Parabola& arc) {
    const Point chord = arc.to - arc.from;
    if (dot(chord, chord) > longest_piece * longest_piece) {
        append(points, part_of(arc, 0, 0.5));
        append(points, part_of(arc, 0.5, 1));
    } else {
        points.back() = arc.from;
        points.push_back(arc.control);
        points.push_back(arc.to);
    }
}

/// Adds a knot, not before `first`, where the curve reaches farthest in a direction. Returns its
/// index.
int split_at_extreme(Quadrant& points, Point direction, int first) {
    // The control polygon is convex, so that piece has the farthest control point.
    auto at = points.begin() + first + 1;
    for (auto control = at; control + 2 < points.end(); control += 2) {
        at = dot(control[2], direction) > dot(*at, direction) ? control + 2 : at;
    }
    const double rise = dot(at[0], direction) - dot(at[-1], direction);
    const double fall = dot(at[0], direction) - dot(at[1], direction);
    const double t = rise > 0 && fall > 0 ? rise / (rise + fall) : rise > fall ? 1 : 0;
    const Point before = at[-1] + t * (at[0] - at[-1]);
    at[0] = at[0] + t * (at[1] - at[0]);
    at = points.insert(at, {before, before + t * (at[0] - before)});
    return static_cast<int>(at + 1 - points.begin());
}

/// The two points of the quadrant that lie farthest right and farthest down once it is turned.
struct Extremes {
    int widest;
    int lowest;
};

/// The curve from its rightmost point to its lowest, turned clockwise by the angle of `axis` and
/// then mirrored in x. It runs from one extreme to the quadrant's `end`, and on along the mirror
/// image to the other.
Spline turned(const Quadrant& own, Extremes extremes, int end, Point axis, Scratch& scratch) {
    const int step = end == 0 ? -1 : 1;
    const int before = (end - extremes.widest) * step;
    const int size = before + (end - extremes.lowest) * step + 1;
    const auto placed = [&](int i) {
        const bool early = i < before;
        const Point point =
            own.begin()[early ? extremes.widest + i * step : end - (i - before) * step];
        const Point p{(early ? 1 : -step) * point.x, (early ? step : 1) * point.y};
        return FixedPoint{to_fixed(axis.y * p.y - axis.x * p.x),
                          to_fixed(axis.y * p.x + axis.x * p.y)};
    };
    // Rounding must not make the spline turn back, or miss the point where the next one starts.
    FixedPoint at = placed(0);
    FixedPoint last = placed(size - 1);
    last = {std::clamp(last.x, at.x, -at.x), std::max(last.y, std::abs(at.y))};
    const auto next = [&, i = 0]() mutable {
        const FixedPoint p = i + 1 < size ? placed(i) : last;
        at = {std::min(std::max(p.x, at.x), last.x), std::min(std::max(p.y, at.y), last.y)};
        ++i;
        return at;
    };
    return spline_through(static_cast<std::size_t>(size / 2), next, scratch);
}

} // namespace

OffsetCurve offset_curve(const Pose& pose, double level, Scratch& scratch) {
    constexpr std::size_t usual_size = 60;
    Quadrant own;
    own.reserve(usual_size);
    own.emplace_back();
    OffsetFit(pose.rx, pose.ry, level).arcs([&](const Parabola& arc) { append(own, arc); });
    if (pose.axis.y == 0) {
        const auto next = [at = own.begin()]() mutable {
            const Point p = *at++;
            return FixedPoint{-to_fixed(p.x), to_fixed(p.y)};
        };
        const Spline spline = spline_through(own.size() / 2, next, scratch);
        return {spline, spline};
    }

    // Turned clockwise, the right spline holds the end of the ellipse's own x axis and the left
    // that of its y axis. The other way round is the mirror image.
    const double c = pose.axis.x;
    const double s = std::abs(pose.axis.y);
    const int widest = split_at_extreme(own, {c, s}, 0);
    const Extremes extremes{widest, split_at_extreme(own, {s, c}, widest)};
    const Spline around_x = turned(own, extremes, 0, {c, s}, scratch);
    const Spline around_y =
        turned(own, extremes, static_cast<int>(own.size()) - 1, {c, -s}, scratch);
    return pose.axis.y > 0 ? OffsetCurve{around_y, around_x} : OffsetCurve{around_x, around_y};
}

} // namespace ellipse::detail
