// The exact midpoint rasterizer for axis-aligned ellipses on whole or half pixels.
//
// Wherever the true curve meets a line x = integer or y = integer, the nearest pixel on that line
// is lit, and a tie goes away from the centre. Each pixel is emitted once. The functions are
// constexpr, use integers only and never allocate. Radii and centre go to 10^9, and the cost
// follows the rows that have a visible pixel. The walk itself is in exact_walk.hpp.
//
//     ellipse::exact_outline(ellipse::GridEllipse::from_box(0, 0, 32, 20), ellipse::everywhere,
//                            [](ellipse::Span span) { /* light span.x0 .. span.x1 - 1 */ });
#pragma once

#include "ellipse/raster/algorithm.hpp"
#include "ellipse/raster/exact_walk.hpp"
#include "ellipse/raster/int128.hpp"
#include "ellipse/raster/limits.hpp"
#include "ellipse/raster/span.hpp"

#include <cstdint>
#include <optional>

namespace ellipse {

/// Centre and radii in half pixels, which keeps boxes of even size in integers.
struct GridEllipse {
    std::int64_t twice_cx = 0;
    std::int64_t twice_cy = 0;
    std::int64_t twice_rx = 0;
    std::int64_t twice_ry = 0;

    [[nodiscard]] static constexpr GridEllipse from_radii(int cx, int cy, int rx, int ry) {
        constexpr std::int64_t two = 2;
        return {two * cx, two * cy, two * rx, two * ry};
    }

    /// The ellipse that touches exactly `width` by `height` pixels, from (left, top).
    [[nodiscard]] static constexpr GridEllipse from_box(int left, int top, int width, int height) {
        const std::int64_t twice_rx = std::int64_t{width} - 1;
        const std::int64_t twice_ry = std::int64_t{height} - 1;
        return {twice_rx + left + left, twice_ry + top + top, twice_rx, twice_ry};
    }
};

[[nodiscard]] constexpr std::optional<Refusal> check(const GridEllipse& e) {
    return detail::check_size<std::int64_t>(e.twice_cx, e.twice_cy, e.twice_rx, e.twice_ry,
                                            Algorithm::exact, 2);
}

namespace detail {

[[nodiscard]] constexpr GridAxis x_axis(const GridEllipse& e) {
    return GridAxis::of(e.twice_cx, e.twice_rx, e.twice_cy);
}

[[nodiscard]] constexpr GridAxis y_axis(const GridEllipse& e) {
    return GridAxis::of(e.twice_cy, e.twice_ry, e.twice_cx);
}

template <SpanSink Sink>
constexpr void exact_spans(const GridEllipse& e, bool fill, Rect clip, Sink& sink,
                           Line line = Line::exact) {
    require(check(e));
    // Below this size F fits 64 bits, which is about twice as fast.
    constexpr std::int64_t fits_64_bits = 1 << 15;
    if (e.twice_rx < fits_64_bits && e.twice_ry < fits_64_bits) {
        walk_exact<std::int64_t>(x_axis(e), y_axis(e), fill, line, clip, sink);
    } else {
        walk_exact<Int128>(x_axis(e), y_axis(e), fill, line, clip, sink);
    }
}

} // namespace detail

template <SpanSink Sink>
constexpr void exact_outline(const GridEllipse& e, Rect clip, Sink&& sink) {
    detail::exact_spans(e, false, clip, sink);
}

/// Each row from its first outline pixel to its last.
template <SpanSink Sink>
constexpr void exact_fill(const GridEllipse& e, Rect clip, Sink&& sink) {
    detail::exact_spans(e, true, clip, sink);
}

/// The same two, with a choice of line.
template <SpanSink Sink>
constexpr void exact_outline(const GridEllipse& e, Line line, Rect clip, Sink&& sink) {
    detail::exact_spans(e, false, clip, sink, line);
}

template <SpanSink Sink>
constexpr void exact_fill(const GridEllipse& e, Line line, Rect clip, Sink&& sink) {
    detail::exact_spans(e, true, clip, sink, line);
}

} // namespace ellipse
