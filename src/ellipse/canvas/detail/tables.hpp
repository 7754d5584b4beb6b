// The size of the per-row and per-column tables that the vector paths keep on the stack.
#pragma once

#include <array>
#include <cstddef>

namespace ellipse::detail {

/// Larger shapes take the general path, whose cost follows only their visible part.
inline constexpr int max_tabled_radius = 1024;

/// One entry for each line of a quadrant, with room to load and store whole vectors past the end.
template <class T>
using Table = std::array<T, std::size_t{max_tabled_radius} + 64>;

} // namespace ellipse::detail
