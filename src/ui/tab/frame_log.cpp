#include "ui/tab/frame_log.hpp"

#include "gl/window.hpp"
#include "platform/file.hpp"
#include "platform/system.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"
#include "text/values.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace ellipse::ui {

void FrameLog::attempt(const std::function<void()>& action) {
    try {
        action();
    } catch (const std::runtime_error& error) {
        recorder_.reset();
        capture_.reset();
        failed_ = true;
        notices_.complain(fmt::format("Recording stopped: {}", error.what()));
        platform::write_stderr(fmt::format("ellipse-lab: recording stopped: {}\n", error.what()));
    }
}

void FrameLog::add(timing::Frame frame) {
    experiment.add(frame);
    if (capture_ && capture_->add(frame) && recorder_) {
        attempt([&] { recorder_->add(frame); });
    }
    store_.add(std::move(frame));
    if (capture_ && capture_->done()) {
        stop_recording();
    }
}

std::optional<std::int64_t> FrameLog::cut_short_at() const {
    const auto& frames = store_.frames();
    if (frames.empty() || !frames.back().drawn.cut_short) {
        return std::nullopt;
    }
    return frames.back().drawn.ellipses;
}

void FrameLog::start_recording(const std::filesystem::path& file, timing::CapturePlan its_plan) {
    notices_ = {}; // the canvas would grow when it expired
    captured.reset();
    capture_.emplace(its_plan);
    if (!file.empty()) {
        attempt([&] {
            recorder_.emplace(file, platform::system_info(gl::renderer_name(), gl::driver_name()));
        });
    }
}

void FrameLog::stop_recording() {
    if (recorder_) {
        attempt([&] { recorder_->finish(); });
    }
    if (!capture_) {
        return;
    }
    timing::Summary& run = captured.emplace(capture_->finish());
    captured_frames = capture_->total.frames;
    run.name = recorder_ ? platform::utf8(recorder_->path()) : "capture";
    if (recorder_) {
        const std::string figures = fmt::format(
            " {} {}, p99 {}, 1% low {}.",
            std::ssize(run.frame_ms) == captured_frames
                ? "Mean"
                : fmt::format("Of {} in its longest workload: mean", run.frame_ms.size()),
            duration(run.value("mean_ms")), duration(run.value("p99_ms")),
            fps(run.value("low_1_fps")));
        std::error_code ignored;
        notices_.tell(fmt::format("Recorded {} in {}.{}", text::counted(captured_frames, "frame"),
                                  platform::utf8(absolute(recorder_->path(), ignored)),
                                  run.empty() ? "" : figures));
    }
    recorder_.reset();
    capture_.reset();
}

void FrameLog::toggle_recording() {
    if (capture_) {
        stop_recording();
        return;
    }
    const std::string stem = "frames-" + platform::time_stamp();
    const char* const extension = record_trace ? ".json" : ".csv";
    std::filesystem::path path = stem + extension;
    std::error_code ignored;
    for (int copy = 2; exists(symlink_status(path, ignored)); ++copy) {
        path = fmt::format("{}-{}{}", stem, copy, extension);
    }
    start_recording(path, plan);
}

std::string FrameLog::record_tip() const {
    if (capture_) {
        return "Stop recording, and sum the frames up (R)";
    }
    return fmt::format("Record frame times to a new file in the working folder, {} (R)",
                       plan.seconds ? fmt::format("for {:g} s, as set in Timing", *plan.seconds)
                                    : "until you stop it");
}

double parse_seconds(std::string_view name, std::string_view typed, double least) {
    constexpr double day = 86'400;
    std::string number = text::bare_value(typed);
    if (number.ends_with('s')) {
        number.pop_back();
    }
    const double seconds = text::number_in(number).value_or(-1);
    if (seconds < least || seconds > day) {
        text::refuse_value(name, fmt::format("a number of seconds from {} to {}", least, day),
                           typed);
    }
    return seconds;
}

std::string fps(double rate) {
    return rate >= 1e5 ? fmt::format("{:.0e} fps", rate)
                       : fmt::format("{:.{}f} fps", rate, rate < 10 ? 1 : 0);
}

std::string duration(double ms) {
    return ms >= 1e4 ? fmt::format("{:.0f} s", ms / 1000)
                     : fmt::format("{:.{}f} ms", ms,
                                   ms < 1     ? 3
                                   : ms < 100 ? 2
                                              : 0);
}

} // namespace ellipse::ui
