// The Dear ImGui context with its back ends and style, and text that follows the window's size and
// density.
#pragma once

#include "gl/window.hpp"
#include "ui/kit/inventory.hpp"

#include <exception>
#include <functional>
#include <string>

namespace ellipse::ui {

/// The little that the kit remembers. It hangs on the ImGui context, as ImGui's own state does.
struct KitState {
    float scale = 0; // 1 for text of 16 pixels
    Inventory* inventory = nullptr;
    std::exception_ptr failure; // the first in this frame
    /// The text being typed, and the field that it is in.
    std::string typed;
    ImGuiID typed_in = 0;
};

[[nodiscard]] inline KitState& kit_state() {
    return *static_cast<KitState*>(ImGui::GetIO().UserData);
}

struct TextSize {
    float zoom = 1;          // the user's own
    bool presenting = false; // larger, for the back of the room
};

class Gui {
public:
    /// Each frame lists its text and controls in the inventory, if there is one.
    Gui(const gl::Window& window, Inventory* inventory);
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;
    ~Gui();

    /// Lays out a frame with `show`. The zoom is lowered if the panels would not fit the window.
    /// What `show` or a `contained` part of it throws is thrown once the frame is fit to be drawn.
    void lay_out(const gl::Input& input, TextSize& text, const std::function<void()>& show);
    /// Draws the frame that was last laid out.
    static void render();

    /// The size that the frame was laid out for, in device pixels.
    [[nodiscard]] static glm::ivec2 device_size();
    /// Whether ImGui needs more frames with no more input, as it does while a button is held.
    [[nodiscard]] static bool busy();

private:
    const gl::Window& window_;
    KitState state_;
    float device_ratio_ = 0;
};

/// Fills a pane that has just begun. If that throws, the pane says so and the frame goes on.
void contained(const std::function<void()>& fill);

} // namespace ellipse::ui
