// What the benchmark asks of each renderer.
#pragma once

#include "ellipse/canvas/canvas.hpp"

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

namespace ellipse::bench {

inline constexpr int width = 1920;
inline constexpr int height = 1080;

/// Whole numbers, because some peers take nothing else.
struct Item {
    int x;
    int y;
    int rx;
    int ry;
    int angle; // used only by rotated styles
    Color color;
};

struct Style {
    bool fill = false;
    bool antialias = false;
    int stroke = 1;
    bool rotated = false;
    bool translucent = false;
    double offset = 0; // added to the centre

    [[nodiscard]] bool plain() const { return !antialias && stroke == 1 && !rotated; }
    [[nodiscard]] std::uint8_t alpha() const { return translucent ? 128 : 255; }
};

/// One way in which a renderer can draw a style: one public call for each item.
struct Way {
    std::string renderer;
    std::string name;
    std::function<void(std::span<std::uint32_t>, std::span<const Item>)> draw;
};

[[nodiscard]] Shape shape_of(const Item& item, const Style& style);

/// Each returns every way it has, or none.
[[nodiscard]] std::vector<Way> our_ways(const Style& style);
[[nodiscard]] std::vector<Way> agg_ways(const Style& style);
[[nodiscard]] std::vector<Way> cairo_ways(const Style& style);
[[nodiscard]] std::vector<Way> opencv_ways(const Style& style);
[[nodiscard]] std::vector<Way> libgd_ways(const Style& style);

} // namespace ellipse::bench
