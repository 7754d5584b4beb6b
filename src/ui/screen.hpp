// Lays one frame's panels out around the canvas, and then marks the canvas up.
#pragma once

#include "gl/window.hpp"
#include "ui/state.hpp"

namespace ellipse::ui {

void show_screen(State& state, const gl::Input& input);

} // namespace ellipse::ui
