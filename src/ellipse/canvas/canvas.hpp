// Draws shapes into a buffer that you own.
//
//     std::vector<std::uint32_t> pixels(640 * 480);
//     const ellipse::Canvas canvas(pixels, 640, 480);
//     ellipse::draw(canvas, {.ellipse = {320, 240, 200, 120}}, {255, 128, 0});
//
// A Color has straight alpha. A pixel is the four bytes R, G, B, A in memory, with premultiplied
// alpha. Blending is source-over on the 8-bit values, with no gamma conversion.
//
// Aliased shapes give the pixels of `rasterize` on every processor. Anti-aliased coverage may
// differ from it by 1/255. A shape that `check` refuses throws std::invalid_argument and draws
// nothing.
#pragma once

#include "ellipse/raster/shape.hpp"
#include "ellipse/raster/span.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace ellipse {

struct Color {
    std::uint8_t r = 0;
    std::uint8_t g = 0;
    std::uint8_t b = 0;
    std::uint8_t a = 255;

    friend constexpr bool operator==(const Color&, const Color&) = default;
};

/// A view of rows of pixels, top row first. Threads may draw at once into views that do not
/// overlap.
class Canvas {
public:
    /// The buffer shows `area` of the plane. A stride of 0 means the area's width. Throws
    /// std::invalid_argument if the buffer is too small.
    Canvas(std::span<std::uint32_t> pixels, Rect area, std::size_t stride_pixels = 0);
    Canvas(std::span<std::uint32_t> pixels, int width, int height)
        : Canvas(pixels, Rect{0, 0, width, height}) {}

    [[nodiscard]] Rect area() const { return area_; }
    [[nodiscard]] std::ptrdiff_t stride_pixels() const { return stride_pixels_; }

    /// The pixel must be in the area.
    [[nodiscard]] std::uint32_t* pixel(int x, int y) const {
        return first_ + (std::ptrdiff_t{y} - area_.y0) * stride_pixels_ +
               (std::ptrdiff_t{x} - area_.x0);
    }

    /// The same pixels at the same coordinates, with those outside `clip` hidden.
    [[nodiscard]] Canvas clipped(Rect clip) const;

private:
    std::uint32_t* first_;
    std::ptrdiff_t stride_pixels_;
    Rect area_;
};

/// A shape with its colours.
struct Figure {
    Shape shape{};
    Color color{};
    /// For the fill; `color` if unset. A stroke of another colour is blended over the fill. One of
    /// the same colour makes a single shape with it, so that no pixel is blended twice.
    std::optional<Color> fill_color{};

    friend constexpr bool operator==(const Figure&, const Figure&) = default;
};

/// The figure as shapes of one colour each: calls visit(shape, color) once or twice, bottom layer
/// first.
template <class Visit>
void for_each_layer(const Figure& figure, Visit&& visit) {
    const Color fill_color = figure.fill_color.value_or(figure.color);
    if (!figure.shape.fill || !figure.shape.width || fill_color == figure.color) {
        visit(figure.shape, figure.shape.fill ? fill_color : figure.color);
        return;
    }
    Shape layer = figure.shape;
    layer.width.reset();
    visit(layer, fill_color);
    layer = figure.shape;
    layer.fill = false;
    visit(layer, figure.color);
}

/// The two ways to draw. They give the same aliased pixels.
enum class Path : std::uint8_t {
    plain,  ///< `rasterize`, with each span painted as it comes
    vector, ///< vector code where the build has it and it takes the shape, or else the plain path
};

/// In the order of the enumerators.
inline constexpr std::array<std::string_view, 2> path_names{"plain", "vector"};

/// Whether the library was built with its vector code.
[[nodiscard]] bool has_vector_path();

inline constexpr int max_threads = 256;

/// Replaces every pixel, without blending.
void clear(const Canvas& canvas, Color color);

/// Without a Path, `draw` takes the vector one.
void draw(const Canvas& canvas, const Shape& shape, Color color, Path path);
inline void draw(const Canvas& canvas, const Shape& shape, Color color) {
    draw(canvas, shape, color, Path::vector);
}

/// Draws the figures in order, in bands of rows that fit the cache where that pays. The pixels are
/// the same for every thread count, 1 to `max_threads`. The extra threads sleep between calls, and
/// end when the calling one does.
void draw(const Canvas& canvas, std::span<const Figure> figures, int threads, Path path);
inline void draw(const Canvas& canvas, std::span<const Figure> figures, int threads = 1) {
    draw(canvas, figures, threads, Path::vector);
}

} // namespace ellipse
