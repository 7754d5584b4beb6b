// The owner of one OpenGL name. It must not outlive the window.
#pragma once

#include <glad/gl.h>

namespace ellipse::gl {

/// For the kinds made by glGen... and freed by glDelete...
class Object {
public:
    Object(PFNGLGENBUFFERSPROC generate, PFNGLDELETEBUFFERSPROC destroy) : destroy_(destroy) {
        generate(1, &name_);
    }
    Object(const Object&) = delete;
    Object& operator=(const Object&) = delete;
    ~Object() { destroy_(1, &name_); }

    [[nodiscard]] GLuint name() const { return name_; }

private:
    PFNGLDELETEBUFFERSPROC destroy_;
    GLuint name_ = 0;
};

} // namespace ellipse::gl
