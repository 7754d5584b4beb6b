#include "gl/window.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include <glad/gl.h>
#include <glm/common.hpp>

#include <algorithm>
#include <span>
#include <stdexcept>
#include <thread>
#include <utility>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace ellipse::gl {
namespace {

const char* last_glfw_error() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description != nullptr ? description : "no reason given";
}

std::string gl_string(GLenum name) {
    const GLubyte* const text = glGetString(name);
    return text != nullptr ? reinterpret_cast<const char*>(text) : "unknown";
}

bool on_wayland() {
#ifdef GLFW_PLATFORM_WAYLAND
    return glfwGetPlatform() == GLFW_PLATFORM_WAYLAND;
#else
    // Before 3.4, a build of GLFW serves one window system.
    return std::string_view(glfwGetVersionString()).find("Wayland") != std::string_view::npos;
#endif
}

std::span<GLFWmonitor* const> monitor_handles() {
    int count = 0;
    GLFWmonitor* const* const handles = glfwGetMonitors(&count);
    return {handles, static_cast<std::size_t>(count)};
}

Rect rect_at(glm::ivec2 corner, glm::ivec2 size) {
    return {corner.x, corner.y, corner.x + size.x, corner.y + size.y};
}

Monitor describe_monitor(GLFWmonitor* handle, const GLFWvidmode& mode) {
    glm::ivec2 corner{};
    glm::ivec2 work_corner{};
    glm::ivec2 work_size{};
    glm::vec2 scale{1, 1};
    glfwGetMonitorPos(handle, &corner.x, &corner.y);
    glfwGetMonitorWorkarea(handle, &work_corner.x, &work_corner.y, &work_size.x, &work_size.y);
    if (on_wayland()) { // where these sizes are in device pixels, and a window's are not
        glfwGetMonitorContentScale(handle, &scale.x, &scale.y);
    }
    const auto scaled = [&](glm::vec2 size) { return glm::ivec2(size / glm::max(scale, 1.0F)); };
    return {rect_at(corner, scaled({mode.width, mode.height})),
            rect_at(work_corner, scaled(work_size)), mode.refreshRate, handle};
}

Borders borders_of(GLFWwindow* window) {
    Borders borders;
    glfwGetWindowFrameSize(window, &borders.left, &borders.top, &borders.right, &borders.bottom);
    return borders;
}

/// This also leaves GLFW's full screen.
void move_to(GLFWwindow* window, Rect place) {
    glfwSetWindowMonitor(window, nullptr, place.x0, place.y0, place.x1 - place.x0,
                         place.y1 - place.y0, GLFW_DONT_CARE);
}

} // namespace

Window::Library::Library() {
#ifdef __GLIBC__
    // Mesa's software renderer allocates and frees its scene every frame. Handing that memory back
    // to the system and faulting it in again would take a quarter of the frame.
    constexpr int kept_bytes = 64 << 20;
    mallopt(M_TRIM_THRESHOLD, kept_bytes);
    mallopt(M_MMAP_THRESHOLD, kept_bytes / 2);
#endif
    if (glfwInit() == GLFW_FALSE) {
        throw std::runtime_error(
            fmt::format("cannot open a window, as there is no display ({}). The subcommands "
                        "in --help need none",
                        last_glfw_error()));
    }
}

Window::Library::~Library() { glfwTerminate(); }

Window::Window(std::optional<glm::ivec2> size) : window_(nullptr, glfwDestroyWindow) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, size ? GLFW_FALSE : GLFW_TRUE);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "ellipse-lab");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "ellipse-lab");
#ifdef GLFW_WAYLAND_APP_ID
    glfwWindowHintString(GLFW_WAYLAND_APP_ID, "ellipse-lab");
#endif
    // A projector keeps its picture without the focus.
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
    glfwWindowHint(GLFW_VISIBLE, size ? GLFW_TRUE : GLFW_FALSE);
    const glm::ivec2 wanted = size.value_or(glm::ivec2{1280, 720});
    window_.reset(glfwCreateWindow(wanted.x, wanted.y, "Ellipse Lab", nullptr, nullptr));
    if (window_) {
        glfwMakeContextCurrent(handle());
    }
    if (!window_ || gladLoadGL(glfwGetProcAddress) == 0) {
        throw std::runtime_error(
            fmt::format("the window needs OpenGL 3.3 core, which this display does not offer ({}). "
                        "With Mesa, LIBGL_ALWAYS_SOFTWARE=1 draws without a GPU",
                        last_glfw_error()));
    }
    listen();
    if (!size) {
        // The desktop chooses the place, unless the window would run off the screen there.
        const Rect now = place();
        const Rect fit = desktop().fitted(now, borders_of(handle()));
        if (fit.x1 < now.x1 || fit.y1 < now.y1 || fit.width() < now.width() ||
            fit.height() < now.height()) {
            move_to(handle(), fit);
        }
        glfwShowWindow(handle());
        read_sizes();
    }
}

void Window::read_sizes() {
    glfwGetWindowSize(handle(), &events_.size.x, &events_.size.y);
    glfwGetFramebufferSize(handle(), &events_.device_size.x, &events_.device_size.y);
}

Window::Events& Window::events_of(GLFWwindow* window) {
    Events& events = *static_cast<Events*>(glfwGetWindowUserPointer(window));
    events.input.needs_frame = true;
    return events;
}

Input& Window::input_of(GLFWwindow* window) {
    Input& input = events_of(window).input;
    input.from_user = true;
    return input;
}

void Window::listen() {
    glfwSetWindowUserPointer(handle(), &events_);
    read_sizes();
    events_.iconified = glfwGetWindowAttrib(handle(), GLFW_ICONIFIED) != 0;
    glfwSetWindowSizeCallback(handle(), [](GLFWwindow* window, int x, int y) {
        events_of(window).size = {x, y};
    });
    glfwSetFramebufferSizeCallback(handle(), [](GLFWwindow* window, int x, int y) {
        events_of(window).device_size = {x, y};
    });
    glfwSetWindowIconifyCallback(handle(), [](GLFWwindow* window, int iconified) {
        events_of(window).iconified = iconified != 0;
    });
    // GLFW does not tell of a monitor's new resolution, but the desktop then redraws its windows.
    glfwSetWindowRefreshCallback(
        handle(), [](GLFWwindow* window) { events_of(window).desktop_may_differ = true; });
    const auto redraw = [](GLFWwindow* window, auto...) { events_of(window); };
    glfwSetWindowFocusCallback(handle(), redraw);
    glfwSetWindowContentScaleCallback(handle(), redraw);
    glfwSetCursorEnterCallback(handle(), redraw);

    glfwSetKeyCallback(
        handle(), [](GLFWwindow* window, int position, int scancode, int action, int modifiers) {
            events_of(window);
            if (const auto press = key_press(position, scancode, action, modifiers)) {
                input_of(window).keys.push_back(*press);
            }
        });
    glfwSetCharCallback(handle(), [](GLFWwindow* window, unsigned int character) {
        input_of(window).characters += static_cast<char32_t>(character);
    });
    glfwSetDropCallback(handle(), [](GLFWwindow* window, int count, const char** paths) {
        input_of(window).dropped_files.assign(paths, paths + count);
    });
    const auto mouse = [](GLFWwindow* window, auto...) { input_of(window); };
    glfwSetCursorPosCallback(handle(), mouse);
    glfwSetScrollCallback(handle(), mouse);
    glfwSetMouseButtonCallback(handle(), mouse);
}

bool Window::minimised() const {
    const glm::ivec2 area = device_size();
    return area.x == 0 || area.y == 0 || events_.iconified;
}

float Window::content_scale() const {
    float scale = 1;
    glfwGetWindowContentScale(handle(), &scale, nullptr);
    return scale > 0 ? scale : 1;
}

bool Window::closing() const { return glfwWindowShouldClose(handle()) != 0; }

Desktop Window::desktop() const {
    if (pretended_) {
        return *pretended_;
    }
    Desktop desktop{platform::this_system(), on_wayland(), {}};
    for (GLFWmonitor* monitor : monitor_handles()) {
        if (const GLFWvidmode* mode = glfwGetVideoMode(monitor)) {
            desktop.monitors.push_back(describe_monitor(monitor, *mode));
        }
    }
    return desktop;
}

void Window::pretend(Desktop desktop) {
    pretended_ = std::move(desktop);
    events_.desktop_may_differ = true;
}

Rect Window::place() const {
    glm::ivec2 corner{};
    if (!on_wayland()) {
        glfwGetWindowPos(handle(), &corner.x, &corner.y);
    }
    return rect_at(corner, size());
}

void Window::present(bool on) {
    if (on == windowed_.has_value()) {
        return;
    }
    if (on) {
        windowed_ = {place(), borders_of(handle()),
                     glfwGetWindowAttrib(handle(), GLFW_MAXIMIZED) != 0};
        events_.desktop_may_differ = true;
        follow_desktop();
        return;
    }
    const Windowed before = *std::exchange(windowed_, std::nullopt);
    if (presentation_ && presentation_->kind == Presentation::Kind::maximised) {
        glfwRestoreWindow(handle());
    }
    presentation_.reset();
    glfwSetWindowAttrib(handle(), GLFW_DECORATED, GLFW_TRUE);
    move_to(handle(), desktop().in_sight(before.place, before.borders));
    if (before.maximised) {
        glfwMaximizeWindow(handle());
    }
}

/// ImGui's back end takes GLFW's one callback for monitors, so their list is watched instead.
void Window::follow_desktop() {
    const std::span<GLFWmonitor* const> now = monitor_handles();
    const bool replugged = !std::equal(now.begin(), now.end(), monitors_.begin(), monitors_.end());
    const bool may_differ = std::exchange(events_.desktop_may_differ, false);
    if (replugged) {
        monitors_.assign(now.begin(), now.end());
    }
    // When its monitor goes, GLFW leaves the full screen without a word.
    const bool dropped = presentation_ && presentation_->kind == Presentation::Kind::full_screen &&
                         glfwGetWindowMonitor(handle()) == nullptr;
    if (!windowed_ || !(replugged || may_differ || dropped)) {
        return;
    }
    const std::optional<Presentation> wanted = desktop().presentation(windowed_->place);
    if (wanted && (wanted != presentation_ || dropped)) {
        take_screen(*wanted);
    }
    presentation_ = wanted;
}

void Window::take_screen(const Presentation& presentation) {
    using Kind = Presentation::Kind;
    if (presentation.kind == Kind::full_screen) {
        // Some window managers fill the monitor that the window is on, whichever they are told.
        if (presentation_) {
            move_to(handle(), presentation.area);
        }
        // Its own mode, so that the monitor does not have to change it.
        if (const GLFWvidmode* mode = glfwGetVideoMode(presentation.monitor)) {
            glfwSetWindowMonitor(handle(), presentation.monitor, 0, 0, mode->width, mode->height,
                                 mode->refreshRate);
        }
        return;
    }
    glfwSetWindowAttrib(handle(), GLFW_DECORATED, GLFW_FALSE);
    if (presentation.kind == Kind::maximised) {
        if (glfwGetWindowMonitor(handle()) != nullptr) {
            move_to(handle(), place());
        }
        glfwMaximizeWindow(handle());
        return;
    }
    if (glfwGetWindowAttrib(handle(), GLFW_MAXIMIZED) != 0) {
        glfwRestoreWindow(handle());
    }
    move_to(handle(), presentation.area);
}

void Window::swap(bool vsync) {
    // Wayland never tears, and there a swap that waits does so for as long as the window is hidden.
    const bool driver_waits = vsync && !on_wayland();
    if (std::exchange(vsync_, vsync) != vsync) {
        glfwSwapInterval(driver_waits ? 1 : 0);
        pacer_.reset();
    }
    glfwSwapBuffers(handle());
    if (!vsync) {
        return;
    }
    if (!pacer_) {
        pacer_.emplace(desktop().refresh_rate(place()), driver_waits);
    }
    std::this_thread::sleep_until(pacer_->next_start(Pacer::Clock::now()));
}

const Input& Window::poll() {
    glfwPollEvents();
    follow_desktop();
    return events_.input;
}

const Input& Window::wait(double at_most_seconds) {
    pacer_.reset(); // the window may be on another monitor by the next frame
    glfwWaitEventsTimeout(at_most_seconds);
    follow_desktop();
    return events_.input;
}

void Window::wake() { glfwPostEmptyEvent(); }

Input Window::take_input() { return std::exchange(events_.input, {}); }

std::vector<Color> Window::read_pixels() const {
    const glm::ivec2 area = device_size();
    std::vector<Color> pixels(static_cast<std::size_t>(area.x) * static_cast<std::size_t>(area.y));
    glReadPixels(0, 0, area.x, area.y, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
    const auto row = [&](int y) { return pixels.begin() + std::ptrdiff_t{y} * area.x; };
    for (int y = 0; y < area.y / 2; ++y) {
        std::swap_ranges(row(y), row(y + 1), row(area.y - 1 - y));
    }
    for (Color& pixel : pixels) {
        pixel.a = 255;
    }
    return pixels;
}

std::string renderer_name() { return gl_string(GL_RENDERER); }
std::string driver_name() { return gl_string(GL_VERSION); }

std::optional<unsigned> take_error() {
    const GLenum error = glGetError();
    return error != GL_NO_ERROR ? std::optional(error) : std::nullopt;
}

} // namespace ellipse::gl
