// How a figure's two colours become shapes of one colour each.
#pragma once

#include "ellipse/canvas/canvas.hpp"

namespace ellipse::detail {

/// Calls visit(shape, color) once or twice, bottom layer first.
template <class Visit>
void for_each_layer(const Figure& figure, Visit&& visit) {
    const Color fill_color = figure.fill_color.value_or(figure.color);
    if (!figure.shape.fill || !figure.shape.width || fill_color == figure.color) {
        visit(figure.shape, figure.shape.fill ? fill_color : figure.color);
        return;
    }
    Shape layer = figure.shape;
    layer.width.reset();
    visit(layer, fill_color);
    layer = figure.shape;
    layer.fill = false;
    visit(layer, figure.color);
}

} // namespace ellipse::detail
