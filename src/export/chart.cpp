#include "export/chart.hpp"

#include <fmt/format.h>
#include <glm/common.hpp>

#include <algorithm>
#include <cmath>

namespace ellipse::output {

double round_step(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    const double rest = least / power;
    return power * (rest <= 1 ? 1 : rest <= 2 ? 2 : rest <= 5 ? 5 : 10);
}

Axis Axis::up_to(double value, int most_steps) {
    const double step = round_step(std::max(value, 1e-6) / most_steps);
    return {0, step * std::max(std::ceil(value / step), 1.0)};
}

std::vector<Tick> Axis::ticks(double length, double spacing) const {
    if (!named.empty()) {
        return named;
    }
    const double least = (high - low) * spacing / length;
    const double apart = step > 0 ? step * std::ceil(0.7 * least / step) : round_step(least);
    std::vector<Tick> even;
    const double first = std::ceil(low / apart);
    // Rounding must not lose a tick at the very end.
    for (int i = 0; first + i <= high / apart + 1e-9; ++i) {
        const double value = (first + i) * apart;
        even.push_back({value, fmt::format("{}{:g}{}", value < 0 ? "−" : "",
                                           std::abs(value / per_unit), unit)});
    }
    return even;
}

glm::dvec2 Chart::point_from_value(glm::dvec2 value) const {
    return {glm::mix(min.x, max.x, (value.x - x.low) / (x.high - x.low)),
            glm::mix(max.y, min.y, (value.y - y.low) / (y.high - y.low))};
}

glm::dvec2 Chart::value_from_point(glm::dvec2 point) const {
    const glm::dvec2 share = (point - min) / (max - min);
    return {glm::mix(x.low, x.high, share.x), glm::mix(y.high, y.low, share.y)};
}

Drawing::Fill Chart::bar(glm::dvec2 from, glm::dvec2 to, Color color) const {
    const glm::dvec2 a = point_from_value(from);
    const glm::dvec2 b = point_from_value(to);
    return {glm::min(a, b), glm::max(a, b), color};
}

void Chart::add_steps(Drawing& drawing, std::span<const glm::dvec2> values, Color color) const {
    for (std::size_t i = 1; i < values.size(); ++i) {
        const Drawing::Fill piece = bar(values[i - 1], values[i], color);
        drawing.add(Drawing::Fill{piece.min - 1.0, piece.max + 1.0, color});
    }
}

void Chart::add_frame(Drawing& drawing, Typeface face, double overhang) const {
    const Color faint = mix(white, rule_color, 0.5);
    const double em = face.size;
    drawing.add(Drawing::Fill{min, max, white});
    for (const Tick& tick : x.ticks(max.x - min.x, 4.5 * em)) {
        const double at = std::round(point_from_value({tick.value, 0}).x);
        const double furthest = max.x + overhang - face.width_of(tick.label) / 2;
        drawing.add(Drawing::Fill{{at, min.y}, {at + 1, max.y}, faint});
        drawing.add(Drawing::Text{
            tick.label, {std::min(at, furthest), max.y + 0.8 * em}, face, muted_color});
    }
    for (const Tick& tick : y.ticks(max.y - min.y, 1.85 * em)) {
        const double at = std::round(point_from_value({0, tick.value}).y);
        drawing.add(Drawing::Fill{{min.x, at}, {max.x, at + 1}, faint});
        // The lowest stays clear of the numbers along the bottom.
        drawing.add(Drawing::Text{
            tick.label, {min.x - 0.4 * em, std::min(at, max.y - 0.5 * em)}, face, muted_color, 1});
    }
    drawing.frame(min - 1.0, max + 1.0, rule_color);
}

} // namespace ellipse::output
