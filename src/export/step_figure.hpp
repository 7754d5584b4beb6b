// One step of a walk as marks: the pixels so far, the candidates, the curve, the midpoints and
// their names. The window's close-up is these, and a slide is these with rulers and a caption.
#pragma once

#include "export/drawing.hpp"
#include "lesson/stepper.hpp"

#include <glm/vec2.hpp>

#include <string>

namespace ellipse::output {

struct StepPicture {
    Rect area;         ///< the pixels shown, in the lesson's frame with y up
    glm::dvec2 origin; ///< where the middle of pixel (0, 0) would be in the drawing
    double cell;       ///< the side of a pixel there
    Typeface face;     ///< of the names. Lines and dots are in proportion to it
    bool with_curve = true;
    /// The step is a question, so all its tests show and nothing gives the answer away.
    bool asking = false;

    [[nodiscard]] glm::dvec2 drawing_from_lesson(glm::dvec2 point) const {
        return origin + cell * glm::dvec2{point.x, -point.y};
    }
};

/// The moment is the stepper's present one.
void add_step(Drawing& drawing, const StepPicture& picture, const lesson::Stepper& stepper,
              const lesson::Moment& moment);

/// 4, 5
[[nodiscard]] std::string pixel_name(glm::ivec2 pixel);

inline constexpr int max_figure_scale = 4;

/// The slide of the stepper's current step. Every step of one walk gives one of the same size.
/// Throws std::invalid_argument if the walk has none.
[[nodiscard]] Drawing step_figure(const lesson::Stepper& stepper);

} // namespace ellipse::output
