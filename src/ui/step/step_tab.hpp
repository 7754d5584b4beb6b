// Step: a walk, one decision at a time, in its own frame with y up.
//
// The panel holds the ellipse and the algorithm, the canvas and the drawer the whole walk, and the
// aside the current step. While presenting, the canvas has only the walked quadrant, and the aside
// the code, the test and the table.
#pragma once

#include "ui/tab/tab.hpp"

namespace ellipse::ui {

[[nodiscard]] TabKind step_tab();

} // namespace ellipse::ui
