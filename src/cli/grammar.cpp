#include "cli/grammar.hpp"

#include <CLI/CLI.hpp>

#include <stdexcept>

namespace ellipse::cli {
namespace {

/// Declares flags on one command, whose text all goes to `flags`.
struct Declare {
    CLI::App& app;
    Flags& flags;
    std::string group = "Options";

    void value(const std::string& names, const std::string& form, const std::string& help) const {
        const std::string name = names.substr(names.find("--"));
        app.add_option_function<std::string>(
               names, [&to = flags, name](const std::string& text) { to[name] = text; }, help)
            ->type_name(form)
            ->group(group);
    }

    void toggle(const std::string& name, const std::string& help) const {
        app.add_flag_callback(
               name, [&to = flags, name] { to[name]; }, help)
            ->disable_flag_override()
            ->group(group);
    }
};

void declare_shape(CLI::App& app, Flags& flags) {
    const Declare add{app, flags, "Shape"};
    add.value("--rx", "R", "Horizontal radius, in pixels");
    add.value("--ry", "R", "Vertical radius");
    add.value("--center", "X,Y", "Centre, with y down (default 0,0)");
    add.value("--box", "WxH|X,Y,W,H", "In place of those three: touch exactly this box");
    add.value("--algorithm", "NAME", "exact (default) or textbook");
    add.toggle("--fill", "Fill it; with --arc, a pie");
    add.value("--width", "N", "Stroke width; with --fill, adds a stroke");
    add.toggle("--inside", "Grow the stroke inwards only");
    add.value("--angle", "DEG", "Rotate clockwise");
    add.value("--arc", "FROM,TO", "Keep these directions, in degrees clockwise");
    add.toggle("--antialias", "Shade each pixel by the area covered");
    add.value("--color", "C", "#rgb, #rrggbb or #rrggbbaa");
    add.value("--fill-color", "C", "Colour of the fill (default: --color)");
    add.value("--background", "C", "Colour behind it (default: transparent)");
}

void declare_window(CLI::App& app, Flags& flags) {
    declare_shape(app, flags);
    const Declare add{app, flags, "Window"};
    add.value("--window", "WxH", "Size (default 1280x720)");
    add.value("--tab", "NAME", "Open on draw, step, compare or timing");
    add.value("--step", "K", "Open the stepper at decision K, counted from 0");
    add.value("--frames", "N", "Close after N frames");
    add.value("--record", "FILE", "Record frame times: .csv, or .json for Perfetto");
    add.value("--screenshot", "FILE.png", "Save the last frame");
    add.toggle("--no-vsync", "Do not wait for the display");
    add.value("--stress", "N", "Animate N ellipses in the shape's style");
    add.value("--seed", "N", "Seed of those ellipses (default 1)");
    add.value("--threads", "N", "Threads that draw them (default 1)");
    app.footer("Without a subcommand, the window opens. Examples:\n"
               "  ellipse-lab --rx 8 --ry 6 --step 3\n"
               "  ellipse-lab --box 32x20 --fill\n"
               "  ellipse-lab --stress 5000 --no-vsync --frames 600 --record run.csv");
}

void declare_subcommands(CLI::App& app, Words& words) {
    const auto command = [&](const char* name, const char* purpose, const std::string& examples) {
        return Declare{*app.add_subcommand(name, purpose)->footer("Examples:\n" + examples),
                       words.flags};
    };

    const Declare render =
        command("render", "Write a shape as text or as an image",
                "  ellipse-lab render --box 32x20\n"
                "  ellipse-lab render --box 32x20 --fill --scale 8 -o oval.png\n"
                "  ellipse-lab render --rx 1e9 --ry 1e9 --clip 599999990,799999995,20,10");
    render.value("--clip", "X,Y,W,H", "The part to cover (default: the shape's bounds)");
    render.value("--format", "NAME",
                 "text, points, runs, png or svg (default: by extension, or text)");
    render.value("--scale", "N", "Image pixels for each pixel, for png and svg");
    render.value("-o,--output", "FILE", "Where to write (default: standard output)");
    declare_shape(render.app, words.flags);

    const Declare trace =
        command("trace", "Print the textbook algorithm's step table",
                "  ellipse-lab trace --rx 8 --ry 6\n"
                "  ellipse-lab trace --rx 7 --ry 4 --center 10,20 --format latex");
    trace.value("--rx", "N", "Horizontal radius");
    trace.value("--ry", "N", "Vertical radius");
    trace.value("--center", "X,Y", "Add columns for the pixel moved to this centre");
    trace.value("--format", "NAME", "table (default), csv, markdown or latex");

    const Declare compare =
        command("compare", "Measure a shape's pixels against the true curve",
                "  ellipse-lab compare --rx 60 --ry 2 --algorithm textbook\n"
                "  ellipse-lab compare --rx 25 --ry 2.5 --fill --antialias --format json");
    compare.value("--clip", "X,Y,W,H", "Measure only this part");
    compare.value("--format", "NAME", "table (default) or json");
    declare_shape(compare.app, words.flags);

    const Declare stats = command("stats", "Summarise a frame-time recording, or compare two",
                                  "  ellipse-lab stats run.csv\n"
                                  "  ellipse-lab stats before.csv after.csv --format json");
    stats.app.add_option("FILE", words.files, "Ours, MangoHud's or PresentMon's")
        ->required()
        ->expected(1, 2)
        ->type_name("");
    stats.value("--format", "NAME", "table (default) or json");
}

} // namespace

Words read_words(const std::vector<std::string>& arguments) {
    Words words;
    CLI::App app("Ellipse Lab: the midpoint ellipse algorithm, live.", "ellipse-lab");
    app.get_formatter()->column_width(28);
    app.set_version_flag("--version", "ellipse-lab " ELLIPSE_VERSION);
    app.require_subcommand(0, 1);
    declare_window(app, words.flags);
    declare_subcommands(app, words);
    try {
        app.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
    } catch (const CLI::CallForHelp&) {
        words.help = app.help();
        return words;
    } catch (const CLI::CallForVersion& version) {
        words.help = std::string(version.what()) + '\n';
        return words;
    } catch (const CLI::ParseError& error) {
        throw std::invalid_argument(std::string(error.what()) + " (see --help)");
    }

    for (const CLI::App* command : app.get_subcommands()) {
        words.command = command->get_name();
        if (!app.parse_order().empty()) {
            throw std::invalid_argument(app.parse_order().front()->get_name() + " stands before " +
                                        words.command + ", whose options go after it");
        }
    }
    return words;
}

} // namespace ellipse::cli
