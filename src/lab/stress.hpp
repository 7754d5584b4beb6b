// Many seeded ellipses bouncing about, in the style of one figure.
#pragma once

#include "lab/settings.hpp"

#include <cstdint>
#include <functional>
#include <vector>

namespace ellipse::lab {

/// What one frame rasterized.
struct Workload {
    std::int64_t ellipses = 0;
    std::int64_t pixels = 0;
};

class StressScene {
public:
    /// Draws settings.stress ellipses in batches, and stops early if `interrupted` says so between
    /// two. The pixel count is of whole ellipses, which all lie on a canvas of at least 100 by 100.
    Workload draw(const Canvas& canvas, const Settings& settings, double seconds,
                  const std::function<bool()>& interrupted);

private:
    /// The ellipses repeat a few hundred sizes, so their pixels are counted once and not every
    /// frame.
    struct Model {
        Figure figure;
        int reach; // from the centre to the farthest pixel
        std::int64_t pixels;
    };

    void make_models(const Figure& style, std::int64_t seed);

    Figure style_;
    std::int64_t seed_ = 0;
    std::vector<Model> models_;
    std::vector<Figure> batch_;
};

} // namespace ellipse::lab
