// A window with a current OpenGL 3.3 core context.
#pragma once

#include "ellipse/canvas/canvas.hpp"

#include <glm/vec2.hpp>

#include <memory>
#include <optional>
#include <string>
#include <vector>

struct GLFWwindow;

namespace ellipse::gl {

struct KeyPress {
    int key; // GLFW_KEY_..., by the letter on the key in this layout
    int modifiers;
    bool repeat;
};

/// What arrived since the last look.
struct Input {
    std::vector<KeyPress> keys;
    std::u32string characters;
    bool any = false; // mouse included
};

class Window {
public:
    /// Without a size it is 1280x720, scaled to the monitor. Throws std::runtime_error, with
    /// advice, if there is no display or no OpenGL 3.3.
    explicit Window(std::optional<glm::ivec2> size);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window() = default;

    [[nodiscard]] GLFWwindow* handle() const { return window_.get(); }
    /// In the cursor's coordinates, and in device pixels.
    [[nodiscard]] glm::ivec2 size() const { return news_.size; }
    [[nodiscard]] glm::ivec2 device_size() const { return news_.device_size; }
    [[nodiscard]] bool minimised() const;
    [[nodiscard]] float content_scale() const;
    [[nodiscard]] bool closing() const;

    /// Handles events, and says whether any input is waiting to be taken.
    bool poll() const;
    [[nodiscard]] Input take_input();

    /// The back buffer, top row first.
    [[nodiscard]] std::vector<Color> read_pixels() const;

private:
    struct Library {
        Library();
        Library(const Library&) = delete;
        Library& operator=(const Library&) = delete;
        ~Library();
    };

    /// What the callbacks have told. Asking instead costs a round trip to the X server each time.
    struct News {
        Input input;
        glm::ivec2 size{};
        glm::ivec2 device_size{};
        bool iconified = false;
    };

    static News& news_of(GLFWwindow* window);
    static Input& input_of(GLFWwindow* window);
    void listen();

    Library library_;
    std::unique_ptr<GLFWwindow, void (*)(GLFWwindow*)> window_;
    News news_;
};

[[nodiscard]] std::string renderer_name();
[[nodiscard]] std::string driver_name();

/// Throws std::runtime_error if OpenGL has recorded an error.
void require_no_error();

} // namespace ellipse::gl
