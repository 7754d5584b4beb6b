#include "ui/kit/plot.hpp"

#include "ui/kit/inventory.hpp"

#include <glm/common.hpp>

#include <utility>
#include <variant>

namespace ellipse::ui {
namespace {

void draw_mark(const Pen& pen, const Drawing::Fill& fill) {
    pen.fill(fill.min, fill.max, fill.color);
}

void draw_mark(const Pen& pen, const Drawing::Stroke& stroke) {
    for (const analytic::Polyline& line : stroke.lines) {
        if (line.size() == 1) {
            pen.dot(line[0], stroke.width / 2, stroke.color, stroke.color);
        } else {
            pen.polyline(line, stroke.color, stroke.width);
        }
    }
}

void draw_mark(const Pen& pen, const Drawing::Text& text) {
    const bool small = text.face.size <= typeface_of(Font::small).size;
    pen.text(text.at, {text.align, 0.5}, text.words, text.color,
             small            ? Font::small
             : text.face.bold ? Font::bold
                              : Font::regular);
}

} // namespace

output::Typeface typeface_of(Font face) {
    return {font_size(face) / output::Typeface::line_in_ems, face == Font::bold};
}

void draw_marks(const Pen& pen, const Drawing& drawing) {
    for (const Drawing::Mark& mark : drawing.marks) {
        std::visit([&](const auto& each) { draw_mark(pen, each); }, mark);
    }
}

Chart show_chart(const char* name, glm::dvec2 size, Axis x, Axis y) {
    Chart chart{{}, {}, std::move(x), std::move(y)};
    size = glm::max(size, 1.0);
    const glm::dvec2 corner = vec(ImGui::GetCursorScreenPos());
    ImGui::InvisibleButton(name, im(size));
    const double margin = em(1.1F);
    chart.min = corner + glm::dvec2{em(chart.y.unit.empty() ? 2.2F : 3.6F), em(0.5F)};
    chart.max = glm::max(glm::floor(corner + size) - margin, chart.min + 1.0);
    list_control(name, Box::around((chart.min + chart.max) / 2.0, 0));

    Drawing frame;
    chart.add_frame(frame, typeface_of(Font::small), margin - em(0.2F));
    draw_marks(Pen({corner, corner + size}), frame);
    return chart;
}

} // namespace ellipse::ui
