#include "ui/step/close_up.hpp"

#include "export/step_figure.hpp"
#include "ui/kit/inventory.hpp"
#include "ui/kit/plot.hpp"
#include "ui/kit/widgets.hpp"

#include <algorithm>
#include <cmath>
#include <variant>

namespace ellipse::ui {
namespace {

output::Drawing marks_in(const lab::View& view, const StepState& state,
                         const lesson::Moment& moment, bool with_curve) {
    const Rect visible = view.visible_pixels();
    const glm::ivec2 low = state.lesson_pixel({visible.x0, visible.y1 - 1});
    const glm::ivec2 high = state.lesson_pixel({visible.x1 - 1, visible.y0});
    output::Drawing marks;
    output::add_step(marks,
                     {.area = {low.x, low.y, high.x + 1, high.y + 1},
                      .origin = view.window_from_canvas(state.canvas_from_lesson({0, 0})),
                      .cell = view.zoom(),
                      .face = typeface_of(view.zoom() >= em(4.5F) ? Font::regular : Font::small),
                      .with_curve = with_curve,
                      .asking = state.asking()},
                     state.stepper, moment);
    return marks;
}

/// In two opposite corners, if the curve does pass between them.
void name_sides(const Sheet& sheet, const StepState& state, const output::Drawing& marks) {
    for (const output::Drawing::Mark& mark : marks.marks) {
        if (const auto* const text = std::get_if<output::Drawing::Text>(&mark)) {
            const glm::dvec2 size{text->face.width_of(text->words), text->face.line_height()};
            sheet.labels.keep_clear(Box{text->at - size / 2.0, text->at + size / 2.0}.grown(1));
        }
    }
    const Box box = sheet.pen.box().grown(-em(0.2F));
    for (const bool inside : {true, false}) {
        const glm::dvec2 corner =
            inside ? glm::dvec2{box.min.x, box.max.y} : glm::dvec2{box.max.x, box.min.y};
        const glm::dvec2 side = inside ? glm::dvec2{1, -1} : glm::dvec2{-1, 1};
        const char* const word = inside ? "inside" : "outside";
        const auto holds_at = [&](glm::dvec2 share) {
            const glm::dvec2 at = state.lesson_from_canvas(
                sheet.view.canvas_from_window(corner + share * side * text_size(word)));
            const Ellipse& e = sheet.shape.ellipse;
            return (std::hypot(at.x / e.rx, at.y / e.ry) < 1) == inside;
        };
        if (holds_at({0, 0}) && holds_at({1, 0}) && holds_at({0, 1}) && holds_at({1, 1})) {
            sheet.labels.add({.point = corner,
                              .text = word,
                              .side = side,
                              .color = theme::muted,
                              .plate = {0, 0, 0, 0},
                              .freedom = 0});
        }
    }
}

} // namespace

void show_close_up(StepState& state, const lesson::Moment& moment, double height, bool with_curve) {
    const lesson::Step& step = moment.step;
    ImGui::InvisibleButton("close-up",
                           im({std::max(ImGui::GetContentRegionAvail().x, 1.0F), height}));
    const Box box = last_item();
    // The last pixel and its candidates always lie in one block of four.
    const lab::View view({box.min, box.size()},
                         state.canvas_from_lesson(glm::dvec2(step.from) + glm::dvec2{0.5, -0.5}),
                         std::floor(std::min(box.size().x, height) / 2.5));
    const bool picking = state.asking() && ImGui::IsItemHovered();
    const glm::ivec2 pointed = picking ? view.pixel_at(vec(ImGui::GetMousePos())) : glm::ivec2{};
    if (picking && state.quiz && ImGui::IsItemClicked()) {
        state.quiz->pick(state.stepper, state.lesson_pixel(pointed));
    }

    const Pen pen(box);
    Labels labels;
    const Sheet sheet{pen, labels, view, state.shape, theme::ink};
    pen.fill(box.min, box.max, theme::white);
    if (state.sign) {
        tint_inside(sheet);
    }
    const output::Drawing marks = marks_in(view, state, moment, with_curve);
    draw_marks(pen, marks);
    if (picking) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
        pen.fill(sheet.box_of(pointed).min, sheet.box_of(pointed).max, faded(theme::ink, 0.07));
    }
    if (with_curve) {
        name_sides(sheet, state, marks);
    }
    labels.draw_labels(pen);
    pen.frame(box, theme::line);

    for (const glm::ivec2 way : lesson::move::all) {
        const glm::dvec2 at = sheet.at(state.canvas_from_lesson(step.from + way));
        list_control("pixel " + output::pixel_name(step.from + way), {at, at});
    }
}

} // namespace ellipse::ui
