// The CPU's picture of what is in view, one element for each canvas pixel, redrawn every frame.
#pragma once

#include "lab/session.hpp"
#include "lab/stress.hpp"

#include <cstdint>
#include <functional>
#include <vector>

namespace ellipse::lab {

struct Raster {
    Rect visible;
    /// The part of it that a shape or the grid can be in. Only this is cleared, drawn and worth
    /// uploading.
    Canvas content;
    /// Opaque, and the colour of all the rest.
    Color background;
    Workload workload;
};

class Framebuffer {
public:
    /// The result is valid until the next call. `interrupted` can cut a stress frame short.
    [[nodiscard]] Raster draw(const Session& session, const std::function<bool()>& interrupted);

    /// Counting takes longer than drawing. Called first, this keeps it out of the time of `draw`.
    void count_pixels(const Session& session);

private:
    std::vector<std::uint32_t> pixels_;
    StressScene stress_;
    Shape counted_shape_;
    Rect counted_clip_;
    std::int64_t count_ = 0;
};

/// Step and Compare have colours of their own, which need plain paper.
[[nodiscard]] Color canvas_background(const Session& session);

} // namespace ellipse::lab
