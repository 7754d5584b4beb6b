// The student's pixels, marked over the right ones. Shapes tell them apart as well as colours.
#pragma once

#include "lab/camera.hpp"
#include "lesson/check/verdict.hpp"
#include "ui/tab/sheet.hpp"

namespace ellipse::ui {

/// On the canvas: the ellipse, and those of the extra pixels that it could hold.
[[nodiscard]] Rect extent_of(const checker::Verdict& verdict);

void draw_marks(const Sheet& sheet, const checker::Verdict& verdict);

/// The legend, and a button that moves the camera if extra pixels are out of its sight.
void describe_marks(Labels& labels, const checker::Verdict& verdict, Rect extent,
                    lab::Camera& camera);

} // namespace ellipse::ui
