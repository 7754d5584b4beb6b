// The window's frames, and what is made of them as they come: a recording and a comparison.
#pragma once

#include "lab/notices.hpp"
#include "timing/experiment.hpp"
#include "timing/recorder.hpp"
#include "timing/store.hpp"

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace ellipse::ui {

class FrameLog {
public:
    // What the Record button goes by.
    timing::CapturePlan plan;
    bool record_trace = false; // .json in place of .csv

    /// The last capture, until it is dismissed or another starts. It is named for its file.
    std::optional<timing::Summary> captured;
    std::int64_t captured_frames = 0; // more than the summary's, if there were other workloads

    timing::Experiment experiment; // the one that is running, or else the last

    /// Trouble with a recording ends it and is told in a notice and on stderr, but never thrown.
    explicit FrameLog(lab::Notices& notices) : notices_(notices) {}

    /// A little after it was drawn, once its times are known.
    void add(timing::Frame frame);
    [[nodiscard]] const timing::FrameStore& store() const { return store_; }
    /// How many ellipses the latest frame drew, if it was cut short.
    [[nodiscard]] std::optional<std::int64_t> cut_short_at() const;

    /// Has the frame being drawn taken for a new workload.
    void start_afresh(std::string why) { asked_change_ = std::move(why); }
    [[nodiscard]] std::string take_asked_change() { return std::exchange(asked_change_, {}); }

    /// With an empty path it only gives a summary.
    void start_recording(const std::filesystem::path& file, timing::CapturePlan its_plan);
    void stop_recording();
    /// The Record button. It starts under a new name in the working folder.
    void toggle_recording();
    /// What that would do now.
    [[nodiscard]] std::string record_tip() const;

    [[nodiscard]] const std::optional<timing::Capture>& capture() const { return capture_; }
    [[nodiscard]] const std::optional<timing::Recorder>& recorder() const { return recorder_; }
    [[nodiscard]] bool has_failed() const { return failed_; }

private:
    void attempt(const std::function<void()>& action);

    lab::Notices& notices_;
    timing::FrameStore store_;
    std::string asked_change_;
    std::optional<timing::Capture> capture_;
    std::optional<timing::Recorder> recorder_;
    bool failed_ = false;
};

inline constexpr double least_timed_seconds = 0.1;

/// As typed in a field or a flag. Throws std::invalid_argument.
[[nodiscard]] double parse_seconds(std::string_view name, std::string_view typed,
                                   double least = least_timed_seconds);

// With as many decimals as the size needs.
[[nodiscard]] std::string fps(double rate);
[[nodiscard]] std::string duration(double ms);

} // namespace ellipse::ui
