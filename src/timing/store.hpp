// The window's frames, and the ranges of them that have figures: the live one and a capture.
#pragma once

#include "timing/frames.hpp"

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>

namespace ellipse::timing {

class FrameStore {
public:
    static constexpr std::size_t most_frames = 1000;

    void add(Frame frame);

    [[nodiscard]] const std::deque<Frame>& frames() const { return frames_; }
    [[nodiscard]] const Timeline& timeline() const { return timeline_; }
    /// How often the workload has changed.
    [[nodiscard]] std::int64_t changes() const { return changes_; }
    /// Those after the last change. Its own frame set the work up, and so belongs to no workload.
    [[nodiscard]] Recording live() const;
    /// Of about the last half second.
    [[nodiscard]] Total recent() const;

private:
    std::deque<Frame> frames_;
    Timeline timeline_;
    std::int64_t changes_ = 0;
    std::size_t live_ = 0;
};

struct CapturePlan {
    std::optional<double> seconds{}; // without them it goes on until it is stopped
    double warm_up_seconds = 1;      // left out before those seconds
};

/// Its clock is the sum of the frames, so time in which the window draws nothing is not used up.
class Capture {
public:
    /// Of one workload, so that memory has a bound: nearly three hours at 1000 frames a second.
    static constexpr std::size_t most_frames = 10'000'000;

    CapturePlan plan;
    Total total; // after the warm-up

    explicit Capture(CapturePlan its_plan) : plan(its_plan) {}

    /// Returns whether the frame is part of it. If it has a length, that is one which began after
    /// the warm-up and was not cut short.
    bool add(const Frame& frame);

    [[nodiscard]] bool warming_up() const {
        return plan.seconds && warm_ms_ < 1000 * plan.warm_up_seconds;
    }
    [[nodiscard]] bool done() const { return plan.seconds && total.ms >= 1000 * *plan.seconds; }

    /// Gives the workload that lasted longest, since figures must not mix two. It has a warning if
    /// that is not all that was planned.
    [[nodiscard]] Recording finish();

private:
    void end_workload();

    double warm_ms_ = 0;
    Recording present_;
    double present_ms_ = 0;
    Recording longest_;
    double longest_ms_ = 0;
};

} // namespace ellipse::timing
