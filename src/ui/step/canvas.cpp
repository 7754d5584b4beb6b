#include "ui/step/state.hpp"

#include "export/colors.hpp"
#include "lab/framebuffer.hpp"
#include "lab/palette.hpp"
#include "lesson/commentary.hpp"
#include "lesson/faults.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

namespace ellipse::ui {
namespace {

constexpr double mirror_strength = 0.35;
/// Dark, so that the curve can be seen on it.
constexpr Color stray_color{0x8f, 0x0f, 0x32};
constexpr Color inside_tint = faded({0x00, 0x9e, 0x73}, 0.16);

bool compares_code(const StepState& state) {
    return is_changed(state.stepper.recipe()) && !state.quiz;
}

void draw_sign(const Sheet& sheet, glm::dvec2 at, Int128 value) {
    const double reach = std::round(std::min<double>(sheet.view.zoom() / 5.5, em(0.35F)));
    const double half = std::max(std::round(reach / 3), 1.0) / 2;
    if (value == 0) {
        sheet.pen.dot(at, reach, output::curve_color, output::curve_color);
        return;
    }
    // About the middle of a window pixel, or else a thin cross comes out lopsided.
    at = glm::round(at - half) + half;
    const Color color = value < 0 ? theme::success : Color{0xa6, 0xaf, 0xbd};
    const glm::dvec2 arm{reach + half - 1, half};
    sheet.pen.fill(at - arm, at + arm, color);
    if (value > 0) {
        sheet.pen.fill(at - glm::dvec2{arm.y, arm.x}, at + glm::dvec2{arm.y, arm.x}, color);
    }
}

/// The tangent at the point where the curve turns steep.
void draw_slope(const Sheet& sheet, const StepState& state) {
    const lesson::Radii radii = state.stepper.radii();
    const glm::dvec2 at = sheet.at(state.canvas_from_lesson(lesson::region_boundary(radii)));
    const double reach = std::max<double>(em(2.6F), 2 * sheet.view.zoom());
    if (radii.rx > 0 && radii.ry > 0 && sheet.pen.reaches(at, reach)) {
        sheet.pen.dashed_line(at - reach, at + reach, theme::muted, em(0.08F));
        sheet.pen.dot(at, em(0.2F), output::curve_color, output::curve_color);
        sheet.labels.avoid(std::array{at - reach, at + reach});
        sheet.labels.add({.point = at,
                          .text = "slope −1",
                          .side = {1, -1},
                          .gap = em(0.4F),
                          .color = theme::muted});
    }
}

/// Solid inside the curve and hollow outside it; grey while that is the question.
void draw_midpoints(const Sheet& sheet, const StepState& state, const lesson::Step& step) {
    const double radius = std::clamp<double>(sheet.view.zoom() / 5, 3, em(0.45F));
    for (const lesson::Test& test : step.tests()) {
        const glm::dvec2 at = state.canvas_from_lesson(test.midpoint);
        const Color inside = test.inside ? theme::ink : theme::white;
        sheet.pen.dot(sheet.at(at), 1.25 * radius, theme::white, theme::white);
        sheet.dot(at, radius, state.asking() ? theme::line : inside, theme::ink);
    }
}

void name_midpoints(const Sheet& sheet, const StepState& state, const lesson::Step& step) {
    for (std::size_t i = 0; i < step.test_count; ++i) {
        const glm::dvec2 midpoint = step.tests()[i].midpoint;
        const std::string_view letter = lesson::midpoint_name(state.stepper.recipe(), i);
        sheet.labels.add({.point = sheet.at(state.canvas_from_lesson(midpoint)),
                          .text = fmt::format("{} {}", letter, lesson::point(midpoint)),
                          .side = step.region == 1 ? glm::dvec2{1, 0} : glm::dvec2{0, 1},
                          .gap = 0.55 * sheet.view.zoom(),
                          .face = Font::bold});
    }
}

} // namespace

void paint_walk(const Canvas& canvas, const StepState& state, bool under_work) {
    const Rect area = state.lesson_area(canvas.area());
    const auto put = [&](const lesson::Lit& lit, Color color) {
        const glm::ivec2 pixel = state.canvas_from_lesson(lit.pixel);
        lab::put(canvas, pixel.x, pixel.y, color);
    };
    const bool compares = compares_code(state) && !under_work;
    std::vector<std::pair<int, int>> right;
    if (compares) {
        state.unchanged.for_each_lit(area, state.unchanged.size(), [&](const lesson::Lit& lit) {
            put(lit, lab::palette::agreed);
            right.emplace_back(lit.pixel.x, lit.pixel.y);
        });
        std::sort(right.begin(), right.end());
    }
    const auto paint = [&](int steps, bool pale) {
        state.stepper.for_each_lit(area, steps, [&](const lesson::Lit& lit) {
            const bool strong = !pale && !lit.mirrored;
            const std::pair pixel(lit.pixel.x, lit.pixel.y);
            put(lit, compares && !std::binary_search(right.begin(), right.end(), pixel)
                         ? output::mix(theme::white, stray_color, strong ? 1 : 0.65)
                         : output::region_color(lit.region, strong ? 1 : mirror_strength));
        });
    };
    if (compares || under_work) {
        paint(state.stepper.size(), true);
    }
    if (!under_work) {
        paint(state.steps_shown(), false);
    }
}

void describe_walk(Labels& labels, const StepState& state) {
    if (state.stepper.recipe().names_regions()) {
        labels.key(output::region_color(1), "Region 1");
        labels.key(output::region_color(2), "Region 2");
    } else {
        labels.key(output::region_color(1), "Walked");
    }
    if (compares_code(state) && state.change_is_hidden) {
        labels.remark("No pixel changes on these radii");
    } else if (compares_code(state)) {
        labels.key(stray_color, "Wrong");
        labels.key(lab::palette::agreed, "Left out");
    } else if (!state.sign) {
        labels.key(output::region_color(1, mirror_strength), "Mirrored");
    }
    if (state.sign) {
        labels.key(inside_tint, "F < 0");
        labels.key(theme::white, "F > 0");
    }
}

void tint_inside(const Sheet& sheet) {
    const Ellipse& e = sheet.shape.ellipse;
    const Pen& pen = sheet.pen;
    for (auto row = static_cast<int>(pen.min().y); row < pen.max().y; ++row) {
        const double y = sheet.view.canvas_from_window({0, row + 0.5}).y - e.cy;
        if (std::abs(y) < e.ry) {
            const double x = e.rx * std::sqrt((e.ry - y) * (e.ry + y)) / e.ry;
            pen.fill({sheet.at({e.cx - x, 0}).x, row}, {sheet.at({e.cx + x, 0}).x, row + 1},
                     inside_tint);
        }
    }
}

void draw_signs(const Sheet& sheet, const StepState& state) {
    const auto four_f_at = [&](glm::ivec2 pixel) {
        return lesson::four_f(state.stepper.recipe(), state.stepper.radii(),
                              state.lesson_from_canvas(pixel));
    };
    tint_inside(sheet);
    if (sheet.view.zoom() >= em(0.7F)) {
        const Rect visible = sheet.view.visible_pixels();
        for (int y = visible.y0; y < visible.y1; ++y) {
            for (int x = visible.x0; x < visible.x1; ++x) {
                draw_sign(sheet, sheet.at({x, y}), four_f_at({x, y}));
            }
        }
    }
    if (const std::optional<glm::ivec2> pixel = sheet.pointed) {
        sheet.labels.add(
            {.point = sheet.at(*pixel),
             .text = fmt::format("F{} = {}", lesson::point(state.lesson_from_canvas(*pixel)),
                                 lesson::number(four_f_at(*pixel))),
             .gap = std::min<double>(sheet.view.zoom() / 2, em(2)) + em(0.3F),
             .color = theme::white,
             .plate = theme::ink,
             .face = Font::regular});
    }
}

void draw_step(const Sheet& sheet, const StepState& state, bool crowded, bool named) {
    const lesson::Recipe& walk = state.stepper.recipe();
    if (const std::optional<glm::ivec2> centre = state.centre_to_add()) {
        sheet.dot(*centre, em(0.2F), theme::ink, theme::ink);
        sheet.labels.add({.point = sheet.at(*centre),
                          .text = "centre " + lesson::point(*centre),
                          .side = {0, 1},
                          .gap = em(0.4F)});
    }
    const std::optional<lesson::Moment> moment = state.stepper.moment();
    if (!moment) {
        return;
    }

    // While the step is a question, it shows all the tests that it might make, and no fault.
    const bool asking = state.asking();
    lesson::Step step = moment->step;
    step.test_count = asking ? most_tests(walk) : step.test_count;
    const auto fault = asking ? std::nullopt : lesson::fault_at(walk, *moment);

    const double zoom = sheet.view.zoom();
    const auto box_of = [&](glm::ivec2 pixel) {
        return sheet.box_of(state.canvas_from_lesson(pixel));
    };
    const auto name = [&](const char* what, glm::ivec2 pixel, glm::dvec2 side, Color color) {
        sheet.labels.add({sheet.at(state.canvas_from_lesson(pixel)), what + lesson::point(pixel),
                          side, 0.7 * zoom + em(0.1F), color});
    };
    if (!moment->before) {
        name("start ", step.from, {0, -1}, theme::ink);
    }
    if (fault) {
        name("misses ", fault->wanted, {-1, 1}, theme::danger);
    }
    if (!crowded && (walk.names_regions() || walk.is_circle())) {
        draw_slope(sheet, state);
    }
    if (!crowded && !asking) {
        for (const glm::ivec2 image : lesson::mirror_images(walk, step.to)) {
            sheet.pen.frame(box_of(image), theme::muted);
        }
    }

    const double bold = std::round(std::clamp<double>(zoom / 10, 1, em(0.22F)));
    for (const glm::ivec2 pixel : lesson::candidates(step)) {
        sheet.pen.frame(box_of(pixel), theme::ink, !asking && pixel == step.to ? bold : 1);
        sheet.labels.keep_clear(box_of(pixel));
    }
    if (fault) {
        const Box lost{box_of(fault->first_wanted()).min, box_of(fault->wanted).max};
        sheet.pen.fill(lost, faded(theme::danger, 0.12));
        sheet.pen.frame(lost, theme::danger, std::max(bold, 2.0));
        sheet.labels.keep_clear(box_of(fault->wanted));
    }

    // Dots would hide small pixels, and tiny ones are hard to find.
    if (zoom >= (step.test_count > 1 ? 16 : 10)) {
        draw_midpoints(sheet, state, step);
    } else if (zoom < 6) {
        const Box finder = Box::around(box_of(step.from).centre(), em(0.9F));
        sheet.pen.frame(finder, theme::ink);
        sheet.labels.keep_clear(finder);
    }
    if (named && zoom >= em(1)) {
        name_midpoints(sheet, state, step);
    }
}

} // namespace ellipse::ui
