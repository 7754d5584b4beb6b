// The axes on the canvas, and their rulers, which stand beside it and so never cover it.
#include "ui/shell/canvas_pane.hpp"

#include "export/chart.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace ellipse::ui {
namespace {

glm::dvec2 origin_of(const Scene& scene) {
    const Ellipse& e = scene.shape().ellipse;
    return scene.y_up ? glm::dvec2{e.cx, e.cy} : glm::dvec2{};
}

std::string number(double value) {
    return fmt::format("{}{:.0f}", value < 0 ? "−" : "", std::abs(value));
}

} // namespace

glm::dvec2 CanvasPane::ruler_size() const {
    const lab::View& view = workspace_.camera.view();
    // By the view's middle alone, which the ruler's own width cannot move.
    const double largest =
        std::abs(view.centre().y - origin_of(scene_).y) + view.viewport().max_texels / 2.0;
    return {std::ceil(text_size(number(-largest)).x) + em(0.5F), em(1.35F)};
}

void CanvasPane::draw_rulers(glm::dvec2 corner) const {
    const lab::View& view = workspace_.camera.view();
    const lab::Viewport& port = view.viewport();
    const Box canvas{port.min, port.min + port.size};
    const Pen pen({corner, canvas.max});
    pen.fill(canvas.min - 1.0, {canvas.max.x, canvas.min.y}, theme::line);
    pen.fill(canvas.min - 1.0, {canvas.min.x, canvas.max.y}, theme::line);

    // Each ruler ends in the name of its own values.
    const double tick = em(0.25F);
    const double name_room = em(2.2F);
    const double top_middle = (corner.y + canvas.min.y - tick) / 2 + 1;
    const double left_edge = canvas.min.x - tick - 2;
    pen.text({canvas.max.x - em(0.3F), top_middle}, {1, 0.5}, "x →", theme::ink);
    pen.text({left_edge, scene_.y_up ? canvas.min.y + em(0.1F) : canvas.max.y - em(0.2F)},
             {1, scene_.y_up ? 0.5 : 1}, scene_.y_up ? "y ↑" : "y ↓", theme::ink);

    const glm::dvec2 origin = origin_of(scene_);
    const glm::dvec2 first = view.visible_window().min - origin;
    const glm::dvec2 last = view.visible_window().max - origin;
    const double widest = std::max(text_size(number(first.x)).x, text_size(number(last.x)).x);
    const double step = output::round_step(
        std::max((std::max<double>(widest, em(0.5F)) + em(1.2F)) / view.zoom(), 1.0));
    for (double i = std::ceil(first.x / step); i * step <= last.x; ++i) {
        const double x = view.window_from_canvas({origin.x + i * step, 0}).x;
        pen.fill({x - 0.5, canvas.min.y - tick}, {x + 0.5, canvas.min.y}, theme::muted);
        if (x - widest / 2 > canvas.min.x && x + widest / 2 < canvas.max.x - name_room) {
            pen.text({x, top_middle}, {0.5, 0.5}, number(i * step), theme::muted);
        }
    }
    const double top = canvas.min.y + em(scene_.y_up ? 1.05F : 0);
    const double bottom = canvas.max.y - em(scene_.y_up ? 0.5F : 1.6F);
    for (double i = std::ceil(first.y / step); i * step <= last.y; ++i) {
        const double y = view.window_from_canvas({0, origin.y + i * step}).y;
        pen.fill({canvas.min.x - tick, y - 0.5}, {canvas.min.x, y + 0.5}, theme::muted);
        if (y > top && y < bottom) {
            pen.text({left_edge, y}, {1, 0.5}, number((scene_.y_up ? -i : i) * step), theme::muted);
        }
    }
}

void CanvasPane::draw_axes(const Sheet& sheet) const {
    const Pen& pen = sheet.pen;
    const glm::dvec2 cross = sheet.at(origin_of(scene_));
    pen.fill({pen.min().x, cross.y - 0.5}, {pen.max().x, cross.y + 0.5}, faded(sheet.ink, 0.4));
    pen.fill({cross.x - 0.5, pen.min().y}, {cross.x + 0.5, pen.max().y}, faded(sheet.ink, 0.4));
}

} // namespace ellipse::ui
