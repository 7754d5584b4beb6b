// Any shape to spans: thick, rotated, fractional, an arc, anti-aliased, or all of them at once.
//
// Each pixel is emitted once. Clipping never changes a visible pixel, and with the exact
// algorithm the cost follows the visible edge. A shape that `check` refuses throws.
//
//     ellipse::rasterize(shape, {0, 0, 640, 480}, [](ellipse::Span span, std::uint8_t coverage) {
//         /* blend span.x0 .. span.x1 - 1 of row span.y by coverage / 255 */
//     });
#pragma once

#include "ellipse/raster/detail/contour.hpp"
#include "ellipse/raster/detail/coverage_scan.hpp"
#include "ellipse/raster/detail/crossings.hpp"
#include "ellipse/raster/detail/offset_region.hpp"
#include "ellipse/raster/exact.hpp"
#include "ellipse/raster/shape.hpp"
#include "ellipse/raster/walk.hpp"

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace ellipse {

/// A rectangle that holds every pixel of the shape. It is tight for a plain exact outline or fill.
/// For an arc it is the whole shape's.
[[nodiscard]] inline Rect bounds(const Shape& shape) {
    require(check(shape));
    const std::optional<GridEllipse> grid = detail::on_grid(shape.ellipse);
    if (grid && is_thin(shape)) {
        return detail::box_of(detail::x_axis(*grid), detail::y_axis(*grid));
    }
    return detail::box_of(detail::Pose(shape.ellipse), detail::levels_of(shape));
}

namespace detail {

/// An aliased shape is a convex body, less a convex hole, cut to a wedge. From width 2 the stroke
/// holds the outline, whose pixels are within a pixel of the curve.
template <SpanSink Sink>
void aliased_spans(const Shape& shape, Rect whole, Rect clip, Sink& sink) {
    const Pose pose(shape.ellipse);
    const Levels levels = levels_of(shape);
    const std::optional<Wedge> wedge = Wedge::of(shape);
    auto hole = levels.inner < 0 && !shape.fill
                    ? std::optional(offset_region(pose, levels.inner, shape.inside))
                    : std::nullopt;

    auto cut_to_wedge = [&](Span span) {
        if (wedge) {
            wedge->cut(pose, span, sink);
        } else {
            sink(span);
        }
    };
    auto cut_hole = [&](Span span) {
        emit_without(span, hole ? (*hole)(span.y, {span.x0, span.x1}) : Range{}, cut_to_wedge);
    };

    std::vector<Range> visible{{clip.y0, clip.y1}};
    if (clip.height() > few_rows && (wedge || clip.width() < whole.width())) {
        visible =
            visible_rows(pose, contour(pose, {levels.inner - 1, levels.outer + 1}, wedge), clip);
    }
    const bool solid = levels.inner < 0;
    if (levels.outer > 0) {
        auto body = offset_region(pose, levels.outer, false);
        for (const Range rows : visible) {
            for (int y = rows.first; y < rows.last; ++y) {
                emit_within({y, clip.x0, clip.x1}, body(y, {clip.x0, clip.x1}), cut_hole);
            }
        }
    } else if (const std::optional<GridEllipse> grid = on_grid(shape.ellipse)) {
        for (const Range rows : visible) {
            exact_spans(*grid, solid, {clip.x0, rows.first, clip.x1, rows.last}, cut_hole,
                        shape.line);
        }
    } else {
        const Crossings curve(pose);
        auto clipped = [&](Span span) { emit_within(span, {clip.x0, clip.x1}, cut_hole); };
        for (const Range rows : visible) {
            for (int y = std::max(rows.first, curve.box.y0); y < std::min(rows.last, curve.box.y1);
                 ++y) {
                const Crossings::Runs runs = curve.row(y);
                emit_without({y, runs.fill.first, runs.fill.last}, solid ? Range{} : runs.hole,
                             clipped);
            }
        }
    }
}

template <CoverageSink Sink>
void antialiased_spans(const Shape& shape, Rect clip, Sink& sink) {
    const Pose pose(shape.ellipse);
    std::vector<Edge> edges = contour(pose, levels_of(shape), Wedge::of(shape));

    // An arc may need far fewer columns than the whole shape.
    double left = max_exact_radius;
    double right = -max_exact_radius;
    for (const Edge& edge : edges) {
        left = std::min({left, edge.x.start, edge.x.end});
        right = std::max({right, edge.x.start, edge.x.end});
    }
    const Range columns = pose.columns(left - 1, right + 1);
    clip = intersect(clip, {columns.first, clip.y0, columns.last, clip.y1});
    if (clip.empty()) {
        return;
    }

    const std::vector<Range> visible = clip.height() <= few_rows
                                           ? std::vector<Range>{{clip.y0, clip.y1}}
                                           : visible_rows(pose, edges, clip);
    CoverageScan scan(pose, std::move(edges), {clip.x0, clip.x1});
    for (const Range rows : visible) {
        scan.scan(rows, sink);
    }
}

} // namespace detail

/// A filled shape with a width is the fill and the stroke together.
template <CoverageSink Sink>
void rasterize(const Shape& shape, Rect clip, Sink&& sink) {
    const Rect whole = bounds(shape);
    clip = intersect(clip, whole);
    if (clip.empty() || detail::is_empty_arc(shape)) {
        return;
    }
    auto solid = [&](Span span) { sink(span, std::uint8_t{255}); };
    if (shape.algorithm != Algorithm::exact) {
        const TextbookEllipse e = detail::whole_pixels(shape.ellipse);
        detail::walk_spans(Walk(shape.algorithm, e.rx, e.ry), shape.algorithm, e, shape.fill, clip,
                           solid);
    } else if (shape.antialias) {
        detail::antialiased_spans(shape, clip, sink);
    } else if (const std::optional<GridEllipse> grid = plain_grid(shape)) {
        detail::exact_spans(*grid, shape.fill, clip, solid, shape.line);
    } else {
        detail::aliased_spans(shape, whole, clip, solid);
    }
}

} // namespace ellipse
