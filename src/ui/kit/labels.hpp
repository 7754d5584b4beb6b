// Places all the words that go with a picture, so that none covers another or what it describes.
//
// Captions and legend keys flow in a band of their own, under the picture. A label goes as near to
// its point as there is free room, and is left out if there is none.
#pragma once

#include "ui/kit/pen.hpp"

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace ellipse::ui {

struct Label {
    glm::dvec2 point; // in the window
    std::string text;
    glm::dvec2 side{0, -1}; // of the point, that it prefers
    double gap = 0;         // from the point
    Color color = theme::ink;
    Color plate = faded(theme::white, 0.9); // transparent for bare text
    Font face = Font::small;
    /// How far it may move, in its own heights. From far away, a line leads back to the point.
    int freedom = 6;
};

enum class Tone : std::uint8_t { lesson, news, error };

class Labels {
public:
    // The band. These are given before the picture is laid out, since the band takes its room.

    /// There is one caption, and a later one replaces it. `action` is a button after it.
    void caption(std::string text, Tone tone = Tone::lesson) {
        caption_ = std::move(text);
        tone_ = tone;
    }
    void action(std::string label, std::function<void()> perform) {
        action_ = std::move(label);
        perform_ = std::move(perform);
    }
    /// A `symbol` stands in place of the square of colour.
    void key(Color color, std::string meaning, std::string symbol = {}) {
        keys_.push_back({color, std::move(meaning), std::move(symbol)});
    }
    /// Words alone, among the keys.
    void remark(std::string words) { key({0, 0, 0, 0}, std::move(words)); }

    /// 0 if there is nothing in it.
    [[nodiscard]] double band_height(double width) const {
        return flow_band({{}, {width, 0}}, nullptr);
    }
    void draw_band(const Pen& pen) const { flow_band(pen.box(), &pen); }

    // The picture. Labels are placed in the order given, once all the obstacles are known.

    void add(Label label) { labels_.push_back(std::move(label)); }
    /// No label ever covers these, such as a handle.
    void keep_clear(Box box) { taken_.push_back(box); }
    /// Keeps the box clear if nothing else has any of it, and returns whether it did.
    [[nodiscard]] bool claim(Box box);
    /// A label covers these, such as lit pixels or the curve, only if it has no other place.
    void avoid(Box box) { avoided_boxes_.push_back(box); }
    void avoid(std::span<const glm::dvec2> polyline);

    [[nodiscard]] bool has_labels() const { return !labels_.empty(); }
    void draw_labels(const Pen& pen);

private:
    struct LegendKey {
        Color color;
        std::string meaning;
        std::string symbol;

        [[nodiscard]] double indent() const { return color.a == 0 ? 0 : em(1.1F); }
        [[nodiscard]] double width() const { return indent() + text_size(meaning).x; }
        void draw(const Pen& pen, glm::dvec2 left) const;
    };

    /// Lays the band out from the top of the box, and returns its height. With a pen, it draws it.
    double flow_band(Box box, const Pen* pen) const;
    [[nodiscard]] bool is_free(Box box, bool of_everything) const;
    [[nodiscard]] std::optional<Box> place(const Label& label, glm::dvec2 size, Box within) const;

    std::string caption_;
    Tone tone_ = Tone::lesson;
    std::string action_;
    std::function<void()> perform_;
    std::vector<LegendKey> keys_;

    std::vector<Label> labels_;
    std::vector<Box> taken_;
    std::vector<Box> avoided_boxes_;
    std::vector<std::array<glm::dvec2, 2>> avoided_lines_;
};

} // namespace ellipse::ui
