// Keys, pastes and drops, and the dialog that lists the keys. A tab gets the first look at each.
#include "ui/shell/screen.hpp"

#include "lab/edits.hpp"
#include "platform/file.hpp"
#include "platform/system.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace ellipse::ui {
namespace {

using gl::Key;

/// {0} is Ctrl, or Cmd on macOS.
constexpr std::array<Shortcut, 12> everywhere_keys{{
    {"{0} + Z, {0} + Y", "Undo and redo"},
    {"Drag, scroll, +  −", "Pan and zoom"},
    {"F   1", "Fit the shape; show it at 100%"},
    {"A   G", "The true curve; the grid"},
    {"R", "Start or stop recording frame times"},
    {"E", "Export"},
    {"{0} + C", "Copy what is on screen as a command"},
    {"{0} + V", "Paste a student's work to check it"},
    {"{0} + plus, minus", "Larger and smaller text"},
    {"P   F11", "Present, on the full screen"},
    {"{0} + Q", "Quit"},
    {"?", "This list"},
}};

/// `otherwise` is said if no tab takes it, and none says why.
void offer(Session& session, const std::function<bool(Tab&)>& takes, const std::string& otherwise) {
    lab::Notices& notices = session.workspace().notices;
    notices.withdraw_complaint();
    if (!session.offer(takes) && !(notices.latest() && notices.latest()->is_error)) {
        notices.complain(otherwise);
    }
}

void paste(Session& session) {
    const std::string text = clipboard_text();
    offer(
        session, [&](Tab& tab) { return !text.empty() && tab.on_paste(text); },
        "There is no text on the clipboard to paste.");
}

void with_command_key(const gl::KeyPress& press, Session& session, TextSize& text) {
    Workspace& workspace = session.workspace();
    const auto resize_text = [&](float by) { text.zoom = std::clamp(text.zoom + by, 0.75F, 2.0F); };
    switch (static_cast<char>(press.key)) {
    case 'z': return press.shift ? workspace.editor.redo() : workspace.editor.undo();
    case 'y': return workspace.editor.redo();
    case 'c': workspace.copy_command = true; return;
    case 'v': return paste(session);
    case 'q': workspace.quit = true; return;
    case '=':
    case '+': return resize_text(0.125F);
    case '-': return resize_text(-0.125F);
    default: return;
    }
}

/// The keys that do not repeat when held.
void once(const gl::KeyPress& press, Workspace& workspace, Dialog& dialog) {
    for (const TabKind& kind : tab_kinds()) {
        if (press.is(kind.key)) {
            workspace.tab = kind.name;
        }
    }
    if (press.is('p') || press.key == Key::f11 ||
        (press.key == Key::escape && workspace.presenting)) {
        workspace.presenting = !workspace.presenting;
    }
    switch (static_cast<char>(press.key)) {
    case 'f': return workspace.camera.fit();
    case 'a': workspace.overlays.curve = !workspace.overlays.curve; return;
    case 'g': workspace.overlays.grid = !workspace.overlays.grid; return;
    case 'r': return workspace.log.toggle_recording();
    case 'e': dialog = Dialog::export_file; return;
    default: return;
    }
}

void on_key(const gl::KeyPress& press, Session& session, Dialog& dialog, TextSize& text) {
    Workspace& workspace = session.workspace();
    const int step = press.shift ? 10 : 1;
    if (press.command) {
        with_command_key(press, session, text);
    } else if (session.tab().on_key(press)) {
        return;
    } else if (press.key == Key::left || press.key == Key::right) {
        workspace.editor.apply(
            lab::edit::grow(lab::Dimension::x, press.key == Key::left ? -step : step));
    } else if (press.key == Key::up || press.key == Key::down) {
        workspace.editor.apply(
            lab::edit::grow(lab::Dimension::y, press.key == Key::down ? -step : step));
    } else if (!press.repeat) {
        once(press, workspace, dialog);
    }
}

/// These are read as characters, since on some layouts they need Shift.
void on_character(char32_t character, lab::Camera& camera) {
    if (character == U'1') {
        camera.zoom(1 / camera.view().device_zoom());
    } else if (character == U'+' || character == U'=' || character == U'-') {
        camera.zoom(character == U'-' ? 0.8 : 1.25);
    }
}

void shortcut_row(std::string_view keys, std::string_view meaning) {
    paragraph(keys, theme::ink, Font::bold);
    ImGui::SameLine(em(12));
    paragraph(meaning);
}

} // namespace

void Screen::handle_input(const gl::Input& input) {
    Workspace& workspace = session_.workspace();
    // A gesture is one press of a button or a key, however long it is held.
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left) ||
        ImGui::IsMouseClicked(ImGuiMouseButton_Middle)) {
        workspace.editor.end_gesture();
    }
    for (const std::string& file : input.dropped_files) {
        offer(
            session_, [&](Tab& tab) { return tab.on_drop(platform::path_from(file)); },
            "Nothing here can open " + file);
    }
    const bool typing = ImGui::GetIO().WantTextInput;
    const bool listing = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
    for (const gl::KeyPress& press : input.keys) {
        if (!press.repeat && !ImGui::IsAnyMouseDown()) {
            workspace.editor.end_gesture();
        }
        // A field of one line has no use for a clicker's keys.
        if (typing && press.key != Key::page_up && press.key != Key::page_down) {
            continue;
        }
        if (press.key == Key::escape && dialog_ != Dialog::none) {
            dialog_ = Dialog::none;
        } else if (press.key == Key::escape && listing) {
            ImGui::SetWindowFocus(nullptr); // which closes a list or a colour picker
        } else if (dialog_ == Dialog::none) {
            on_key(press, session_, dialog_, text_);
        }
    }
    for (const char32_t character : typing ? std::u32string() : input.characters) {
        if (character == U'?') {
            dialog_ = dialog_ == Dialog::none ? Dialog::help : Dialog::none;
        } else if (dialog_ == Dialog::none && !session_.tab().on_character(character)) {
            on_character(character, workspace.camera);
        }
    }
}

bool Screen::show_shortcuts() const {
    const TabKind& tab = session_.kind();
    if (!tab.shortcuts.empty()) {
        heading(fmt::format("In {}", tab.title));
    }
    for (const auto& [keys, meaning] : tab.shortcuts) {
        shortcut_row(keys, meaning);
    }
    heading("General");
    std::string letters;
    std::string titles;
    for (const TabKind& kind : tab_kinds()) {
        letters += fmt::format("{}  ", static_cast<char>(kind.key - 'a' + 'A'));
        titles += fmt::format("{}{}", titles.empty() ? "" : ", ", kind.title);
    }
    shortcut_row(letters, titles);
    if (std::none_of(tab.shortcuts.begin(), tab.shortcuts.end(), [](const Shortcut& own) {
            return std::string_view(own.keys).starts_with("←");
        })) {
        shortcut_row("← →   ↓ ↑", "Change rx and ry; with Shift, by ten");
    }
    for (const auto& [keys, meaning] : everywhere_keys) {
        shortcut_row(fmt::format(fmt::runtime(keys), platform::shortcut_key_name()), meaning);
    }
    ImGui::Spacing();
    return !button("Close", -1);
}

} // namespace ellipse::ui
