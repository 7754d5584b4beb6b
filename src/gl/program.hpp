// A linked pair of shaders.
#pragma once

#include <glad/gl.h>
#include <glm/vec4.hpp>

#include <string_view>

namespace ellipse::gl {

class Program {
public:
    /// Throws std::runtime_error with the driver's log.
    Program(std::string_view vertex_source, std::string_view fragment_source);
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;
    ~Program() { glDeleteProgram(name_); }

    void use() const { glUseProgram(name_); }
    /// The program must be in use.
    void set(const char* uniform, glm::vec4 value) const;

private:
    GLuint name_ = glCreateProgram();
};

} // namespace ellipse::gl
