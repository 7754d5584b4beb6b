// Owners of OpenGL's objects. None may outlive the window.
#pragma once

#include <glad/gl.h>
#include <glm/vec4.hpp>

#include <optional>
#include <string_view>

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

/// A linked pair of shaders.
class Program {
public:
    /// Throws std::runtime_error with the driver's log.
    Program(std::string_view vertex_source, std::string_view fragment_source);
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;
    ~Program() { glDeleteProgram(name_); }

    void use() const { glUseProgram(name_); }
    /// The program must be in use.
    void set(const char* uniform, glm::vec4 value) const {
        glUniform4f(glGetUniformLocation(name_, uniform), value.x, value.y, value.z, value.w);
    }

private:
    GLuint name_ = glCreateProgram();
};

/// The GPU's time for a stretch of commands, read without ever waiting for it.
class TimerQuery {
public:
    void begin() const { glBeginQuery(GL_TIME_ELAPSED, query_.name()); }
    static void end() { glEndQuery(GL_TIME_ELAPSED); }

    /// Nothing until the GPU has finished.
    [[nodiscard]] std::optional<double> milliseconds() const {
        GLint available = GL_FALSE;
        glGetQueryObjectiv(query_.name(), GL_QUERY_RESULT_AVAILABLE, &available);
        if (available == GL_FALSE) {
            return std::nullopt;
        }
        GLuint64 elapsed_ns = 0;
        glGetQueryObjectui64v(query_.name(), GL_QUERY_RESULT, &elapsed_ns);
        return static_cast<double>(elapsed_ns) / 1e6;
    }

private:
    Object query_{glGenQueries, glDeleteQueries};
};

} // namespace ellipse::gl
