#include "gl/objects.hpp"

#include <array>
#include <stdexcept>
#include <string>
#include <utility>

namespace ellipse::gl {

Program::Program(std::string_view vertex_source, std::string_view fragment_source) {
    std::string log;
    std::array<char, 2048> text{};
    for (const auto& [kind, source] : {std::pair{GLenum{GL_VERTEX_SHADER}, vertex_source},
                                       std::pair{GLenum{GL_FRAGMENT_SHADER}, fragment_source}}) {
        const GLuint shader = glCreateShader(kind);
        const char* const start = source.data();
        const auto length = static_cast<GLint>(source.size());
        glShaderSource(shader, 1, &start, &length);
        glCompileShader(shader);
        glGetShaderInfoLog(shader, text.size(), nullptr, text.data());
        log += text.data();
        glAttachShader(name_, shader);
        glDeleteShader(shader); // it lives on for as long as the program does
    }
    glLinkProgram(name_);
    GLint linked = GL_FALSE;
    glGetProgramiv(name_, GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        glGetProgramInfoLog(name_, text.size(), nullptr, text.data());
        glDeleteProgram(name_);
        throw std::runtime_error("the OpenGL driver refused a shader: " + log + text.data());
    }
}

} // namespace ellipse::gl
