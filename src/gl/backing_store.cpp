#include "gl/backing_store.hpp"

namespace ellipse::gl {

void BackingStore::resize(glm::ivec2 size) {
    size_ = size;
    glBindTexture(GL_TEXTURE_2D, texture_.name());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, size.x, size.y, 0, GL_BGRA, GL_UNSIGNED_BYTE, nullptr);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    paint([&] {
        glFramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                               texture_.name(), 0);
    });
}

void BackingStore::paint(const std::function<void()>& draw) const {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer_.name());
    draw();
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
}

void BackingStore::show(Rect pixels) const {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_.name());
    glBlitFramebuffer(pixels.x0, pixels.y0, pixels.x1, pixels.y1, pixels.x0, size_.y - pixels.y0,
                      pixels.x1, size_.y - pixels.y1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
}

} // namespace ellipse::gl
