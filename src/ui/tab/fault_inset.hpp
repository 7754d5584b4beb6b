// Where a walk's pixels differ from the exact rule's, and an inset that magnifies each such place.
#pragma once

#include "ellipse/analytic/comparison.hpp"
#include "ui/tab/sheet.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace ellipse::ui {

class FaultInset {
public:
    /// Compares the whole of a small shape, and the visible part of a large one.
    void follow(const Shape& shape, Rect visible);

    [[nodiscard]] const analytic::Difference& difference() const { return difference_; }
    [[nodiscard]] bool has_faults() const { return !clusters_.empty(); }

    /// The key to the colours and the marks, with the counts.
    void describe(Labels& labels) const;
    /// A plus on each missing pixel and a cross on each extra one, for those who cannot tell the
    /// colours apart. Pixels that are too small to hold a mark get a box round them.
    void mark(const Sheet& sheet) const;
    /// The inset, in a corner of the canvas, if there is a fault.
    void show(const Sheet& sheet);

private:
    /// Wrong pixels that touch one another.
    struct Cluster {
        Rect box;
        glm::dvec2 innermost; // the one nearest the ellipse's centre
        std::int64_t missing = 0;
        std::int64_t extra = 0;
    };

    /// Makes one cluster of the span and all that it touches.
    Cluster& gather(Span span, glm::dvec2 centre);
    /// Returns the part of the canvas that it shows.
    [[nodiscard]] analytic::Bounds show_magnified(const Shape& shape, const Cluster& fault,
                                                  glm::dvec2 size) const;

    std::optional<Shape> shape_;
    Rect region_;
    analytic::Difference difference_;
    std::vector<Cluster> clusters_; // clockwise from the top
    std::size_t shown_ = 0;
};

} // namespace ellipse::ui
