#include "ui/check/marks.hpp"

#include "lab/palette.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

namespace ellipse::ui {
namespace {

constexpr Color right_color = theme::success;
constexpr Color extra_color = theme::danger;
constexpr Color missing_color = lab::palette::missing;

/// The walk has y up, about the picture's centre.
glm::dvec2 canvas_from_walk(checker::WidePixel point, const checker::Verdict& verdict) {
    const glm::dvec2 centre = verdict.task.centre.value_or(checker::Pixel{});
    return centre + glm::dvec2(verdict.alignment.turned(point)) * glm::dvec2{1, -1};
}

/// Calls back with the place in the window of each pixel in sight, but only once for each square
/// of the window that is `spacing` across. That bounds the drawing, however large the work.
template <class Mark>
void for_each_place(const Sheet& sheet, std::span<const checker::WidePixel> pixels,
                    const checker::Verdict& verdict, double spacing, Mark mark) {
    const Box box = sheet.pen.box().grown(sheet.view.zoom());
    const glm::vec<2, std::size_t> squares(box.size() / spacing + 1.0);
    std::vector<bool> taken(squares.x * squares.y);
    for (const checker::WidePixel pixel : pixels) {
        const glm::dvec2 at = sheet.at(canvas_from_walk(pixel, verdict));
        if (!box.holds(at)) {
            continue;
        }
        const glm::vec<2, std::size_t> square((at - box.min) / spacing);
        if (const std::size_t index = square.y * squares.x + square.x; !taken[index]) {
            taken[index] = true;
            mark(at);
        }
    }
}

} // namespace

Rect extent_of(const checker::Verdict& verdict) {
    const checker::Task& task = verdict.task;
    const glm::dvec2 radii{task.radii.rx, task.radii.ry};
    glm::dvec2 low = canvas_from_walk({}, verdict) - radii;
    glm::dvec2 high = canvas_from_walk({}, verdict) + radii;
    for (const checker::WidePixel pixel : verdict.comparison.extra) {
        constexpr double reach = 1 << 30;
        const glm::dvec2 at = glm::clamp(canvas_from_walk(pixel, verdict), 1 - reach, reach - 2);
        low = glm::min(low, at);
        high = glm::max(high, at);
    }
    return {static_cast<int>(low.x), static_cast<int>(low.y), static_cast<int>(high.x) + 1,
            static_cast<int>(high.y) + 1};
}

void draw_marks(const Sheet& sheet, const checker::Verdict& verdict) {
    const checker::Comparison& comparison = verdict.comparison;
    const Pen& pen = sheet.pen;
    const double zoom = sheet.view.zoom();
    const auto each = [&](const std::vector<checker::WidePixel>& pixels, const auto& mark) {
        for_each_place(sheet, pixels, verdict, std::max(zoom / 2, 2.0), mark);
    };
    if (zoom < 9) {
        // There is no room for shapes, so the faults are larger than their pixels instead.
        const auto squares = [&](const std::vector<checker::WidePixel>& pixels, double side,
                                 Color color) {
            each(pixels, [&](glm::dvec2 at) { pen.fill(at - side / 2, at + side / 2, color); });
        };
        squares(comparison.right, std::max(zoom, 2.0), right_color);
        squares(comparison.missing, std::max(zoom, 4.0), missing_color);
        squares(comparison.extra, std::max(zoom, 4.0), extra_color);
        return;
    }
    const double reach = std::min<double>(0.28 * zoom, em(0.55F));
    const double thickness = std::max(reach / 2.5, 1.5);
    each(comparison.right,
         [&](glm::dvec2 at) { pen.dot(at, 0.8 * reach, right_color, right_color); });
    each(comparison.missing, [&](glm::dvec2 at) {
        pen.frame(Box::around(at, reach), missing_color, thickness);
        sheet.labels.avoid(Box::around(at, reach));
    });
    each(comparison.extra, [&](glm::dvec2 at) {
        pen.fill(at - zoom / 2, at + zoom / 2, faded(extra_color, 0.18));
        for (const glm::dvec2 arm : {glm::dvec2{reach, reach}, glm::dvec2{reach, -reach}}) {
            pen.line(at - arm, at + arm, extra_color, thickness);
        }
        sheet.labels.avoid(Box::around(at, reach));
    });
}

void describe_marks(Labels& labels, const checker::Verdict& verdict, Rect extent,
                    lab::Camera& camera) {
    const checker::Comparison& comparison = verdict.comparison;
    if (verdict.alignment.centre !=
        checker::WidePixel(verdict.task.centre.value_or(checker::Pixel{}))) {
        labels.caption(fmt::format("Your centre, {}, is drawn at (0, 0).",
                                   checker::shown(verdict.alignment.centre)));
    }
    labels.key(right_color, fmt::format("{} of yours right", comparison.right.size()), "●");
    if (!comparison.extra.empty()) {
        labels.key(extra_color, fmt::format("{} of yours extra", comparison.extra.size()), "×");
    }
    if (!comparison.missing.empty()) {
        labels.key(missing_color, fmt::format("{} missing", comparison.missing.size()), "□");
    }
    if (!comparison.extra.empty() && camera.follows() && !camera.view().shows(extent)) {
        labels.action("Show all of yours",
                      [&camera, extent] { camera.move(camera.view().fitted(extent)); });
    }
}

} // namespace ellipse::ui
