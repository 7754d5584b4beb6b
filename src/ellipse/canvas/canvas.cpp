#include "ellipse/canvas/canvas.hpp"

#include <stdexcept>
#include <string>

namespace ellipse {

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

} // namespace ellipse
