#include "gl/window.hpp"

#include <GLFW/glfw3.h>
#include <fmt/core.h>
#include <glad/gl.h>

#include <algorithm>
#include <stdexcept>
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
            fmt::format("cannot open a window, as there is no display ({}). The render, trace, "
                        "compare and stats commands need none",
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
}

Window::News& Window::news_of(GLFWwindow* window) {
    return *static_cast<News*>(glfwGetWindowUserPointer(window));
}

Input& Window::input_of(GLFWwindow* window) {
    Input& input = news_of(window).input;
    input.any = true;
    return input;
}

void Window::listen() {
    glfwSetWindowUserPointer(handle(), &news_);
    glfwGetWindowSize(handle(), &news_.size.x, &news_.size.y);
    glfwGetFramebufferSize(handle(), &news_.device_size.x, &news_.device_size.y);
    news_.iconified = glfwGetWindowAttrib(handle(), GLFW_ICONIFIED) != 0;
    glfwSetWindowSizeCallback(handle(), [](GLFWwindow* window, int x, int y) {
        news_of(window).size = {x, y};
    });
    glfwSetFramebufferSizeCallback(handle(), [](GLFWwindow* window, int x, int y) {
        news_of(window).device_size = {x, y};
    });
    glfwSetWindowIconifyCallback(handle(), [](GLFWwindow* window, int iconified) {
        news_of(window).iconified = iconified != 0;
    });
    glfwSetKeyCallback(
        handle(), [](GLFWwindow* window, int key, int scancode, int action, int mods) {
            // Key codes name places on a US keyboard.
            const char* const name =
                key >= GLFW_KEY_A && key <= GLFW_KEY_Z ? glfwGetKeyName(key, scancode) : nullptr;
            if (name != nullptr && name[0] >= 'a' && name[0] <= 'z') {
                key = GLFW_KEY_A + (name[0] - 'a');
            }
            if (action != GLFW_RELEASE && key != GLFW_KEY_UNKNOWN) {
                input_of(window).keys.push_back({key, mods, action == GLFW_REPEAT});
            }
        });
    glfwSetCharCallback(handle(), [](GLFWwindow* window, unsigned int character) {
        input_of(window).characters += static_cast<char32_t>(character);
    });
    glfwSetCursorPosCallback(handle(),
                             [](GLFWwindow* window, double, double) { input_of(window); });
    glfwSetScrollCallback(handle(), [](GLFWwindow* window, double, double) { input_of(window); });
    glfwSetMouseButtonCallback(handle(),
                               [](GLFWwindow* window, int, int, int) { input_of(window); });
}

bool Window::minimised() const {
    const glm::ivec2 area = device_size();
    return area.x == 0 || area.y == 0 || news_.iconified;
}

float Window::content_scale() const {
    float scale = 1;
    glfwGetWindowContentScale(handle(), &scale, nullptr);
    return scale > 0 ? scale : 1;
}

bool Window::closing() const { return glfwWindowShouldClose(handle()) != 0; }

bool Window::poll() const {
    glfwPollEvents();
    return news_.input.any;
}

Input Window::take_input() { return std::exchange(news_.input, {}); }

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

void require_no_error() {
    if (const GLenum error = glGetError(); error != GL_NO_ERROR) {
        throw std::runtime_error(fmt::format("OpenGL reported error {:#06x}", error));
    }
}

} // namespace ellipse::gl
