#include "ui/shell/frame_timer.hpp"

#include "ui/kit/gui.hpp"
#include "ui/kit/theme.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

namespace ellipse::ui {

double FrameTimer::now_ms() const {
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - origin_)
        .count();
}

double FrameTimer::end_frame(double at_ms) {
    if (!std::exchange(whole_, false)) {
        return 0;
    }
    current_.ms = at_ms - frame_start_ms_;
    return waiting_.emplace_back(std::move(current_)).ms / 1000;
}

double FrameTimer::begin_frame(FrameLog& log) {
    stage_start_ms_ = now_ms();
    const double seconds = end_frame(stage_start_ms_);
    frame_start_ms_ = stage_start_ms_;
    current_ = {.start_ns = std::llround(frame_start_ms_ * 1e6)};
    collect(log, false);
    return seconds;
}

void FrameTimer::end_stage(std::string_view name) {
    const double start_ms = std::exchange(stage_start_ms_, now_ms());
    current_.stage_ms[timing::stage_named(name)] = stage_start_ms_ - start_ms;
}

void FrameTimer::begin_gpu() const {
    queries_[(logged_ + waiting_.size()) % queries_.size()].begin();
}

void FrameTimer::describe(Workspace& workspace, const Scene& scene, const char* tab,
                          lab::Workload done) {
    const bool many = scene.stressing();
    const std::string seen = change(workspace, scene, tab);
    const std::string asked = workspace.log.take_asked_change();
    const auto name = [](const auto& names, auto value) {
        return std::string(names[static_cast<std::size_t>(value)]);
    };
    current_.drawn = {.ellipses = done.ellipses,
                      .pixels = done.pixels,
                      .rx = many ? 0 : scene.shape().ellipse.rx,
                      .ry = many ? 0 : scene.shape().ellipse.ry,
                      .style = lab::style_of(scene.shape()),
                      .threads = many ? scene.settings.threads : 1,
                      .upload = name(upload_names, scene.display.upload),
                      .vsync = scene.display.vsync,
                      .path = name(path_names, lab::path_taken(scene.settings)),
                      .cut_short = many && done.ellipses < scene.settings.stress,
                      .change = asked.empty() ? seen : asked,
                      .block = workspace.ab_test.block()};
    whole_ = true;
}

std::string FrameTimer::change(const Workspace& workspace, const Scene& scene, const char* tab) {
    Conditions now{tab,
                   {scene.settings, scene.display, workspace.animate},
                   workspace.overlays,
                   workspace.camera.view(),
                   Gui::device_size(),
                   em(1)};
    now.setup.settings.figure.shape = scene.still;
    const std::optional<Conditions> before = std::exchange(conditions_, now);
    if (!before) {
        return {};
    }
    if (now.tab != before->tab) {
        return fmt::format("{} tab", tab);
    }
    if (std::string words = change_between(before->setup, now.setup); !words.empty()) {
        return words;
    }
    if (now.window != before->window) {
        return fmt::format("window {}x{}", now.window.x, now.window.y);
    }
    if (now.text_size != before->text_size) {
        return "text size";
    }
    if (now.overlays != before->overlays && !scene.stressing()) {
        return "overlays";
    }
    // A notice that comes or goes nudges the view, which is too little to start afresh for.
    const bool moved =
        now.view.zoom() != before->view.zoom() || now.view.centre() != before->view.centre();
    return moved && now.view.viewport() == before->view.viewport() ? "view" : "";
}

void FrameTimer::collect(FrameLog& log, bool all) {
    // A frame that waits longer would be lost to a kill.
    constexpr double longest_wait_ms = 400;
    for (; !waiting_.empty(); waiting_.pop_front(), ++logged_) {
        timing::Frame& frame = waiting_.front();
        const std::optional<double> gpu_ms = queries_[logged_ % queries_.size()].milliseconds();
        const double age_ms = now_ms() - static_cast<double>(frame.start_ns) / 1e6;
        if (!gpu_ms && !all && age_ms < longest_wait_ms && waiting_.size() < queries_.size()) {
            return;
        }
        // Some drivers answer a first query with their uptime.
        if (gpu_ms && *gpu_ms <= age_ms) {
            frame.stage_ms[timing::stage_named("gpu")] = *gpu_ms;
        }
        log.add(std::move(frame));
    }
}

void FrameTimer::pause(FrameLog& log) {
    end_frame(now_ms());
    collect(log, true);
}

} // namespace ellipse::ui
