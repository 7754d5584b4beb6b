// How the user gives values and takes them away: fields, sliders and the clipboard. A field's name
// is not shown; it stands in messages about it.
#pragma once

#include "lab/notices.hpp"
#include "platform/file.hpp"
#include "text/values.hpp"

#include <cmath>
#include <functional>
#include <string>
#include <string_view>

namespace ellipse::ui {

/// Changes `text` at every key, and returns whether it did.
bool live_field(const char* name, std::string& text, float width);

/// Shows `text`, and hands over what was typed on Enter or on leaving the field. If `take` throws
/// std::invalid_argument, that becomes a notice.
void text_field(lab::Notices& notices, const char* name, const std::string& text, float width,
                const std::function<void(std::string_view)>& take);

struct NumberRules {
    text::Unit unit = text::Unit::pixels;
    /// For one of a pair of fields. It is given the two numbers of a text such as (3, 4) or 32×20.
    std::function<void(double, double)> take_both{};
};

/// Its label in the inventory is its field's name and " slider".
struct Slider {
    double low;
    double high;
    bool logarithmic = false;
    std::function<double(double)> rounded = [](double value) { return std::round(value); };
};

/// These return whether a new value was given. A row has a label, a slider, and a field that takes
/// values beyond the slider's end.
bool number_field(lab::Notices& notices, const char* name, double& value, float width,
                  const NumberRules& rules = {});
bool number_row(lab::Notices& notices, const char* label, const char* name, double& value,
                const Slider& slider, const NumberRules& rules = {});
bool integer_row(lab::Notices& notices, const char* label, const char* name, int& value,
                 const Slider& slider, int most);
[[nodiscard]] float field_width();

/// Returns false, and leaves the clipboard as it was, as soon as the content proves too large.
[[nodiscard]] bool copy_to_clipboard(const platform::Content& content);
/// Says `done`, or else that it is too large, and what to do `instead`.
void copy(lab::Notices& notices, const platform::Content& content, const std::string& done,
          const std::string& instead);
/// Empty if the clipboard holds no text.
[[nodiscard]] std::string clipboard_text();

} // namespace ellipse::ui
