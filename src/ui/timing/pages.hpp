// The parts of the Timing tab.
#pragma once

#include "ui/kit/pen.hpp"
#include "ui/tab/workspace.hpp"

#include <filesystem>
#include <functional>
#include <future>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::ui {

/// The run that others are set against: one that was kept, or a file.
class Baseline {
public:
    timing::Summary run;        // empty if there is none
    std::filesystem::path file; // that holds the same frames, if one does

    /// Throws std::runtime_error if the file is not a recording.
    explicit Baseline(const std::optional<std::string>& first_file);

    /// Reads it on another thread, since a capture may be hundreds of megabytes.
    void open(const std::filesystem::path& path, lab::Notices& notices);
    [[nodiscard]] bool opening() const { return reading_.valid(); }
    /// Returns whether that has ended just now. A failure leaves the baseline as it was.
    bool finish_opening(lab::Notices& notices);

    void show_rows(lab::Notices& notices);

private:
    void show_files(lab::Notices& notices);

    std::future<timing::Summary> reading_;
    std::filesystem::path being_read_;
    // While the list of files to open is showing.
    std::vector<std::filesystem::path> nearby_;
    std::string typed_path_;
};

// The two pages of the panel.
void show_frames_page(Workspace& workspace, const timing::Summary& live, Baseline& baseline);
void show_ab_page(Workspace& workspace, std::optional<Setup>& pinned);

// Each of these fills the drawer.

/// The last seconds by stage, and a histogram, each with the baseline over it.
void show_timing_graphs(const Workspace& workspace, const timing::Summary& live,
                        const timing::Summary& baseline);
/// Each ratio with its interval, in numbers and as a bar.
void show_ab_result(const timing::AbResult& result);

[[nodiscard]] std::string verdict_on(const Sides& sides, const timing::AbResult& result);

/// What it drew and how, or else the tool that it came from; and then its warnings.
void show_source(const timing::Summary& run);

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
