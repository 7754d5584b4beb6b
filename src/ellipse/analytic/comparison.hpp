// Measures of a shape's pixels: how many they are, and how far from its true edges and from the
// exact rule.
#pragma once

#include "ellipse/raster/shape.hpp"
#include "ellipse/raster/span.hpp"

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace ellipse::analytic {

[[nodiscard]] constexpr Rect rect_of(Span span) { return {span.x0, span.y, span.x1, span.y + 1}; }

/// Sorted by row and then by column.
using SpanSet = std::vector<Span>;

/// The pixels that the shape touches, with neighbouring spans joined.
[[nodiscard]] SpanSet pixels_of(const Shape& shape, Rect clip);

/// A pixel counts if it has any coverage.
[[nodiscard]] std::int64_t count(const Shape& shape, Rect clip);
[[nodiscard]] std::int64_t count(const SpanSet& set);

/// Each value is exact, or absent if the shape is too large to find it in a few milliseconds.
struct Footprint {
    std::optional<std::int64_t> pixels;
    std::optional<Rect> box; ///< always known for a plain exact outline or fill
};

[[nodiscard]] Footprint footprint(const Shape& shape);

/// Calls back with the pixels that stand for an edge, and so have an error: an outline's own, the
/// rim of a fill or a thick stroke, or the partly covered ones of an anti-aliased shape.
void edge_pixels(const Shape& shape, Rect clip,
                 const std::function<void(Span, std::uint8_t)>& sink);

struct PixelError {
    int x = 0;
    int y = 0;
    double distance = 0; // from its centre to the nearest true edge, negative towards the centre
    double coverage = 0; // drawn minus true, in 255ths; 0 unless anti-aliased
};

[[nodiscard]] PixelError pixel_error(const Shape& shape, int x, int y, std::uint8_t coverage);

/// The largest magnitude and the root mean square of a series.
class Spread {
public:
    void add(double value);

    [[nodiscard]] double max() const { return max_; }
    [[nodiscard]] double rms() const;

private:
    double max_ = 0;
    double sum_of_squares_ = 0;
    std::int64_t count_ = 0;
};

/// A shape's pixels against those that the exact algorithm and the exact line give it.
struct Difference {
    SpanSet missing;
    SpanSet extra;
};

[[nodiscard]] Difference difference_from_exact(const Shape& shape, Rect clip);

struct Metrics {
    std::int64_t pixels = 0;
    double covered_area = 0;
    std::int64_t missing = 0;
    std::int64_t extra = 0;
    double true_length = 0; // these two are of the whole shape, whatever the clip
    double true_area = 0;
    Spread distance;
    Spread coverage;
};

/// Everything but the errors, which are the slow part.
[[nodiscard]] Metrics count_metrics(const Shape& shape, Rect clip);

/// `progress` is called now and then with the share of the edge that is measured.
[[nodiscard]] Metrics compare(const Shape& shape, Rect clip,
                              const std::function<void(double)>& progress = {});

} // namespace ellipse::analytic
