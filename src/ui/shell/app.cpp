#include "ui/shell/app.hpp"

#include "ellipse/raster/rasterize.hpp"
#include "platform/file.hpp"
#include "platform/stop.hpp"
#include "ui/kit/theme.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <stdexcept>
#include <utility>

namespace ellipse::ui {
namespace {

using namespace std::chrono_literals;

/// ImGui takes a few frames to size a dialog or a tooltip, and a moment to dim what is behind one.
constexpr int frames_to_settle = 4;
constexpr auto time_to_settle = 250ms;

} // namespace

App::App(Session& session, std::optional<glm::ivec2> size, Inventory* inventory)
    : session_(session), window_(size), gui_(window_, inventory),
      screen_(session, std::min(lab::Viewport().max_texels, gl::max_texture_size())),
      presenting_(size && session.workspace().presenting),
      strict_(std::getenv("ELLIPSE_LAB_STRICT") != nullptr) {}

void App::run(std::optional<std::int64_t> frames, const std::function<bool()>& done) {
    const platform::WakeOnStop wake(gl::Window::wake);
    FrameLog& log = session_.workspace().log;
    continuous_ = frames.has_value();
    for (std::int64_t count = 0; count != frames && !(count > 0 && (stopping() || done()));) {
        if (window_.minimised()) {
            timer_.pause(log);
            window_.wait(1);
            if (stopping()) {
                break;
            }
        } else if (can_rest()) {
            rest();
        } else {
            frame();
            ++count;
        }
    }
    timer_.pause(log);
    log.stop_recording();
}

bool App::stopping() const {
    return platform::stop_requested() || window_.closing() || session_.workspace().quit;
}

void App::rest() {
    attempt([&] { timer_.pause(session_.workspace().log); });
    Clock::time_point until =
        Clock::now() + (screen_.motion() == Motion::waiting ? 100ms : Clock::duration(1h));
    if (const auto& notice = session_.workspace().notices.latest()) {
        until = std::min(until, notice->until);
    }
    for (bool woken = window_.poll().needs_frame; !woken && !stopping();) {
        const std::chrono::duration<double> left = until - Clock::now();
        woken = left <= 0s || window_.wait(left.count()).needs_frame;
    }
    frames_owed_ = 2;
}

void App::attempt(const std::function<void()>& stage) {
    try {
        stage();
    } catch (const std::exception& error) {
        if (strict_) {
            throw;
        }
        failed_ = true;
        const bool memory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr;
        const std::string trouble = fmt::format("Part of a frame failed: {}. Your picture is kept.",
                                                memory ? "out of memory" : error.what());
        report_once(trouble);
        // The notice stays for as long as the failure does, but gives way to any other.
        if (lab::Notices& notices = session_.workspace().notices; !notices.latest()) {
            notices.complain(trouble);
        }
    }
}

void App::report_once(const std::string& trouble) {
    constexpr std::size_t most_reports = 20; // its words may differ in every frame
    if (reported_.size() < most_reports && reported_.insert(trouble).second) {
        session_.workspace().notices.complain(trouble);
        platform::write_stderr(fmt::format("ellipse-lab: {}\n", trouble));
        frames_owed_ = frames_to_settle;
    }
}

/// An overlay draws in our context, often with calls that OpenGL 3.3 core no longer has.
void App::check_opengl() {
    if (const std::optional<unsigned> error = gl::take_error()) {
        const std::string trouble =
            fmt::format("OpenGL reported error {:#06x}. An overlay, such as Afterburner's or "
                        "Discord's, can cause that. If the picture looks right, it did no harm.",
                        *error);
        if (strict_) {
            throw std::runtime_error(trouble);
        }
        report_once(trouble);
    }
}

/// Windows and macOS hold a poll while the window is dragged or resized, or its menu is open. Any
/// other poll takes microseconds, so one that takes this long is no work of the frame's.
const gl::Input& App::poll() {
    constexpr auto shortest_hold = 50ms;
    const Clock::time_point start = Clock::now();
    const gl::Input& input = window_.poll();
    if (const Clock::duration taken = Clock::now() - start; taken >= shortest_hold) {
        timer_.leave_out(taken);
    }
    return input;
}

void App::note_activity(const gl::Input& input) {
    frames_since_user_ = input.from_user ? 0 : std::min(frames_since_user_ + 1, 1000);
    frames_owed_ = std::max(frames_owed_ - 1, 0);
    if (input.needs_frame || continuous_ || Gui::busy() || screen_.motion() == Motion::moving) {
        last_activity_ = Clock::now();
        frames_owed_ = frames_to_settle;
    }
    resting_ = Clock::now() - last_activity_ >= time_to_settle;
}

void App::frame() {
    Workspace& workspace = session_.workspace();
    attempt([&] { session_.advance(timer_.begin_frame(workspace.log)); });
    workspace.notices.expire(Clock::now());
    poll();
    const gl::Input input = window_.take_input();
    note_activity(input);
    attempt(
        [&] { gui_.lay_out(input, screen_.text_size(), [&] { screen_.show(input, resting_); }); });
    resting_ = resting_ && screen_.motion() != Motion::moving;
    if (std::exchange(presenting_, workspace.presenting) != workspace.presenting) {
        window_.present(presenting_);
    }
    const Scene& scene = screen_.canvas().scene();
    lab::Workload workload;
    attempt([&] {
        if (!scene.stressing()) {
            workload = {1, counter_.count(scene.shape(), workspace.camera.view().visible_pixels())};
        }
    });
    timer_.end_stage("ui");

    attempt([&] { rasterize(workload); });
    timer_.end_stage("raster");

    timer_.begin_gpu();
    attempt([&] { texture_.upload(content_.value(), scene.display.upload); });
    timer_.end_stage("upload");

    attempt([&] { draw(); });
    gl::TimerQuery::end();
    check_opengl();
    timer_.end_stage("draw");

    window_.swap(scene.display.vsync);
    timer_.end_stage("swap");
    attempt([&] { timer_.describe(workspace, scene, session_.kind().title, workload); });
}

void App::rasterize(lab::Workload& workload) {
    const Scene& scene = screen_.canvas().scene();
    const Rect visible = session_.workspace().camera.view().visible_pixels();
    // The grid is drawn by the canvas's shader, so it needs the whole view.
    const bool all = scene.stressing() || scene.frame || screen_.canvas().grid().ink.a > 0;
    content_ = framebuffer_.begin(visible, all ? visible : bounds(scene.shape()), scene.paper());
    if (scene.stressing()) {
        workload = stress_.draw(*content_, scene.settings, session_.workspace().seconds,
                                [&] { return cut_stress_short(); });
    } else {
        screen_.tab().paint(*content_, scene);
    }
}

/// A million ellipses can take seconds. While someone is using the window, such a frame is cut
/// short, and recorded with the number that it did draw.
bool App::cut_stress_short() {
    constexpr double patience_ms = 100;
    constexpr int frames_of_use = 15;
    if (timer_.frame_ms() < patience_ms) {
        return false;
    }
    timer_.collect(session_.workspace().log, true);
    return poll().from_user || stopping() || frames_since_user_ < frames_of_use;
}

void App::draw() const {
    const lab::View& view = session_.workspace().camera.view();
    const lab::Viewport& port = view.viewport();
    const glm::ivec2 screen = Gui::device_size();
    const glm::ivec2 first = port.min * port.device_ratio;
    const glm::ivec2 last = (port.min + port.size) * port.device_ratio;
    const Rect canvas{first.x, first.y, last.x, last.y};
    const Rect area = content_.value().area();

    gl::clear({0, 0, screen.x, screen.y}, screen, theme::panel);
    if (area != view.visible_pixels()) {
        gl::clear(canvas, screen, screen_.canvas().scene().paper());
    }
    texture_.draw(view.window_from_canvas({area.x0 - 0.5, area.y0 - 0.5}) * port.device_ratio,
                  view.device_zoom(), canvas, screen, screen_.canvas().grid());
    Gui::render();
}

/// The back buffer is undefined after a swap, so the last frame is drawn once more.
std::vector<Color> App::screenshot() {
    if (window_.minimised() || !content_) {
        throw std::runtime_error("cannot take a screenshot of a minimised window");
    }
    draw();
    return window_.read_pixels();
}

} // namespace ellipse::ui
