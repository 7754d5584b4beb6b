// An off-screen copy of the window, for the parts of it that seldom change.
#pragma once

#include "ellipse/raster/span.hpp"
#include "gl/object.hpp"

#include <glm/vec2.hpp>

#include <functional>

namespace ellipse::gl {

/// It holds its picture upside down, with the top row at OpenGL's y = 0, and asks for BGRA. Mesa's
/// windows are stored like that, so its software renderer shows the picture with a plain copy.
class BackingStore {
public:
    [[nodiscard]] glm::ivec2 size() const { return size_; }

    /// The picture is lost.
    void resize(glm::ivec2 size);

    /// What `draw` draws goes here and not to the window.
    void paint(const std::function<void()>& draw) const;

    /// Copies device pixels, counted from the top left, to the same place in the window.
    void show(Rect pixels) const;

private:
    Object texture_{glGenTextures, glDeleteTextures};
    Object framebuffer_{glGenFramebuffers, glDeleteFramebuffers};
    glm::ivec2 size_{};
};

} // namespace ellipse::gl
