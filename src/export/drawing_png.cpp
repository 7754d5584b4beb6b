// Rasterizes a display list.
#include "export/drawing.hpp"
#include "export/picture.hpp"
#include "fonts/fonts.hpp"
#include "text/strings.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <stb_truetype.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <stdexcept>

namespace ellipse::output {
namespace {

stbtt_fontinfo opened(std::string_view file) {
    stbtt_fontinfo font{};
    if (stbtt_InitFont(&font, reinterpret_cast<const unsigned char*>(file.data()), 0) == 0) {
        throw std::runtime_error("the font built into the program cannot be read");
    }
    return font;
}

const stbtt_fontinfo& font_of(const Typeface& face) {
    static const stbtt_fontinfo regular = opened(embedded::regular_font);
    static const stbtt_fontinfo bold = opened(embedded::bold_font);
    return face.bold ? bold : regular;
}

float scale_of(const Typeface& face) {
    return stbtt_ScaleForMappingEmToPixels(&font_of(face), static_cast<float>(face.size));
}

/// Calls back with each glyph and where it starts, and returns where the line ends.
template <class Visit>
double set_line(const Typeface& face, std::string_view words, Visit visit) {
    const stbtt_fontinfo& font = font_of(face);
    const double scale = scale_of(face);
    double x = 0;
    while (!words.empty()) {
        const int glyph =
            stbtt_FindGlyphIndex(&font, static_cast<int>(text::take_character(words)));
        visit(glyph, x);
        int advance = 0;
        stbtt_GetGlyphHMetrics(&font, glyph, &advance, nullptr);
        x += scale * advance;
    }
    return x;
}

double distance_to_segment(glm::dvec2 point, glm::dvec2 a, glm::dvec2 b) {
    const glm::dvec2 along = b - a;
    const double share =
        a == b ? 0 : std::clamp(glm::dot(point - a, along) / glm::dot(along, along), 0.0, 1.0);
    return glm::distance(point, a + share * along);
}

/// How much of the pixel that starts at `at` lies between `low` and `high`.
double overlap(int at, double low, double high) {
    return std::min<double>(at + 1, high) - std::max<double>(at, low);
}

struct Painter {
    double scale;
    glm::ivec2 size;
    std::vector<Color> pixels = std::vector(index(0, size.y), white);

    void operator()(const Drawing::Fill& fill) {
        const glm::dvec2 min = fill.min * scale;
        const glm::dvec2 max = fill.max * scale;
        for_each_pixel(min, max, [&](int x, int y) {
            blend(index(x, y), fill.color, overlap(x, min.x, max.x) * overlap(y, min.y, max.y));
        });
    }

    /// Segments overlap where they join, so each pixel takes the greatest coverage, once.
    void operator()(const Drawing::Stroke& stroke) {
        const double reach = stroke.width * scale / 2 + 0.5;
        std::map<std::size_t, double> covered;
        for (const analytic::Polyline& line : stroke.lines) {
            for (std::size_t i = 0; i < line.size(); ++i) {
                const glm::dvec2 a = line[i == 0 ? 0 : i - 1] * scale;
                const glm::dvec2 b = line[i] * scale;
                for_each_pixel(glm::min(a, b) - reach, glm::max(a, b) + reach, [&](int x, int y) {
                    double& most = covered[index(x, y)];
                    most = std::clamp(reach - distance_to_segment({x + 0.5, y + 0.5}, a, b), most,
                                      1.0);
                });
            }
        }
        for (const auto& [pixel, coverage] : covered) {
            blend(pixel, stroke.color, coverage);
        }
    }

    void operator()(const Drawing::Text& text) {
        const Typeface face{text.face.size * scale, text.face.bold};
        const double left = text.at.x * scale - text.align * face.width_of(text.words);
        set_line(face, text.words, [&](int glyph, double start) {
            const glm::ivec2 origin{std::floor(left + start), std::round(text.baseline() * scale)};
            glm::ivec2 box{};
            glm::ivec2 corner{};
            unsigned char* const bitmap =
                stbtt_GetGlyphBitmapSubpixel(&font_of(face), scale_of(face), scale_of(face),
                                             static_cast<float>(left + start - origin.x), 0, glyph,
                                             &box.x, &box.y, &corner.x, &corner.y);
            corner += origin;
            for_each_pixel(corner, corner + box, [&](int x, int y) {
                blend(index(x, y), text.color,
                      bitmap[(y - corner.y) * box.x + x - corner.x] / 255.0);
            });
            stbtt_FreeBitmap(bitmap, nullptr);
        });
    }

    [[nodiscard]] std::size_t index(int x, int y) const {
        return static_cast<std::size_t>(y) * static_cast<std::size_t>(size.x) +
               static_cast<std::size_t>(x);
    }

    template <class Visit>
    void for_each_pixel(glm::dvec2 min, glm::dvec2 max, Visit visit) const {
        const glm::ivec2 first = glm::max(glm::floor(min), 0.0);
        const glm::ivec2 last = glm::min(glm::ceil(max), glm::dvec2(size));
        for (int y = first.y; y < last.y; ++y) {
            for (int x = first.x; x < last.x; ++x) {
                visit(x, y);
            }
        }
    }

    void blend(std::size_t pixel, Color color, double coverage) {
        pixels[pixel] = mix(pixels[pixel], color, coverage * color.a / 255);
    }
};

} // namespace

double Typeface::width_of(std::string_view words) const {
    return set_line(*this, words, [](int, double) {});
}

void write_png(const Drawing& drawing, int scale, const platform::Write& write) {
    Painter painter{static_cast<double>(scale), drawing.size * scale};
    for (const Drawing::Mark& mark : drawing.marks) {
        std::visit(painter, mark);
    }
    write_png(painter.pixels, painter.size.x, write);
}

} // namespace ellipse::output
