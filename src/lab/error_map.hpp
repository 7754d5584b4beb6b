// What is wrong with one shape's pixels: where they differ from the exact rule's, and how far each
// is from the true edge. The whole of a small shape is measured, and the visible part of a large
// one.
#pragma once

#include "ellipse/analytic/comparison.hpp"

#include <glm/vec2.hpp>

#include <chrono>
#include <optional>
#include <vector>

namespace ellipse::lab {

/// Wrong pixels that touch one another.
struct FaultCluster {
    Rect box;
    glm::dvec2 innermost; // the one nearest the ellipse's centre
    std::int64_t missing = 0;
    std::int64_t extra = 0;
};

class ErrorMap {
public:
    std::size_t fault_shown = 0; // in the window's inset

    /// Finds the faults at once, and leaves the errors to `advance`.
    ErrorMap(const Shape& shape, Rect visible);

    /// Begins afresh, if this is another shape or another part of it.
    void follow(const Shape& shape, Rect visible);
    /// Measures at least a few pixels, and stops at the deadline.
    void advance(std::chrono::steady_clock::time_point deadline);

    [[nodiscard]] bool done() const { return waiting_.empty(); }
    [[nodiscard]] bool whole() const { return region_ == everywhere; }
    [[nodiscard]] const Shape& shape() const { return shape_; }
    [[nodiscard]] analytic::Metrics metrics() const;
    [[nodiscard]] const std::vector<analytic::PixelError>& errors() const { return errors_; }
    [[nodiscard]] const analytic::Difference& difference() const { return difference_; }
    /// Clockwise from the top.
    [[nodiscard]] const std::vector<FaultCluster>& faults() const { return faults_; }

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
    analytic::Difference difference_;
    std::vector<FaultCluster> faults_;
    analytic::Spread distance_;
    analytic::Spread coverage_;
    mutable std::optional<analytic::Metrics> counts_; // made only if they are asked for
    std::vector<Waiting> waiting_;
    std::vector<analytic::PixelError> errors_;
};

/// When a piece of analysis that begins now must yield to the frame.
[[nodiscard]] std::chrono::steady_clock::time_point end_of_turn();

} // namespace ellipse::lab
