// Batches on several threads. Each band of rows belongs to one thread, which draws the figures that
// touch it in their order. Clipping never changes a pixel, so the banding cannot show.
#include "ellipse/canvas/canvas.hpp"
#include "ellipse/canvas/detail/layers.hpp"
#include "ellipse/raster/rasterize.hpp"

#include <algorithm>
#include <future>
#include <vector>

namespace ellipse {

void draw(const Canvas& canvas, std::span<const Figure> figures, int threads) {
    if (threads < 1 || threads > max_threads) {
        detail::refuse({"threads", "must be from 1 to 256"});
    }
    for (const Figure& figure : figures) {
        detail::require(check(figure.shape));
    }
    const Rect area = canvas.area();
    const std::int64_t bands = std::min<std::int64_t>(threads, area.height());
    const auto draw_band = [&](std::int64_t band) {
        const auto row = [&](std::int64_t i) {
            return static_cast<int>(area.y0 + area.height() * i / bands);
        };
        const Canvas view = canvas.clipped({area.x0, row(band), area.x1, row(band + 1)});
        for (const Figure& figure : figures) {
            detail::for_each_layer(
                figure, [&](const Shape& shape, Color color) { draw(view, shape, color); });
        }
    };
    if (area.empty()) {
        return;
    }
    std::vector<std::future<void>> others;
    for (std::int64_t band = 1; band < bands; ++band) {
        others.push_back(std::async(std::launch::async, draw_band, band));
    }
    draw_band(0);
    for (std::future<void>& other : others) {
        other.get();
    }
}

} // namespace ellipse
