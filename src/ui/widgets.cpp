#include "ui/widgets.hpp"

#include "lab/values.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <stdexcept>

namespace ellipse::ui {

std::string fps(double rate) { return fmt::format("{:.{}f} fps", rate, rate < 10 ? 1 : 0); }

void heading(const char* text) {
    ImGui::Dummy({0, em(0.1F)});
    paragraph(text, theme::accent, Font::bold);
}

void paragraph(std::string_view text, Color color, Font face) {
    ImGui::PushFont(font(face));
    ImGui::PushStyleColor(ImGuiCol_Text, packed(color));
    ImGui::PushTextWrapPos(0);
    ImGui::TextUnformatted(text.data(), text.data() + text.size());
    ImGui::PopTextWrapPos();
    ImGui::PopStyleColor();
    ImGui::PopFont();
}

void note(std::string_view text) { paragraph(text, theme::muted, Font::small); }

void tip(const char* text) {
    if (ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) && !ImGui::IsAnyItemActive()) {
        ImGui::BeginTooltip();
        ImGui::PushTextWrapPos(em(20));
        ImGui::TextUnformatted(text);
        ImGui::PopTextWrapPos();
        ImGui::EndTooltip();
    }
}

void figure_row(std::string_view label, std::string_view value, Font value_face) {
    ImGui::TextUnformatted(label.data(), label.data() + label.size());
    ImGui::PushFont(font(value_face));
    ImGui::SameLine();
    const float spare = ImGui::GetContentRegionAvail().x -
                        ImGui::CalcTextSize(value.data(), value.data() + value.size()).x;
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(spare, 0.0F));
    ImGui::TextUnformatted(value.data(), value.data() + value.size());
    ImGui::PopFont();
}

void legend_key(Color color, std::string_view meaning) {
    const glm::dvec2 at = vec(ImGui::GetCursorScreenPos()) + glm::dvec2{0, em(0.06F)};
    ImGui::GetWindowDrawList()->AddRectFilled(im(at), im(at + double{em(0.75F)}), packed(color));
    ImGui::Dummy({em(0.75F), em(0.75F)});
    ImGui::SameLine(0, em(0.3F));
    ImGui::PushFont(font(Font::small));
    ImGui::TextUnformatted(meaning.data(), meaning.data() + meaning.size());
    ImGui::PopFont();
}

void row_label(const char* label) {
    ImGui::AlignTextToFramePadding();
    ImGui::TextUnformatted(label);
    ImGui::SameLine(em(5.7F));
}

void column(int index, int count) {
    const float left = ImGui::GetStyle().WindowPadding.x;
    ImGui::SameLine(left + (ImGui::GetWindowWidth() - 2 * left) * static_cast<float>(index) /
                               static_cast<float>(count));
}

float share_of_row(int count) {
    const float gap = ImGui::GetStyle().ItemSpacing.x;
    return std::max(
        std::floor((ImGui::GetContentRegionAvail().x + gap) / static_cast<float>(count) - gap),
        1.0F);
}

bool highlighted_button(const char* label, bool lit, float width, Color color) {
    if (lit) {
        for (const ImGuiCol part :
             {ImGuiCol_Button, ImGuiCol_ButtonHovered, ImGuiCol_ButtonActive, ImGuiCol_Border}) {
            ImGui::PushStyleColor(part, packed(color));
        }
        ImGui::PushStyleColor(ImGuiCol_Text, packed(theme::white));
    }
    const bool clicked = ImGui::Button(label, {width, 0});
    ImGui::PopStyleColor(lit ? 5 : 0);
    return clicked;
}

int segmented(std::initializer_list<const char*> labels, int current, float width) {
    const float gap = em(0.15F);
    const auto count = static_cast<float>(labels.size());
    const float each = ((width > 0 ? width : ImGui::GetContentRegionAvail().x) + gap) / count - gap;
    int chosen = current;
    int index = 0;
    for (const char* label : labels) {
        if (index > 0) {
            ImGui::SameLine(0, gap);
        }
        chosen = highlighted_button(label, index == current, std::max(std::floor(each), 1.0F))
                     ? index
                     : chosen;
        ++index;
    }
    return chosen;
}

void text_field(State& state, const char* id, const std::string& text, float width,
                const std::function<void(std::string_view)>& take) {
    std::array<char, 64> buffer{};
    text.copy(buffer.data(), buffer.size() - 1);
    ImGui::PushID(id);
    ImGui::SetNextItemWidth(width);
    if (ImGui::InputText("##field", buffer.data(), buffer.size(),
                         ImGuiInputTextFlags_AutoSelectAll)) {
        state.typed = buffer.data();
        state.typed_in = ImGui::GetID("##field");
    }
    if (!ImGui::IsItemActive() && state.typed_in == ImGui::GetID("##field")) {
        state.typed_in = 0;
        try {
            if (state.typed != text) {
                take(state.typed);
            }
        } catch (const std::invalid_argument& error) {
            state.session.notify(error.what(), true);
        }
    }
    ImGui::PopID();
}

void number_field(State& state, const char* name, double& value, float width) {
    // A billion is 1e9, so that it fits the field.
    std::string text = fmt::format("{:.12g}", value);
    if (const std::size_t zeros = text.size() - 1 - text.find_last_not_of('0');
        zeros >= 6 && text.find_first_of(".e") == std::string::npos) {
        text = fmt::format("{}e{}", text.substr(0, text.size() - zeros), zeros);
    }
    text_field(state, name, text, width,
               [&](std::string_view typed) { value = lab::parse_number(name, typed); });
}

void integer_field(State& state, const char* name, int& value, int low, int high, float width) {
    text_field(state, name, fmt::to_string(value), width, [&](std::string_view typed) {
        value = static_cast<int>(lab::parse_integer(name, typed, low, high));
    });
}

float field_width() { return em(5.2F); }

bool slider(const char* id, double& value, double low, double high, bool logarithmic) {
    // ImGui's own logarithmic scale spends most of its length just above zero.
    const double bend = 6;
    const auto position_of = [&](double v) {
        return logarithmic ? std::log((v - low) / bend + 1) : v;
    };
    double position = position_of(std::clamp(value, low, high));
    const double first = position_of(low);
    const double last = position_of(high);
    ImGui::PushID(id);
    ImGui::SetNextItemWidth(-field_width() - ImGui::GetStyle().ItemSpacing.x);
    const bool moved =
        ImGui::SliderScalar("##slider", ImGuiDataType_Double, &position, &first, &last, "",
                            ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat);
    ImGui::PopID();
    ImGui::SameLine();
    if (moved) {
        value = std::clamp(logarithmic ? low + bend * std::expm1(position) : position, low, high);
    }
    return moved;
}

void copy_text(State& state, const std::string& text, const std::string& notice) {
    ImGui::SetClipboardText(text.c_str());
    state.session.notify(notice);
}

} // namespace ellipse::ui
