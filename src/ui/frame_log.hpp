// The latest frames, for the graphs, and the recording if one is running.
#pragma once

#include "lab/session.hpp"
#include "timing/recorder.hpp"

#include <cstddef>
#include <deque>
#include <filesystem>
#include <functional>
#include <optional>
#include <vector>

namespace ellipse::ui {

class FrameLog {
public:
    static constexpr std::size_t capacity = 600;

    /// Trouble with a recording ends it and is told to the session and to stderr, but never thrown.
    explicit FrameLog(lab::Session& session) : session_(session) {}

    void add(const timing::FrameSample& sample);
    [[nodiscard]] const std::deque<timing::FrameSample>& frames() const { return frames_; }
    /// Leaves out those that were cut short.
    [[nodiscard]] std::vector<double> whole_frames_ms() const;
    /// How many ellipses the latest frame drew, if it was cut short.
    [[nodiscard]] std::optional<std::int64_t> cut_short_at() const;
    void clear() { frames_.clear(); }
    /// The newest frames that cover about half a second, summed, with their number.
    [[nodiscard]] std::pair<timing::FrameSample, double> recent_total() const;

    void start_recording(const std::filesystem::path& path);
    void stop_recording();
    /// Starts under a new name in the working folder, or stops.
    void toggle_recording(const char* extension);
    [[nodiscard]] const std::optional<timing::Recorder>& recorder() const { return recorder_; }
    [[nodiscard]] bool has_failed() const { return failed_; }

private:
    void attempt(const std::function<void()>& action);

    lab::Session& session_;
    std::deque<timing::FrameSample> frames_;
    std::optional<timing::Recorder> recorder_;
    bool failed_ = false;
};

} // namespace ellipse::ui
