#include "bench/renderers.hpp"

namespace ellipse::bench {

Shape shape_of(const Item& item, const Style& style) {
    Shape shape{.ellipse = {item.x + style.offset, item.y + style.offset, item.rx + 0.0,
                            item.ry + 0.0, style.rotated ? item.angle : 0.0},
                .fill = style.fill,
                .antialias = style.antialias};
    if (style.stroke != 1) {
        shape.width = style.stroke;
    }
    if (style.degrees != 360) {
        shape.arc = Arc{0, style.degrees + 0.0};
    }
    return shape;
}

std::vector<Way> our_ways(const Style& style) {
    return {{"ellipse", "draw", [=](std::span<std::uint32_t> pixels, std::span<const Item> items) {
                 const Canvas canvas(pixels, width, height);
                 for (const Item& item : items) {
                     const Color c = item.color;
                     draw(canvas, shape_of(item, style), {c.r, c.g, c.b, style.alpha()});
                 }
             }}};
}

} // namespace ellipse::bench
