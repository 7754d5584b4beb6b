// The parts of the screen. Each fills the ImGui window that is current, and has a file of its own.
#pragma once

#include "gl/window.hpp"
#include "ui/state.hpp"

namespace ellipse::ui {

void show_header(State& state);
void show_status_line(const State& state);

void show_draw_panel(State& state);
void show_step_panel(State& state);
void show_compare_panel(State& state);
void show_timing_panel(State& state);

/// In the drawer under the canvas.
void show_step_table(State& state);
void show_error_plot(const lab::Survey& survey);
void show_timing_graphs(const FrameLog& log);

void show_atlas(State& state);
void show_export_dialog(State& state);
/// Reports an export that has finished.
void check_export(State& state);
void show_help_dialog(State& state);

void handle_shortcuts(State& state, const gl::Input& input);
/// Dragging, zooming and clicking on the canvas.
void handle_canvas_input(State& state);

/// Controls that several panels have.
void preset_picker(State& state);
void algorithm_row(Shape& shape);
void radius_rows(State& state, Shape& shape);
void copy_command(State& state);
void toggle_recording(State& state);

} // namespace ellipse::ui
