// Spans and rectangles: what every rasterizer is given and hands back.
//
// Pixel (x, y) is the unit square centred on that integer point, and y points down. Ranges include
// their first value and exclude their last.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <limits>

// A hint for the library's own use, which each compiler spells in its own way.
#ifdef _MSC_VER
#define ELLIPSE_NOINLINE __declspec(noinline)
#elif defined(__GNUC__)
#define ELLIPSE_NOINLINE __attribute__((noinline))
#else
#define ELLIPSE_NOINLINE
#endif

namespace ellipse {

/// The pixels x0 <= x < x1 of row y. A rasterizer never emits an empty one.
struct Span {
    int y = 0;
    int x0 = 0;
    int x1 = 0;
};

/// The pixels x0 <= x < x1, y0 <= y < y1.
struct Rect {
    int x0 = 0;
    int y0 = 0;
    int x1 = 0;
    int y1 = 0;

    [[nodiscard]] constexpr bool empty() const { return x0 >= x1 || y0 >= y1; }
    [[nodiscard]] constexpr std::int64_t width() const { return std::int64_t{x1} - x0; }
    [[nodiscard]] constexpr std::int64_t height() const { return std::int64_t{y1} - y0; }
    friend constexpr bool operator==(const Rect&, const Rect&) = default;
};

/// The clip that hides nothing.
inline constexpr Rect everywhere{std::numeric_limits<int>::min(), std::numeric_limits<int>::min(),
                                 std::numeric_limits<int>::max(), std::numeric_limits<int>::max()};

[[nodiscard]] constexpr Rect intersect(Rect a, Rect b) {
    const Rect both{std::max(a.x0, b.x0), std::max(a.y0, b.y0), std::min(a.x1, b.x1),
                    std::min(a.y1, b.y1)};
    return both.empty() ? Rect{} : both;
}

/// The smallest rectangle around both. An empty one adds nothing.
[[nodiscard]] constexpr Rect enclose(Rect a, Rect b) {
    if (a.empty() || b.empty()) {
        return a.empty() ? b : a;
    }
    return {std::min(a.x0, b.x0), std::min(a.y0, b.y0), std::max(a.x1, b.x1), std::max(a.y1, b.y1)};
}

/// Receives fully covered spans, in no promised order.
template <class Sink>
concept SpanSink = std::invocable<Sink&, Span>;

/// Receives spans with their coverage, 1 to 255, in no promised order.
template <class Sink>
concept CoverageSink = std::invocable<Sink&, Span, std::uint8_t>;

namespace detail {

/// The integers first <= i < last: columns of one row, or a range of rows.
struct Range {
    int first = 0;
    int last = 0;

    [[nodiscard]] constexpr bool empty() const { return first >= last; }
};

/// Emits the part of `span` that lies in `columns`.
template <SpanSink Sink>
constexpr void emit_within(Span span, Range columns, Sink& sink) {
    const Span part{span.y, std::max(span.x0, columns.first), std::min(span.x1, columns.last)};
    if (part.x0 < part.x1) {
        sink(part);
    }
}

/// Emits the parts of `span` that lie outside `hole`.
template <SpanSink Sink>
constexpr void emit_without(Span span, Range hole, Sink& sink) {
    if (hole.empty()) {
        sink(span);
        return;
    }
    emit_within(span, {span.x0, hole.first}, sink);
    emit_within(span, {hole.last, span.x1}, sink);
}

} // namespace detail
} // namespace ellipse
