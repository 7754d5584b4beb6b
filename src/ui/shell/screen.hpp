// Lays out one frame: the header, the tab's panel, the canvas, the tab's drawer, the status line
// and any dialog. While presenting, the header and the panel float over the rest, and only when
// they are wanted, so the picture stays where it is.
#pragma once

#include "ui/kit/gui.hpp"
#include "ui/shell/canvas_pane.hpp"
#include "ui/shell/export_dialog.hpp"
#include "ui/shell/session.hpp"

#include <chrono>
#include <cstdint>

namespace ellipse::ui {

enum class Dialog : std::uint8_t { none, help, export_file };

class Screen {
public:
    Screen(Session& session, int max_texels);

    void show(const gl::Input& input, bool resting);

    /// These are of the last frame shown.
    [[nodiscard]] const Tab& tab() const { return *tab_; }
    [[nodiscard]] const CanvasPane& canvas() const { return canvas_; }

    [[nodiscard]] Motion motion() const;
    [[nodiscard]] TextSize& text_size();

private:
    /// While presenting, decides whether the header and the panel are wanted.
    void follow_mouse(Box header, Box panel);
    void show_dialog();
    void show_header(bool resting);            // in header.cpp
    void handle_input(const gl::Input& input); // in shortcuts.cpp, as is the next
    /// Returns whether the dialog stays open.
    [[nodiscard]] bool show_shortcuts() const;

    Session& session_;
    Tab* tab_;
    CanvasPane canvas_;
    ExportDialog export_;
    Dialog dialog_ = Dialog::none;
    TextSize text_;
    std::chrono::steady_clock::time_point controls_until_;
    bool panel_floats_ = false;
};

} // namespace ellipse::ui
