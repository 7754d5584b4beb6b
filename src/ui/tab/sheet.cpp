#include "ui/tab/sheet.hpp"

#include "ellipse/analytic/comparison.hpp"
#include "ellipse/raster/rasterize.hpp"
#include "ui/kit/widgets.hpp"

namespace ellipse::ui {

void Sheet::for_each_box(Rect pixels, const std::function<void(Box)>& visit) const {
    const Rect part = intersect(pixels, view.visible_pixels());
    for (int y = part.y0; y < part.y1; ++y) {
        for (int x = part.x0; x < part.x1; ++x) {
            visit(box_of({x, y}));
        }
    }
}

void Sheet::paint(Rect pixels, Color color) const {
    for_each_box(pixels, [&](Box box) { pen.fill(box.min + 1.0, box.max, color); });
}

void Sheet::edges(const Shape& of, Color color, double thickness) const {
    const Box around = pen.box().grown(8);
    const analytic::Bounds window{view.canvas_from_window(around.min),
                                  view.canvas_from_window(around.max)};
    // The tolerance keeps a line to some hundreds of points at any zoom.
    for (analytic::Polyline& line : analytic::true_edges(of, window, 0.08 / view.device_zoom())) {
        for (glm::dvec2& point : line) {
            point = at(point);
        }
        pen.polyline(line, color, thickness);
        labels.avoid(line);
    }
}

void magnify(glm::dvec2 size, const Shape& shape, glm::dvec2 centre, double zoom, Color lit,
             const std::function<void(const Sheet&)>& mark_up) {
    const Pen pen(reserve(size));
    Labels labels;
    const lab::View view({pen.min(), size}, centre, zoom);
    const Sheet sheet{pen, labels, view, shape, theme::ink};
    pen.fill(pen.box(), faded(theme::line, 0.7));
    sheet.paint(everywhere, theme::white);
    rasterize(shape, view.visible_pixels(),
              [&](Span span, std::uint8_t) { sheet.paint(analytic::rect_of(span), lit); });
    pen.frame(pen.box(), theme::line);
    mark_up(sheet);
    labels.draw_labels(pen);
}

} // namespace ellipse::ui
