#include "ui/draw/parts.hpp"

#include "ellipse/analytic/curve.hpp"
#include "ellipse/raster/rasterize.hpp"
#include "export/colors.hpp"
#include "lesson/commentary.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>

#include <algorithm>
#include <limits>

namespace ellipse::ui {
namespace {

/// All in canvas coordinates.
struct Probe {
    struct Midpoint {
        glm::dvec2 at;
        std::string name;
        std::string verdict;
    };

    glm::ivec2 pixel{};
    std::optional<int> decision{}; // that a click opens in Step
    std::string title{};
    std::vector<Midpoint> midpoints{};
    std::vector<glm::ivec2> candidates{};
    std::string formula{};
    std::string footnote{};
};

/// Small pixels are hard to hit, so one within a few dots of the screen will do.
std::optional<glm::ivec2> outline_pixel_near(Shape shape, glm::ivec2 pointed, double zoom) {
    if (!is_chosen_by_midpoints(shape)) {
        return std::nullopt;
    }
    shape.fill = false;
    const int reach = static_cast<int>(em(0.4F) / zoom);
    std::optional<glm::ivec2> nearest;
    double least = std::numeric_limits<double>::infinity();
    rasterize(shape,
              {pointed.x - reach, pointed.y - reach, pointed.x + reach + 1, pointed.y + reach + 1},
              [&](Span span, std::uint8_t) {
                  const glm::ivec2 pixel{std::clamp(pointed.x, span.x0, span.x1 - 1), span.y};
                  if (const double distance = glm::length(glm::dvec2(pixel - pointed));
                      distance < least) {
                      least = distance;
                      nearest = pixel;
                  }
              });
    return nearest;
}

/// Step cannot walk an even box or a huge radius, so this states the exact rule itself.
Probe by_crossing(const Ellipse& e, glm::ivec2 pixel) {
    Probe probe{.pixel = pixel,
                .title = "The ellipse is thinner than a pixel here",
                .footnote = "Step walks only whole radii up to a million, about a "
                            "whole centre."};
    const auto inside = [&](glm::dvec2 at) { return analytic::implicit_value(e, at) <= 0; };
    for (const glm::dvec2 half : {glm::dvec2{0, 0.5}, glm::dvec2{0.5, 0}}) {
        const glm::dvec2 a = glm::dvec2(pixel) + half;
        const glm::dvec2 b = glm::dvec2(pixel) - half;
        if (inside(a) != inside(b)) {
            probe.title = "The curve passes between two midpoints";
            probe.midpoints = {{inside(a) ? a : b, "A", "F(A) ≤ 0: A is inside."},
                               {inside(a) ? b : a, "B", "F(B) > 0: B is outside."}};
            break;
        }
    }
    return probe;
}

std::string verdict_of(std::string_view name, Int128 four_f, bool inside) {
    const char* const side = inside ? "inside" : "outside";
    return four_f == 0 ? fmt::format("F({}) = 0, which counts as {}.", name, side)
                       : fmt::format("F({0}) = {1} {2} 0: {0} is {3}.", name,
                                     lesson::number(four_f), four_f < 0 ? "<" : ">", side);
}

Probe by_walk(lesson::Stepper& stepper, const Shape& shape, glm::ivec2 pixel) {
    const TextbookEllipse e = lab::textbook_ellipse(shape);
    stepper.load(lesson::recipe_of(shape.algorithm), {e.rx, e.ry});
    const glm::ivec2 own{pixel.x - e.cx, e.cy - pixel.y};
    const std::optional<int> index = stepper.find(own.x, own.y);
    if (!index) {
        return {
            .pixel = pixel,
            .decision = 0,
            .title = "The first pixel needs no test",
            .footnote =
                "The walk starts at the top, and mirrors each pixel. Click to open it in Step."};
    }

    const lesson::Recipe& recipe = stepper.recipe();
    const lesson::Step step = stepper.step(*index);
    const auto mirrors = lesson::mirrors(recipe);
    const lesson::Mirror mirror = *std::find_if(
        mirrors.begin(), mirrors.end(), [&](const auto& m) { return m.apply(step.to) == own; });
    const auto on_canvas = [&](glm::dvec2 at) {
        const glm::dvec2 image = glm::dvec2(mirror.apply(glm::ivec2(2.0 * at))) / 2.0;
        return glm::dvec2{e.cx + image.x, e.cy - image.y};
    };

    Probe probe{
        .pixel = pixel, .decision = index, .formula = formula(recipe, stepper.radii()).rule};
    for (const lesson::Test& test : step.tests()) {
        const std::string name(lesson::midpoint_name(recipe, probe.midpoints.size()));
        // Not the value tested, since the circle's p leaves out a quarter.
        const Int128 four_f = lesson::four_f(recipe, stepper.radii(), test.midpoint);
        probe.midpoints.push_back(
            {on_canvas(test.midpoint), name, verdict_of(name, four_f, test.inside)});
        if (test.inside) {
            break; // the first that is inside settles the step
        }
    }
    for (const glm::ivec2 candidate : lesson::candidates(step)) {
        probe.candidates.emplace_back(on_canvas(candidate));
    }
    probe.title = probe.midpoints.size() == 1 ? "The midpoint that chose this pixel"
                                              : "The midpoints that chose this pixel";
    probe.footnote =
        step.to == own
            ? "Click to open this decision in Step."
            : "It mirrors a pixel of the top right. Click to open that decision in Step.";
    return probe;
}

std::optional<Probe> probe_near(const Shape& shape, glm::ivec2 pointed, double zoom,
                                lesson::Stepper& stepper) {
    const std::optional<glm::ivec2> pixel = outline_pixel_near(shape, pointed, zoom);
    if (!pixel) {
        return std::nullopt;
    }
    const bool walked = lab::as_walked(shape, shape.algorithm).ellipse == shape.ellipse;
    return walked ? by_walk(stepper, shape, *pixel) : by_crossing(shape.ellipse, *pixel);
}

void mark_close_up(const Sheet& close, const Probe& probe) {
    const glm::ivec2 pixel = probe.pixel;
    close.paint({pixel.x, pixel.y, pixel.x + 1, pixel.y + 1}, output::region_color(1, 0.7));
    for (const glm::ivec2 candidate : probe.candidates) {
        close.frame_pixel(candidate, theme::ink, 1);
    }
    close.frame_pixel(pixel, theme::ink, em(0.19F));
    close.edges(close.shape, output::curve_color, em(0.125F));
    for (const Probe::Midpoint& midpoint : probe.midpoints) {
        close.dot(midpoint.at, em(0.36F), theme::white, theme::ink);
        close.labels.add({.point = close.at(midpoint.at),
                          .text = midpoint.name,
                          .side = midpoint.at - glm::dvec2(pixel),
                          .gap = em(0.5F),
                          .freedom = 0});
    }
}

} // namespace

bool is_chosen_by_midpoints(const Shape& shape) {
    return plain_grid(shape) && shape.line == Line::exact && shape.ellipse.angle == 0;
}

std::optional<int> decision_near(const Shape& shape, glm::ivec2 pointed, double zoom,
                                 lesson::Stepper& stepper) {
    return probe_near(shape, pointed, zoom, stepper).value_or(Probe{}).decision;
}

void show_midpoint_probe(const Sheet& sheet, lesson::Stepper& stepper) {
    const double zoom = sheet.view.zoom();
    const auto found =
        sheet.pointed ? probe_near(sheet.shape, *sheet.pointed, zoom, stepper) : std::nullopt;
    if (!found) {
        return;
    }
    const Probe& probe = *found;
    if (probe.decision) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    }

    sheet.frame_pixel(probe.pixel, sheet.ink, std::min<double>(em(0.125F), zoom / 2));
    for (const Probe::Midpoint& midpoint : probe.midpoints) {
        if (zoom >= em(0.7F)) {
            sheet.dot(midpoint.at, em(0.22F), theme::white, theme::ink);
        }
    }
    tooltip(em(18), [&] {
        paragraph(probe.title, theme::ink, Font::bold);
        magnify({em(18), em(9)}, sheet.shape, probe.pixel, em(3), output::region_color(1, 0.3),
                [&](const Sheet& close) { mark_close_up(close, probe); });
        if (!probe.formula.empty()) {
            note(probe.formula);
        }
        for (const Probe::Midpoint& midpoint : probe.midpoints) {
            paragraph(midpoint.verdict);
        }
        paragraph(probe.footnote, theme::accent, Font::small);
    });
}

} // namespace ellipse::ui
