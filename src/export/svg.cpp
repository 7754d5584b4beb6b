#include "export/drawing.hpp"
#include "export/rows.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace ellipse::output {
namespace {

constexpr int slide_size = 800;

/// Writes marks as they come, since a picture may have more than memory would hold.
class SvgWriter {
public:
    /// Lines and text are placed to so many decimals.
    SvgWriter(const platform::Write& write, glm::dvec2 size, double zoom, int decimals,
              std::string_view attributes = "")
        : write_(write), decimals_(decimals) {
        write(fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="{}" )"
                          "viewBox=\"0 0 {} {}\"{}>\n",
                          size.x * zoom, size.y * zoom, size.x, size.y, attributes));
    }

    void operator()(const Drawing::Fill& fill) const {
        write_(fmt::format("<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" {}/>\n",
                           rounded(fill.min.x), rounded(fill.min.y),
                           rounded(fill.max.x - fill.min.x), rounded(fill.max.y - fill.min.y),
                           paint("fill", fill.color)));
    }

    void operator()(const Drawing::Stroke& stroke) const {
        // Slide programs drop a path that has no length.
        if (stroke.lines.size() == 1 && stroke.lines[0].size() == 1) {
            const glm::dvec2 centre = stroke.lines[0][0];
            write_(fmt::format("<circle cx=\"{}\" cy=\"{}\" r=\"{}\" {}/>\n", rounded(centre.x),
                               rounded(centre.y), rounded(stroke.width / 2),
                               paint("fill", stroke.color)));
        } else {
            path(stroke, "");
        }
    }

    void operator()(const Drawing::Text& text) const {
        const char* const anchor = text.align == 0 ? "start" : text.align == 1 ? "end" : "middle";
        write_(fmt::format(
            "<text x=\"{}\" y=\"{}\" text-anchor=\"{}\" font-size=\"{}\" {}{}>{}</text>\n",
            rounded(text.at.x), rounded(text.baseline()), anchor, rounded(text.face.size),
            paint("fill", text.color), text.face.bold ? R"( font-weight="bold")" : "",
            text::escaped_xml(text.words)));
    }

    void path(const Drawing::Stroke& stroke, std::string_view attributes) const {
        write_(fmt::format(R"(<path{} fill="none" {} stroke-width="{:.{}f}" )"
                           R"(stroke-linecap="round" stroke-linejoin="round" d=")",
                           attributes, paint("stroke", stroke.color), stroke.width, decimals_));
        for (const analytic::Polyline& line : stroke.lines) {
            char command = 'M';
            for (const glm::dvec2 point : line) {
                write_(fmt::format("{0}{1:.{3}f} {2:.{3}f}", command, point.x, point.y, decimals_));
                command = 'L';
            }
        }
        write_("\"/>\n");
    }

private:
    [[nodiscard]] static double rounded(double value) { return std::round(100 * value) / 100; }

    [[nodiscard]] static std::string paint(const char* part, Color color) {
        const std::string solid = fmt::format(R"({}="{}")", part, hex({color.r, color.g, color.b}));
        return color.a == 255
                   ? solid
                   : fmt::format(R"({} {}-opacity="{:.4f}")", solid, part, color.a / 255.0);
    }

    const platform::Write& write_;
    int decimals_;
};

} // namespace

void write_svg(const Drawing& drawing, int scale, const platform::Write& write) {
    const SvgWriter svg(write, drawing.size, scale, 2,
                        R"( font-family="DejaVu Sans, Verdana, sans-serif")");
    write(fmt::format("<title>{}</title>\n", text::escaped_xml(drawing.title)));
    svg(Drawing::Fill{{0, 0}, drawing.size, white});
    for (const Drawing::Mark& mark : drawing.marks) {
        std::visit(svg, mark);
    }
    write("</svg>\n");
}

int slide_scale(Rect area) {
    return std::max(static_cast<int>(slide_size / std::max(area.width(), area.height())), 1);
}

/// The pixels as rectangles, with the true edges over them. One unit is one pixel, from the top
/// left corner of the area, because viewers compute in single precision.
void write_svg(const Picture& picture, Rect area, const platform::Write& write) {
    const glm::dvec2 first{area.x0, area.y0};
    const glm::dvec2 size{area.width(), area.height()};
    const double longest = std::max(size.x, size.y);
    const double zoom = picture.scale.value_or(slide_scale(area));
    const SvgWriter svg(write, size, zoom, 4);

    write("<g id=\"pixels\" shape-rendering=\"crispEdges\">\n");
    const auto fill = [&](glm::dvec2 min, glm::dvec2 max, Color color) {
        if (color.a != 0) {
            svg(Drawing::Fill{min - first, max - first, color});
        }
    };
    fill(first, first + size, picture.background);
    for_each_row(picture.figure, {0, 0, 0, 0}, area, [&](int y, std::span<const Stretch> row) {
        for (const Stretch& stretch : row) {
            fill({stretch.x0, y}, {stretch.x1, y + 1}, stretch.color);
        }
    });
    write("</g>\n");

    // Visible both at the size asked for and stretched over a slide.
    const double thickness = std::min(std::max(longest * 2.5 / slide_size, 1.5 / zoom), 1.0);
    svg.path(true_curve(picture.figure.shape, area, std::min(thickness / 40, 0.005), thickness,
                        [&](glm::dvec2 point) { return point - (first - 0.5); }),
             R"( id="true-curve")");
    write("</svg>\n");
}

} // namespace ellipse::output
