// The display list: a diagram or a chart as marks that are painted in order. It can be written as
// SVG or PNG, or drawn in the window by a Pen. Units are the image's pixels at scale 1, with y
// down.
#pragma once

#include "ellipse/analytic/region.hpp"
#include "export/colors.hpp"
#include "platform/file.hpp"

#include <glm/vec2.hpp>

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace ellipse::output {

/// The DejaVu Sans that the program carries.
struct Typeface {
    double size; ///< of an em, in pixels
    bool bold = false;

    /// From the ascent to the descent, which is how ImGui gives a font's size.
    static constexpr double line_in_ems = 1.164;

    [[nodiscard]] double line_height() const { return line_in_ems * size; }
    [[nodiscard]] double width_of(std::string_view words) const;
};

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

    /// One line.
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

/// The shape's true edges over these pixels. `place` takes a point from the canvas to the drawing.
[[nodiscard]] Drawing::Stroke true_curve(const Shape& shape, Rect area, double tolerance,
                                         double width, auto place) {
    const analytic::Bounds window{{area.x0 - 0.5, area.y0 - 0.5}, {area.x1 - 0.5, area.y1 - 0.5}};
    Drawing::Stroke curve{analytic::true_edges(shape, window, tolerance), width, curve_color};
    for (analytic::Polyline& line : curve.lines) {
        std::transform(line.begin(), line.end(), line.begin(), place);
    }
    return curve;
}

/// The background is white.
void write_svg(const Drawing& drawing, int scale, const platform::Write& write);
void write_png(const Drawing& drawing, int scale, const platform::Write& write);

} // namespace ellipse::output
