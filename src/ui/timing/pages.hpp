// All that the Timing tab holds, and the parts that show it.
#pragma once

#include "ui/kit/pen.hpp"
#include "ui/tab/workspace.hpp"
#include "ui/timing/baseline.hpp"

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::ui {

struct TimingState {
    timing::Summary live;

    Baseline baseline;
    // While the list of files to open is showing.
    std::vector<std::filesystem::path> nearby;
    std::string typed_path;

    std::optional<Setup> pinned;
};

// The panel has the work that is timed, and under it one of two pages.
void show_work(Workspace& workspace);
void show_frames_page(Workspace& workspace, TimingState& state);
void show_ab_page(Workspace& workspace, TimingState& state);

// Each of these fills the drawer.

/// The last seconds by stage, and a histogram, each with the baseline over it.
void show_timing_graphs(const Workspace& workspace, const TimingState& state);
/// The result of A against B: each ratio with its interval, in numbers and as a bar.
void show_outcome(const timing::Outcome& outcome);

[[nodiscard]] std::string verdict_on(const Sides& sides, const timing::Outcome& outcome);

// What both pages have.

/// The first cell starts at the left, and the others end at these shares of the width. The whole
/// line is the last item, for `tip`.
Box table_line(const std::vector<std::string>& cells, const std::vector<double>& ends, Color color,
               Color last_color, Font face = Font::regular, double width = 0);
/// The field is named as the row is, in lower case, and is empty without a value.
void seconds_row(lab::Notices& notices, const char* label, std::optional<double> seconds,
                 const std::function<void(std::string_view)>& take);
/// The share is from 0 to 1.
void progress_bar(double share);

} // namespace ellipse::ui
