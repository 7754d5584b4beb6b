// The GPU's time for a stretch of commands, read without ever waiting for it.
#pragma once

#include "gl/object.hpp"

#include <optional>

namespace ellipse::gl {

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
