// Any shape to spans: thick, rotated, fractional, an arc, anti-aliased, or all of them at once.
//
// Each pixel is emitted once. Clipping never changes a visible pixel, and except for the textbook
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
#include "ellipse/raster/detail/visible_rows.hpp"
#include "ellipse/raster/exact.hpp"
#include "ellipse/raster/shape.hpp"
#include "ellipse/raster/textbook.hpp"

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace ellipse {

/// A rectangle that holds every pixel of the shape. It is tight for a plain exact outline or fill.
/// For an arc it is the whole shape's.
[[nodiscard]] inline Rect bounds(const Shape& shape) {
    detail::require(check(shape));
    const std::optional<GridEllipse> grid = detail::on_grid(shape.ellipse);
    if (grid && detail::is_thin(shape)) {
        const detail::Run columns = detail::x_axis(*grid).pixels();
        const detail::Run rows = detail::y_axis(*grid).pixels();
        return {columns.first, rows.first, columns.last, rows.last};
    }
    const detail::Pose pose(shape.ellipse);
    const double margin = detail::band_of(shape).outer + 0.5 + detail::fit_margin;
    return pose.box(pose.extent() + detail::Point{margin, margin});
}

namespace detail {

/// The outline or the fill, by the crossing rule.
template <SpanSink Sink>
void thin_spans(const Ellipse& e, bool fill, Rect clip, Sink& sink) {
    if (const std::optional<GridEllipse> grid = on_grid(e)) {
        exact_spans(*grid, fill, clip, sink);
    } else {
        Crossings(Pose(e)).spans(fill, clip, sink);
    }
}

/// An aliased shape is a convex body, less a convex hole, cut to a wedge. From width 2 the band
/// holds the outline, whose pixels are within a pixel of the curve.
template <SpanSink Sink>
void aliased_spans(const Shape& shape, Rect whole, Rect clip, Sink& sink) {
    const Pose pose(shape.ellipse);
    const Band band = band_of(shape);
    const std::optional<Wedge> wedge = Wedge::of(shape);
    std::optional<OffsetRegion> body;
    std::optional<OffsetRegion> hole;
    if (band.outer > 0) {
        body.emplace(pose, band.outer, false);
    }
    if (band.inner < 0 && !shape.fill) {
        hole.emplace(pose, band.inner, shape.inside);
    }

    auto cut_to_wedge = [&](Span span) {
        if (wedge) {
            wedge->cut(pose, span, sink);
        } else {
            sink(span);
        }
    };
    auto cut_hole = [&](Span span) {
        emit_without(span, hole ? hole->within(span) : Run{}, cut_to_wedge);
    };
    const auto draw_rows = [&](Run rows) {
        if (!body) {
            thin_spans(shape.ellipse, band.inner < 0, {clip.x0, rows.first, clip.x1, rows.last},
                       cut_hole);
            return;
        }
        for (int y = rows.first; y < rows.last; ++y) {
            const Span row{y, clip.x0, clip.x1};
            emit_within(row, body->within(row), cut_hole);
        }
    };

    if (clip.height() <= few_rows || (!wedge && clip.width() == whole.width())) {
        draw_rows({clip.y0, clip.y1});
        return;
    }
    const Band padded{band.inner - 1, band.outer + 1};
    for (const Run rows : visible_rows(pose, contour(pose, padded, wedge), clip)) {
        draw_rows(rows);
    }
}

template <CoverageSink Sink>
void antialiased_spans(const Shape& shape, Rect clip, Sink& sink) {
    const Pose pose(shape.ellipse);
    std::vector<Edge> edges = contour(pose, band_of(shape), Wedge::of(shape));

    // An arc may need far fewer columns than the whole shape.
    double left = max_exact_radius;
    double right = -max_exact_radius;
    for (const Edge& edge : edges) {
        left = std::min({left, edge.x.start, edge.x.end});
        right = std::max({right, edge.x.start, edge.x.end});
    }
    const Run columns = pose.columns(left - 1, right + 1);
    clip = intersect(clip, {columns.first, clip.y0, columns.last, clip.y1});
    if (clip.empty()) {
        return;
    }

    const std::vector<Run> visible = clip.height() <= few_rows
                                         ? std::vector<Run>{{clip.y0, clip.y1}}
                                         : visible_rows(pose, edges, clip);
    CoverageScan scan(pose, std::move(edges), {clip.x0, clip.x1});
    for (const Run rows : visible) {
        scan.scan(rows, sink);
    }
}

} // namespace detail

/// A filled shape with a width is the fill and the stroke together.
template <CoverageSink Sink>
void rasterize(const Shape& shape, Rect clip, Sink&& sink) {
    const Rect whole = bounds(shape);
    clip = intersect(clip, whole);
    if (clip.empty() || (shape.arc && detail::sweep_of(*shape.arc) == 0)) {
        return;
    }
    const Ellipse& e = shape.ellipse;
    auto solid = [&](Span span) { sink(span, std::uint8_t{255}); };
    if (shape.algorithm == Algorithm::textbook) {
        const TextbookEllipse textbook{static_cast<int>(e.cx), static_cast<int>(e.cy),
                                       static_cast<int>(e.rx), static_cast<int>(e.ry)};
        detail::textbook_spans(textbook, shape.fill, clip, solid);
    } else if (shape.antialias) {
        detail::antialiased_spans(shape, clip, sink);
    } else if (detail::is_thin(shape) && !shape.arc && detail::on_grid(e)) {
        detail::thin_spans(e, shape.fill, clip, solid);
    } else {
        detail::aliased_spans(shape, whole, clip, solid);
    }
}

} // namespace ellipse
