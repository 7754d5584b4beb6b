// The CPU's framebuffer on the GPU, one texel for each canvas pixel, and the shaders that show it.
#pragma once

#include "ellipse/canvas/canvas.hpp"
#include "gl/objects.hpp"

#include <glm/vec2.hpp>

#include <cstdint>

namespace ellipse::gl {

enum class Upload : std::uint8_t {
    direct, // glTexSubImage2D from our memory, which the driver copies before it returns
    stream  // through a pixel buffer orphaned every frame, which the driver may read later
};

[[nodiscard]] int max_texture_size();

/// Clears a rectangle of device pixels, counted from the top left.
void clear(Rect pixels, glm::ivec2 screen, Color color);

/// Lines along the left and the top of every canvas pixel. A transparent one is none.
struct Grid {
    Color ink{0, 0, 0, 0};
    Color paper{0, 0, 0, 0}; // the lines over lit pixels, where ink would not show
    double width = 1;        // in device pixels
};

class CanvasTexture {
public:
    CanvasTexture();

    /// Sends only these pixels.
    void upload(const Canvas& content, Upload how);

    /// Draws what was last uploaded from a corner, inside `clip`. Both are in device pixels from
    /// the top left.
    void draw(glm::dvec2 top_left, double zoom, Rect clip, glm::ivec2 screen, Grid grid = {}) const;

private:
    Object texture_{glGenTextures, glDeleteTextures};
    Object pixel_buffer_{glGenBuffers, glDeleteBuffers};
    Object vertex_array_{glGenVertexArrays, glDeleteVertexArrays};
    Program magnify_;
    Program minify_;
    Program grid_;
    glm::ivec2 capacity_{};
    glm::ivec2 used_{};
};

} // namespace ellipse::gl
