// The parts of the Draw tab that have files of their own.
#pragma once

#include "lesson/stepper.hpp"
#include "ui/tab/sheet.hpp"
#include "ui/tab/workspace.hpp"

namespace ellipse::ui {

/// The controls that are folded away: Size and place, Style, and View.
void show_sections(Workspace& workspace);

/// Whether the shape is a plain outline or its fill, whose pixels the midpoint probe explains.
[[nodiscard]] bool is_chosen_by_midpoints(const Shape& shape);
/// A tooltip for the outline's pixel at or near the mouse: the midpoints that were tested, and the
/// sign of F at each. The stepper keeps the shape's walk from one frame to the next.
void show_midpoint_probe(const Sheet& sheet, lesson::Stepper& stepper);
/// The step that chose that pixel. Nothing, if Step cannot walk the shape.
[[nodiscard]] std::optional<int> decision_near(const Shape& shape, glm::ivec2 pointed, double zoom,
                                               lesson::Stepper& stepper);

} // namespace ellipse::ui
