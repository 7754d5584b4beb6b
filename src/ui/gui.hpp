// The Dear ImGui context with its back ends, and fonts that follow the window's size and density.
#pragma once

#include "gl/window.hpp"
#include "ui/compositor.hpp"

#include <functional>

namespace ellipse::ui {

class Gui {
public:
    explicit Gui(const gl::Window& window);
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;
    ~Gui();

    /// `text_scale` is lowered if the panels would not fit the window.
    void begin_frame(const gl::Input& input, float& text_scale);
    static void end_frame();
    /// The size that the frame was laid out for, in device pixels.
    [[nodiscard]] static glm::ivec2 device_size();
    /// Draws the frame that was last ended. `draw_canvas` draws what lies under it in `canvas`,
    /// which is in device pixels, and may spill past that.
    void render(Rect canvas, const std::function<void()>& draw_canvas);

private:
    void rescale(float scale, float device_ratio);

    const gl::Window& window_;
    Compositor compositor_;
    float scale_ = 0;
    float device_ratio_ = 0;
    std::vector<int> held_keys_;
};

} // namespace ellipse::ui
