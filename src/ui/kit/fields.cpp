#include "ui/kit/fields.hpp"

#include "ui/kit/gui.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <stdexcept>

namespace ellipse::ui {
namespace {

/// Starts a row with its label and slider, and leaves room for a field. Returns whether it moved.
bool slide(const char* label, const char* name, double& value, const Slider& slider) {
    const double low = slider.low;
    // ImGui's own logarithmic scale spends most of its length just above zero.
    const double bend = 6;
    const auto position_of = [&](double v) {
        return slider.logarithmic ? std::log((v - low) / bend + 1) : v;
    };
    double position = position_of(std::clamp(value, low, slider.high));
    const double first = position_of(low);
    const double last = position_of(slider.high);
    row_label(label);
    ImGui::PushID(name);
    ImGui::SetNextItemWidth(-field_width() - ImGui::GetStyle().ItemSpacing.x);
    const bool moved =
        ImGui::SliderScalar("##slider", ImGuiDataType_Double, &position, &first, &last, "",
                            ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat);
    ImGui::PopID();
    list_control(std::string(name) + " slider", last_item());
    ImGui::SameLine();
    if (moved) {
        const double wanted = slider.logarithmic ? low + bend * std::expm1(position) : position;
        value = slider.rounded(std::clamp(wanted, low, slider.high));
    }
    return moved;
}

} // namespace

bool live_field(const char* name, std::string& text, float width) {
    std::array<char, 1024> buffer{};
    text.copy(buffer.data(), buffer.size() - 1);
    ImGui::PushID(name);
    ImGui::SetNextItemWidth(width);
    const bool changed = ImGui::InputText("##field", buffer.data(), buffer.size(),
                                          ImGuiInputTextFlags_AutoSelectAll);
    ImGui::PopID();
    if (changed) {
        text = buffer.data();
    }
    // Text that is being typed scrolls in its field.
    const Box box = last_item();
    const glm::dvec2 corner = box.min + vec(ImGui::GetStyle().FramePadding);
    const Box whole{corner, corner + vec(ImGui::CalcTextSize(text.c_str()))};
    list_control(name, box, text, ImGui::IsItemActive() ? whole.cut_to(box) : whole);
    return changed;
}

void text_field(lab::Notices& notices, const char* name, const std::string& text, float width,
                const std::function<void(std::string_view)>& take) {
    KitState& kit = kit_state();
    const ImGuiID id = ImGui::GetID(name);
    if (std::string typed = text; live_field(name, typed, width)) {
        kit.typed = std::move(typed);
        kit.typed_in = id;
    }
    if (ImGui::IsItemActive() || kit.typed_in != id) {
        return;
    }
    kit.typed_in = 0;
    try {
        if (kit.typed != text) {
            take(kit.typed);
        }
    } catch (const std::invalid_argument& error) {
        notices.complain(error.what());
    }
}

bool number_field(lab::Notices& notices, const char* name, double& value, float width,
                  const NumberRules& rules) {
    // A billion is 1e9, so that it fits the field.
    std::string shown = fmt::format("{:.12g}", value);
    if (const std::size_t zeros = shown.size() - 1 - shown.find_last_not_of('0');
        value != 0 && zeros >= 6 && shown.find_first_of(".e") == std::string::npos) {
        shown = fmt::format("{}e{}", shown.substr(0, shown.size() - zeros), zeros);
    }
    bool entered = false;
    text_field(notices, name, shown, width, [&](std::string_view typed) {
        if (rules.take_both && text::holds_two_numbers(typed)) {
            const auto [first, second] = text::parse_two(name, typed, rules.unit);
            rules.take_both(first, second);
        } else {
            value = text::parse_number(name, typed, rules.unit);
            entered = true;
        }
    });
    return entered;
}

bool number_row(lab::Notices& notices, const char* label, const char* name, double& value,
                const Slider& slider, const NumberRules& rules) {
    const bool slid = slide(label, name, value, slider);
    return number_field(notices, name, value, field_width(), rules) || slid;
}

bool integer_row(lab::Notices& notices, const char* label, const char* name, int& value,
                 const Slider& slider, int most) {
    const int before = value;
    if (double place = value; slide(label, name, place, slider)) {
        value = static_cast<int>(place);
    }
    text_field(notices, name, fmt::to_string(value), field_width(), [&](std::string_view typed) {
        value = static_cast<int>(text::parse_integer(name, typed, std::lround(slider.low), most));
    });
    return value != before;
}

float field_width() { return em(5.2F); }

bool copy_to_clipboard(const platform::Content& content) {
    // GLFW hands the text to X11 in one request, and one of 16 MB ends the program.
    constexpr std::size_t most_bytes = 8 << 20;
    struct TooLarge : std::exception {};
    std::string text;
    try {
        content([&](std::string_view bytes) {
            if (text.size() + bytes.size() > most_bytes) {
                throw TooLarge();
            }
            text += bytes;
        });
    } catch (const TooLarge&) {
        return false;
    }
    ImGui::SetClipboardText(text.c_str());
    return true;
}

void copy(lab::Notices& notices, const platform::Content& content, const std::string& done,
          const std::string& instead) {
    if (copy_to_clipboard(content)) {
        notices.tell(done);
    } else {
        notices.complain("That is too large for the clipboard. " + instead);
    }
}

std::string clipboard_text() {
    const char* const text = ImGui::GetClipboardText();
    return text != nullptr ? text : "";
}

} // namespace ellipse::ui
