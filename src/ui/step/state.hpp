// The parts of the Step tab, and what they share: the place in the walk, and how much is shown.
#pragma once

#include "lesson/practice.hpp"
#include "lesson/step_table.hpp"
#include "lesson/stepper.hpp"
#include "ui/tab/sheet.hpp"
#include "ui/tab/workspace.hpp"

#include <optional>
#include <string>
#include <tuple>
#include <vector>

namespace ellipse::ui {

/// The value that a student types in practice.
struct TypedAnswer {
    int step = -1; // that it is for
    std::string text{};
    /// It is judged when its field is next shown, by when this frame's characters have come.
    bool handed_in = false;
};

/// What the table remembers of one walk, from frame to frame.
struct TableMemory {
    /// The step, the table's height and a row's, for which the scroll position was last chosen.
    std::tuple<int, double, double> scrolled_for{};
    /// The longest text so far in each column, so that the columns keep still while it scrolls.
    std::vector<std::string> longest{};
};

struct StepState {
    /// The picture's shape, as the walk takes it.
    Shape shape;
    lesson::Stepper stepper;
    /// The same walk as its book has it. It is kept up only while the code is changed.
    lesson::Stepper unchanged;
    bool change_is_hidden = false; // on these radii, the two give the same pixels
    /// Set while practising.
    std::optional<lesson::Quiz> quiz;
    TypedAnswer typed;
    TableMemory table_memory;
    bool sign = false;   // of F, over the grid
    bool follow = false; // the view keeps the pixel in its middle

    /// Whether the current step is a question, whose answer nothing may give away.
    [[nodiscard]] bool asking() const { return quiz && !quiz->answer_is_shown(stepper); }
    [[nodiscard]] int steps_shown() const { return stepper.index() + (asking() ? 0 : 1); }

    [[nodiscard]] TypedAnswer& answer() {
        if (typed.step != stepper.index()) {
            typed = {stepper.index()};
        }
        return typed;
    }

    /// In practice, one step on shows a hidden answer first, so a clicker can ask and then tell.
    void move_by(int steps) {
        if (steps == 1 && quiz && asking()) {
            quiz->show_answer(stepper);
        } else {
            stepper.go_to(stepper.index() + steps);
        }
    }

    [[nodiscard]] glm::ivec2 centre() const {
        return glm::dvec2{shape.ellipse.cx, shape.ellipse.cy};
    }
    /// Nothing at the origin, where adding it changes no pixel.
    [[nodiscard]] std::optional<glm::ivec2> centre_to_add() const {
        return centre() == glm::ivec2{} ? std::nullopt : std::optional(centre());
    }
    [[nodiscard]] lesson::StepTable table() const {
        return {stepper.recipe(), stepper.radii(), centre_to_add()};
    }

    [[nodiscard]] glm::dvec2 canvas_from_lesson(glm::dvec2 point) const {
        return {shape.ellipse.cx + point.x, shape.ellipse.cy - point.y};
    }
    [[nodiscard]] glm::dvec2 lesson_from_canvas(glm::dvec2 point) const {
        return {point.x - shape.ellipse.cx, shape.ellipse.cy - point.y};
    }
    /// Only as far from the centre as any walk goes, so that it fits an int.
    [[nodiscard]] glm::ivec2 lesson_pixel(glm::ivec2 canvas_pixel) const {
        constexpr double reach = 2.0 * max_radius;
        return glm::clamp(lesson_from_canvas(canvas_pixel), -reach, reach);
    }
    [[nodiscard]] Rect lesson_area(Rect canvas_area) const {
        const glm::ivec2 low = lesson_pixel({canvas_area.x0, canvas_area.y1 - 1});
        const glm::ivec2 high = lesson_pixel({canvas_area.x1 - 1, canvas_area.y0});
        return {low.x, low.y, high.x + 1, high.y + 1};
    }
};

// canvas.cpp: the walk's pixels, and the marks over them.

/// The steps so far. Changed code is drawn whole, against the pixels of the unchanged walk, and so
/// is the walk `under_work`, which a student's marks lie over.
void paint_walk(const Canvas& canvas, const StepState& state, bool under_work);
void describe_walk(Labels& labels, const StepState& state);
/// The sign of F: the inside tinted, a sign in each pixel that has room for one, and the value at
/// the mouse.
void draw_signs(const Sheet& sheet, const StepState& state);
void tint_inside(const Sheet& sheet);
/// The candidates and the midpoints, with the start and the centre. Unless the canvas is `crowded`
/// with other marks, it adds the step's mirror images and the place where the regions meet. The
/// midpoints are `named` where there is no close-up to do it.
void draw_step(const Sheet& sheet, const StepState& state, bool crowded, bool named);

// close_up.cpp: one step, magnified.

/// Takes this height at the cursor. In practice, a click on a pixel answers with it.
void show_close_up(StepState& state, const lesson::Moment& moment, double height, bool with_curve);

// code.cpp: the walk's code, where a click on a sign, a term or a test changes it, as an edit.

/// The lines that the current step runs are marked.
void show_code_lines(const StepState& state, lab::Editor& editor);
/// Those under a heading, with a note on how to change them.
void show_code(const StepState& state, lab::Editor& editor);
/// What the books' longest line needs in the regular face.
[[nodiscard]] float code_width();

// controls.cpp: moving through the walk, and what is kept behind More.

inline constexpr double slowest_speed = 0.1;
inline constexpr double fastest_speed = 5000;

void show_step_buttons(StepState& state);
void show_step_row(lab::Notices& notices, lesson::Stepper& stepper);
void show_more(Workspace& workspace, StepState& state);

// commentary.cpp: the walk in words.

/// The function F, with the switch that shows its sign.
void show_formula(StepState& state);
/// The current step, or in practice the question and the verdict on its answer. A `brief` step has
/// only its test and what follows from that.
void show_words(StepState& state, bool brief);
/// The answer takes the keys of a number wherever the keyboard's focus is, so that every other key,
/// a clicker's among them, still does what it does elsewhere. Returns whether it took this one.
bool type_answer(StepState& state, char32_t character);

// table.cpp: the step table. A walk may have millions of rows, so only those in view are made.

/// Enough for as many as the classic ten steps, under the headings and the starting pixel.
[[nodiscard]] float table_height(const StepState& state);
/// It scrolls to the current step when that changes, and a click on a row goes there.
void show_table(StepState& state);

} // namespace ellipse::ui
