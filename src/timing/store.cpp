#include "timing/store.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace ellipse::timing {

void FrameStore::add(Frame frame) {
    const bool changed = !frame.drawn.change.empty();
    changes_ += changed ? 1 : 0;
    live_ = changed || frames_.empty() ? 0 : std::min(live_ + 1, most_frames);
    timeline_.add(frame, frame.ms);
    frames_.push_back(std::move(frame));
    if (frames_.size() > most_frames) {
        frames_.pop_front();
    }
}

Recording FrameStore::live() const {
    Recording live{"Kept"};
    for (std::size_t i = frames_.size() - live_; i < frames_.size(); ++i) {
        live.add(frames_[i]);
    }
    return live;
}

Total FrameStore::recent() const {
    constexpr double span_ms = 500;
    // It stops at a change, but during a drag every frame is one, and the rate must stay readable.
    constexpr double least_ms = 100;
    Total total;
    for (auto frame = frames_.rbegin(); frame != frames_.rend() && total.ms < span_ms; ++frame) {
        total.add({frame->ms});
        if (!frame->drawn.change.empty() && total.ms >= least_ms) {
            break;
        }
    }
    return total;
}

bool Capture::add(const Frame& frame) {
    if (warming_up()) {
        warm_ms_ += frame.ms;
        return false;
    }
    if (!frame.drawn.change.empty()) {
        end_workload();
    }
    if (plan.seconds && frame.drawn.cut_short) {
        return false;
    }
    total.add(frame);
    present_ms_ += frame.drawn.cut_short ? 0 : frame.ms;
    if (present_.frame_ms.size() < most_frames) {
        present_.add(frame);
    }
    return true;
}

void Capture::end_workload() {
    if (present_ms_ >= longest_ms_) {
        longest_ = std::move(present_);
        longest_ms_ = present_ms_;
    }
    present_ = {};
    present_ms_ = 0;
}

Recording Capture::finish() {
    end_workload();
    if (plan.seconds && !done()) {
        longest_.warnings.emplace_back("the capture was stopped before its end");
    }
    if (std::ssize(longest_.frame_ms) < total.frames) {
        longest_.warnings.push_back(fmt::format(
            "the figures are of {} of its {} frames: the {} frames of the workload that lasted "
            "longest",
            longest_.frame_ms.size(), total.frames,
            longest_.frame_ms.size() == most_frames ? "first" : "whole"));
    }
    return std::move(longest_);
}

} // namespace ellipse::timing
