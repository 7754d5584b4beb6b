// Arguments to commands. Every value is checked here, before anything is opened or written.
#pragma once

#include "export/picture.hpp"
#include "export/step_table.hpp"
#include "ui/app.hpp"

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace ellipse::cli {

/// Help or the version.
struct Print {
    std::string text;
};

struct Render {
    output::Picture picture;
    std::string file; // - for standard output
};

struct Trace {
    TextbookEllipse ellipse;
    bool with_centre;
    output::TableFormat format;
};

struct Compare {
    Shape shape;
    Rect clip;
    bool json;
};

struct Stats {
    std::vector<std::string> files;
    bool json;
};

using Command = std::variant<Print, ui::WindowOptions, Render, Trace, Compare, Stats>;

/// Throws std::invalid_argument, naming the option.
[[nodiscard]] Command parse(const std::vector<std::string>& arguments);

} // namespace ellipse::cli
