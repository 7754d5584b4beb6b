// Drawing in the current ImGui window, in window coordinates, clipped to a box for as long as the
// pen lives.
#pragma once

#include "ellipse/analytic/region.hpp"
#include "lab/view.hpp"
#include "ui/kit/box.hpp"
#include "ui/kit/theme.hpp"

#include <span>
#include <string_view>
#include <vector>

namespace ellipse::ui {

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
    void frame(glm::dvec2 min, glm::dvec2 max, Color color, double thickness = 1) const;
    /// With round corners, to go under text.
    void plate(Box box, Color color) const;
    void dot(glm::dvec2 centre, double radius, Color inside, Color rim) const;

    /// `anchor` is the point of the text, 0 to 1 each way, that goes at `at`. Text whose place
    /// depends on the picture goes through Labels instead.
    void text(glm::dvec2 at, glm::dvec2 anchor, std::string_view words, Color color,
              Font face = Font::small, float wrap = 0) const;

private:
    ImDrawList& list_;
    Box box_;
};

/// The part of the shape's true edges that the view shows.
[[nodiscard]] std::vector<analytic::Polyline> edges_in_window(const lab::View& view,
                                                              const Shape& shape);

[[nodiscard]] glm::dvec2 text_size(std::string_view words, Font face = Font::small, float wrap = 0);

} // namespace ellipse::ui
