// The controls that several tabs have.
#pragma once

#include "lab/presets.hpp"
#include "ui/tab/workspace.hpp"

namespace ellipse::ui {

/// Returns the preset that was loaded just now, if any.
const lab::Preset* preset_row(Workspace& workspace, const Shape& shown);

/// Returns whether it changed.
bool algorithm_row(Algorithm& algorithm);

struct RadiusRules {
    bool whole = false;  ///< they move by whole pixels even when Snap is off
    bool adopts = false; ///< they are not the picture's, and an edit of one takes up both
};

/// These show the shape on the canvas, and edit the picture.
void radius_rows(Workspace& workspace, const Shape& shown, RadiusRules how = {});
void centre_row(Workspace& workspace, const Shape& shown);

} // namespace ellipse::ui
