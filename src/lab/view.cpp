#include "lab/view.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <cmath>

namespace ellipse::lab {
namespace {

/// Past every shape, with room left in an int for the view around it.
constexpr double farthest = 2.1e9;

double allowed_zoom(const Viewport& viewport, double zoom) {
    // One texel is one canvas pixel, so zooming out is bounded by the framebuffer that it needs.
    const double by_size = std::max(viewport.size.x, viewport.size.y) / (viewport.max_texels - 2);
    const double least = std::max(0.25 / viewport.device_ratio, by_size);
    constexpr double greatest = 256;
    return std::max(std::min(zoom, greatest), least);
}

glm::ivec2 pixel_containing(glm::dvec2 point) { return glm::floor(point + 0.5); }

} // namespace

View::View(const Viewport& viewport, glm::dvec2 centre, double zoom)
    : viewport_(viewport), centre_(glm::clamp(centre, -farthest, farthest)),
      zoom_(allowed_zoom(viewport, zoom)) {}

glm::dvec2 View::window_from_canvas(glm::dvec2 point) const {
    return viewport_.min + viewport_.size / 2.0 + (point - centre_) * zoom_;
}

glm::dvec2 View::canvas_from_window(glm::dvec2 point) const {
    return centre_ + (point - viewport_.min - viewport_.size / 2.0) / zoom_;
}

glm::ivec2 View::pixel_at(glm::dvec2 window_point) const {
    return pixel_containing(canvas_from_window(window_point));
}

analytic::Bounds View::visible_window() const {
    return {canvas_from_window(viewport_.min), canvas_from_window(viewport_.min + viewport_.size)};
}

Rect View::visible_pixels() const {
    const glm::ivec2 first = pixel_at(viewport_.min);
    const glm::ivec2 last = pixel_at(viewport_.min + viewport_.size);
    return {first.x, first.y, last.x + 1, last.y + 1};
}

bool View::shows(Rect pixels) const {
    const analytic::Bounds window = visible_window();
    return window.min.x <= pixels.x0 - 0.5 && window.min.y <= pixels.y0 - 0.5 &&
           window.max.x >= pixels.x1 - 0.5 && window.max.y >= pixels.y1 - 0.5;
}

View View::zoomed(double factor, glm::dvec2 window_point) const {
    const glm::dvec2 anchor = canvas_from_window(window_point);
    const double zoom = allowed_zoom(viewport_, zoom_ * factor);
    return {viewport_, anchor + (centre_ - anchor) * (zoom_ / zoom), zoom};
}

View View::panned(glm::dvec2 window_offset) const {
    return {viewport_, centre_ - window_offset / zoom_, zoom_};
}

View View::fitted(Rect pixels) const {
    const glm::dvec2 corner{pixels.x0 - 0.5, pixels.y0 - 0.5};
    const glm::dvec2 size{pixels.width(), pixels.height()};
    const glm::dvec2 room = 0.88 * viewport_.size * viewport_.device_ratio / (size + 1.0);
    const double largest = std::max(96.0, viewport_.size.y / 8);
    double device_zoom = std::min({room.x, room.y, largest * viewport_.device_ratio});
    device_zoom = device_zoom >= 1 ? std::floor(device_zoom) : device_zoom;
    const View view(viewport_, corner + size / 2.0, device_zoom / viewport_.device_ratio);

    // Put the borders of canvas pixels on those of device pixels.
    const glm::dvec2 device = view.window_from_canvas(corner) * viewport_.device_ratio;
    return view.panned((glm::round(device) - device) / viewport_.device_ratio);
}

} // namespace ellipse::lab
