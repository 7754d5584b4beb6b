// The canvas being marked up. All that is drawn over the pixels goes through their view.
#pragma once

#include "ellipse/raster/shape.hpp"
#include "lab/view.hpp"
#include "ui/kit/labels.hpp"

#include <functional>
#include <optional>

namespace ellipse::ui {

struct Sheet {
    const Pen& pen;
    Labels& labels;
    const lab::View& view;
    Shape shape;
    Color ink; // readable on the paper
    /// The pixel under the mouse, unless that is on a grip or dragging.
    std::optional<glm::ivec2> pointed{};

    [[nodiscard]] glm::dvec2 at(glm::dvec2 canvas_point) const {
        return view.window_from_canvas(canvas_point);
    }
    [[nodiscard]] Box box_of(glm::dvec2 pixel) const { return {at(pixel - 0.5), at(pixel + 0.5)}; }
    [[nodiscard]] Box box_around(Rect pixels) const {
        return {at({pixels.x0 - 0.5, pixels.y0 - 0.5}), at({pixels.x1 - 0.5, pixels.y1 - 0.5})};
    }

    void frame_pixel(glm::dvec2 pixel, Color color, double thickness) const {
        pen.frame(box_of(pixel), color, thickness);
    }
    /// Calls back with the box of each of these pixels that is in view.
    void for_each_box(Rect pixels, const std::function<void(Box)>& visit) const;
    /// Colours the pixels, and leaves the lines between them.
    void paint(Rect pixels, Color color) const;
    /// The true edges of a shape, which labels then avoid.
    void edges(const Shape& of, Color color, double thickness) const;
    /// A point that no label covers.
    void dot(glm::dvec2 canvas_point, double radius, Color inside, Color rim) const {
        pen.dot(at(canvas_point), radius, inside, rim);
        labels.keep_clear(Box::around(at(canvas_point), radius));
    }
};

/// Takes `size` at the cursor, and draws the shape's pixels round `centre` in it, each `zoom` wide.
/// `mark_up` draws the rest.
void magnify(glm::dvec2 size, const Shape& shape, glm::dvec2 centre, double zoom, Color lit,
             const std::function<void(const Sheet&)>& mark_up);

} // namespace ellipse::ui
