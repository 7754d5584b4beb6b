#include "ellipse/canvas/canvas.hpp"

#include "ellipse/canvas/detail/paths.hpp"
#include "ellipse/raster/rasterize.hpp"
#include "ellipse/raster/span.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>

namespace ellipse {
namespace {

/// Kept out of line, so that the sink around it is small enough to be inlined. A Span that went
/// through memory would wait for every pixel stored before it.
ELLIPSE_NOINLINE void paint_run(std::uint32_t* first, int count, Color color,
                                std::uint32_t coverage) {
    const std::uint32_t pixel = detail::opaque_pixel(color);
    const std::uint32_t share = detail::divide_by_255(color.a * coverage);
    if (share == 255) {
        std::fill_n(first, count, pixel);
    } else {
        std::transform(first, first + count, first,
                       [&](std::uint32_t under) { return detail::mix(under, pixel, share); });
    }
}

} // namespace

Canvas::Canvas(std::span<std::uint32_t> pixels, Rect area, std::size_t stride_pixels)
    : first_(pixels.data()), stride_pixels_(0), area_(area) {
    if (area.width() < 0 || area.height() < 0) {
        throw std::invalid_argument("canvas width and height must be 0 or more");
    }
    if (area.empty()) {
        return;
    }
    const auto width = static_cast<std::size_t>(area.width());
    const auto rows_above_last = static_cast<std::size_t>(area.height() - 1);
    const std::size_t stride = stride_pixels == 0 ? width : stride_pixels;
    if (stride < width) {
        throw std::invalid_argument("canvas stride must be at least its width, " +
                                    std::to_string(width));
    }
    if (pixels.size() < width || (pixels.size() - width) / stride < rows_above_last) {
        throw std::invalid_argument("canvas buffer of " + std::to_string(pixels.size()) +
                                    " pixels is too small for " + std::to_string(area.height()) +
                                    " rows of " + std::to_string(stride));
    }
    stride_pixels_ = static_cast<std::ptrdiff_t>(rows_above_last == 0 ? width : stride);
}

Canvas Canvas::clipped(Rect clip) const {
    Canvas view = *this;
    view.area_ = intersect(area_, clip);
    if (!view.area_.empty()) {
        view.first_ = pixel(view.area_.x0, view.area_.y0);
    }
    return view;
}

bool has_vector_path() { return detail::vector_path_built; }

void clear(const Canvas& canvas, Color color) {
    const Rect area = canvas.area();
    const std::uint32_t pixel = detail::mix(0, detail::opaque_pixel(color), color.a);
    for (int y = area.y0; y < area.y1 && !area.empty(); ++y) {
        std::fill_n(canvas.pixel(area.x0, y), area.width(), pixel);
    }
}

void draw(const Canvas& canvas, const Shape& shape, Color color, Path path) {
    if constexpr (detail::vector_path_built) {
        if (path == Path::vector) {
            detail::draw_vector(canvas, shape, color);
            return;
        }
    }
    rasterize(shape, canvas.area(), [&](Span span, std::uint8_t coverage) {
        paint_run(canvas.pixel(span.x0, span.y), span.x1 - span.x0, color, coverage);
    });
}

} // namespace ellipse
