#include "ui/shell/session.hpp"

#include "lesson/changes.hpp"
#include "text/cells.hpp"
#include "ui/compare/compare_tab.hpp"
#include "ui/draw/draw_tab.hpp"
#include "ui/step/step_tab.hpp"
#include "ui/timing/timing_tab.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

namespace ellipse::ui {
namespace {

std::vector<std::string_view> tab_names() {
    std::vector<std::string_view> names;
    for (const TabKind& kind : tab_kinds()) {
        names.emplace_back(kind.name);
    }
    return names;
}

constexpr std::array<std::string_view, 7> overlay_names{"curve", "grid", "axes", "handles",
                                                        "runs",  "foci", "inset"};
constexpr std::array overlay_switches{&Overlays::curve,   &Overlays::grid, &Overlays::axes,
                                      &Overlays::handles, &Overlays::runs, &Overlays::foci,
                                      &Overlays::inset};

/// From --show or --hide, which takes a list of names.
void read_overlays(const lab::Flags& flags, const char* flag, bool shown, Overlays& overlays) {
    if (const std::string* names = lab::find(flags, flag)) {
        for (const std::string_view name : text::Splitter{","}.split(*names)) {
            overlays.*overlay_switches[text::parse_choice(flag, name, overlay_names)] = shown;
        }
    }
}

void write_overlays(lab::FlagWords& flags, const char* flag, bool shown, Overlays overlays) {
    std::vector<std::string_view> names;
    for (std::size_t i = 0; i < overlay_names.size(); ++i) {
        if (overlays.*overlay_switches[i] == shown && Overlays{}.*overlay_switches[i] != shown) {
            names.push_back(overlay_names[i]);
        }
    }
    flags.add_if(!names.empty(), flag, fmt::format("{}", fmt::join(names, ",")));
}

/// From --look-at and --zoom. The viewport is not known yet, and the camera fits it in later.
void read_view(const lab::Flags& flags, Workspace& workspace) {
    const std::string* const point = lab::find(flags, "--look-at");
    const std::string* const percent = lab::find(flags, "--zoom");
    if (point == nullptr && percent == nullptr) {
        return;
    }
    const Ellipse e = lab::drawable(workspace.settings()).figure.shape.ellipse;
    const auto [x, y] =
        point != nullptr ? text::parse_pair("--look-at", "X,Y", *point) : std::array{e.cx, e.cy};
    const double zoom = percent != nullptr ? text::parse_number("--zoom", *percent) / 100 : 1;
    if (!std::isfinite(x) || !std::isfinite(y)) {
        throw std::invalid_argument("--look-at must be two finite numbers");
    }
    if (!(zoom > 0 && std::isfinite(zoom))) {
        throw std::invalid_argument("--zoom must be a percentage above 0");
    }
    workspace.camera.move(lab::View({}, {x, y}, zoom));
}

/// The settings that only the window has flags for.
lab::Settings with_lesson(lab::Settings settings, const lab::Flags& flags) {
    // The picture has the exact algorithm by default, but the lesson only if it is asked for.
    if (flags.contains("--algorithm") && settings.figure.shape.algorithm == Algorithm::exact) {
        settings.walk = Algorithm::exact;
    }
    if (const std::string* const names = lab::find(flags, "--change")) {
        settings.changes = lesson::names_of(lesson::parse_changes(*names));
    }
    return settings;
}

} // namespace

std::vector<lab::Option> Session::options() {
    std::vector<lab::Option> options{
        {"--tab", "NAME", fmt::format("Open on one of {}", fmt::join(tab_names(), ", "))},
        {"--show", "NAMES", fmt::format("Overlays to add: {}", fmt::join(overlay_names, ","))},
        {"--hide", "NAMES", "Overlays to leave out"},
        {"--look-at", "X,Y", "Middle of the view (default: fit the shape)"},
        {"--zoom", "PERCENT", "Size of a pixel in the view"},
        {"--animate", "", "Animate the radii"},
        {"--present", "", "Large text, and full screen unless --window is given"},
        {"--no-vsync", "", "Do not wait for the display"},
        {"--continuous", "", "Keep drawing frames when nothing changes"},
        {"--upload", "NAME", "direct (default), or stream through a pixel buffer"}};
    for (const TabKind& kind : tab_kinds()) {
        options.insert(options.end(), kind.options.begin(), kind.options.end());
    }
    return options;
}

Session::Session(const lab::Settings& settings, const lab::Flags& flags)
    : workspace_(with_lesson(settings, flags)) {
    read_overlays(flags, "--show", true, workspace_.overlays);
    read_overlays(flags, "--hide", false, workspace_.overlays);
    workspace_.display = {lab::choice(flags, "--upload", upload_names, gl::Upload::direct),
                          !flags.contains("--no-vsync"), flags.contains("--continuous")};
    workspace_.animate = flags.contains("--animate");
    workspace_.presenting = flags.contains("--present");
    read_view(flags, workspace_);
    if (const std::string* name = lab::find(flags, "--tab")) {
        workspace_.tab = tab_kinds()[text::parse_choice("--tab", *name, tab_names())].name;
    }
    for (const TabKind& kind : tab_kinds()) {
        tabs_.push_back(kind.make(workspace_, flags));
    }
}

std::size_t Session::tab_index() const {
    const std::span<const TabKind> kinds = tab_kinds();
    const auto found = std::find_if(kinds.begin(), kinds.end(), [&](const TabKind& kind) {
        return workspace_.tab == kind.name;
    });
    return found == kinds.end() ? 0 : static_cast<std::size_t>(found - kinds.begin());
}

void Session::advance(double seconds) {
    workspace_.seconds += seconds;
    for (const auto& each : tabs_) {
        each->advance(seconds, each.get() == &tab());
    }
}

Motion Session::motion() const {
    Motion motion =
        workspace_.display.continuous || workspace_.log.capture() ? Motion::moving : Motion::still;
    for (const auto& each : tabs_) {
        motion = std::max(motion, each->motion(each.get() == &tab()));
    }
    return motion;
}

bool Session::offer(const std::function<bool(Tab&)>& takes) {
    const std::size_t first = tab_index();
    for (std::size_t i = 0; i < tabs_.size(); ++i) {
        if (const std::size_t index = (first + i) % tabs_.size(); takes(*tabs_[index])) {
            workspace_.tab = tab_kinds()[index].name;
            return true;
        }
    }
    return false;
}

std::vector<std::string> Session::flags() const {
    Scene scene = tab().scene();
    scene.settings.figure.shape = scene.still;
    lab::FlagWords flags{lab::flags_of(scene.settings)};
    const lab::View& view = workspace_.camera.view();
    const glm::dvec2 middle = glm::round(view.centre() * 1000.0) / 1000.0 + 0.0;
    const bool moved = !workspace_.camera.follows();
    flags.add_if(tab_index() != 0 || scene.stressing(), "--tab", kind().name);
    flags.append(tab().flags());
    write_overlays(flags, "--show", true, workspace_.overlays);
    write_overlays(flags, "--hide", false, workspace_.overlays);
    flags.add_if(moved, "--look-at", fmt::format("{},{}", middle.x, middle.y));
    flags.add_if(moved, "--zoom", fmt::format("{:.6g}", 100 * view.zoom()));
    flags.add_if(workspace_.animate, "--animate");
    flags.add_if(workspace_.presenting, "--present");
    flags.add_if(!workspace_.display.vsync, "--no-vsync");
    flags.add_if(workspace_.display.continuous, "--continuous");
    flags.add_if(workspace_.display.upload != gl::Upload::direct, "--upload", upload_names[1]);
    return flags.words;
}

std::span<const TabKind> tab_kinds() {
    static const std::array kinds{draw_tab(), step_tab(), compare_tab(), timing_tab()};
    return kinds;
}

} // namespace ellipse::ui
