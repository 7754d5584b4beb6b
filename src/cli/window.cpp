#include "cli/window.hpp"

#include "cli/command.hpp"
#include "cli/shape_flags.hpp"
#include "cli/timed_run.hpp"
#include "export/picture.hpp"
#include "export/png.hpp"
#include "platform/file.hpp"
#include "platform/stop.hpp"
#include "ui/shell/app.hpp"

#include <limits>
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

int open_window(const Arguments& arguments) {
    const Flags& flags = arguments.flags;
    const std::unique_ptr<ui::Session> session = session_from(flags);
    TimedRun timed(flags, session->workspace());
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

    warn_of_idle_window_flags(flags, session->workspace().settings());
    platform::catch_stop_requests();
    ui::App app(*session, size);
    timed.start(record);
    app.run(frames, [&] { return timed.done(); });
    if (screenshot) {
        const std::vector<Color> pixels = app.screenshot();
        platform::write_file(platform::path_from(*screenshot), [&](const platform::Write& write) {
            output::write_png(pixels, app.window().device_size().x, write);
        });
    }
    if (record && session->workspace().log.has_failed()) {
        throw std::runtime_error("the recording is incomplete");
    }
    timed.report();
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
    return {.name = "",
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
                       TimedRun::options()},
            .perform = open_window};
}

} // namespace ellipse::cli
