#include "ui/pen.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <cfloat>
#include <vector>

namespace ellipse::ui {
namespace {

float size_of(Font face) { return font(face)->FontSize * ImGui::GetIO().FontGlobalScale; }

} // namespace

Pen::Pen(ImDrawList& list, glm::dvec2 min, glm::dvec2 max)
    : list_(list), min_(min), max_(glm::max(min, max)) {
    list.PushClipRect(im(min_), im(max_), true);
}

bool Pen::reaches(glm::dvec2 point, double margin) const {
    return glm::clamp(point, min_ - margin, max_ + margin) == point;
}

bool Pen::shorten(glm::dvec2& from, glm::dvec2& to) const {
    constexpr double margin = 8;
    const glm::dvec2 along = to - from;
    double first = 0;
    double last = 1;
    for (const int axis : {0, 1}) {
        const double enter = (min_[axis] - margin - from[axis]) / along[axis];
        const double leave = (max_[axis] + margin - from[axis]) / along[axis];
        first = std::max(first, std::min(enter, leave));
        last = std::min(last, std::max(enter, leave));
    }
    to = from + last * along;
    from += first * along;
    return first < last;
}

void Pen::line(glm::dvec2 from, glm::dvec2 to, Color color, double thickness) const {
    if (shorten(from, to)) {
        // AddLine moves its ends by half a pixel.
        list_.AddLine(im(from - 0.5), im(to - 0.5), packed(color), static_cast<float>(thickness));
    }
}

void Pen::dashed_line(glm::dvec2 from, glm::dvec2 to, Color color, double thickness) const {
    if (shorten(from, to)) {
        const int dashes = static_cast<int>(glm::distance(from, to) / em(0.6F)) + 1;
        for (int i = 0; i < dashes; ++i) {
            line(glm::mix(from, to, (i + 0.2) / dashes), glm::mix(from, to, (i + 0.8) / dashes),
                 color, thickness);
        }
    }
}

void Pen::fill(glm::dvec2 min, glm::dvec2 max, Color color) const {
    const glm::dvec2 first = glm::round(glm::max(min, min_));
    const glm::dvec2 last = glm::round(glm::min(max, max_));
    if (first.x < last.x && first.y < last.y) {
        list_.AddRectFilled(im(first), im(last), packed(color));
    }
}

void Pen::frame(glm::dvec2 min, glm::dvec2 max, Color color, double thickness) const {
    fill(min, {max.x, min.y + thickness}, color);
    fill({min.x, max.y - thickness}, max, color);
    fill(min, {min.x + thickness, max.y}, color);
    fill({max.x - thickness, min.y}, max, color);
}

void Pen::dot(glm::dvec2 centre, double radius, Color inside, Color rim) const {
    if (reaches(centre, radius)) {
        constexpr int sides = 20;
        list_.AddCircleFilled(im(centre), static_cast<float>(radius), packed(rim), sides);
        list_.AddCircleFilled(im(centre), static_cast<float>(radius - em(0.12F)), packed(inside),
                              sides);
    }
}

void Pen::edges(const lab::View& view, const Shape& shape, Color color, double thickness) const {
    const analytic::Window window{view.canvas_from_window(min_ - thickness),
                                  view.canvas_from_window(max_ + thickness)};
    std::vector<ImVec2> points;
    // The tolerance keeps a line to some hundreds of points at any zoom.
    for (const analytic::Polyline& polyline :
         analytic::true_edges(shape, window, 0.08 / view.device_zoom())) {
        points.clear();
        for (const glm::dvec2& point : polyline) {
            points.push_back(im(view.window_from_canvas(point)));
        }
        list_.AddPolyline(points.data(), static_cast<int>(points.size()), packed(color),
                          ImDrawFlags_None, static_cast<float>(thickness));
    }
}

void Pen::text(glm::dvec2 at, glm::dvec2 anchor, std::string_view words, Color color,
               Font face) const {
    list_.AddText(font(face), size_of(face), im(glm::round(at - anchor * text_size(words, face))),
                  packed(color), words.data(), words.data() + words.size());
}

void Pen::label(glm::dvec2 at, glm::dvec2 anchor, std::string_view words, Color color, Color plate,
                Font face) const {
    const glm::dvec2 padding = (face == Font::small ? 0.5 : 1.0) * glm::dvec2{em(0.6F), em(0.35F)};
    const auto wrap = static_cast<float>(std::max<double>(max_.x - min_.x - em(5), em(10)));
    const glm::dvec2 size = text_size(words, face, wrap) + 2.0 * padding;
    const glm::dvec2 corner = glm::round(glm::max(glm::min(at - anchor * size, max_ - size), min_));
    list_.AddRectFilled(im(corner), im(corner + size), packed(plate), em(0.25F));
    list_.AddText(font(face), size_of(face), im(glm::round(corner + padding)), packed(color),
                  words.data(), words.data() + words.size(), wrap);
}

glm::dvec2 text_size(std::string_view words, Font face, float wrap) {
    return vec(font(face)->CalcTextSizeA(size_of(face), FLT_MAX, wrap, words.data(),
                                         words.data() + words.size()));
}

double round_step(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    const double rest = least / power;
    return power * (rest <= 1 ? 1 : rest <= 2 ? 2 : rest <= 5 ? 5 : 10);
}

} // namespace ellipse::ui
