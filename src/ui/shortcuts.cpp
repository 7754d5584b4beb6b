// The keys, and the dialog that lists them. They are read through GLFW, whose codes outlive
// ImGui's.
#include "ui/panels.hpp"
#include "ui/widgets.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <array>

namespace ellipse::ui {
namespace {

constexpr std::array<std::array<const char*, 2>, 17> help{{
    {"D  S  C  T", "The Draw, Step, Compare and Timing tabs"},
    {"← →   ↓ ↑", "Change rx and ry; in Step, go back and on"},
    {"Shift + arrow", "Ten at a time"},
    {"Space", "Animate the radii; in Step, play or pause"},
    {"Home  End", "The first and the last step"},
    {"Drag a handle", "Centre, radii, rotation, arc ends"},
    {"Shift + drag", "A circle, or angles in steps of 15°"},
    {"Drag, scroll", "Pan, and zoom about the cursor"},
    {"+  −", "Zoom"},
    {"F   1", "Fit the shape; show it at 100%"},
    {"A   G", "The true curve; the grid"},
    {"R", "Start or stop recording frame times"},
    {"E", "Export"},
    {"Ctrl + C", "Copy the picture as a command"},
    {"Ctrl + plus, minus", "Larger and smaller text"},
    {"Ctrl + Q", "Quit"},
    {"?", "This list"},
}};

void arrow(lab::Session& session, int across, int up) {
    if (session.tab == lab::Tab::step) {
        session.stepper.go_to(session.stepper.index() + across - up);
        return;
    }
    Shape shape = session.edited();
    Ellipse& e = shape.ellipse;
    e.rx = e.rx + across < 0 ? e.rx - std::floor(e.rx) : e.rx + across;
    e.ry = e.ry + up < 0 ? e.ry - std::floor(e.ry) : e.ry + up;
    if (session.lock_circle) {
        e.rx = e.ry = across != 0 ? e.rx : e.ry;
    }
    session.apply(shape);
}

void zoom(lab::Session& session, double factor) {
    const lab::View& view = session.view();
    session.move_view(view.zoomed(factor, view.window_from_canvas(view.centre())));
}

void with_control(State& state, int key) {
    const auto resize_text = [&](float by) {
        state.text_scale = std::clamp(state.text_scale + by, 0.75F, 2.0F);
    };
    switch (key) {
    case GLFW_KEY_C: return copy_command(state);
    case GLFW_KEY_Q: state.quit = true; return;
    case GLFW_KEY_EQUAL:
    case GLFW_KEY_KP_ADD: return resize_text(0.125F);
    case GLFW_KEY_MINUS:
    case GLFW_KEY_KP_SUBTRACT: return resize_text(-0.125F);
    default: return;
    }
}

/// The keys that do not repeat when held.
void once(State& state, int key) {
    lab::Session& session = state.session;
    const bool stepping = session.tab == lab::Tab::step;
    switch (key) {
    case GLFW_KEY_D: session.tab = lab::Tab::draw; return;
    case GLFW_KEY_S: session.tab = lab::Tab::step; return;
    case GLFW_KEY_C: session.tab = lab::Tab::compare; return;
    case GLFW_KEY_T: session.tab = lab::Tab::timing; return;
    case GLFW_KEY_F: return session.fit();
    case GLFW_KEY_A: session.overlays.curve = !session.overlays.curve; return;
    case GLFW_KEY_G: session.overlays.grid = !session.overlays.grid; return;
    case GLFW_KEY_R: return toggle_recording(state);
    case GLFW_KEY_E: state.dialog = Dialog::export_picture; return;
    case GLFW_KEY_HOME: return session.stepper.go_to(0);
    case GLFW_KEY_END: return session.stepper.go_to(session.stepper.size());
    case GLFW_KEY_SPACE:
        if (stepping) {
            session.stepper.toggle_playing();
        } else {
            session.animate = !session.animate;
        }
        return;
    default: return;
    }
}

void on_key(State& state, const gl::KeyPress& press) {
    const int step = (press.modifiers & GLFW_MOD_SHIFT) != 0 ? 10 : 1;
    if ((press.modifiers & GLFW_MOD_CONTROL) != 0) {
        with_control(state, press.key);
    } else if (press.key == GLFW_KEY_LEFT || press.key == GLFW_KEY_RIGHT) {
        arrow(state.session, press.key == GLFW_KEY_LEFT ? -step : step, 0);
    } else if (press.key == GLFW_KEY_UP || press.key == GLFW_KEY_DOWN) {
        arrow(state.session, 0, press.key == GLFW_KEY_DOWN ? -step : step);
    } else if (!press.repeat && (press.modifiers & (GLFW_MOD_ALT | GLFW_MOD_SUPER)) == 0) {
        once(state, press.key);
    }
}

} // namespace

void handle_shortcuts(State& state, const gl::Input& input) {
    if (ImGui::GetIO().WantTextInput) {
        return;
    }
    const bool asks_for_help = input.characters.find(U'?') != std::u32string::npos;
    const bool escape =
        std::any_of(input.keys.begin(), input.keys.end(),
                    [](const gl::KeyPress& press) { return press.key == GLFW_KEY_ESCAPE; });
    if (state.dialog != Dialog::none) {
        state.dialog = escape || asks_for_help ? Dialog::none : state.dialog;
        return;
    }
    if (escape) {
        ImGui::SetWindowFocus(nullptr); // which closes a list or a colour picker
    }
    for (const gl::KeyPress& press : input.keys) {
        on_key(state, press);
    }
    // These are read as characters, since their keys differ between layouts.
    for (const char32_t character : input.characters) {
        if (character == U'1') {
            zoom(state.session, 1 / state.session.view().device_zoom());
        } else if (character == U'+' || character == U'=' || character == U'-') {
            zoom(state.session, character == U'-' ? 0.8 : 1.25);
        }
    }
    state.dialog = asks_for_help ? Dialog::help : state.dialog;
}

void show_help_dialog(State& state) {
    heading("Shortcuts");
    for (const auto& [keys, meaning] : help) {
        paragraph(keys, theme::ink, Font::bold);
        ImGui::SameLine(em(11));
        ImGui::TextUnformatted(meaning);
    }
    ImGui::Spacing();
    if (ImGui::Button("Close", {-1, 0})) {
        state.dialog = Dialog::none;
    }
}

} // namespace ellipse::ui
