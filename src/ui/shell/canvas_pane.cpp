#include "ui/shell/canvas_pane.hpp"

#include "ellipse/analytic/curve.hpp"
#include "ellipse/raster/rasterize.hpp"
#include "lab/edits.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>

#include <algorithm>
#include <array>
#include <utility>

namespace ellipse::ui {
namespace {

void draw_true_curve(const Sheet& sheet, Color color) {
    if (sheet.shape.arc) {
        sheet.edges({sheet.shape.ellipse}, faded(color, 0.3), 1);
    }
    // Finer when the pixels are small, so that it does not hide them.
    sheet.edges(sheet.shape, color, sheet.view.zoom() < 9 ? 1 : em(0.125F));
}

/// A label may stand on a fill or a thick stroke, but it would hide a line.
void avoid_outline(const Sheet& sheet) {
    if (is_thin(sheet.shape) && !sheet.shape.fill) {
        rasterize(sheet.shape, sheet.view.visible_pixels(), [&](Span span, std::uint8_t) {
            sheet.labels.avoid(
                Box{sheet.box_of({span.x0, span.y}).min, sheet.box_of({span.x1 - 1, span.y}).max});
        });
    }
}

Grip focus_grip(const Ellipse& e, double& degrees) {
    const glm::dvec2 point = analytic::point_at(e, degrees);
    return {
        "Point on the curve", point, point, {0xd9, 0xbd, 0xee}, [e, &degrees](glm::dvec2 to, bool) {
            degrees = analytic::parameter_near(e, to);
        }};
}

/// With the strings from them to the point on the curve that has this parameter.
void draw_foci(const Sheet& sheet, double degrees) {
    constexpr std::array<Color, 2> colors{{{0x7b, 0x2f, 0xa8}, {0x00, 0x73, 0x55}}};
    const Ellipse& e = sheet.shape.ellipse;
    const glm::dvec2 point = analytic::point_at(e, degrees);
    const std::array<glm::dvec2, 2> foci = analytic::foci(e);
    for (std::size_t i = 0; i < foci.size(); ++i) {
        const std::array string{sheet.at(foci[i]), sheet.at(point)};
        sheet.pen.line(string[0], string[1], colors[i], em(0.125F));
        sheet.labels.avoid(string);
        sheet.dot(foci[i], em(0.3F), colors[i], colors[i]);
        sheet.labels.add({.point = glm::mix(string[0], string[1], 0.4),
                          .text = fmt::format("d{} = {:.2f}", i + 1, glm::distance(foci[i], point)),
                          .side = {i == 0 ? -1 : 1, -1},
                          .gap = em(0.2F),
                          .color = colors[i]});
    }
}

} // namespace

void CanvasPane::show(Tab& tab, Box box) {
    scene_ = tab.scene();
    lab::Camera& camera = workspace_.camera;
    follow_pointer(tab);
    scene_ = tab.scene(); // a grip may have edited it
    if (const glm::dvec2 room = box.size(); std::exchange(room_, room) != room) {
        camera.refit();
    }

    Labels labels;
    describe(tab, labels);
    const bool ruled = workspace_.overlays.axes && !scene_.stressing();
    const Box band{{box.min.x, box.max.y - labels.band_height(box.size().x)}, box.max};
    const glm::dvec2 corner = box.min + (ruled ? ruler_size() : glm::dvec2{});
    const glm::dvec2 size = glm::max(glm::dvec2{box.max.x, band.min.y} - corner, 1.0);
    const std::optional<Rect>& frame = scene_.frame;
    const Shape subject = frame
                              ? Shape{Ellipse::from_box(frame->x0, frame->y0, frame->x1 - frame->x0,
                                                        frame->y1 - frame->y0)}
                              : scene_.still;
    camera.follow({corner, size, ImGui::GetIO().DisplayFramebufferScale.x, max_texels_},
                  scene_.stressing() ? std::nullopt : std::optional(subject), holding_);
    tab.settle();

    if (ruled) {
        draw_rulers(box.min);
    }
    if (!scene_.stressing()) {
        const Pen pen({corner, corner + size});
        mark_up(tab, {pen, labels, camera.view(), scene_.shape(), scene_.ink(),
                      grip_ || holding_ ? std::nullopt : pixel_under_mouse()});
    }
    if (!band.empty()) {
        const Pen pen(band);
        labels.draw_band(pen);
        pen.fill(band.min, {band.max.x, band.min.y + 1}, theme::line);
    }
}

void CanvasPane::describe(const Tab& tab, Labels& labels) const {
    // First, since a tab whose stress is not the picture's has its own way to stop it.
    if (scene_.stressing()) {
        labels.action("Stop stress",
                      [&editor = workspace_.editor] { editor.apply(lab::edit::stress(0)); });
    } else if (scene_.still.ellipse != workspace_.settings().figure.shape.ellipse) {
        labels.caption("This is the nearest ellipse that the walk takes. Your own is kept.");
    }
    tab.describe(labels);
    if (scene_.stressing()) {
        if (const auto drawn = workspace_.log.cut_short_at()) {
            labels.caption(fmt::format(
                "Cut short at {} ellipses, to answer your input. Keep still to time whole frames.",
                *drawn));
        }
    } else if (workspace_.overlays.foci) {
        const Ellipse& e = scene_.shape().ellipse;
        labels.remark(fmt::format("d1 + d2 = {:.2f}, always", 2 * std::max(e.rx, e.ry)));
    }
    if (const auto& notice = workspace_.notices.latest()) {
        labels.caption(notice->text, notice->is_error ? Tone::error : Tone::news);
    }
}

std::vector<Grip> CanvasPane::grips(const Tab& tab) const {
    if (scene_.stressing()) {
        return {};
    }
    std::vector<Grip> all = tab.grips();
    if (workspace_.overlays.foci) {
        all.insert(all.begin(), focus_grip(scene_.shape().ellipse, workspace_.focus_degrees));
    }
    return all;
}

void CanvasPane::mark_up(Tab& tab, const Sheet& sheet) const {
    const Overlays& overlays = workspace_.overlays;
    if (overlays.axes) {
        draw_axes(sheet);
    }
    if (overlays.curve) {
        draw_true_curve(sheet, scene_.curve_color());
    }
    if (sheet.pointed && sheet.view.zoom() >= 5) {
        sheet.frame_pixel(*sheet.pointed, faded(sheet.ink, 0.6), 1);
    }
    const std::vector<Grip> held = grips(tab);
    make_room_for(held, sheet);
    tab.overlay(sheet);
    if (overlays.foci) {
        draw_foci(sheet, workspace_.focus_degrees);
    }
    draw_grips(held, sheet);
    if (sheet.labels.has_labels()) {
        avoid_outline(sheet);
        sheet.labels.draw_labels(sheet.pen);
    }
}

gl::Grid CanvasPane::grid() const {
    if (!workspace_.overlays.grid || scene_.stressing()) {
        return {};
    }
    const lab::View& view = workspace_.camera.view();
    const auto grown_by = [&](double zoom) {
        return std::clamp((view.zoom() - 4) / (zoom - 4), 0.0, 1.0);
    };
    return {.ink = faded(scene_.ink(), 0.11 * grown_by(12)),
            .paper = faded(scene_.paper(), 0.65 * grown_by(8)),
            .width = view.viewport().device_ratio};
}

std::optional<glm::ivec2> CanvasPane::pixel_under_mouse() const {
    return mouse_ ? std::optional(workspace_.camera.view().pixel_at(*mouse_)) : std::nullopt;
}

} // namespace ellipse::ui
