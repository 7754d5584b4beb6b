#include "platform/progress.hpp"

#include "platform/native.hpp"

#include <fmt/format.h>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <string>
#include <tuple>

namespace ellipse::platform {
namespace {

struct ProgressLine {
    std::atomic<bool> shown = false;
    std::atomic<const char*> activity = nullptr;
    std::atomic<double> share = 0;
    std::atomic<std::uint64_t> bytes = 0;

    std::mutex mutex; // guards the terminal and the rest
    std::condition_variable ended;
    int pauses = 0;
    std::size_t width = 0; // of what is on the terminal

    [[nodiscard]] std::string words(std::int64_t seconds) const {
        // Once an activity is done, whatever follows it has not said what it is.
        const char* const doing = activity;
        const double done = share;
        std::string text = doing != nullptr && done < 1
                               ? fmt::format("{}: {}%, ", doing, static_cast<int>(100 * done))
                               : "working: ";
        if (const std::uint64_t megabytes = bytes / 1'000'000; megabytes > 0) {
            text += fmt::format("{} MB, ", megabytes);
        }
        return fmt::format("{}{} s", text, seconds);
    }

    /// With no escape codes, which not every console knows.
    void paint(const std::string& text) {
        if (width > 0 || !text.empty()) {
            std::ignore = native::write(native::standard_error,
                                        fmt::format("\r{:{}}\r{}", "", width + 1, text));
        }
        width = text.size();
    }
};

ProgressLine& progress_line() {
    static ProgressLine line;
    return line;
}

void keep_painting() {
    using namespace std::chrono_literals;
    const auto start = std::chrono::steady_clock::now();
    ProgressLine& line = progress_line();
    std::unique_lock lock(line.mutex);
    for (auto wait = 1000ms; !line.ended.wait_for(lock, wait, [&] { return !line.shown; });
         wait = 200ms) {
        if (line.pauses == 0 && native::has_the_terminal()) {
            line.paint(line.words((std::chrono::steady_clock::now() - start) / 1s));
        }
    }
}

} // namespace

Progress::Progress() {
    const bool piped = !native::is_terminal(native::standard_output) &&
                       !native::is_seekable(native::standard_output);
    if (native::is_terminal(native::standard_error) && !piped) {
        progress_line().shown = true;
        painter_ = std::thread(keep_painting);
    }
}

Progress::~Progress() {
    if (painter_.joinable()) {
        end_progress();
        painter_.join();
    }
}

bool progress_is_shown() { return progress_line().shown; }

void note_progress(const char* activity, double share) {
    progress_line().activity.store(activity, std::memory_order_relaxed);
    progress_line().share.store(share, std::memory_order_relaxed);
}

void note_bytes_written(std::size_t count) { progress_line().bytes += count; }

void end_progress() {
    ProgressLine& line = progress_line();
    const std::lock_guard lock(line.mutex);
    line.paint("");
    line.shown = false;
    line.ended.notify_all();
}

ProgressPause::ProgressPause() {
    const std::lock_guard lock(progress_line().mutex);
    progress_line().paint("");
    ++progress_line().pauses;
}

ProgressPause::~ProgressPause() {
    const std::lock_guard lock(progress_line().mutex);
    --progress_line().pauses;
}

} // namespace ellipse::platform
