// The vector path starts here, and picks the way to draw a shape. Highway compiles this file once
// for each instruction set and calls the best that the processor has. The choice of way never
// depends on the clip where that could change a pixel.
#include "ellipse/canvas/detail/paths.hpp"
#include "ellipse/canvas/vector/edge_chain.hpp"
#include "ellipse/raster/detail/crossings.hpp"
#include "ellipse/raster/detail/offset_region.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <new>
#include <numbers>
#include <optional>
#include <span>
#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "ellipse/canvas/vector/draw.cpp"
#include <hwy/foreach_target.h>

#include <hwy/cache_control.h>
#include <hwy/highway.h>

// Each builds on those before it.
// clang-format off
#include "ellipse/canvas/vector/brush-inl.hpp"
#include "ellipse/canvas/vector/outline-inl.hpp"
#include "ellipse/canvas/vector/sampler-inl.hpp"
#include "ellipse/canvas/vector/rows-inl.hpp"
#include "ellipse/canvas/vector/aliased-inl.hpp"
#include "ellipse/canvas/vector/coverage-inl.hpp"
#include "ellipse/canvas/vector/antialiased-inl.hpp"
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

/// Hands on the shape's numbers in registers, because a store would queue behind the last shape's
/// pixels.
HWY_INLINE void draw_grid(const Canvas& canvas, GridShape grid, bool fill, Color color) {
    const auto [cx, cy, rx, ry] = grid;
    const Rect box = grid.box();
    const Rect area = canvas.area();
    if (fill || color.a != 255 || box.x0 < area.x0 || area.x1 < box.x1) {
        draw_grid_rows(canvas, {cx, cy, rx, ry}, fill, color);
    } else if (area.y0 <= box.y0 && box.y1 <= area.y1) {
        store_outline<false>(canvas, cx, cy, rx, ry, opaque_pixel(color));
    } else if (area.y0 < box.y1 && box.y0 < area.y1) {
        store_outline<true>(canvas, cx, cy, rx, ry, opaque_pixel(color));
    }
}

/// Any shape that has passed `check`.
HWY_NOINLINE void draw_checked(const Canvas& canvas, const Shape& shape, Color color) {
    const Ellipse& e = shape.ellipse;
    const double margin = levels_of(shape).outer;
    const std::optional<GridEllipse> grid =
        shape.antialias || margin > 0 ? std::nullopt : on_grid(e);
    // Whatever no kernel takes is drawn as `rasterize` emits it.
    const auto [least, most] = std::minmax(e.rx, e.ry);
    if (shape.algorithm != Algorithm::exact || shape.line != Line::exact || is_empty_arc(shape) ||
        most + margin > max_vector_radius || (grid && (least < 1 || most > max_grid_radius))) {
        draw(canvas, shape, color, Path::plain);
        return;
    }
    const std::optional<Wedge> wedge = Wedge::of(shape);
    if (shape.antialias) {
        draw_antialiased(canvas, shape, wedge ? &*wedge : nullptr, color);
    } else {
        draw_aliased(canvas, shape, grid, wedge ? &*wedge : nullptr, color);
    }
}

void draw_one(const Canvas& canvas, const Shape& shape, Color color) {
    if (GridShape grid{}; grid.read(shape)) {
        draw_grid(canvas, grid, shape.fill, color);
    } else {
        require(check(shape));
        draw_checked(canvas, shape, color);
    }
}

void draw_in_order(const Canvas& canvas, std::span<const BatchEntry* const> entries) {
    using Kind = BatchEntry::Kind;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const BatchEntry& entry = *entries[i];
        // A band's figures lie scattered among the others.
        constexpr std::size_t lead = 8;
        hwy::Prefetch(entries[std::min(i + lead, entries.size() - 1)]);
        if (entry.kind == Kind::other) {
            const Figure* const next = entries[std::min(i + 1, entries.size() - 1)]->figure;
            hwy::Prefetch(&next->shape);
            hwy::Prefetch(&next->shape.arc);
            hwy::Prefetch(&next->fill_color);
            for_each_layer(*entry.figure, [&](const Shape& shape, Color color) {
                draw_checked(canvas, shape, color);
            });
        } else {
            draw_grid(canvas, entry.shape, entry.kind == Kind::fill,
                      std::bit_cast<Color>(entry.color));
        }
    }
}

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ellipse::detail {

HWY_EXPORT(draw_one);
HWY_EXPORT(draw_in_order);

void draw_vector(const Canvas& canvas, const Shape& shape, Color color) {
    HWY_DYNAMIC_DISPATCH(draw_one)(canvas, shape, color);
}

void draw_vector(const Canvas& canvas, std::span<const BatchEntry* const> entries) {
    HWY_DYNAMIC_DISPATCH(draw_in_order)(canvas, entries);
}

} // namespace ellipse::detail
#endif
