#include "ui/overlays.hpp"

#include <fmt/core.h>
#include <glm/common.hpp>

#include <algorithm>

namespace ellipse::ui {

void draw_axes(const Sheet& sheet, bool textbook_frame) {
    const Pen& pen = sheet.pen;
    const glm::dvec2 origin =
        textbook_frame ? glm::dvec2{sheet.shape.ellipse.cx, sheet.shape.ellipse.cy} : glm::dvec2{};
    const glm::dvec2 cross = sheet.at(origin);
    const Color color = faded(sheet.ink, 0.75);
    pen.fill({pen.min().x, cross.y - 0.5}, {pen.max().x, cross.y + 0.5}, faded(sheet.ink, 0.4));
    pen.fill({cross.x - 0.5, pen.min().y}, {cross.x + 0.5, pen.max().y}, faded(sheet.ink, 0.4));

    // The numbers stand along the top and the left, where they never cover a fitted shape. Each
    // axis has its name there, in place of 0.
    const analytic::Window window = sheet.view.visible_window();
    const glm::dvec2 first = window.min - origin;
    const glm::dvec2 last = window.max - origin;
    const auto number = [](double value) {
        return fmt::format("{}{:.0f}", value < 0 ? "−" : "", std::abs(value));
    };
    const double widest = std::max(text_size(number(first.x)).x, text_size(number(last.x)).x);
    const double step = round_step(std::max((widest + em(1.2F)) / sheet.view.zoom(), 1.0));
    const double tick = em(0.3F);
    // A square plate of paper, as round corners would double the frame's triangles.
    const auto write = [&](glm::dvec2 at, glm::dvec2 anchor, const std::string& words) {
        const glm::dvec2 padding{em(0.3F), em(0.175F)};
        const glm::dvec2 size = text_size(words) + 2.0 * padding;
        const glm::dvec2 corner = at - anchor * size;
        pen.fill(corner, corner + size, faded(sheet.paper, 0.85));
        pen.text(corner + padding, {0, 0}, words, color);
    };
    for (double i = std::ceil(first.x / step); i * step <= last.x; ++i) {
        const double x = sheet.at({origin.x + i * step, 0}).x;
        if (x - widest / 2 > pen.min().x + em(0.5F) && x + widest / 2 < pen.max().x - em(0.5F)) {
            write({x, pen.min().y + tick}, {0.5, 0},
                  i != 0           ? number(i * step)
                  : textbook_frame ? "y ↑"
                                   : "y ↓");
            pen.fill({x - 0.5, pen.min().y}, {x + 0.5, pen.min().y + tick}, color);
        }
    }
    for (double i = std::ceil(first.y / step); i * step <= last.y; ++i) {
        const double y = sheet.at({0, origin.y + i * step}).y;
        if (y > pen.min().y + em(2) && y < pen.max().y - em(0.6F)) {
            write({pen.min().x + tick, y}, {0, 0.5},
                  i != 0 ? number(textbook_frame ? -i * step : i * step) : "x →");
            pen.fill({pen.min().x, y - 0.5}, {pen.min().x + tick, y + 0.5}, color);
        }
    }
}

} // namespace ellipse::ui
