// The comparison of one shape with its true edges, measured a little each frame.
#pragma once

#include "ellipse/analytic/comparison.hpp"

#include <chrono>
#include <optional>
#include <vector>

namespace ellipse::lab {

/// The whole plane for a small shape, and what is visible of a large one.
[[nodiscard]] Rect region_to_measure(const Shape& shape, Rect visible);

class ErrorMap {
public:
    ErrorMap(const Shape& shape, Rect visible);

    [[nodiscard]] bool is_of(const Shape& shape, Rect visible) const;

    /// Measures at least a few pixels, and stops at the deadline.
    void advance(std::chrono::steady_clock::time_point deadline);

    [[nodiscard]] bool done() const { return waiting_.empty(); }
    [[nodiscard]] bool whole() const { return region_ == everywhere; }
    [[nodiscard]] const Shape& shape() const { return shape_; }
    [[nodiscard]] analytic::Metrics figures() const;
    [[nodiscard]] const std::vector<analytic::PixelError>& errors() const { return errors_; }

    /// What is shown of an error: distance in pixels, or coverage in 255ths when anti-aliased.
    [[nodiscard]] double value_of(const analytic::PixelError& error) const;
    /// The greatest so far, in the same unit.
    [[nodiscard]] double greatest() const;
    /// The size of error at the ends of the colour scale.
    [[nodiscard]] double full_scale() const;

private:
    struct Waiting {
        Span span;
        std::uint8_t coverage;
    };

    Shape shape_;
    Rect region_;
    analytic::Spread distance_;
    analytic::Spread coverage_;
    mutable std::optional<analytic::Metrics> counts_; // made only if they are asked for
    std::vector<Waiting> waiting_;
    std::vector<analytic::PixelError> errors_;
};

/// One frame's share of the work on this shape's map, which is begun afresh if it was of another.
void measure(std::optional<ErrorMap>& map, const Shape& shape, Rect visible);

/// When a piece of analysis that begins now must yield to the frame.
[[nodiscard]] std::chrono::steady_clock::time_point end_of_turn();

} // namespace ellipse::lab
