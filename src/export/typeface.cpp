#include "export/typeface.hpp"

#include "fonts/fonts.hpp"
#include "text/strings.hpp"

#include <stb_truetype.h>

#include <cmath>
#include <stdexcept>
#include <vector>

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

} // namespace

double Typeface::width_of(std::string_view words) const {
    return set_line(*this, words, [](int, double) {});
}

void Typeface::rasterize(std::string_view words, glm::dvec2 origin,
                         const std::function<void(int, int, std::uint8_t)>& ink) const {
    const stbtt_fontinfo& font = font_of(*this);
    const float scale = scale_of(*this);
    const auto baseline = static_cast<int>(std::lround(origin.y));
    std::vector<std::uint8_t> bitmap;
    set_line(*this, words, [&](int glyph, double start) {
        const double left = std::floor(origin.x + start);
        const auto shift = static_cast<float>(origin.x + start - left);
        glm::ivec2 min{};
        glm::ivec2 max{};
        stbtt_GetGlyphBitmapBoxSubpixel(&font, glyph, scale, scale, shift, 0, &min.x, &min.y,
                                        &max.x, &max.y);
        const glm::ivec2 box = max - min;
        bitmap.assign(static_cast<std::size_t>(box.x) * static_cast<std::size_t>(box.y), 0);
        stbtt_MakeGlyphBitmapSubpixel(&font, bitmap.data(), box.x, box.y, box.x, scale, scale,
                                      shift, 0, glyph);
        auto coverage = bitmap.begin();
        for (int y = min.y; y < max.y; ++y) {
            for (int x = min.x; x < max.x; ++x, ++coverage) {
                if (*coverage != 0) {
                    ink(static_cast<int>(left) + x, baseline + y, *coverage);
                }
            }
        }
    });
}

} // namespace ellipse::output
