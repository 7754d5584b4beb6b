// Axes, and the frame of a chart. The window's charts and those in files are laid out by these.
#pragma once

#include "export/drawing.hpp"

#include <glm/vec2.hpp>

#include <span>
#include <string>
#include <vector>

namespace ellipse::output {

/// The least of 1, 2, 5, 10, 20, ... times a power of ten that is at least this.
[[nodiscard]] double round_step(double least);

struct Tick {
    double value;
    std::string label;
};

struct Axis {
    double low;
    double high;
    double step = 0; // between ticks; a round number that fits if 0
    std::string unit{};
    double per_unit = 1;       // a tick at 2000 is labelled 2 if this is 1000
    std::vector<Tick> named{}; // in place of even steps

    /// From 0 to a round number that is at least this, and at most so many steps away.
    [[nodiscard]] static Axis up_to(double value, int most_steps);

    /// About `spacing` apart or more, on an axis of this length.
    [[nodiscard]] std::vector<Tick> ticks(double length, double spacing) const;
};

struct Chart {
    glm::dvec2 min; // of the field that the data goes in
    glm::dvec2 max;
    Axis x;
    Axis y;

    [[nodiscard]] glm::dvec2 point_from_value(glm::dvec2 value) const;
    [[nodiscard]] glm::dvec2 value_from_point(glm::dvec2 point) const;

    /// The rectangle between two values.
    [[nodiscard]] Drawing::Fill bar(glm::dvec2 from, glm::dvec2 to, Color color) const;
    /// Adds a crisp line through values, each of which is level with the last or in line above it.
    void add_steps(Drawing& drawing, std::span<const glm::dvec2> values, Color color) const;

    /// Adds a white field with its grid, and labels to the left of it and below. None goes more
    /// than `overhang` past the field's right end.
    void add_frame(Drawing& drawing, Typeface face, double overhang) const;
};

} // namespace ellipse::output
