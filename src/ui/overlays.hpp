// What is drawn over the pixels. All of it goes through the same view as they do.
#pragma once

#include "ui/pen.hpp"
#include "ui/state.hpp"

#include <vector>

namespace ellipse::ui {

/// The canvas being marked up.
struct Sheet {
    const Pen& pen;
    const lab::View& view;
    Shape shape;
    Color paper;
    Color ink; // readable on the paper

    [[nodiscard]] glm::dvec2 at(glm::dvec2 canvas_point) const {
        return view.window_from_canvas(canvas_point);
    }
    void frame_pixel(glm::dvec2 pixel, Color color, double thickness) const {
        pen.frame(at(pixel - 0.5), at(pixel + 0.5), color, thickness);
    }
};

/// The canvas's shader draws the grid, in this colour. It is transparent if there is no grid.
[[nodiscard]] Color grid_ink(const lab::Session& session);

void draw_overlays(const State& state, ImDrawList& list);

/// In the textbook's frame, they run through the centre and y is up.
void draw_axes(const Sheet& sheet, bool textbook_frame);
void draw_true_curve(const Sheet& sheet);
void draw_run_lengths(const Sheet& sheet);
void draw_foci(const Sheet& sheet, double parameter, bool active);
void draw_handles(const Sheet& sheet, const State& state);
void draw_decision(const Sheet& sheet, const Decision& decision);
void draw_close_up(ImDrawList& list, const lab::Viewport& viewport, const Shape& shape,
                   const Decision& decision);
void draw_difference(const Sheet& sheet, const analytic::Difference& difference);
void draw_probe(const Sheet& sheet, glm::ivec2 pixel);

/// The handles that can be seen and dragged now.
[[nodiscard]] std::vector<lab::PlacedHandle> live_handles(const lab::Session& session);

} // namespace ellipse::ui
