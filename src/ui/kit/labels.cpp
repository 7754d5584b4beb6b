#include "ui/kit/labels.hpp"

#include "ui/kit/widgets.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ellipse::ui {
namespace {

glm::dvec2 turned(glm::dvec2 v, int eighths) {
    const double angle = eighths * std::numbers::pi / 4;
    return {v.x * std::cos(angle) - v.y * std::sin(angle),
            v.x * std::sin(angle) + v.y * std::cos(angle)};
}

/// The box of this size that lies `distance` from the point, on that side of it.
Box beside(glm::dvec2 point, glm::dvec2 side, double distance, glm::dvec2 size) {
    const glm::dvec2 anchor = 0.5 - 0.5 * side / std::max(std::abs(side.x), std::abs(side.y));
    const glm::dvec2 corner = glm::round(point + side * distance - anchor * size);
    return {corner, corner + size};
}

} // namespace

double Labels::flow_band(Box box, const Pen* pen) const {
    const Box inner{box.min + glm::dvec2{em(0.9F), em(0.35F)}, box.max - glm::dvec2{em(0.9F), 0}};
    const double line_height = em(1.25F);
    const double gap = em(1);

    // The caption wraps beside the action.
    const double action_width =
        action_.empty() ? 0 : text_size(action_, Font::regular).x + em(1.2F);
    const auto room = static_cast<float>(
        std::max<double>(inner.size().x - (action_.empty() ? 0 : action_width + gap), em(4)));
    const std::string lines = wrapped(caption_, Font::regular, room);
    const glm::dvec2 size = text_size(lines, Font::regular, room);
    const double slack = line_height - em(1);
    double bottom = inner.min.y + (caption_.empty() && action_.empty() ? 0 : size.y + slack);
    if (pen != nullptr && !caption_.empty()) {
        constexpr std::array<Color, 3> papers{
            {theme::tint, {0xdc, 0xf2, 0xe7}, {0xfd, 0xe4, 0xe1}}};
        pen->fill(box, papers[static_cast<std::size_t>(tone_)]);
        pen->text(inner.min + glm::dvec2{0, slack / 2}, {0, 0}, lines,
                  tone_ == Tone::error ? theme::danger : theme::ink, Font::regular, room);
    }
    if (pen != nullptr && !action_.empty()) {
        ImGui::SetCursorScreenPos(im({inner.max.x - action_width, inner.min.y}));
        ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, im({0, slack / 2}));
        if (button(action_.c_str(), static_cast<float>(action_width))) {
            perform_();
        }
        ImGui::PopStyleVar();
    }

    // The keys share its line if they fit there, and otherwise flow below it.
    double total = 0;
    for (const LegendKey& key : keys_) {
        total += key.width() + gap;
    }
    const bool shares =
        !caption_.empty() && action_.empty() && size.y < 1.5 * em(1) && size.x + total <= room;
    glm::dvec2 at = shares ? glm::dvec2{inner.max.x + gap - total, inner.min.y}
                           : glm::dvec2{inner.min.x, bottom};
    for (const LegendKey& key : keys_) {
        if (at.x + key.width() > inner.max.x + 0.5 && at.x > inner.min.x) {
            at = {inner.min.x, at.y + line_height};
        }
        if (pen != nullptr) {
            key.draw(*pen, at + glm::dvec2{0, line_height / 2});
        }
        at.x += key.width() + gap;
        bottom = std::max(bottom, at.y + line_height);
    }
    return bottom == inner.min.y ? 0 : std::ceil(bottom - box.min.y + em(0.35F));
}

void Labels::LegendKey::draw(const Pen& pen, glm::dvec2 left) const {
    const Box swatch = Box::around(left + glm::dvec2{em(0.4F), 0}, em(0.4F));
    if (!symbol.empty()) {
        pen.text_in(swatch, {0.5, 0.5}, symbol, color, Font::bold);
    } else if (color.a > 0) {
        pen.fill(swatch, color);
        pen.frame(swatch, faded(theme::ink, 0.25));
    }
    pen.text(left + glm::dvec2{indent(), 0}, {0, 0.5}, meaning, theme::ink);
}

bool Labels::claim(Box box) {
    const bool free = is_free(box, false);
    if (free) {
        keep_clear(box);
    }
    return free;
}

void Labels::avoid(std::span<const glm::dvec2> polyline) {
    for (std::size_t i = 1; i < polyline.size(); ++i) {
        avoided_lines_.push_back({polyline[i - 1], polyline[i]});
    }
}

bool Labels::is_free(Box box, bool of_everything) const {
    const auto overlaps = [&](const Box& other) { return box.overlaps(other); };
    const auto crosses = [&](std::array<glm::dvec2, 2> line) {
        return box.shorten(line[0], line[1]);
    };
    return std::none_of(taken_.begin(), taken_.end(), overlaps) &&
           (!of_everything ||
            (std::none_of(avoided_boxes_.begin(), avoided_boxes_.end(), overlaps) &&
             std::none_of(avoided_lines_.begin(), avoided_lines_.end(), crosses)));
}

std::optional<Box> Labels::place(const Label& label, glm::dvec2 size, Box within) const {
    const glm::dvec2 side = label.side == glm::dvec2{} ? Label{}.side : glm::normalize(label.side);
    for (const bool of_everything : {true, false}) {
        // Rings of half its height, each tried from the preferred side round to the opposite one.
        for (int ring = 0; ring <= 2 * label.freedom; ++ring) {
            for (const int eighths : {0, 1, -1, 2, -2, 3, -3, 4}) {
                const Box box =
                    beside(label.point, turned(side, eighths), label.gap + ring * size.y / 2, size);
                if (within.holds(box) && is_free(box, of_everything)) {
                    return box;
                }
            }
        }
    }
    return std::nullopt;
}

void Labels::draw_labels(const Pen& pen) {
    for (const Label& label : labels_) {
        const glm::dvec2 padding = label.plate.a == 0          ? glm::dvec2{1, 0}
                                   : label.face == Font::small ? glm::dvec2{em(0.3F), em(0.15F)}
                                                               : glm::dvec2{em(0.6F), em(0.35F)};
        const glm::dvec2 size = glm::ceil(text_size(label.text, label.face)) + 2.0 * padding;
        const std::optional<Box> box =
            pen.reaches(label.point) ? place(label, size, pen.box()) : std::nullopt;
        if (!box) {
            continue;
        }
        taken_.push_back(*box);
        const glm::dvec2 nearest = glm::clamp(label.point, box->min, box->max);
        if (glm::distance(nearest, label.point) > label.gap + em(1)) {
            pen.line(nearest, label.point + label.gap * glm::normalize(nearest - label.point),
                     theme::muted);
        }
        pen.plate(*box, label.plate);
        pen.text(box->min + padding, {0, 0}, label.text, label.color, label.face);
    }
}

} // namespace ellipse::ui
