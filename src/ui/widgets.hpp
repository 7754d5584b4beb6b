// The controls that the panels are built from.
#pragma once

#include "ui/state.hpp"
#include "ui/theme.hpp"

#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>

namespace ellipse::ui {

/// With a decimal where the rate is low enough to need one.
[[nodiscard]] std::string fps(double rate);

void heading(const char* text);
/// Wrapped to the panel.
void paragraph(std::string_view text, Color color = theme::ink, Font face = Font::regular);
void note(std::string_view text);
/// For the control just made.
void tip(const char* text);
/// A label on the left and its value on the right.
void figure_row(std::string_view label, std::string_view value, Font value_face = Font::bold);
/// A square of colour and what it stands for.
void legend_key(Color color, std::string_view meaning);

/// Starts a row whose controls line up with the other rows'.
void row_label(const char* label);
/// Goes on in the same row, at the start of one of so many equal columns.
void column(int index, int count);
/// The width that gives so many controls the rest of the row.
[[nodiscard]] float share_of_row(int count);

bool highlighted_button(const char* label, bool lit, float width = 0, Color color = theme::accent);

/// One of several buttons in a row. Returns the index chosen, which is `current` unless one was
/// clicked.
[[nodiscard]] int segmented(std::initializer_list<const char*> labels, int current, float width);

template <class Enum>
void choose(std::initializer_list<const char*> labels, Enum& value, float width = 0) {
    value = static_cast<Enum>(segmented(labels, static_cast<int>(value), width));
}

/// Shows `text`, and hands over what was typed on Enter or on leaving the field. If `take` throws
/// std::invalid_argument, that becomes a notice.
void text_field(State& state, const char* id, const std::string& text, float width,
                const std::function<void(std::string_view)>& take);
void number_field(State& state, const char* name, double& value, float width);
void integer_field(State& state, const char* name, int& value, int low, int high, float width);

/// A slider with no text, that leaves room for a field after it. Returns whether it moved.
bool slider(const char* id, double& value, double low, double high, bool logarithmic = false);
[[nodiscard]] float field_width();

void copy_text(State& state, const std::string& text, const std::string& notice);

} // namespace ellipse::ui
