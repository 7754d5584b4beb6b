#include "ellipse/analytic/comparison.hpp"

#include "ellipse/analytic/curve.hpp"
#include "ellipse/analytic/region.hpp"
#include "ellipse/raster/rasterize.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace ellipse::analytic {
namespace {

Shape made_exact(Shape shape) {
    shape.algorithm = Algorithm::exact;
    shape.line = Line::exact;
    return shape;
}

SpanSet subtract(const SpanSet& from, const SpanSet& taken) {
    SpanSet left;
    auto next = taken.begin();
    for (Span span : from) {
        while (next != taken.end() && std::tie(next->y, next->x1) <= std::tie(span.y, span.x0)) {
            ++next;
        }
        for (auto hole = next; hole != taken.end() && hole->y == span.y && hole->x0 < span.x1;
             ++hole) {
            if (span.x0 < hole->x0) {
                left.push_back({span.y, span.x0, hole->x0});
            }
            span.x0 = hole->x1;
        }
        if (span.x0 < span.x1) {
            left.push_back(span);
        }
    }
    return left;
}

/// The pixels whose four neighbours are all in the set.
SpanSet interior(const SpanSet& set) {
    SpanSet inner = set;
    for (const auto& [dx, dy] : {std::pair{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
        SpanSet moved = set;
        for (Span& span : moved) {
            span = {span.y + dy, span.x0 + dx, span.x1 + dx};
        }
        inner = subtract(inner, subtract(inner, moved));
    }
    return inner;
}

} // namespace

SpanSet pixels_of(const Shape& shape, Rect clip) {
    SpanSet spans;
    rasterize(shape, clip, [&](Span span, std::uint8_t) { spans.push_back(span); });
    std::sort(spans.begin(), spans.end(),
              [](Span a, Span b) { return std::tie(a.y, a.x0) < std::tie(b.y, b.x0); });
    SpanSet joined;
    joined.reserve(spans.size());
    for (const Span& span : spans) {
        if (!joined.empty() && joined.back().y == span.y && joined.back().x1 == span.x0) {
            joined.back().x1 = span.x1;
        } else {
            joined.push_back(span);
        }
    }
    return joined;
}

std::int64_t count(const Shape& shape, Rect clip) {
    std::int64_t pixels = 0;
    rasterize(shape, clip, [&](Span span, std::uint8_t) { pixels += span.x1 - span.x0; });
    return pixels;
}

std::int64_t count(const SpanSet& set) {
    std::int64_t pixels = 0;
    for (const Span& span : set) {
        pixels += span.x1 - span.x0;
    }
    return pixels;
}

Footprint footprint(const Shape& shape) {
    // The largest width plus height that is rasterized, in integers and in floating point.
    constexpr std::int64_t integer_budget = 1 << 18;
    constexpr std::int64_t floating_budget = 1 << 14;
    const Rect whole = bounds(shape);
    const bool plain = plain_grid(shape).has_value();
    if (whole.width() + whole.height() > (plain ? integer_budget : floating_budget)) {
        const bool tight = plain && shape.algorithm == Algorithm::exact;
        return {std::nullopt, tight ? std::optional(whole) : std::nullopt};
    }
    std::int64_t pixels = 0;
    Rect box;
    rasterize(shape, whole, [&](Span span, std::uint8_t) {
        pixels += span.x1 - span.x0;
        box = enclose(box, rect_of(span));
    });
    return {pixels, box};
}

void edge_pixels(const Shape& shape, Rect clip,
                 const std::function<void(Span, std::uint8_t)>& sink) {
    Shape other = shape;
    if (shape.antialias) {
        rasterize(shape, clip, [&](Span span, std::uint8_t coverage) {
            if (coverage < 255) {
                sink(span, coverage);
            }
        });
    } else if (is_thin(shape)) {
        other.fill = false;
        rasterize(other, clip, sink);
    } else {
        // Neither the ends of an arc nor the sides of the clip are edges of the curve.
        other.arc.reset();
        clip = intersect(clip, bounds(shape));
        const Rect around{clip.x0 - 1, clip.y0 - 1, clip.x1 + 1, clip.y1 + 1};
        for (const Span& span :
             subtract(pixels_of(shape, clip), interior(pixels_of(other, around)))) {
            sink(span, 255);
        }
    }
}

PixelError pixel_error(const Shape& shape, int x, int y, std::uint8_t coverage) {
    const Ellipse& e = shape.ellipse;
    const double distance =
        nearest_in_own_frame({e.rx, e.ry}, OwnFrame(e).own_from_canvas({x, y})).distance;
    const std::vector<double> levels = edge_levels(shape);
    const double outer = distance - levels.front();
    const double inner = distance - levels.back();
    return {x, y, std::abs(inner) < std::abs(outer) ? inner : outer,
            shape.antialias ? coverage - 255 * true_coverage(shape, x, y) : 0};
}

void Spread::add(double value) {
    max_ = std::max(max_, std::abs(value));
    sum_of_squares_ += value * value;
    ++count_;
}

double Spread::rms() const {
    return count_ == 0 ? 0 : std::sqrt(sum_of_squares_ / static_cast<double>(count_));
}

Difference difference_from_exact(const Shape& shape, Rect clip) {
    const Shape reference = made_exact(shape);
    if (shape == reference) {
        return {};
    }
    const SpanSet drawn = pixels_of(shape, clip);
    const SpanSet exact = pixels_of(reference, clip);
    return {subtract(exact, drawn), subtract(drawn, exact)};
}

Metrics count_metrics(const Shape& shape, Rect clip) {
    Metrics metrics;
    rasterize(shape, clip, [&](Span span, std::uint8_t coverage) {
        metrics.pixels += span.x1 - span.x0;
        metrics.covered_area += (span.x1 - span.x0) * (coverage / 255.0);
    });
    if (shape.line != Line::exact) {
        // A clean line only takes pixels away and a joined one only adds them, so counting will do.
        // These shapes can have far too many spans to keep.
        const std::int64_t surplus = metrics.pixels - count(made_exact(shape), clip);
        (surplus < 0 ? metrics.missing : metrics.extra) = std::abs(surplus);
    } else {
        const Difference difference = difference_from_exact(shape, clip);
        metrics.missing = count(difference.missing);
        metrics.extra = count(difference.extra);
    }
    metrics.true_length = true_length(shape);
    metrics.true_area = true_area(shape);
    return metrics;
}

Metrics compare(const Shape& shape, Rect clip, const std::function<void(double)>& progress) {
    Metrics metrics = count_metrics(shape, clip);
    double total = 0;
    if (progress) {
        edge_pixels(shape, clip, [&](Span span, std::uint8_t) { total += span.x1 - span.x0; });
    }
    constexpr int pixels_per_call = 4096;
    std::int64_t measured = 0;
    edge_pixels(shape, clip, [&](Span span, std::uint8_t coverage) {
        for (int x = span.x0; x < span.x1; ++x) {
            const PixelError error = pixel_error(shape, x, span.y, coverage);
            metrics.distance.add(error.distance);
            metrics.coverage.add(error.coverage);
            if (progress && ++measured % pixels_per_call == 0) {
                progress(static_cast<double>(measured) / total);
            }
        }
    });
    return metrics;
}

} // namespace ellipse::analytic
