// Measures each frame's stages and notes its work, and holds it back until its GPU time is known.
#pragma once

#include "gl/objects.hpp"
#include "lab/stress.hpp"
#include "ui/tab/scene.hpp"

#include <array>
#include <chrono>
#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>

namespace ellipse::ui {

class FrameTimer {
public:
    /// Ends the frame before, and returns its length in seconds.
    double begin_frame(FrameLog& log);
    /// The stage is all the time since the last one ended.
    void end_stage(std::string_view name);
    /// Takes a wait that has just ended out of the frame and its stage.
    void leave_out(std::chrono::duration<double, std::milli> wait) {
        frame_start_ms_ += wait.count();
        stage_start_ms_ += wait.count();
    }
    void begin_gpu() const;
    /// Last. A frame that fails before it gets this far is in no statistic.
    void describe(Workspace& workspace, const Scene& scene, const char* tab, lab::Workload done);
    /// Of the frame so far.
    [[nodiscard]] double frame_ms() const { return now_ms() - frame_start_ms_; }

    /// Logs the ended frames whose GPU time has come, or all of them, without waiting for it.
    void collect(FrameLog& log, bool all);
    /// Ends the frame without starting another, so that the wait is in no statistic.
    void pause(FrameLog& log);

private:
    /// When one of these changes, the frames before and after it are kept apart.
    struct Conditions {
        std::string_view tab;
        Setup setup;
        Overlays overlays;
        lab::View view;
        glm::ivec2 window;
        float text_size;
    };

    /// What is new in this frame, or nothing.
    std::string change(const Workspace& workspace, const Scene& scene, const char* tab);
    [[nodiscard]] double now_ms() const;
    double end_frame(double at_ms);

    std::array<gl::TimerQuery, 8> queries_;
    std::deque<timing::Frame> waiting_;
    std::size_t logged_ = 0; // frame n uses query n modulo their number
    timing::Frame current_;
    bool whole_ = false; // it has been described
    std::optional<Conditions> conditions_;
    std::chrono::steady_clock::time_point origin_ = std::chrono::steady_clock::now();
    double frame_start_ms_ = 0;
    double stage_start_ms_ = 0;
};

} // namespace ellipse::ui
