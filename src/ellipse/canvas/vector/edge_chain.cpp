#include "ellipse/canvas/vector/edge_chain.hpp"

#include "ellipse/raster/detail/contour.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <new>
#include <numbers>

namespace ellipse::detail {
namespace {

Point real(FixedPoint p) { return {static_cast<double>(p.x), static_cast<double>(p.y)}; }

/// 1 for 0.
int sign_of(std::int32_t value) { return value >> 31 | 1; }

/// A curve's extreme points divide it into quadrants, counted clockwise from the rightmost. These
/// signs take the first to each of them.
FixedPoint mirror_of(int quadrant) { return {1 - ((quadrant + 1) & 2), 1 - (quadrant & 2)}; }

/// The quadrant through which a ray from the centre leaves.
int quadrant_of(Point ray, Point rightmost, Point lowest) {
    // At a sharp tip the two points are one, so a ray straight away from it must count as upper.
    const double turn = cross(rightmost, ray);
    const auto upper = static_cast<int>((turn == 0 ? dot(rightmost, ray) : turn) < 0);
    return 2 * upper + static_cast<int>((1 - 2 * upper) * cross(lowest, ray) > 0);
}

/// The ends of a part of a curve, clockwise and from the centre.
struct Ends {
    FixedPoint from;
    FixedPoint to;
};

class ChainList {
public:
    ChainList(const Pose& pose, Scratch& scratch)
        : scratch_(scratch), centre_{to_fixed(pose.centre.x + 0.5), to_fixed(pose.centre.y + 0.5)},
          chains_(scratch.take<EdgeChain>(max_edge_chains)) {}

    [[nodiscard]] std::span<const EdgeChain> chains() const { return {chains_, size_}; }

    /// A part of a clockwise loop. The conic is about `centre`, and flipped already if need be.
    void add_conic(Ends ends, FixedPoint centre, Conic conic, int down) {
        if (EdgeChain* const chain = add(ends, centre, down)) {
            const Point middle = real(chain->centre);
            conic.x.centre = middle.x;
            conic.y.centre = middle.y;
            conic.y.integral += middle.x * middle.y * (1.0 / fixed_one);
            chain->conic = new (scratch_.take<Conic>(1)) Conic(conic);
        }
    }

    void add_spline(Ends ends, const Spline* spline, FixedPoint mirror) {
        if (EdgeChain* const chain = add(ends, {}, -mirror.x * mirror.y)) {
            chain->spline = spline;
            chain->facing = -mirror.x;
        }
    }

    void add_line(FixedPoint from, FixedPoint to) {
        const auto axis = [](double along, double across) {
            return ConicAxis{0, 1 / std::max(std::abs(along), 1.0), std::abs(across), 0, 0, 0};
        };
        const Point step = real(to) - real(from);
        add_conic({from, to}, from, {axis(step.x, step.y), axis(step.y, step.x)},
                  sign_of(to.x - from.x) * sign_of(to.y - from.y));
    }

private:
    /// Returns null for a vertical part, because nothing lies below it.
    EdgeChain* add(Ends ends, FixedPoint centre, int down) {
        if (ends.from.x == ends.to.x) {
            return nullptr;
        }
        const auto placed = [&](FixedPoint p) {
            return FixedPoint{centre_.x + p.x, down * (centre_.y + p.y)};
        };
        const FixedPoint a = placed(ends.from);
        const FixedPoint b = placed(ends.to);
        return new (chains_ + size_++) EdgeChain{.from = {std::min(a.x, b.x), std::min(a.y, b.y)},
                                                 .to = {std::max(a.x, b.x), std::max(a.y, b.y)},
                                                 .centre = placed(centre),
                                                 .conic = nullptr,
                                                 .spline = nullptr,
                                                 .facing = 1,
                                                 .down = down,
                                                 .winding = sign_of(b.x - a.x)};
    }

    Scratch& scratch_;
    FixedPoint centre_;
    EdgeChain* chains_;
    std::size_t size_ = 0;
};

/// Where a ray leaves a curve.
struct RayHit {
    int quadrant;
    double turn; // in quadrants from the rightmost point. Only its order is exact
    FixedPoint point;
};

// The two kinds of curve. Each can say where a ray leaves it and where a quadrant starts, and can
// list a part of a quadrant.

/// The ellipse itself, which is the outside of a fill or of an inside stroke, in closed form.
class EllipseCurve {
public:
    /// A larger one is sampled faster as a spline, though that must first be fitted. Along a
    /// thinner one, rounding an end to fixed point would move it by rows.
    [[nodiscard]] static bool suits(const Pose& pose) {
        return pose.rx + pose.ry <= max_conic_size && std::min(pose.rx, pose.ry) >= 0.25;
    }

    explicit EllipseCurve(const Pose& pose) : pose_(pose) {
        const Point extent = pose.axis.y == 0 ? Point{pose.rx, pose.ry} : pose.extent();
        const Point per{1 / extent.x, 1 / extent.y};
        const double skew = pose.skew();
        const double area = pose.rx * pose.ry * fixed_one;
        const Point rightmost = fixed_one * Point{extent.x, skew * per.x};
        const Point lowest = fixed_one * Point{skew * per.y, extent.y};
        corners_ = {rightmost, lowest, -1 * rightmost, -1 * lowest};
        conic_ = {{0, per.x / fixed_one, rightmost.y, area * per.x, area / 2, 0},
                  {0, per.y / fixed_one, lowest.x, area * per.y, area / 2, 0}};
        skewness_ = skew == 0 ? 0 : std::asin(skew * per.x * per.y);
    }

    [[nodiscard]] RayHit hit_by(Point ray) const {
        const Point own = pose_.own_from_canvas(ray);
        const Point scaled{own.x * pose_.ry, own.y * pose_.rx};
        const Point at = pose_.rx * pose_.ry * fixed_one / std::sqrt(dot(scaled, scaled)) * ray;
        const int quadrant = quadrant_of(ray, corner(0), corner(1));
        const Point start = corner(quadrant);
        const Point point = clamp_to_box(at, start, corner(quadrant + 1));
        const double gone = std::abs(point.x - start.x) + std::abs(point.y - start.y);
        return {quadrant, quadrant + gone * (0.25 / fixed_one / max_conic_size), fixed(point)};
    }

    [[nodiscard]] FixedPoint start_of(int quadrant) const { return fixed(corner(quadrant)); }

    void add(ChainList& list, int quadrant, Ends ends) const {
        const int down = 2 * (quadrant & 1) - 1;
        const double tilt = down;
        const double side = mirror_of(quadrant).x;
        const auto axis = [&](const ConicAxis& a, double sign, double integral) {
            return ConicAxis{
                0, a.per_extent, tilt * a.skew, sign * a.half_chord, sign * a.sector, integral};
        };
        const double span = std::numbers::pi / 2 - tilt * skewness_;
        list.add_conic(ends, {},
                       {axis(conic_.x, -side, 0), axis(conic_.y, side, conic_.y.sector * span)},
                       down);
    }

private:
    /// Towards the centre, so that no point lies beyond the extremes.
    static FixedPoint fixed(Point p) {
        return {static_cast<std::int32_t>(p.x), static_cast<std::int32_t>(p.y)};
    }

    [[nodiscard]] Point corner(int quadrant) const {
        return corners_[static_cast<std::size_t>(quadrant & 3)];
    }

    Pose pose_;
    std::array<Point, 4> corners_;
    Conic conic_;     // with the positive root on both axes
    double skewness_; // what the curve's parameter gains over a right angle in the first quadrant
};

/// Any offset curve. Clockwise it is `right`, `left` backwards, and both again turned by 180°.
class SplineCurve {
public:
    SplineCurve(const Pose& pose, double level, bool hole, Scratch& scratch)
        : curve_(new (scratch.take<OffsetCurve>(1))
                     OffsetCurve(offset_curve(pose, level, scratch))),
          hole_(hole) {}

    [[nodiscard]] RayHit hit_by(Point ray) const {
        const int quadrant = quadrant_of(ray, real(start_of(0)), real(start_of(1)));
        const FixedPoint mirror = mirror_of(quadrant);
        ray = {-mirror.x * ray.x, mirror.y * ray.y};
        const Spline& spline = spline_of(quadrant);

        const auto knot = [&](std::size_t piece) {
            const PieceBlock& block = spline.block_of(piece);
            return real({block.x.start[piece % max_lanes], block.y.start[piece % max_lanes]});
        };
        std::size_t piece = 0;
        for (std::size_t i = 1; i < spline.size; ++i) {
            piece += static_cast<std::size_t>(cross(ray, knot(i)) >= 0);
        }
        const PieceBlock& block = spline.block_of(piece);
        const std::size_t i = piece % max_lanes;
        const Point from = knot(piece);
        const Point half_linear{block.x.half_linear[i], block.y.half_linear[i]};
        const Point square{block.x.square[i], block.y.square[i]};
        const auto at = [&](double t) { return from + t * (2 * half_linear + t * square); };
        const double t =
            Quadratic(cross(ray, from), cross(ray, from + half_linear), cross(ray, at(1)))
                .time_of(0);

        const double along = (static_cast<double>(piece) + t) / static_cast<double>(spline.size);
        const Point point = at(t);
        return {quadrant,
                quadrant + 0.5 + mirror.x * mirror.y * (along - 0.5),
                {-mirror.x * floor_int(point.x + 0.5), mirror.y * floor_int(point.y + 0.5)}};
    }

    [[nodiscard]] FixedPoint start_of(int quadrant) const {
        const std::array ends{curve_->right.from, curve_->right.to};
        const FixedPoint p = ends[static_cast<std::size_t>(quadrant & 1)];
        const int sign = mirror_of(quadrant).y;
        return {-sign * p.x, sign * p.y};
    }

    void add(ChainList& list, int quadrant, Ends ends) const {
        list.add_spline(hole_ ? Ends{ends.to, ends.from} : ends, &spline_of(quadrant),
                        mirror_of(quadrant));
    }

private:
    [[nodiscard]] const Spline& spline_of(int quadrant) const {
        const std::array sides{&curve_->right, &curve_->left};
        return *sides[static_cast<std::size_t>(quadrant & 1)];
    }

    const OffsetCurve* curve_;
    bool hole_;
};

/// Lists the part of a curve that lies in the wedge, and returns its ends.
template <class Curve>
Ends add_curve(ChainList& list, const Curve& curve, const Wedge* wedge, bool upper_half) {
    if (wedge == nullptr) {
        for (int quadrant = upper_half ? 2 : 0; quadrant < 4; ++quadrant) {
            curve.add(list, quadrant, {curve.start_of(quadrant), curve.start_of(quadrant + 1)});
        }
        return {};
    }
    const RayHit from = curve.hit_by(wedge->from.direction);
    RayHit to = curve.hit_by(wedge->to.direction);
    // Opposite rays are two quadrants apart. Rounding may swap two that nearly coincide.
    const int lap = 4 * static_cast<int>(to.turn < from.turn);
    const double sweep = to.turn - from.turn + lap;
    int last = to.quadrant + lap;
    if (wedge->reflex ? sweep < 1 : sweep > 3) {
        to = from;
        last = from.quadrant + (wedge->reflex ? 4 : 0);
    }

    FixedPoint at = from.point;
    for (int quadrant = from.quadrant; quadrant <= last; ++quadrant) {
        const FixedPoint end = quadrant == last ? to.point : curve.start_of(quadrant + 1);
        curve.add(list, quadrant, {at, end});
        at = end;
    }
    return {from.point, to.point};
}

} // namespace

std::span<const EdgeChain> edge_chains(const Pose& pose, Levels levels, const Wedge* wedge,
                                       bool upper_half, Scratch& scratch) {
    ChainList list(pose, scratch);
    const auto add_offset = [&](double level, bool hole) {
        return add_curve(list, SplineCurve(pose, level, hole, scratch), wedge, upper_half);
    };
    const Ends outer = levels.outer == 0 && EllipseCurve::suits(pose)
                           ? add_curve(list, EllipseCurve(pose), wedge, upper_half)
                           : add_offset(levels.outer, false);
    // Without a hole, the two rays meet at the centre.
    const Ends inner =
        has_area(pose.rx, pose.ry, levels.inner) ? add_offset(levels.inner, true) : Ends{};
    if (wedge != nullptr) {
        list.add_line(inner.from, outer.from);
        list.add_line(outer.to, inner.to);
    }
    return list.chains();
}

} // namespace ellipse::detail
