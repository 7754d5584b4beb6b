#include "ellipse/analytic/curve.hpp"
#include "ellipse/raster/rasterize.hpp"
#include "export/svg.hpp"
#include "export/text.hpp"
#include "ui/overlays.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>

#include <algorithm>

namespace ellipse::ui {
namespace {

/// Keeps a label off the curve: on its string, or inwards of the focus if it would hide the string.
glm::dvec2 string_label_place(const Sheet& sheet, glm::dvec2 focus, glm::dvec2 point,
                              glm::dvec2 room) {
    const glm::dvec2 from = sheet.at(focus);
    const glm::dvec2 third = (sheet.at(point) - from) / 3.0;
    if (std::abs(third.x) > 0.6 * room.x || std::abs(third.y) > 0.6 * room.y) {
        return from + third;
    }
    const glm::dvec2 inwards = sheet.at({sheet.shape.ellipse.cx, sheet.shape.ellipse.cy}) - from;
    return from + room * (glm::length(inwards) < 1 ? glm::dvec2{0, 1} : glm::normalize(inwards));
}

} // namespace

void draw_true_curve(const Sheet& sheet) {
    if (sheet.shape.arc) {
        sheet.pen.edges(sheet.view, {sheet.shape.ellipse}, faded(output::curve_color, 0.3), 1);
    }
    // Finer when the pixels are small, so that it does not hide them.
    sheet.pen.edges(sheet.view, sheet.shape, output::curve_color,
                    sheet.view.zoom() < 9 ? 1 : em(0.125F));
}

void draw_run_lengths(const Sheet& sheet) {
    if (sheet.view.zoom() < em(0.5F)) {
        sheet.pen.label(sheet.pen.max() - double{em(0.5F)}, {1, 1},
                        "Zoom in to see the run lengths", theme::muted);
        return;
    }
    // Runs that leave the view are followed for a way, and not counted if they go on beyond that.
    constexpr int beyond = 2000;
    const Rect visible = sheet.view.visible_pixels();
    const Rect around{visible.x0 - beyond, visible.y0 - beyond, visible.x1 + beyond,
                      visible.y1 + beyond};
    const Ellipse& e = sheet.shape.ellipse;
    for (const Rect& run :
         output::straight_runs(sheet.shape, intersect(around, bounds(sheet.shape)))) {
        const Rect part = intersect(run, visible);
        if (part.empty() || run.x0 == around.x0 || run.x1 == around.x1 || run.y0 == around.y0 ||
            run.y1 == around.y1) {
            continue;
        }
        const glm::dvec2 middle{part.x0 / 2.0 + (part.x1 - 1) / 2.0,
                                part.y0 / 2.0 + (part.y1 - 1) / 2.0};
        const glm::dvec2 outwards{middle.x < e.cx ? -1 : 1, middle.y < e.cy ? -1 : 1};
        const std::string length = fmt::to_string(std::max(run.width(), run.height()));
        if (!detail::is_thin(sheet.shape)) {
            sheet.pen.label(sheet.at(middle), {0.5, 0.5}, length, theme::ink);
            continue;
        }
        const glm::dvec2 normal = analytic::nearest(e, middle).normal;
        const bool flat =
            run.width() > 1 || (run.height() == 1 && std::abs(normal.y) >= std::abs(normal.x));
        const glm::dvec2 side = flat ? glm::dvec2{0, outwards.y} : glm::dvec2{outwards.x, 0};
        sheet.pen.text(sheet.at(middle + 0.5 * side) + 2.0 * side, 0.5 - 0.5 * side, length,
                       sheet.ink, sheet.view.zoom() < em(1) ? Font::small : Font::bold);
    }
}

void draw_foci(const Sheet& sheet, double parameter, bool active) {
    constexpr std::array<Color, 2> colors{{{0x7b, 0x2f, 0xa8}, {0x00, 0x73, 0x55}}};
    const Ellipse& e = sheet.shape.ellipse;
    const Pen& pen = sheet.pen;
    const glm::dvec2 point = analytic::point_at(e, parameter);
    const std::array<glm::dvec2, 2> foci = analytic::foci(e);
    std::array<double, 2> distances{};
    for (std::size_t i = 0; i < 2; ++i) {
        distances[i] = glm::distance(foci[i], point);
        pen.line(sheet.at(foci[i]), sheet.at(point), colors[i], em(0.125F));
        pen.dot(sheet.at(foci[i]), em(0.3F), colors[i], colors[i]);
    }
    const glm::dvec2 room =
        text_size(fmt::format("d1 = {:.2f}", distances[0] + distances[1])) + double{em(0.6F)};
    const std::array<glm::dvec2, 2> places{string_label_place(sheet, foci[0], point, room),
                                           string_label_place(sheet, foci[1], point, room)};
    const glm::dvec2 apart = places[1] - places[0];
    const bool crowded = std::abs(apart.x) < room.x && std::abs(apart.y) < room.y;
    for (std::size_t i = 0; i < 2; ++i) {
        if (pen.reaches(places[i])) {
            const double side = (i == 0) == (apart.x >= 0) ? 1 : 0;
            pen.label(places[i], {crowded ? side : 0.5, 0.5},
                      fmt::format("d{} = {:.2f}", i + 1, distances[i]), colors[i]);
        }
    }
    pen.dot(sheet.at(point), em(active ? 0.5F : 0.42F), theme::white, colors[0]);
    pen.label(pen.max() - double{em(0.5F)}, {1, 1},
              fmt::format("d1 + d2 = {:.2f}, always", distances[0] + distances[1]), theme::ink,
              faded(theme::panel, 0.95), Font::bold);
}

std::vector<lab::PlacedHandle> live_handles(const lab::Session& session) {
    if (!session.overlays.handles || session.tab != lab::Tab::draw || session.animate ||
        session.stressing()) {
        return {};
    }
    return lab::handles_of(session.edited(), em(1.6F) / session.view().zoom());
}

void draw_handles(const Sheet& sheet, const State& state) {
    constexpr std::array<const char*, 6> names{"Centre", "rx (Shift: circle)", "ry (Shift: circle)",
                                               "Rotate", "Arc from",           "Arc to"};
    for (const lab::PlacedHandle& placed : live_handles(state.session)) {
        const bool active = state.pointer.handle == placed.handle;
        const glm::dvec2 grip = sheet.at(placed.grip);
        if (placed.grip != placed.root) {
            sheet.pen.line(sheet.at(placed.root), grip, theme::muted);
        }
        const Color inside = placed.handle == lab::Handle::angle  ? Color{0x00, 0x9e, 0x73}
                             : placed.handle > lab::Handle::angle ? Color{0xf0, 0xc0, 0x30}
                                                                  : theme::white;
        sheet.pen.dot(grip, em(active ? 0.46F : 0.36F), inside, theme::ink);
        if (active && !state.pointer.holding) {
            sheet.pen.label(grip - glm::dvec2{0, em(0.7F)}, {0.5, 1},
                            names[static_cast<std::size_t>(placed.handle)], theme::white,
                            theme::ink);
        }
    }
}

} // namespace ellipse::ui
