// Display lists in the window, and a chart's frame among the controls.
#pragma once

#include "export/chart.hpp"
#include "ui/kit/pen.hpp"

namespace ellipse::ui {

using output::Axis;
using output::Chart;
using output::Drawing;

/// The window has only three faces. This is one of them, as a display list names it.
[[nodiscard]] output::Typeface typeface_of(Font face);

/// Its units are the window's.
void draw_marks(const Pen& pen, const Drawing& drawing);

/// Takes `size` at the cursor, labels included, and draws the chart's frame there. It is the last
/// item, for IsItemHovered.
[[nodiscard]] Chart show_chart(const char* name, glm::dvec2 size, Axis x, Axis y);

} // namespace ellipse::ui
