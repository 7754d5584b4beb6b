// What the tabs share. Anything that only one of them needs is in that tab.
#pragma once

#include "lab/camera.hpp"
#include "lab/editor.hpp"
#include "ui/tab/ab_test.hpp"
#include "ui/tab/frame_log.hpp"

#include <optional>
#include <string>

namespace ellipse::ui {

/// What is drawn over the pixels.
struct Overlays {
    bool curve = true;
    bool grid = true;
    bool axes = true;
    bool handles = true;
    bool runs = false;
    bool foci = false;
    bool inset = true; // that magnifies a fault

    friend bool operator==(const Overlays&, const Overlays&) = default;
};

/// Asks Step to open at a decision, counted from 0 through both regions, or else to play its walk.
struct StepRequest {
    std::optional<int> decision;
};

struct Workspace {
    explicit Workspace(const lab::Settings& settings) : editor(settings, notices) {}

    lab::Notices notices;
    lab::Editor editor;
    lab::Camera camera;
    FrameLog log{notices};
    AbTest ab_test{*this};

    // Ways of looking, which are not in the history.
    Overlays overlays;
    Display display;
    bool animate = false;
    bool snap = true;
    bool presenting = false;
    bool controls_shown = true; // while presenting, only for a moment after the mouse moves
    double focus_degrees = -55; // the parameter of the point that d1 and d2 reach
    double seconds = 0;         // of animation; it stands still while the window rests

    // Requests to the shell.
    std::string tab; // the name of the one to show
    bool copy_command = false;
    bool quit = false;
    std::optional<StepRequest> step_request; // which Step clears

    [[nodiscard]] const lab::Settings& settings() const { return editor.settings(); }
    /// The algorithm that is stepped through, and compared with the exact rule.
    [[nodiscard]] Algorithm walk() const {
        return lab::walk_studied(settings()).value_or(Algorithm::textbook);
    }
    /// Starts afresh from a preset or the reset: still, and all in view.
    void start_from(const lab::Edit& edit) {
        editor.apply(edit);
        animate = false;
        camera.fit();
    }
};

} // namespace ellipse::ui
