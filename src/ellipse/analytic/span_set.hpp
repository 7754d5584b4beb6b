// Sets of pixels as spans, sorted by row and then by column.
#pragma once

#include "ellipse/raster/shape.hpp"
#include "ellipse/raster/span.hpp"

#include <cstdint>
#include <vector>

namespace ellipse::analytic {

using SpanSet = std::vector<Span>;

/// The pixels that the shape touches, with neighbouring spans joined.
[[nodiscard]] SpanSet pixels_of(const Shape& shape, Rect clip);

[[nodiscard]] SpanSet subtract(const SpanSet& from, const SpanSet& taken);

/// The pixels whose four neighbours are all in the set.
[[nodiscard]] SpanSet interior(const SpanSet& set);

[[nodiscard]] std::int64_t count(const SpanSet& set);

} // namespace ellipse::analytic
