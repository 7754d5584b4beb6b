// The display list: a diagram or a chart as marks that are painted in order. It can be written as
// SVG or PNG, or drawn in the window by a Pen. Units are the image's pixels at scale 1, with y
// down.
#pragma once

#include "ellipse/analytic/region.hpp"
#include "ellipse/canvas/canvas.hpp"
#include "export/typeface.hpp"
#include "platform/file.hpp"

#include <glm/vec2.hpp>

#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace ellipse::output {

struct Drawing {
    struct Fill {
        glm::dvec2 min;
        glm::dvec2 max;
        Color color;
    };

    /// With round ends and joins, so that a line of one point is a dot.
    struct Stroke {
        std::vector<analytic::Polyline> lines;
        double width;
        Color color;
    };

    /// One line, in DejaVu Sans.
    struct Text {
        std::string words;
        glm::dvec2 at; ///< half way up a capital
        Typeface face;
        Color color;
        double align = 0.5; ///< the share of its width that is left of that point: 0, 0.5 or 1

        [[nodiscard]] double baseline() const { return at.y + 0.365 * face.size; }
    };

    using Mark = std::variant<Fill, Stroke, Text>;

    std::string title{};
    glm::ivec2 size{};
    std::vector<Mark> marks{};

    void add(Mark mark) { marks.push_back(std::move(mark)); }
    /// A border just inside the rectangle.
    void frame(glm::dvec2 min, glm::dvec2 max, Color color, double width = 1) {
        add(Fill{min, {max.x, min.y + width}, color});
        add(Fill{{min.x, max.y - width}, max, color});
        add(Fill{min, {min.x + width, max.y}, color});
        add(Fill{{max.x - width, min.y}, max, color});
    }
};

/// The background is white.
void write_svg(const Drawing& drawing, int scale, const platform::Write& write);
void write_png(const Drawing& drawing, int scale, const platform::Write& write);

} // namespace ellipse::output
