// The two charts of the Compare tab.
#pragma once

#include "lab/error_map.hpp"
#include "lesson/faults.hpp"
#include "ui/tab/workspace.hpp"

namespace ellipse::ui {

/// Where an algorithm fails, over all small radii. A click loads those radii.
void show_atlas(Workspace& workspace, const lesson::Atlas& atlas, const Ellipse& shown);
/// The error of each edge pixel, along the curve.
void show_error_plot(const lab::ErrorMap& map);

} // namespace ellipse::ui
