// Draw: any shape in any style, edited with controls and handles.
#pragma once

#include "ui/tab/tab.hpp"

namespace ellipse::ui {

[[nodiscard]] TabKind draw_tab();

} // namespace ellipse::ui
