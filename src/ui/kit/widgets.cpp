#include "ui/kit/widgets.hpp"

#include "ui/kit/inventory.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace ellipse::ui {
namespace {

std::string_view shown_part(std::string_view label) { return label.substr(0, label.find("##")); }

/// What follows ##, or else what is shown.
std::string_view name_part(std::string_view label) {
    const std::size_t mark = label.rfind("##");
    return mark == std::string_view::npos ? label : label.substr(mark + 2);
}

glm::dvec2 size_of(std::string_view text) {
    return vec(ImGui::CalcTextSize(text.data(), text.data() + text.size()));
}

/// The last item, whose text stands at `align` across it, from 0 to 1.
void list_item(std::string_view label, double align, bool chosen) {
    const Box box = last_item();
    const glm::dvec2 size = size_of(shown_part(label));
    const glm::dvec2 corner = box.min + glm::dvec2{align, 0.5} * (box.size() - size);
    list_control(name_part(label), box, shown_part(label), {corner, corner + size}, chosen);
}

/// Whether the space at `i` follows an equals sign, stands between a name and one, or would leave a
/// last digit alone.
bool is_in_equation(std::string_view text, std::size_t i) {
    const char before = i > 0 ? text[i - 1] : ' ';
    const std::string_view rest = text.substr(i, text.find('\n', i) - i);
    return before == '=' || (rest.size() <= 3 && rest.find_first_of("0123456789") == 1) ||
           (before >= 'a' && before <= 'z' && text.substr(i).starts_with(" ="));
}

} // namespace

std::string wrapped(std::string_view text, Font face, float width) {
    std::string lines(text);
    std::size_t line = 0;
    std::size_t last_space = 0;
    int depth = 0;
    for (std::size_t i = 0; i <= text.size(); ++i) {
        const char c = i < text.size() ? text[i] : '\n';
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        if (c != '\n' && (c != ' ' || depth > 0 || is_in_equation(text, i))) {
            continue;
        }
        if (last_space > line && text_size(text.substr(line, i - line), face).x >= width) {
            lines[last_space] = '\n';
            line = last_space + 1;
        }
        last_space = i;
        line = c == '\n' ? i + 1 : line;
    }
    return lines;
}

void plain_text(std::string_view text, Color color) {
    ImGui::PushStyleColor(ImGuiCol_Text, packed(color));
    // An empty view may have no data, which ImGui would take for a string with no end given.
    const char* const first = text.empty() ? "" : text.data();
    ImGui::TextUnformatted(first, first + text.size());
    ImGui::PopStyleColor();
    list_text(text, last_item());
}

void heading(std::string_view text) {
    ImGui::Dummy({0, em(0.1F)});
    headline(text);
}

void paragraph(std::string_view text, Color color, Font face) {
    const FontScope scope(face);
    ImGui::PushTextWrapPos(0);
    plain_text(text, color);
    ImGui::PopTextWrapPos();
}

void sentence(std::string_view text, Color color, Font face) {
    paragraph(wrapped(text, face, ImGui::GetContentRegionAvail().x), color, face);
}

void card(std::string_view title, std::string_view text, Color color, Color title_color) {
    const glm::dvec2 padding{em(0.75F), em(0.5F)};
    const double width = ImGui::GetContentRegionAvail().x;
    const auto wrap = static_cast<float>(std::max(width - 1.5 * padding.x, 1.0));
    const std::string head = wrapped(title, Font::bold, wrap);
    const std::string body = wrapped(text, Font::regular, wrap);
    const double body_top = text_size(head, Font::bold, wrap).y + em(0.3F);
    const Box box =
        reserve({width, body_top + text_size(body, Font::regular, wrap).y + 2 * padding.y});

    const Pen pen(box);
    pen.fill(box, output::mix(theme::white, color, 0.12));
    pen.fill(box.min, {box.min.x + em(0.25F), box.max.y}, color);
    pen.text(box.min + padding, {0, 0}, head, title_color, Font::bold, wrap);
    pen.text(box.min + padding + glm::dvec2{0, body_top}, {0, 0}, body, theme::ink, Font::regular,
             wrap);
}

void tip(std::string_view text) {
    // After a click it would cover the next control, so it waits for the mouse to move on.
    const ImGuiIO& io = ImGui::GetIO();
    const bool just_clicked =
        glm::distance(vec(io.MousePos), vec(io.MouseClickedPos[0])) < em(0.5F);
    if (ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) && !ImGui::IsAnyItemActive() &&
        !just_clicked) {
        tooltip(em(19), [&] { plain_text(text); });
    }
}

void tooltip(float width, const std::function<void()>& fill) {
    const FontScope scope(Font::regular);
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, 1); // also for a control that is disabled
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(ImGui::GetCursorPosX() + width);
    fill();
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
    ImGui::PopStyleVar();
}

void value_row(std::string_view label, std::string_view value, Font value_face) {
    plain_text(label);
    const FontScope scope(value_face);
    ImGui::SameLine();
    const float spare = ImGui::GetContentRegionAvail().x - static_cast<float>(size_of(value).x);
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(spare, 0.0F));
    plain_text(value);
}

bool section(const char* title, std::string_view settings) {
    ImGui::PushID(title);
    int& seen = *ImGui::GetStateStorage()->GetIntRef(ImGui::GetID("settings"));
    ImGui::PopID();
    const int now =
        settings.empty() ? 0 : static_cast<int>(std::hash<std::string_view>{}(settings));
    if (std::exchange(seen, now) != now && !settings.empty()) {
        ImGui::SetNextItemOpen(true);
    }

    const glm::dvec2 corner = vec(ImGui::GetCursorScreenPos());
    const double right = corner.x + ImGui::GetContentRegionAvail().x;
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const double rule = std::floor(corner.y - ImGui::GetStyle().ItemSpacing.y / 2);
    list.AddRectFilled(im({corner.x, rule}), im({right, rule + 1}), packed(theme::line));
    ImGui::PushStyleColor(ImGuiCol_Text, packed(theme::accent));
    ImGui::PushStyleColor(ImGuiCol_Header, 0U);
    ImGui::PushStyleVar(ImGuiStyleVar_FrameBorderSize, 0);
    const bool open = ImGui::CollapsingHeader(title);
    ImGui::PopStyleVar();
    ImGui::PopStyleColor(2);
    if (open && ImGui::IsItemToggledOpen()) {
        ImGui::SetScrollHereY(0.6F); // so that what it holds is in sight
    }
    const Box box{corner, {right, last_item().max.y}};
    const glm::dvec2 padding = vec(ImGui::GetStyle().FramePadding);
    const glm::dvec2 start = corner + padding + glm::dvec2{em(1) + 2 * padding.x, 0};
    const Box words{start, start + size_of(shown_part(title))};
    list_control(name_part(title), box, shown_part(title), words, open);

    if (!open && !settings.empty()) {
        const bool fits = words.max.x + em(1) + text_size(settings).x < right;
        Pen(box).text_in(box, {1, 0.5}, fits ? settings : "set", theme::muted);
    }
    return open;
}

void row_label(std::string_view label) {
    ImGui::AlignTextToFramePadding();
    plain_text(label);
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

Box reserve(glm::dvec2 size) {
    ImGui::Dummy(im(size));
    return last_item();
}

Box last_item() { return {vec(ImGui::GetItemRectMin()), vec(ImGui::GetItemRectMax())}; }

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
    list_item(label, 0.5, lit);
    return clicked;
}

bool checkbox(const char* label, bool& value) {
    const bool changed = ImGui::Checkbox(label, &value);
    list_item(label, 1, value);
    return changed;
}

bool color_button(const char* label, Color& color) {
    ImVec4 value = ImGui::ColorConvertU32ToFloat4(packed(color));
    const Color before = color;
    if (ImGui::ColorEdit4(label, &value.x,
                          ImGuiColorEditFlags_NoInputs | ImGuiColorEditFlags_AlphaBar |
                              ImGuiColorEditFlags_AlphaPreviewHalf |
                              ImGuiColorEditFlags_NoOptions)) {
        const auto byte = [](float unit) {
            return static_cast<std::uint8_t>(std::lround(255 * std::clamp(unit, 0.0F, 1.0F)));
        };
        color = {byte(value.x), byte(value.y), byte(value.z), byte(value.w)};
        // A hue picked for a fully transparent colour is meant to be seen.
        color.a = before.a == 0 && color.a == 0 && color != before ? 255 : color.a;
    }
    list_item(label, 1, false);
    return color != before;
}

bool selectable(const char* label, bool selected) {
    const glm::dvec2 corner = vec(ImGui::GetCursorScreenPos());
    const bool clicked = ImGui::Selectable(label, selected);
    const Box text{corner, corner + size_of(shown_part(label))};
    list_control(name_part(label), text, shown_part(label), text, selected);
    return clicked;
}

void drop_down(const char* name, const char* shown, const std::function<void()>& list) {
    const glm::dvec2 corner = vec(ImGui::GetCursorScreenPos());
    const glm::dvec2 size{ImGui::GetContentRegionAvail().x - ImGui::GetFrameHeight(),
                          ImGui::GetFrameHeight()};
    const glm::dvec2 text = corner + vec(ImGui::GetStyle().FramePadding);
    list_control(name, {corner, corner + size}, shown, {text, text + size_of(shown)});
    ImGui::PushID(name);
    ImGui::SetNextItemWidth(-1);
    if (ImGui::BeginCombo("##list", shown, ImGuiComboFlags_HeightLargest)) {
        list();
        ImGui::EndCombo();
    }
    ImGui::PopID();
}

int segmented(std::span<const char* const> labels, int current, float width,
              std::span<const char* const> tips) {
    const float gap = em(0.15F);
    const auto count = static_cast<double>(labels.size());
    const double room = (width > 0 ? width : ImGui::GetContentRegionAvail().x) - gap * (count - 1);
    double total = 0;
    double widest = 0;
    for (const char* label : labels) {
        total += size_of(shown_part(label)).x;
        widest = std::max(widest, size_of(shown_part(label)).x);
    }
    // Equal widths where they fit, and otherwise an equal margin for each label.
    const bool equal = (widest + em(0.8F)) * count <= room;
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
    ImGui::BeginGroup();
    int chosen = current;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        if (i > 0) {
            ImGui::SameLine(0, gap);
        }
        const double each =
            equal ? room / count : size_of(shown_part(labels[i])).x + (room - total) / count;
        if (highlighted_button(labels[i], std::cmp_equal(i, current),
                               static_cast<float>(std::max(std::floor(each), 1.0)))) {
            chosen = static_cast<int>(i);
        }
        if (!tips.empty()) {
            tip(tips[i]);
        }
    }
    ImGui::EndGroup();
    ImGui::PopStyleVar();
    return chosen;
}

} // namespace ellipse::ui
