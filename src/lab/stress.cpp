#include "lab/stress.hpp"

#include "ellipse/analytic/comparison.hpp"
#include "ellipse/raster/rasterize.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace ellipse::lab {
namespace {

/// SplitMix64: any ellipse's numbers come from its index alone, so a million take no memory.
std::uint64_t scramble(std::int64_t seed, std::uint64_t index) {
    std::uint64_t z =
        static_cast<std::uint64_t>(seed) * 0xd1342543de82ef95 + index * 0x9e3779b97f4a7c15;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return z ^ (z >> 31);
}

/// Takes 16 bits, as a number in [0, 1).
double take_unit(std::uint64_t& bits) {
    const double unit = static_cast<double>(bits & 0xffff) / 0x10000;
    bits >>= 16;
    return unit;
}

/// A whole-pixel position going to and fro between two walls.
double bounce(int first, int last, int reach, std::uint64_t& bits, double seconds) {
    const double start = 2 * take_unit(bits);
    const double phase = start + (0.04 + 0.2 * take_unit(bits)) * seconds;
    const double share =
        std::abs(phase - static_cast<double>(static_cast<std::int64_t>(phase / 2) * 2) - 1);
    const int position =
        first + reach + static_cast<int>(share * std::max(last - first - 2 * reach - 1, 0));
    return std::clamp(position, -max_exact_radius, max_exact_radius);
}

} // namespace

void StressScene::make_models(const Figure& style, std::int64_t seed) {
    constexpr std::array<Color, 6> palette{{{0x00, 0x72, 0xb2},
                                            {0xe6, 0x9f, 0x00},
                                            {0x00, 0x9e, 0x73},
                                            {0xcc, 0x79, 0xa7},
                                            {0x56, 0xb4, 0xe9},
                                            {0xd5, 0x5e, 0x00}}};
    constexpr std::uint64_t model_count = 256;
    constexpr double widest_stroke = 16;
    style_ = style;
    seed_ = seed;
    models_.clear();
    for (std::uint64_t i = 0; i < model_count; ++i) {
        std::uint64_t bits = scramble(seed, ~i);
        Figure figure = style;
        Shape& shape = figure.shape;
        const auto radius = [&] { return std::floor(4 + 37 * take_unit(bits)); };
        shape = with_ellipse(shape, {0, 0, radius(), radius(),
                                     shape.ellipse.angle == 0 ? 0 : 360 * take_unit(bits)});
        if (shape.width) {
            shape.width = std::min(*shape.width, widest_stroke);
        }
        figure.color = palette[i % palette.size()];
        figure.color.a = style.color.a;
        if (figure.fill_color) {
            const Color other = palette[(i + 1) % palette.size()];
            figure.fill_color = Color{other.r, other.g, other.b, figure.fill_color->a};
        }
        const Rect box = bounds(shape);
        models_.push_back({figure, std::max(box.x1, box.y1) - 1, analytic::count(shape, box)});
    }
}

Workload StressScene::draw(const Canvas& canvas, const Settings& settings, double seconds,
                           const std::function<bool()>& interrupted) {
    if (models_.empty() || style_ != settings.figure || seed_ != settings.seed) {
        make_models(settings.figure, settings.seed);
    }
    constexpr std::size_t batch_size = 4096;
    const Rect area = canvas.area();
    Workload done;
    while (done.ellipses < settings.stress && (done.ellipses == 0 || !interrupted())) {
        batch_.clear();
        for (; done.ellipses < settings.stress && batch_.size() < batch_size; ++done.ellipses) {
            const auto index = static_cast<std::uint64_t>(done.ellipses);
            const Model& model = models_[index % models_.size()];
            std::uint64_t bits = scramble(settings.seed, index);
            Ellipse& e = batch_.emplace_back(model.figure).shape.ellipse;
            e.cx = bounce(area.x0, area.x1, model.reach, bits, seconds);
            e.cy = bounce(area.y0, area.y1, model.reach, bits, seconds);
            done.pixels += model.pixels;
        }
        ellipse::draw(canvas, batch_, settings.threads, settings.path);
    }
    return done;
}

} // namespace ellipse::lab
