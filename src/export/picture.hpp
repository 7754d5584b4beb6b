// A figure as a file: text, points, run lengths, PNG or SVG.
#pragma once

#include "export/drawing.hpp"
#include "platform/file.hpp"

#include <array>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::output {

enum class Format : std::uint8_t { text, points, runs, png, svg };

/// In the order of Format.
inline constexpr std::array<std::string_view, 5> format_names{"text", "points", "runs", "png",
                                                              "svg"};
inline constexpr std::array<std::string_view, 5> format_extensions{".txt", ".points", ".runs",
                                                                   ".png", ".svg"};

/// In an image, a text grid or a point list.
inline constexpr std::int64_t max_pixels = std::int64_t{1} << 28;
inline constexpr int max_scale = 1 << 14;

/// By the extension, in any letter case; text if it is none of ours.
[[nodiscard]] Format format_of(const std::filesystem::path& path);

/// The same, but the name of an image that we cannot write, such as a.jpg, throws
/// std::invalid_argument, so that it is not filled with text.
[[nodiscard]] Format writable_format_of(const std::filesystem::path& path);

/// The others are text, and have no colours.
[[nodiscard]] constexpr bool is_image(Format format) {
    return format == Format::png || format == Format::svg;
}

struct Picture {
    Figure figure{};
    Color background{0, 0, 0, 0};
    Format format = Format::text;
    std::optional<Rect> clip{}; // or else the bounds of the pixels drawn
    std::optional<int> scale{}; // or else 1 for PNG, and a slide's size for SVG
};

/// A picture that a clip would make possible. The caller knows how its user can give one.
struct NeedsClip : std::invalid_argument {
    enum class Cause : std::uint8_t { too_large, too_large_at_scale, no_pixels };
    Cause cause;

    NeedsClip(const std::string& problem, Cause why) : std::invalid_argument(problem), cause(why) {}

    /// The problem, and the advice for its cause. These are in the order of Cause.
    [[nodiscard]] std::string with_advice(const std::array<const char*, 3>& advice) const {
        return std::string(what()) + "; " + advice[static_cast<std::size_t>(cause)];
    }
};

/// Throws std::invalid_argument, before anything is written, for a picture past the limits.
[[nodiscard]] platform::Content prepare(const Picture& picture);

/// The format is one of an image.
[[nodiscard]] platform::Content prepare(Drawing drawing, Format format, int scale = 1);

/// 8-bit RGBA with straight alpha, from whole rows, top first.
void write_png(std::span<const Color> pixels, int width, const platform::Write& write);

/// The scale of an SVG that is given none: about as large as a slide.
[[nodiscard]] int slide_scale(Rect area);

/// Why nothing of the figure shows, if nothing does. The picture must have passed `prepare`.
[[nodiscard]] std::optional<std::string> why_blank(const Picture& picture);

/// For a shape that has no pixel in the clip.
[[nodiscard]] std::string why_no_pixels(const Shape& shape, Rect clip);

/// Throws std::invalid_argument if the shape has more than `max_pixels` pixels in the clip.
void require_listable(const Shape& shape, Rect clip);

/// The straight pieces in which people count a shape out, top to bottom: its spans, with single
/// pixels that stand on one another joined into a column. A plain fill gives those of its outline.
/// Where a joined line is steep, its columns are whole, corners included.
[[nodiscard]] std::vector<Rect> straight_runs(Shape shape, Rect clip);

} // namespace ellipse::output
