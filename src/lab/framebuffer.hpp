// The CPU's picture of what is in view, one element for each canvas pixel, redrawn every frame.
#pragma once

#include "ellipse/analytic/comparison.hpp"
#include "ellipse/canvas/canvas.hpp"

#include <cstdint>
#include <vector>

namespace ellipse::lab {

class Framebuffer {
public:
    /// Gives the part of `visible` that is in `content`, cleared. Only that part is drawn in and
    /// worth uploading. It is valid until the next call.
    [[nodiscard]] Canvas begin(Rect visible, Rect content, Color background);

private:
    std::vector<std::uint32_t> pixels_;
};

/// Counts a shape's pixels, which takes longer than drawing them, only when it has changed.
class PixelCounter {
public:
    [[nodiscard]] std::int64_t count(const Shape& shape, Rect clip);

private:
    Shape shape_;
    Rect clip_;
    std::int64_t count_ = 0;
};

/// Draws the window's one picture. A plain outline or fill takes the plain path, so that the
/// midpoint walk itself draws it.
void draw_picture(const Canvas& canvas, const Figure& figure);

/// These replace the pixels that are on the canvas.
void put(const Canvas& canvas, int x, int y, Color color);
void put(const Canvas& canvas, const analytic::SpanSet& spans, Color color);

} // namespace ellipse::lab
