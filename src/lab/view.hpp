// The one transform between the canvas and the window. Texture, overlays and mouse all go through
// it.
//
// Window coordinates are the cursor's. On a HiDPI screen each is `device_ratio` device pixels.
#pragma once

#include "ellipse/analytic/region.hpp"
#include "ellipse/raster/span.hpp"

#include <glm/vec2.hpp>

namespace ellipse::lab {

struct Viewport {
    glm::dvec2 min{};
    glm::dvec2 size{1, 1};
    double device_ratio = 1;
    int max_texels = 4096; // along one side of the framebuffer

    friend bool operator==(const Viewport&, const Viewport&) = default;
};

class View {
public:
    View() = default;
    View(const Viewport& viewport, glm::dvec2 centre, double zoom);

    [[nodiscard]] const Viewport& viewport() const { return viewport_; }
    [[nodiscard]] glm::dvec2 centre() const { return centre_; }
    /// Window units for each canvas pixel.
    [[nodiscard]] double zoom() const { return zoom_; }
    /// Device pixels for each canvas pixel; 1 is 100%.
    [[nodiscard]] double device_zoom() const { return zoom_ * viewport_.device_ratio; }

    [[nodiscard]] glm::dvec2 window_from_canvas(glm::dvec2 point) const;
    [[nodiscard]] glm::dvec2 canvas_from_window(glm::dvec2 point) const;
    [[nodiscard]] glm::ivec2 pixel_at(glm::dvec2 window_point) const;

    [[nodiscard]] analytic::Bounds visible_window() const;
    [[nodiscard]] Rect visible_pixels() const;
    /// Whether all of these pixels are in view.
    [[nodiscard]] bool shows(Rect pixels) const;

    /// The canvas point under `window_point` stays there.
    [[nodiscard]] View zoomed(double factor, glm::dvec2 window_point) const;
    [[nodiscard]] View panned(glm::dvec2 window_offset) const;
    /// With a margin, and with whole device pixels for each canvas pixel where that costs little.
    [[nodiscard]] View fitted(Rect pixels) const;

private:
    Viewport viewport_;
    glm::dvec2 centre_{};
    double zoom_ = 1;
};

} // namespace ellipse::lab
