#include "ui/kit/pen.hpp"

#include "ui/kit/imgui_version.hpp"
#include "ui/kit/inventory.hpp"

#include <glm/geometric.hpp>

#include <cfloat>

namespace ellipse::ui {

Pen::Pen(Box box) : list_(*ImGui::GetWindowDrawList()), box_{box.min, glm::max(box.min, box.max)} {
    list_.PushClipRect(im(box_.min), im(box_.max), true);
}

void Pen::line(glm::dvec2 from, glm::dvec2 to, Color color, double thickness) const {
    if (box_.grown(thickness).shorten(from, to)) {
        // AddLine moves its ends by half a pixel.
        list_.AddLine(im(from - 0.5), im(to - 0.5), packed(color), static_cast<float>(thickness));
    }
}

void Pen::dashed_line(glm::dvec2 from, glm::dvec2 to, Color color, double thickness) const {
    if (box_.grown(thickness).shorten(from, to)) {
        const int dashes = static_cast<int>(glm::distance(from, to) / em(0.6F)) + 1;
        for (int i = 0; i < dashes; ++i) {
            line(glm::mix(from, to, (i + 0.2) / dashes), glm::mix(from, to, (i + 0.8) / dashes),
                 color, thickness);
        }
    }
}

void Pen::fill(glm::dvec2 min, glm::dvec2 max, Color color) const {
    const glm::dvec2 first = glm::round(glm::max(min, box_.min));
    const glm::dvec2 last = glm::round(glm::min(max, box_.max));
    if (first.x < last.x && first.y < last.y) {
        list_.AddRectFilled(im(first), im(last), packed(color));
    }
}

void Pen::frame(Box box, Color color, double thickness) const {
    const auto [min, max] = box;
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

void Pen::polyline(std::span<const glm::dvec2> points, Color color, double thickness) const {
    for (const glm::dvec2 point : points) {
        list_.PathLineTo(im(point));
    }
    imgui::stroke_path(list_, packed(color), static_cast<float>(thickness));
}

void Pen::plate(Box box, Color color) const {
    list_.AddRectFilled(im(box.min), im(box.max), packed(color), em(0.25F));
}

void Pen::text(glm::dvec2 at, glm::dvec2 anchor, std::string_view words, Color color, Font face,
               float wrap) const {
    const glm::dvec2 size = text_size(words, face, wrap);
    const glm::dvec2 corner = glm::round(at - anchor * size);
    list_.AddText(font(face), font_size(face), im(corner), packed(color), words.data(),
                  words.data() + words.size(), wrap);
    list_text(words, {corner, corner + size});
}

glm::dvec2 text_size(std::string_view words, Font face, float wrap) {
    return vec(font(face)->CalcTextSizeA(font_size(face), FLT_MAX, wrap, words.data(),
                                         words.data() + words.size()));
}

} // namespace ellipse::ui
