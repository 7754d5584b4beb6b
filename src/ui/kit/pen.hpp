// Rectangles in window coordinates, and a pen to draw in them.
#pragma once

#include "ui/kit/theme.hpp"

#include <glm/common.hpp>

#include <span>
#include <string_view>

namespace ellipse::ui {

struct Box {
    glm::dvec2 min{};
    glm::dvec2 max{};

    [[nodiscard]] static Box around(glm::dvec2 centre, double reach) {
        return {centre - reach, centre + reach};
    }

    [[nodiscard]] glm::dvec2 size() const { return max - min; }
    [[nodiscard]] glm::dvec2 centre() const { return (min + max) / 2.0; }
    /// The point that is so far across it, from 0 to 1 each way.
    [[nodiscard]] glm::dvec2 at(glm::dvec2 share) const { return min + share * size(); }
    [[nodiscard]] bool empty() const { return min.x >= max.x || min.y >= max.y; }
    [[nodiscard]] Box grown(double by) const { return {min - by, max + by}; }
    [[nodiscard]] Box cut_to(Box other) const {
        return {glm::max(min, other.min), glm::min(max, other.max)};
    }
    [[nodiscard]] bool overlaps(Box other) const { return !cut_to(other).empty(); }
    [[nodiscard]] bool holds(glm::dvec2 point) const {
        return min.x <= point.x && point.x <= max.x && min.y <= point.y && point.y <= max.y;
    }
    [[nodiscard]] bool holds(Box other) const { return holds(other.min) && holds(other.max); }

    /// Shortens a line to its part in the box, and returns whether it has one.
    [[nodiscard]] bool shorten(glm::dvec2& from, glm::dvec2& to) const {
        const glm::dvec2 along = to - from;
        double first = 0;
        double last = 1;
        for (const int axis : {0, 1}) {
            const double enter = (min[axis] - from[axis]) / along[axis];
            const double leave = (max[axis] - from[axis]) / along[axis];
            first = glm::max(first, glm::min(enter, leave));
            last = glm::min(last, glm::max(enter, leave));
        }
        to = from + last * along;
        from += first * along;
        return first < last;
    }
};

/// Draws in the current ImGui window, which is clipped to the box for as long as the pen lives.
class Pen {
public:
    explicit Pen(Box box);
    Pen(const Pen&) = delete;
    Pen& operator=(const Pen&) = delete;
    ~Pen() { list_.PopClipRect(); }

    [[nodiscard]] Box box() const { return box_; }
    [[nodiscard]] glm::dvec2 min() const { return box_.min; }
    [[nodiscard]] glm::dvec2 max() const { return box_.max; }
    [[nodiscard]] bool reaches(glm::dvec2 point, double margin = 0) const {
        return box_.grown(margin).holds(point);
    }

    /// Either end may be billions of pixels away.
    void line(glm::dvec2 from, glm::dvec2 to, Color color, double thickness = 1) const;
    void dashed_line(glm::dvec2 from, glm::dvec2 to, Color color, double thickness = 1) const;
    /// The points must be in or near the box.
    void polyline(std::span<const glm::dvec2> points, Color color, double thickness = 1) const;
    /// Crisp, on whole pixels.
    void fill(glm::dvec2 min, glm::dvec2 max, Color color) const;
    void fill(Box box, Color color) const { fill(box.min, box.max, color); }
    void frame(Box box, Color color, double thickness = 1) const;
    /// With round corners, to go under text.
    void plate(Box box, Color color) const;
    void dot(glm::dvec2 centre, double radius, Color inside, Color rim) const;

    /// `anchor` is the point of the text, 0 to 1 each way, that goes at `at`. Text whose place
    /// depends on the picture goes through Labels instead.
    void text(glm::dvec2 at, glm::dvec2 anchor, std::string_view words, Color color,
              Font face = Font::small, float wrap = 0) const;
    /// The same, with the anchor at that point of the box too.
    void text_in(Box box, glm::dvec2 anchor, std::string_view words, Color color,
                 Font face = Font::small, float wrap = 0) const {
        text(box.at(anchor), anchor, words, color, face, wrap);
    }

private:
    ImDrawList& list_;
    Box box_;
};

[[nodiscard]] glm::dvec2 text_size(std::string_view words, Font face = Font::small, float wrap = 0);

} // namespace ellipse::ui
