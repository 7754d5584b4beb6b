// Ellipses that each teach something.
#pragma once

#include "ellipse/raster/shape.hpp"

#include <array>

namespace ellipse::lab {

struct Preset {
    const char* name;
    const char* lesson;
    Shape shape;
    bool shows_a_fault = false; // so Compare opens on the difference
};

inline constexpr const char* lost_tips_lesson =
    "When rx ≥ 8ry², the textbook reaches y = 0 early and stops short of the tips.";

inline constexpr std::array<Preset, 7> presets{{
    {"The classic: 8, 6",
     "The example worked in most courses. Here the textbook and the exact rule agree.",
     {{0, 0, 8, 6}, Algorithm::textbook}},
    {"Lost tips: 100, 2", lost_tips_lesson, {{0, 0, 100, 2}, Algorithm::textbook}, true},
    {"Upright: 2, 3",
     "The textbook makes this a rounded box. Compare 3, 2, which should be its transpose.",
     {{0, 0, 2, 3}, Algorithm::textbook},
     true},
    {"On its side: 3, 2",
     "The radii of 2, 3 swapped, yet not its transpose: the two regions are not treated alike.",
     {{0, 0, 3, 2}, Algorithm::textbook},
     true},
    {"Square corner: radius 4",
     "The pixel (3, 3) is nearest to two crossings of the curve, so the exact rule keeps the "
     "corner.",
     {{0, 0, 4, 4}}},
    {"Even box: 32 × 20",
     "An even size puts the centre between pixels. The textbook cannot draw it at all.",
     {Ellipse::from_box(-16, -10, 32, 20)}},
    {"Radius of a billion",
     "A radius of a billion, close up. The walk jumps to what is in view, and stays exact.",
     {{0, 0, 1e9, 1e9}}},
}};

} // namespace ellipse::lab
