// What the panels share: the session, and the little that only a window has.
#pragma once

#include "export/picture.hpp"
#include "gl/canvas_texture.hpp"
#include "lab/handles.hpp"
#include "lab/session.hpp"
#include "ui/frame_log.hpp"

#include <cstdint>
#include <future>
#include <optional>
#include <string>

namespace ellipse::ui {

enum class Dialog : std::uint8_t { none, help, export_picture };

struct ExportForm {
    output::Format format = output::Format::png;
    int scale = 8;
    bool transparent = true;
    bool only_view = false;
    std::string file = "ellipse.png";
    bool confirming = false;
    std::string error;
    /// A large picture takes seconds, so it is written off the frame. The result is its name.
    std::future<std::string> writing;
};

struct Pointer {
    std::optional<glm::dvec2> position; // in the window, while it is over the canvas
    std::optional<lab::Handle> handle;  // under it, or held
    bool on_focus_point = false;
    bool holding = false;
    glm::dvec2 grip_offset{}; // from it to what it holds
};

struct State {
    explicit State(const lab::Settings& settings) : session(settings) {}

    lab::Session session;
    FrameLog log{session};
    Pointer pointer;
    Dialog dialog = Dialog::none;
    ExportForm export_form;
    /// The text being typed, and the field that it is in.
    std::string typed;
    unsigned int typed_in = 0;
    const char* lesson = nullptr; // of the preset on show
    int table_index = -1;         // the step that the table last scrolled to
    gl::Upload upload = gl::Upload::direct;
    bool vsync = true;
    bool record_trace = false; // .json in place of .csv
    bool quit = false;
    float text_scale = 1;
    int max_texels = lab::Viewport().max_texels;
};

} // namespace ellipse::ui
