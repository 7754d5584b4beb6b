// Holds frames to the monitor's rate where vsync is on but the driver does not wait.
#pragma once

#include <chrono>

namespace ellipse::gl {

class Pacer {
public:
    using Clock = std::chrono::steady_clock;

    /// If the driver is `trusted`, nothing is held back until it is seen not to wait. Sleeping
    /// beside a driver that does wait would make frames miss their refresh.
    Pacer(int refresh_rate, bool trusted)
        : period_(Clock::duration(std::chrono::seconds(1)) / refresh_rate),
          early_frames_(trusted ? 0 : proof) {}

    /// Given the time at which a swap returned, the time at which the next frame may start.
    [[nodiscard]] Clock::time_point next_start(Clock::time_point swapped) {
        const Clock::duration taken = swapped - last_start_;
        if (early_frames_ < proof) {
            early_frames_ = taken < period_ * 9 / 10 ? early_frames_ + 1 : 0;
            return last_start_ = swapped;
        }
        // Counting from the last start that was planned makes up for a sleep that ran long.
        return last_start_ = taken < period_ ? last_start_ + period_ : swapped;
    }

private:
    /// A swap chain takes a few frames at once after a pause, but never this many.
    static constexpr int proof = 12;

    Clock::duration period_;
    int early_frames_; // in a row
    Clock::time_point last_start_{};
};

} // namespace ellipse::gl
