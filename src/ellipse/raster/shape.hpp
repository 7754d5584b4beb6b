// A shape is a plain value: an ellipse, and which of its pixels to light.
//
//     ellipse::Shape{.ellipse = {.cx = 60, .cy = 40, .rx = 50, .ry = 20, .angle = 30},
//                    .width = 4, .arc = ellipse::Arc{0, 270}, .antialias = true}
//
// Angles are degrees, clockwise, with y down.
#pragma once

#include "ellipse/raster/algorithm.hpp"
#include "ellipse/raster/exact.hpp"
#include "ellipse/raster/limits.hpp"
#include "ellipse/raster/textbook.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>

namespace ellipse {

struct Ellipse {
    double cx = 0;
    double cy = 0;
    double rx = 0;
    double ry = 0;
    double angle = 0;

    /// The ellipse that touches exactly `width` by `height` pixels, from (left, top).
    [[nodiscard]] static constexpr Ellipse from_box(int left, int top, int width, int height) {
        const double half_width = (width - 1.0) / 2;
        const double half_height = (height - 1.0) / 2;
        return {left + half_width, top + half_height, half_width, half_height};
    }

    friend constexpr bool operator==(const Ellipse&, const Ellipse&) = default;
};

/// The directions in [from, to), clockwise from the ellipse's own x axis. These are true angles,
/// not the curve's parameter. {355, 45} wraps, {10, 10} is empty, and a sweep of 360 or more is
/// whole.
struct Arc {
    double from = 0;
    double to = 360;

    friend constexpr bool operator==(const Arc&, const Arc&) = default;
};

struct Shape {
    Ellipse ellipse{};
    Algorithm algorithm = Algorithm::exact;
    bool fill = false;
    /// Of the stroke. Unset, an outline is 1 wide and a fill has no stroke. Without anti-aliasing,
    /// a stroke narrower than 2 is the outline.
    std::optional<double> width{};
    /// The stroke grows inwards from the curve, and not to both sides.
    bool inside = false;
    std::optional<Arc> arc{};
    bool antialias = false;
    /// Any but `exact` needs a thin, upright shape on whole or half pixels. It may be an arc.
    Line line = Line::exact;

    friend constexpr bool operator==(const Shape&, const Shape&) = default;
};

/// Whether the shape is aliased and has no thick stroke: a one-pixel outline, or a fill.
[[nodiscard]] constexpr bool is_thin(const Shape& shape) {
    return !shape.antialias && shape.width.value_or(1) < 2;
}

namespace detail {

/// std::fmod, which is slow even where it has nothing to do.
[[nodiscard]] inline double reduced(double degrees, double period) {
    return std::abs(degrees) < period ? degrees : std::fmod(degrees, period);
}

/// The same curve for the integer rasterizer, if it is axis-aligned on whole or half pixels.
/// The ellipse must be within the limits.
[[nodiscard]] inline std::optional<GridEllipse> on_grid(const Ellipse& e) {
    const auto twice = [](double value) { return static_cast<std::int64_t>(2 * value); };
    const auto exact = [&](double value) { return static_cast<double>(twice(value)) == 2 * value; };
    if (!exact(e.cx) || !exact(e.cy) || !exact(e.rx) || !exact(e.ry)) {
        return std::nullopt;
    }
    GridEllipse grid{twice(e.cx), twice(e.cy), twice(e.rx), twice(e.ry)};
    if (e.angle != 0 && e.rx != e.ry) {
        const double turn = std::abs(reduced(e.angle, 180));
        if (turn == 90) {
            std::swap(grid.twice_rx, grid.twice_ry);
        } else if (turn != 0) {
            return std::nullopt;
        }
    }
    return grid;
}

/// The ellipse must be within the limits.
[[nodiscard]] constexpr TextbookEllipse whole_pixels(const Ellipse& e) {
    return {static_cast<int>(e.cx), static_cast<int>(e.cy), static_cast<int>(e.rx),
            static_cast<int>(e.ry)};
}

[[nodiscard]] inline std::optional<Refusal> check_walk(const Shape& shape) {
    const Rules rules = rules_of(shape.algorithm);
    const Ellipse& e = shape.ellipse;
    const auto whole = [](double value) { return std::floor(value) == value; };
    if (!whole(e.rx) || !whole(e.ry)) {
        return Refusal{whole(e.rx) ? "ry" : "rx", rules.radius};
    }
    if (!whole(e.cx) || !whole(e.cy)) {
        return Refusal{"center", rules.centre};
    }
    for (const auto& [used, option] :
         {std::pair{e.angle != 0, "angle"}, std::pair{shape.width.value_or(1) != 1, "width"},
          std::pair{shape.inside, "inside"}, std::pair{shape.arc.has_value(), "arc"},
          std::pair{shape.antialias, "antialias"}, std::pair{shape.line != Line::exact, "line"}}) {
        if (used) {
            return Refusal{option, rules.style};
        }
    }
    return check(whole_pixels(e), shape.algorithm);
}

[[nodiscard]] inline std::optional<Refusal> check_line(const Shape& shape) {
    if (shape.line == Line::exact || (is_thin(shape) && on_grid(shape.ellipse))) {
        return std::nullopt;
    }
    if (shape.antialias) {
        return Refusal{"line", "cannot be clean or joined when the shape is anti-aliased"};
    }
    if (!is_thin(shape)) {
        return Refusal{"line", "cannot be clean or joined when the width is 2 or more"};
    }
    Ellipse upright = shape.ellipse;
    upright.angle = 0;
    return Refusal{
        "line",
        on_grid(upright)
            ? "cannot be clean or joined unless the angle is a multiple of 90"
            : "cannot be clean or joined unless the centre and radii are whole or half pixels"};
}

} // namespace detail

/// The ellipse for `exact_outline` and `exact_fill`, if the shape is thin, whole, upright and on
/// whole or half pixels. The shape must pass `check`.
[[nodiscard]] inline std::optional<GridEllipse> plain_grid(const Shape& shape) {
    return is_thin(shape) && !shape.arc ? detail::on_grid(shape.ellipse) : std::nullopt;
}

[[nodiscard]] inline std::optional<Refusal> check(const Shape& shape) {
    const Ellipse& e = shape.ellipse;
    const auto finite = [](double value) {
        return std::abs(value) <= std::numeric_limits<double>::max();
    };

    if (const auto refusal = detail::check_size(e.cx, e.cy, e.rx, e.ry, shape.algorithm)) {
        return refusal;
    }
    if (!finite(e.angle)) {
        return Refusal{"angle", "must be a finite number of degrees"};
    }
    if (shape.width && !(*shape.width > 0 && *shape.width <= max_radius)) {
        return Refusal{"width", "must be above 0 and at most 1000000"};
    }
    if (shape.arc && !(finite(shape.arc->from) && finite(shape.arc->to))) {
        return Refusal{"arc", "must be two finite numbers of degrees"};
    }
    if (shape.algorithm != Algorithm::exact) {
        return detail::check_walk(shape);
    }
    if (const auto refusal = detail::check_line(shape)) {
        return refusal;
    }
    if (std::max(e.rx, e.ry) <= max_radius || plain_grid(shape)) {
        return std::nullopt;
    }
    return Refusal{e.rx > max_radius ? "rx" : "ry",
                   "must be from 0 to 1000000 when the shape is rotated, "
                   "fractional, thick, an arc or anti-aliased"};
}

} // namespace ellipse
