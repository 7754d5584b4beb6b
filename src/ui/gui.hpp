// The Dear ImGui context with its back ends, and fonts that follow the window's size and density.
#pragma once

#include "gl/window.hpp"

namespace ellipse::ui {

class Gui {
public:
    explicit Gui(const gl::Window& window);
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;
    ~Gui();

    void begin_frame(const gl::Input& input, float text_scale);
    static void end_frame();
    /// Draws the frame that was last ended.
    static void render();

private:
    void rescale(float scale, float device_ratio);

    const gl::Window& window_;
    float scale_ = 0;
    float device_ratio_ = 0;
    std::vector<int> held_keys_;
};

} // namespace ellipse::ui
