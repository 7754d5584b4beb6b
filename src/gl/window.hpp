// A window with a current OpenGL 3.3 core context.
#pragma once

#include "ellipse/canvas/canvas.hpp"
#include "gl/desktop.hpp"
#include "gl/keyboard.hpp"
#include "gl/pacer.hpp"

#include <glm/vec2.hpp>

#include <memory>
#include <optional>
#include <string>
#include <vector>

struct GLFWwindow;

namespace ellipse::gl {

/// What arrived since the last look.
struct Input {
    std::vector<KeyPress> keys;
    std::u32string characters;
    std::vector<std::string> dropped_files; // in UTF-8
    bool from_user = false;                 // any of those, or the mouse
    bool needs_frame = false;               // that, or the window was resized or uncovered
};

class Window {
public:
    /// Without a size it is 1280x720 times the monitor's scale, or as much of that as fits. Throws
    /// std::runtime_error, with advice, if there is no display or no OpenGL 3.3.
    explicit Window(std::optional<glm::ivec2> size);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;

    [[nodiscard]] GLFWwindow* handle() const { return window_.get(); }
    /// In the cursor's coordinates, and in device pixels.
    [[nodiscard]] glm::ivec2 size() const { return events_.size; }
    [[nodiscard]] glm::ivec2 device_size() const { return events_.device_size; }
    [[nodiscard]] bool minimised() const;
    [[nodiscard]] float content_scale() const;
    [[nodiscard]] bool closing() const;

    /// Takes the monitor that it is on. If that is unplugged it takes another, until it comes back.
    void present(bool on);
    /// With vsync it returns at the monitor's rate, whether or not the driver waits.
    void swap(bool vsync);

    /// These handle events, and show the input that is waiting to be taken.
    const Input& poll();
    const Input& wait(double at_most_seconds);
    [[nodiscard]] Input take_input();
    /// Ends a wait, from any thread.
    static void wake();

    /// The back buffer, top row first.
    [[nodiscard]] std::vector<Color> read_pixels() const;

    /// For tests: from the next poll, it acts as if the desktop had changed to this one.
    void pretend(Desktop desktop);

private:
    struct Library {
        Library();
        Library(const Library&) = delete;
        Library& operator=(const Library&) = delete;
        ~Library();
    };

    /// What the callbacks have told. Asking instead costs a round trip to the X server each time.
    struct Events {
        Input input;
        glm::ivec2 size{};
        glm::ivec2 device_size{};
        bool iconified = false;
        bool desktop_may_differ = false;
    };

    /// What the window goes back to after presenting.
    struct Windowed {
        Rect place;
        Borders borders;
        bool maximised;
    };

    /// Each marks the need for a frame.
    static Events& events_of(GLFWwindow* window);
    static Input& input_of(GLFWwindow* window);
    void listen();
    void read_sizes();

    [[nodiscard]] Desktop desktop() const;
    [[nodiscard]] Rect place() const;
    void follow_desktop();
    void take_screen(const Presentation& presentation);

    Library library_;
    std::unique_ptr<GLFWwindow, void (*)(GLFWwindow*)> window_;
    Events events_;
    std::optional<Desktop> pretended_;
    std::vector<GLFWmonitor*> monitors_;       // at the last look
    std::optional<Windowed> windowed_;         // set while presenting
    std::optional<Presentation> presentation_; // and this too, unless there is no monitor
    std::optional<bool> vsync_;
    std::optional<Pacer> pacer_;
};

[[nodiscard]] std::string renderer_name();
[[nodiscard]] std::string driver_name();

/// The code of an error that OpenGL has recorded since the last call, if there is one.
[[nodiscard]] std::optional<unsigned> take_error();

} // namespace ellipse::gl
