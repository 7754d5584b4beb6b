#include "ellipse/analytic/span_set.hpp"

#include "ellipse/raster/rasterize.hpp"

#include <algorithm>
#include <tuple>

namespace ellipse::analytic {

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

std::int64_t count(const SpanSet& set) {
    std::int64_t pixels = 0;
    for (const Span& span : set) {
        pixels += span.x1 - span.x0;
    }
    return pixels;
}

} // namespace ellipse::analytic
