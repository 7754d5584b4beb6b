#include "cli/parse.hpp"

#include "cli/grammar.hpp"
#include "lab/stepper.hpp"
#include "lab/values.hpp"

#include <limits>
#include <stdexcept>

namespace ellipse::cli {
namespace {

template <class Int>
std::optional<Int> integer(const Flags& flags, const char* name, Int low, Int high) {
    const std::string* const text = find(flags, name);
    return text == nullptr
               ? std::nullopt
               : std::optional(static_cast<Int>(lab::parse_integer(name, *text, low, high)));
}

template <class Enum>
Enum choice(const Flags& flags, const char* name, std::span<const std::string_view> names,
            Enum usual) {
    const std::string* const text = find(flags, name);
    return text == nullptr ? usual : static_cast<Enum>(lab::parse_choice(name, *text, names));
}

std::optional<std::string> file_name(const Flags& flags, const std::string& name) {
    const std::string* const text = find(flags, name);
    if (text != nullptr && text->empty()) {
        throw std::invalid_argument(name + " needs a file name");
    }
    return text == nullptr ? std::nullopt : std::optional(*text);
}

std::optional<Rect> clip_from(const Flags& flags) {
    const std::string* const text = find(flags, "--clip");
    return text == nullptr ? std::nullopt : std::optional(lab::parse_rect("--clip", *text));
}

bool wants_json(const Flags& flags) {
    constexpr std::array<std::string_view, 2> names{"table", "json"};
    return choice(flags, "--format", names, false);
}

/// The flags as the textbook algorithm takes them, which refuses by name what it cannot draw.
TextbookEllipse textbook_from(Flags flags) {
    flags["--algorithm"] = "textbook";
    return lab::textbook_ellipse(settings_from(flags, false).figure.shape);
}

ui::WindowOptions window_from(const Flags& flags) {
    constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
    ui::WindowOptions options;
    lab::Settings& settings = options.settings;
    settings = settings_from(flags, false);
    settings.stress = integer(flags, "--stress", 0, lab::max_stress).value_or(settings.stress);
    settings.seed = integer<std::int64_t>(flags, "--seed", 0, most).value_or(settings.seed);
    settings.threads = integer(flags, "--threads", 1, max_threads).value_or(settings.threads);
    options.frames = integer<std::int64_t>(flags, "--frames", 1, most);
    options.record = file_name(flags, "--record");
    options.screenshot = file_name(flags, "--screenshot");
    options.vsync = !flags.contains("--no-vsync");
    if (options.record && options.record == options.screenshot) {
        throw std::invalid_argument("--record and --screenshot must be different files");
    }
    if (const std::string* text = find(flags, "--window")) {
        constexpr int largest = 8192;
        const auto [width, height] = lab::parse_size("--window", *text, largest);
        options.size = {width, height};
    }

    const bool steps = flags.contains("--step");
    options.tab = choice(flags, "--tab", lab::tab_names,
                         steps                 ? lab::Tab::step
                         : settings.stress > 0 ? lab::Tab::timing
                                               : lab::Tab::draw);
    if (steps) {
        if (options.tab != lab::Tab::step || settings.stress > 0) {
            throw std::invalid_argument(
                std::string("--step opens the stepper, so it cannot go with ") +
                (settings.stress > 0 ? "--stress" : "another --tab"));
        }
        const TextbookEllipse e = textbook_from(flags);
        lab::Stepper stepper;
        stepper.load(e.rx, e.ry);
        options.step = integer(flags, "--step", 0, std::max(stepper.size() - 1, 0)).value_or(0);
    }
    return options;
}

Render render_from(const Flags& flags) {
    const lab::Settings settings = settings_from(flags, true);
    const std::string file = file_name(flags, "--output").value_or("-");
    const output::Format format =
        choice(flags, "--format", output::format_names, output::format_of(file));
    return {{settings.figure, settings.background, format, clip_from(flags),
             integer(flags, "--scale", 1, output::max_scale)},
            file};
}

Trace trace_from(const Flags& flags) {
    if (!flags.contains("--rx") && !flags.contains("--ry")) {
        throw std::invalid_argument("give the radii, as --rx N --ry N");
    }
    return {textbook_from(flags), flags.contains("--center"),
            choice(flags, "--format", output::table_format_names, output::TableFormat::table)};
}

} // namespace

Command parse(const std::vector<std::string>& arguments) {
    const Words words = read_words(arguments);
    const Flags& flags = words.flags;
    if (!words.help.empty()) {
        return Print{words.help};
    }
    if (words.command == "render") {
        return render_from(flags);
    }
    if (words.command == "trace") {
        return trace_from(flags);
    }
    if (words.command == "compare") {
        return Compare{settings_from(flags, true).figure.shape,
                       clip_from(flags).value_or(everywhere), wants_json(flags)};
    }
    if (words.command == "stats") {
        return Stats{words.files, wants_json(flags)};
    }
    return window_from(flags);
}

} // namespace ellipse::cli
