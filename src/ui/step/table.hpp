// The step table, in the drawer. A walk may have millions of rows, so only those in view are made.
#pragma once

#include "ui/step/state.hpp"

namespace ellipse::ui {

class TableView {
public:
    /// Enough for as many as the classic ten steps, under the headings and the starting pixel.
    [[nodiscard]] static float height(const StepState& state);

    /// It scrolls to the current step when that changes, and a click on a row goes there.
    void show(StepState& state);

private:
    /// What the scroll position was last chosen for.
    struct Shown {
        lesson::Recipe recipe;
        lesson::Radii radii;
        glm::ivec2 centre{};
        int index = -1;
        double height = 0;
        double row_height = 0;

        friend bool operator==(const Shown&, const Shown&) = default;
    };

    Shown shown_;
    /// The longest text so far in each column, so that the columns keep still while it scrolls.
    lesson::TableCells longest_;
};

} // namespace ellipse::ui
