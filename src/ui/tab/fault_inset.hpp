// Shows where a walk's pixels differ from the exact rule's.
#pragma once

#include "lab/error_map.hpp"
#include "ui/tab/sheet.hpp"

namespace ellipse::ui {

/// The key to the colours and the marks, with the counts.
void describe_faults(Labels& labels, const lab::ErrorMap& map);
/// A plus on each missing pixel and a cross on each extra one, for those who cannot tell the
/// colours apart. Pixels that are too small to hold a mark get a box round them.
void mark_faults(const Sheet& sheet, const lab::ErrorMap& map);
/// Magnifies one fault, if there is any, in a corner of the canvas.
void show_fault_inset(const Sheet& sheet, lab::ErrorMap& map);

} // namespace ellipse::ui
