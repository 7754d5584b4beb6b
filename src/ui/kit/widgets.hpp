// The text and the controls that panels are built from. Tabs use these and not ImGui's own, so that
// the inventory is complete. A label may end in ##name, which is not shown and names the control.
#pragma once

#include "ui/kit/pen.hpp"

#include <functional>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

namespace ellipse::ui {

/// On one line, in the current font.
void plain_text(std::string_view text, Color color = theme::ink);
/// Wrapped to the panel.
void paragraph(std::string_view text, Color color = theme::ink, Font face = Font::regular);
inline void note(std::string_view text) { paragraph(text, theme::muted, Font::small); }
inline void headline(std::string_view text) { paragraph(text, theme::accent, Font::bold); }
/// A headline with room above it.
void heading(std::string_view text);
/// With line breaks in place of spaces. ImGui would break inside 5.5, (4, 5) or rx = 8.
[[nodiscard]] std::string wrapped(std::string_view text, Font face, float width);
/// A paragraph with numbers in it, which is wrapped so.
void sentence(std::string_view text, Color color = theme::ink, Font face = Font::regular);
/// A bold title and sentences, on a plate of the colour. Either may have several lines.
void card(std::string_view title, std::string_view text, Color color, Color title_color);
/// Room between two groups of lines.
inline void gap() { ImGui::Dummy({0, em(0.05F)}); }
/// For the control just made.
void tip(std::string_view text);
/// Beside the mouse, with contents of this width.
void tooltip(float width, const std::function<void()>& fill);
/// A label on the left and its value on the right.
void value_row(std::string_view label, std::string_view value, Font value_face = Font::bold);

/// The heading of a part of a panel that folds away. Returns whether it is open, which at first it
/// is not. `settings` says in a few words what in it is not at its default: the section opens
/// whenever they change, and shows them while it is folded.
[[nodiscard]] bool section(const char* title, std::string_view settings = {});

/// Starts a row whose controls line up with the other rows'.
void row_label(std::string_view label);
/// Goes on in the same row, at the start of one of so many equal columns.
void column(int index, int count);
/// The width that gives so many controls the rest of the row.
[[nodiscard]] float share_of_row(int count);
/// Takes this much room at the cursor, to draw in with a Pen.
[[nodiscard]] Box reserve(glm::dvec2 size);
[[nodiscard]] Box last_item();

/// A width of 0 fits the label, and -1 takes the rest of the row.
bool highlighted_button(const char* label, bool lit, float width = 0, Color color = theme::accent);
inline bool button(const char* label, float width = 0) {
    return highlighted_button(label, false, width);
}
/// Returns whether it changed.
bool checkbox(const char* label, bool& value);
bool color_button(const char* label, Color& color);
/// A line of a list.
bool selectable(const char* label, bool selected);
/// Takes the rest of the row. While it is open, `list` makes its selectables.
void drop_down(const char* name, const char* shown, const std::function<void()>& list);

/// One of several buttons in a row. Returns the index chosen, which is `current` unless one was
/// clicked. They are one item for `tip`, or each has one of `tips`.
[[nodiscard]] int segmented(std::span<const char* const> labels, int current, float width = 0,
                            std::span<const char* const> tips = {});

/// The labels are in the order of the enumeration. Returns whether the value changed.
template <class Enum>
bool choose(std::initializer_list<const char*> labels, Enum& value) {
    const Enum before = value;
    value = static_cast<Enum>(segmented(labels, static_cast<int>(value)));
    return value != before;
}

} // namespace ellipse::ui
