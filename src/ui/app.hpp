// The window.
#pragma once

#include "lab/session.hpp"

#include <glm/vec2.hpp>

#include <cstdint>
#include <filesystem>
#include <optional>

namespace ellipse::ui {

struct WindowOptions {
    lab::Settings settings;
    lab::Tab tab = lab::Tab::draw;
    int step = 0;
    std::optional<glm::ivec2> size;
    std::optional<std::int64_t> frames;
    std::optional<std::filesystem::path> record;
    std::optional<std::filesystem::path> screenshot;
    bool vsync = true;
};

/// Returns when the window is closed, its frames are done, or on Ctrl+C. Throws std::runtime_error
/// if it cannot open, or at the end if a recording that the options asked for was cut short.
void run_window(const WindowOptions& options);

} // namespace ellipse::ui
