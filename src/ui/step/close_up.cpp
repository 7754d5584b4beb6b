// One step, magnified: the last pixel, the candidates, the midpoints and the curve between them.
#include "export/step_figure.hpp"
#include "ui/kit/inventory.hpp"
#include "ui/kit/plot.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/step/state.hpp"

#include <algorithm>
#include <cmath>
#include <variant>

namespace ellipse::ui {
namespace {

/// In two opposite corners, if the curve does pass between them.
void name_sides(const Sheet& sheet, const StepState& state, const Drawing& marks) {
    for (const Drawing::Mark& mark : marks.marks) {
        if (const auto* const text = std::get_if<Drawing::Text>(&mark)) {
            const glm::dvec2 size{text->face.width_of(text->words), text->face.line_height()};
            sheet.labels.keep_clear(Box{text->at - size / 2.0, text->at + size / 2.0}.grown(1));
        }
    }
    const Box box = sheet.pen.box().grown(-em(0.2F));
    for (const bool inside : {true, false}) {
        const glm::dvec2 side = inside ? glm::dvec2{1, -1} : glm::dvec2{-1, 1};
        const glm::dvec2 corner = box.at(0.5 - side / 2.0);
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
    pen.fill(box, theme::white);
    if (state.sign) {
        tint_inside(sheet);
    }
    Drawing marks;
    output::add_step(marks,
                     {.area = state.lesson_area(view.visible_pixels()),
                      .origin = view.window_from_canvas(state.canvas_from_lesson({0, 0})),
                      .cell = view.zoom(),
                      .face = typeface_of(view.zoom() >= em(4.5F) ? Font::regular : Font::small),
                      .with_curve = with_curve,
                      .asking = state.asking()},
                     state.stepper, moment);
    draw_marks(pen, marks);
    if (picking) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
        pen.fill(sheet.box_of(pointed), faded(theme::ink, 0.07));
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
