// Drawing in window coordinates, clipped to a box for as long as the pen lives.
#pragma once

#include "ellipse/analytic/outline.hpp"
#include "lab/view.hpp"
#include "ui/theme.hpp"

#include <string_view>

namespace ellipse::ui {

class Pen {
public:
    Pen(ImDrawList& list, glm::dvec2 min, glm::dvec2 max);
    Pen(const Pen&) = delete;
    Pen& operator=(const Pen&) = delete;
    ~Pen() { list_.PopClipRect(); }

    [[nodiscard]] glm::dvec2 min() const { return min_; }
    [[nodiscard]] glm::dvec2 max() const { return max_; }
    [[nodiscard]] bool reaches(glm::dvec2 point, double margin = 0) const;

    /// Either end may be billions of pixels away.
    void line(glm::dvec2 from, glm::dvec2 to, Color color, double thickness = 1) const;
    void dashed_line(glm::dvec2 from, glm::dvec2 to, Color color, double thickness = 1) const;
    /// Crisp, on whole pixels.
    void fill(glm::dvec2 min, glm::dvec2 max, Color color) const;
    void frame(glm::dvec2 min, glm::dvec2 max, Color color, double thickness = 1) const;
    void dot(glm::dvec2 centre, double radius, Color inside, Color rim) const;
    /// The shape's true edges.
    void edges(const lab::View& view, const Shape& shape, Color color, double thickness) const;

    /// `anchor` is the point of the text, 0 to 1 each way, that goes at `at`.
    void text(glm::dvec2 at, glm::dvec2 anchor, std::string_view words, Color color,
              Font face = Font::small) const;
    /// Text on a plate of its own, wrapped and moved to stay in the box.
    void label(glm::dvec2 at, glm::dvec2 anchor, std::string_view words, Color color,
               Color plate = faded(theme::white, 0.9), Font face = Font::small) const;

private:
    [[nodiscard]] bool shorten(glm::dvec2& from, glm::dvec2& to) const;

    ImDrawList& list_;
    glm::dvec2 min_;
    glm::dvec2 max_;
};

[[nodiscard]] glm::dvec2 text_size(std::string_view words, Font face = Font::small, float wrap = 0);

/// The least of 1, 2, 5, 10, 20, ... times a power of ten that is at least this.
[[nodiscard]] double round_step(double least);

} // namespace ellipse::ui
