// Where an algorithm fails, over all small radii. A click loads those radii.
#pragma once

#include "lesson/faults.hpp"
#include "ui/tab/workspace.hpp"

namespace ellipse::ui {

void show_atlas(Workspace& workspace, const lesson::Atlas& atlas, const Ellipse& shown);

} // namespace ellipse::ui
