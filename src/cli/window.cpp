// The window's command, which may also time itself, print the result and close: --seconds and --ab.
#include "cli/window.hpp"

#include "cli/command.hpp"
#include "cli/shape_flags.hpp"
#include "export/picture.hpp"
#include "platform/file.hpp"
#include "platform/stop.hpp"
#include "text/strings.hpp"
#include "timing/report.hpp"
#include "ui/shell/app.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <limits>
#include <sstream>
#include <stdexcept>

namespace ellipse::cli {
namespace {

constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();

std::optional<glm::ivec2> size_from(const Flags& flags) {
    constexpr int largest = 8192;
    const auto size = value(flags, "--window", text::parse_size, largest);
    return size ? std::optional(glm::ivec2{size->front(), size->back()}) : std::nullopt;
}

void warn_of_idle_window_flags(const Flags& flags, const lab::Settings& settings) {
    // The sides of a comparison may use what the picture does not.
    if (!flags.contains("--ab")) {
        warn_of_idle_flags(flags, settings.figure);
        for (const std::string flag : {"--seed", "--threads", "--path"}) {
            if (settings.stress == 0 && flags.contains(flag)) {
                warn(flag + " does nothing without --stress");
            }
        }
    }
    if (const std::string* file = find(flags, "--screenshot")) {
        const std::filesystem::path path = platform::path_from(*file);
        if (path.has_extension() && output::format_of(path) != output::Format::png) {
            warn("--screenshot writes a PNG, whatever the file's name ends in");
        }
    }
}

bool is_part_of_setup(const std::string& flag) {
    constexpr std::array<std::string_view, 8> others{"--radius",   "--stress", "--seed",
                                                     "--threads",  "--path",   "--upload",
                                                     "--no-vsync", "--animate"};
    const std::vector<Option> shape = shape_options().options;
    return std::find(others.begin(), others.end(), flag) != others.end() ||
           std::any_of(shape.begin(), shape.end(),
                       [&](const Option& option) { return option.names == flag; });
}

/// A's flags, with these added or in their place.
ui::Setup setup_with(Flags flags, const std::string& typed) {
    std::istringstream stream(typed);
    const Words words = read_words({std::istream_iterator<std::string>(stream), {}});
    const Flags& changes = words.arguments.flags;
    if (!words.help.empty() || !words.command->name.empty()) {
        throw std::invalid_argument("they must be flags of the window");
    }
    // B's size replaces A's, in whichever way each is given.
    std::erase_if(flags, [&](const auto& flag) {
        const std::string& name = flag.first;
        const bool of_radii = name == "--rx" || name == "--ry" || name == "--center";
        return !is_part_of_setup(name) || name == "--radius" ||
               (of_radii && changes.contains("--box")) ||
               (name == "--box" && (changes.contains("--rx") || changes.contains("--ry")));
    });
    for (const auto& [name, value] : changes) {
        if (!is_part_of_setup(name)) {
            throw std::invalid_argument(name + " cannot differ between A and B");
        }
        flags[name] = value;
    }
    return ui::setup_of(session_from(flags)->workspace());
}

ui::Sides sides_from(const Flags& flags, const std::string& typed, const ui::Setup& a) {
    if (text::trimmed(typed).starts_with("--")) {
        try {
            const ui::Setup b = setup_with(flags, typed);
            if (ui::change_between(a, b).empty()) {
                warn("those flags make B no different from A");
            }
            return {a, b};
        } catch (const std::invalid_argument& error) {
            throw std::invalid_argument(fmt::format("in the flags of --ab: {}", error.what()));
        }
    }
    const auto ready = ui::ready_comparisons();
    std::vector<std::string_view> names(ready.size() + 1, "same");
    std::transform(ready.begin(), ready.end(), names.begin(),
                   [](const ui::ReadyComparison& each) { return each.name; });
    const std::size_t index = text::parse_choice("--ab", typed, names);
    return index < ready.size() ? ready[index].sides_from(a) : ui::Sides{a, a};
}

void require_agreement(const Flags& flags) {
    const auto refuse_if = [](bool wrong, const char* message) {
        if (wrong) {
            throw std::invalid_argument(message);
        }
    };
    const bool ab = flags.contains("--ab");
    const bool timed = ab || flags.contains("--seconds");
    refuse_if(timed && flags.contains("--frames"),
              "--frames cannot go with --seconds or --ab, which end the run themselves");
    refuse_if(!timed && flags.contains("--format"),
              "--format needs --seconds or --ab, whose result it prints");
    refuse_if(flags.contains("--warm-up") && (ab || !timed),
              "--warm-up is only for --seconds; --ab warms up by itself");
}

/// Throws std::runtime_error if the window closed too soon for a result.
std::string report_on_capture(const std::optional<timing::Summary>& captured, bool json) {
    if (!captured || captured->empty()) {
        throw std::runtime_error("the capture was stopped before it had a frame");
    }
    for (const std::string& warning : captured->warnings) {
        warn(warning);
    }
    return timing::report({&*captured, 1}, json);
}

int open_window(const Arguments& arguments) {
    const Flags& flags = arguments.flags;
    const std::unique_ptr<ui::Session> session = session_from(flags);
    ui::Workspace& workspace = session->workspace();
    const bool json = wants_json(flags);
    require_agreement(flags);
    timing::CapturePlan plan;
    plan.warm_up_seconds =
        value(flags, "--warm-up", ui::parse_seconds, 0).value_or(plan.warm_up_seconds);
    plan.seconds = value(flags, "--seconds", ui::parse_seconds, ui::least_timed_seconds);
    std::optional<ui::Sides> sides;
    if (const std::string* typed = find(flags, "--ab")) {
        sides = sides_from(flags, *typed, ui::setup_of(workspace));
    }
    const std::optional<glm::ivec2> size = size_from(flags);
    const std::optional<std::int64_t> frames = integer<std::int64_t>(flags, "--frames", 1, most);
    const std::optional<std::string> record = file_name(flags, "--record");
    const std::optional<std::string> screenshot = file_name(flags, "--screenshot");
    if (record && record == screenshot) {
        throw std::invalid_argument("--record and --screenshot must be different files");
    }
    for (const auto& file : {record, screenshot}) {
        if (file) {
            platform::require_writable(platform::path_from(*file));
        }
    }

    warn_of_idle_window_flags(flags, workspace.settings());
    platform::catch_stop_requests();
    ui::App app(*session, size);
    if (record || (plan.seconds && !sides)) {
        workspace.log.start_recording(platform::path_from(record.value_or("")),
                                      sides ? timing::CapturePlan{} : plan);
    }
    if (sides) {
        workspace.ab_test.seconds = plan.seconds.value_or(workspace.ab_test.seconds);
        workspace.ab_test.start(*sides);
    }
    app.run(frames, [&] {
        return sides ? !workspace.ab_test.running() : plan.seconds && !workspace.log.capture();
    });

    if (screenshot) {
        const std::vector<Color> pixels = app.screenshot();
        platform::write_file(platform::path_from(*screenshot), [&](const platform::Write& write) {
            output::write_png(pixels, app.window().device_size().x, write);
        });
    }
    if (record && workspace.log.has_failed()) {
        throw std::runtime_error("the recording is incomplete");
    }
    if (sides || plan.seconds) {
        const std::string result = sides ? workspace.ab_test.report(json)
                                         : report_on_capture(workspace.log.captured, json);
        // The recording may be going to standard output itself.
        std::error_code ignored;
        const bool piped =
            record && !is_regular_file(symlink_status(platform::path_from(*record), ignored));
        piped ? platform::write_stderr(result) : print(result);
    }
    if (app.has_failed()) {
        throw std::runtime_error(
            "part of a frame failed, so what was shown, saved or measured may be incomplete");
    }
    return 0;
}

} // namespace

std::unique_ptr<ui::Session> session_from(const Flags& flags) {
    lab::Settings settings = settings_from(flags, false);
    settings.stress = integer(flags, "--stress", 0, lab::max_stress).value_or(settings.stress);
    settings.seed = integer<std::int64_t>(flags, "--seed", 0, most).value_or(settings.seed);
    settings.threads = integer(flags, "--threads", 1, max_threads).value_or(settings.threads);
    settings.path = choice(flags, "--path", path_names, settings.path);
    if (settings.path == Path::vector && !has_vector_path()) {
        throw std::invalid_argument("--path must be plain, because this build has no vector path");
    }
    return std::make_unique<ui::Session>(settings, flags);
}

Command window_command() {
    return {
        .name = "",
        .purpose = "Ellipse Lab: the midpoint ellipse algorithm, live.",
        .examples = {"--rx 8 --ry 6 --step 3", "--box 32x20 --fill",
                     "--stress 5000 --no-vsync --seconds 10 --record run.csv", "--ab threads"},
        .groups = {shape_options(),
                   {"Window", ui::Session::options()},
                   {"Running",
                    {{"--window", "WxH", "Size (default 1280x720)"},
                     {"--frames", "N", "Close after N frames"},
                     {"--record", "FILE", "Record frame times: .csv, or .json for Perfetto"},
                     {"--screenshot", "FILE.png", "Save the last frame"},
                     {"--stress", "N", "Animate N ellipses in the shape's style"},
                     {"--seed", "N", "Seed of those ellipses (default 1)"},
                     {"--threads", "N", "Threads that draw them (default 1)"},
                     {"--path", "NAME", "Code that draws them: vector (default) or plain"}}},
                   {"Timing",
                    {{"--seconds", "N", "Time N seconds, print the figures and close"},
                     {"--warm-up", "N", "Seconds to leave out before those (default 1)"},
                     {"--ab", "WHAT",
                      "Compare by turns: algorithm, path, upload, threads, same, or \"B's flags\""},
                     {"--format", "NAME", "Of that result: table (default) or json"}}}},
        .perform = open_window};
}

} // namespace ellipse::cli
