// The window and its frames: UI, raster, upload, draw, swap. The UI comes first, so an edit shows
// in its own frame. Every frame does all five, and when nothing moves there are no frames.
//
// A stage that fails becomes a notice, and the window goes on with its picture and its recording.
#pragma once

#include "gl/canvas_texture.hpp"
#include "gl/window.hpp"
#include "lab/framebuffer.hpp"
#include "lab/stress.hpp"
#include "ui/kit/gui.hpp"
#include "ui/shell/frame_timer.hpp"
#include "ui/shell/screen.hpp"

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace ellipse::ui {

class App {
public:
    /// Throws std::runtime_error if the window cannot open.
    App(Session& session, std::optional<glm::ivec2> size, Inventory* inventory = nullptr);

    /// Returns when the window is closed, these frames are drawn, `done` holds, or on Ctrl+C. There
    /// is always at least one frame, unless the window is never shown.
    void run(std::optional<std::int64_t> frames, const std::function<bool()>& done);

    void frame();
    /// Whether the last frame stays true until there is input, or a notice or a job ends.
    [[nodiscard]] bool can_rest() const { return resting_ && frames_owed_ == 0; }
    /// Waits for one of those.
    void rest();

    /// The last frame, top row first.
    [[nodiscard]] std::vector<Color> screenshot();
    [[nodiscard]] gl::Window& window() { return window_; }

    /// Whether a stage of some frame failed, so that a screenshot or a measurement is in doubt.
    [[nodiscard]] bool has_failed() const { return failed_; }
    /// A strict window throws on a failure or an OpenGL error, so that no test can miss one. It is
    /// strict from the start if the environment has ELLIPSE_LAB_STRICT.
    void set_strict(bool strict) { strict_ = strict; }

private:
    using Clock = std::chrono::steady_clock;

    [[nodiscard]] bool stopping() const;
    void attempt(const std::function<void()>& stage);
    void report_once(const std::string& trouble);
    void check_opengl();
    const gl::Input& poll();
    void note_activity(const gl::Input& input);
    /// A stress scene says what it drew.
    void rasterize(lab::Workload& workload);
    [[nodiscard]] bool cut_stress_short();
    void draw() const;

    Session& session_;
    gl::Window window_;
    Gui gui_;
    Screen screen_;
    gl::CanvasTexture texture_;
    FrameTimer timer_;
    lab::Framebuffer framebuffer_;
    lab::PixelCounter counter_;
    lab::StressScene stress_;
    std::optional<Canvas> content_; // the part of the framebuffer that the last frame drew
    bool presenting_;

    bool strict_;
    bool failed_ = false;
    std::set<std::string> reported_;

    bool continuous_ = false;
    bool resting_ = false;
    int frames_owed_ = 0;
    Clock::time_point last_activity_ = Clock::now();
    int frames_since_user_ = 1000;
};

} // namespace ellipse::ui
