#include "export/step_figure.hpp"

#include "export/colors.hpp"
#include "export/step_marks.hpp"
#include "lesson/commentary.hpp"
#include "lesson/faults.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace ellipse::output {
namespace {

constexpr double cell = 96;
constexpr double margin = 24;
constexpr glm::dvec2 grid_corner{96, margin};
constexpr double ruler_height = 56;
constexpr double caption_line = 44;

/// The first pixel and the count along one axis: all of a small quadrant and a pixel round it, or
/// else the part about the step.
std::pair<int, int> stretch_shown(int last, int at, int fewest, int most) {
    const int count = std::clamp(last + 2, fewest, most);
    return {std::max(std::min(at - count / 2, last + 1 - count), -1), count};
}

Rect area_shown(const lesson::Moment& moment) {
    const auto [x, columns] = stretch_shown(moment.radii.rx + 1, moment.step.to.x, 8, 15);
    const auto [y, rows] = stretch_shown(moment.radii.ry, moment.step.to.y, 3, 12);
    return {x, y, x + columns, y + rows};
}

/// Made smaller if it would be wider than `room`.
void add_fitted(Drawing& slide, Drawing::Text line, double room) {
    line.face.size *= std::min(room / line.face.width_of(line.words), 1.0);
    slide.add(std::move(line));
}

void add_rulers(Drawing& slide, const StepPicture& picture, double bottom) {
    for (int x = picture.area.x0; x < picture.area.x1; ++x) {
        const glm::dvec2 at{picture.drawing_from_lesson({x, 0}).x, bottom + ruler_height / 2};
        add_fitted(slide, {lesson::number(4 * Int128{x}), at, {24}, muted_color}, cell - 12);
    }
    for (int y = picture.area.y0; y < picture.area.y1; ++y) {
        const glm::dvec2 at{grid_corner.x / 2 + 4, picture.drawing_from_lesson({0, y}).y};
        add_fitted(slide, {lesson::number(4 * Int128{y}), at, {24}, muted_color}, cell - 20);
    }
}

void add_caption(Drawing& slide, const lesson::Recipe& recipe, const lesson::Moment& moment,
                 double top) {
    const lesson::Commentary words = explain(recipe, moment);
    slide.title = fmt::format("{} walk, rx = {}, ry = {}: {}", lesson::title_of(recipe.walk),
                              moment.radii.rx, moment.radii.ry, words.heading);
    const double width = slide.size.x;
    glm::dvec2 at{width / 2, top + caption_line / 2};
    const auto line = [&](std::string what, Typeface face, Color color) {
        add_fitted(slide, {std::move(what), at, face, color}, width - 2 * margin);
        at.y += caption_line;
    };
    line(slide.title, {24}, muted_color);
    for (std::size_t i = 0; i < words.tests.size(); ++i) {
        line(fmt::format("{}, so {} is {}", words.tests[i], lesson::midpoint_name(recipe, i),
                         moment.step.tests()[i].inside ? "inside" : "outside"),
             {28, true}, ink_color);
    }
    const std::optional<lesson::StepFault> fault = lesson::fault_at(recipe, moment);
    line(fault ? fault->what : "The next pixel is " + lesson::point(moment.step.to), {24},
         fault ? danger_color : ink_color);
}

} // namespace

Drawing step_figure(const lesson::Stepper& stepper) {
    const std::optional<lesson::Moment> moment = stepper.moment();
    if (!moment) {
        throw std::invalid_argument(
            fmt::format("there is no step to show: with radii {} and {} the walk takes none",
                        stepper.radii().rx, stepper.radii().ry));
    }
    const Rect area = area_shown(*moment);
    const StepPicture picture{
        area, grid_corner + cell * glm::dvec2{0.5 - area.x0, area.y1 - 0.5}, cell, {20}};
    const glm::dvec2 grid_end = grid_corner + cell * glm::dvec2(area.width(), area.height());
    const double caption_top = grid_end.y + ruler_height;
    const double most_lines = static_cast<double>(most_tests(stepper.recipe())) + 2;

    Drawing slide{"", {grid_end.x + margin, caption_top + most_lines * caption_line + margin / 2}};
    add_step(slide, picture, stepper, *moment);
    add_rulers(slide, picture, grid_end.y);
    add_caption(slide, stepper.recipe(), *moment, caption_top);
    return slide;
}

platform::Content prepare_step_figure(const lesson::Stepper& stepper, Format format, int scale) {
    if (format != Format::png && format != Format::svg) {
        throw std::invalid_argument(fmt::format("the figure of a step is png or svg, not {}",
                                                format_names[static_cast<std::size_t>(format)]));
    }
    return [drawing = step_figure(stepper), format, scale](const platform::Write& write) {
        if (format == Format::png) {
            write_png(drawing, scale, write);
        } else {
            write_svg(drawing, scale, write);
        }
    };
}

} // namespace ellipse::output
