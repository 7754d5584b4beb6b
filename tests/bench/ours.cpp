#include "bench/renderers.hpp"

#include "ellipse/raster/exact.hpp"

#include <hwy/cache_control.h>

#include <memory>

namespace ellipse::bench {
namespace {

Shape shape_of(const Item& item, const Style& style) {
    Shape shape{.ellipse = {item.x + style.offset, item.y + style.offset, item.rx + 0.0,
                            item.ry + 0.0, style.rotated ? item.angle : 0.0},
                .fill = style.fill,
                .antialias = style.antialias};
    if (style.stroke != 1) {
        shape.width = style.stroke;
    }
    if (!style.whole()) {
        shape.arc = item.arc;
    }
    return shape;
}

Color color_of(const Item& item, const Style& style) {
    return {item.color.r, item.color.g, item.color.b, style.alpha()};
}

} // namespace

std::vector<Figure> figures_of(std::span<const Item> items, const Style& style) {
    std::vector<Figure> figures;
    figures.reserve(items.size());
    for (const Item& item : items) {
        figures.push_back({shape_of(item, style), color_of(item, style)});
    }
    return figures;
}

std::vector<Way> our_ways(const Style& style) {
    return {{"ellipse", "draw", [=](const Image& image, auto items) {
                 const Canvas canvas = image.canvas();
                 for (const Item& item : items) {
                     draw(canvas, shape_of(item, style), color_of(item, style));
                 }
             }}};
}

std::vector<Way> batch_ways(std::span<const Item> items, const Style& style, int /*width*/) {
    return {
        {"ellipse", "one batch", [figures = figures_of(items, style)](const Image& image, auto) {
             draw(image.canvas(), figures);
         }}};
}

std::vector<Way> plain_path_ways(std::span<const Item>, const Style& style, int /*width*/) {
    return {{"ellipse", "Path::plain", [=](const Image& image, auto items) {
                 const Canvas canvas = image.canvas();
                 for (const Item& item : items) {
                     draw(canvas, shape_of(item, style), color_of(item, style), Path::plain);
                 }
             }}};
}

std::vector<Way> floor_ways(std::span<const Item> items, const Style&, int width) {
    constexpr int line_pixels = 16;
    const auto offsets = std::make_shared<std::vector<std::uint32_t>>();
    for (const Item& item : items) {
        exact_outline(GridEllipse::from_radii(item.x, item.y, item.rx, item.ry), everywhere,
                      [&](Span span) {
                          for (int x = span.x0; x < span.x1; x += line_pixels) {
                              offsets->push_back(static_cast<std::uint32_t>(span.y * width + x));
                          }
                      });
    }
    const auto way = [&](const char* name, std::size_t ahead) {
        return Way{"ellipse", name, [=](const Image& image, auto) {
                       const std::span<const std::uint32_t> list = *offsets;
                       std::uint32_t* const pixels = image.pixels.data();
                       for (std::size_t i = 0; i + ahead < list.size(); ++i) {
                           if (ahead > 0) {
                               hwy::Prefetch(&pixels[list[i + ahead]]);
                           }
                           pixels[list[i]] = 1;
                       }
                   }};
    };
    return {way("listed stores", 0), way("listed and prefetched", 64)};
}

} // namespace ellipse::bench
