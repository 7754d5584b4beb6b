#include "lab/framebuffer.hpp"

#include "lab/settings.hpp"

namespace ellipse::lab {

Canvas Framebuffer::begin(Rect visible, Rect content, Color background) {
    pixels_.resize(static_cast<std::size_t>(visible.width() * visible.height()));
    const Canvas canvas = Canvas(pixels_, visible).clipped(content);
    clear(canvas, background);
    return canvas;
}

std::int64_t PixelCounter::count(const Shape& shape, Rect clip) {
    if (shape != shape_ || clip != clip_) {
        shape_ = shape;
        clip_ = clip;
        count_ = analytic::count(shape, clip);
    }
    return count_;
}

void draw_picture(const Canvas& canvas, const Figure& figure) {
    draw(canvas, {&figure, 1}, 1, path_taken({.figure = figure}));
}

void put(const Canvas& canvas, int x, int y, Color color) {
    const Rect area = canvas.area();
    if (area.x0 <= x && x < area.x1 && area.y0 <= y && y < area.y1) {
        clear(canvas.clipped({x, y, x + 1, y + 1}), color);
    }
}

void put(const Canvas& canvas, const analytic::SpanSet& spans, Color color) {
    for (const Span& span : spans) {
        clear(canvas.clipped(analytic::rect_of(span)), color);
    }
}

} // namespace ellipse::lab
