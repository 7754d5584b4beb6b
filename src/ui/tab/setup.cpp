#include "ui/tab/setup.hpp"

#include "export/colors.hpp"
#include "text/strings.hpp"
#include "ui/tab/scene.hpp"

#include <fmt/format.h>

#include <vector>

namespace ellipse::ui {
namespace {

struct Facet {
    std::string words;  // empty where it has no effect
    bool minor = false; // it goes without saying while it is as usual
};

std::vector<Facet> facets_of(const Setup& setup) {
    const lab::Settings& s = setup.settings;
    const Shape& shape = s.figure.shape;
    const Ellipse& e = shape.ellipse;
    const bool many = s.stress > 0;
    const auto only = [](bool applies, const std::string& words) {
        return applies ? words : std::string();
    };
    const Arc arc = shape.arc.value_or(Arc{});
    return {{many ? text::counted(s.stress, "ellipse")
                  : fmt::format("radii {:.10g} and {:.10g}", e.rx, e.ry)},
            {lab::style_of(shape)},
            {only(many, text::counted(s.threads, "thread"))},
            {only(many, lab::path_taken(s) == Path::plain ? "plain path" : "vector path")},
            {setup.display.upload == gl::Upload::direct ? "direct upload" : "pixel buffer"},
            {setup.display.vsync ? "vsync on" : "vsync off"},
            {only(many, fmt::format("seed {}", s.seed)), true},
            {only(!many, setup.animate ? "animated" : "still"), true},
            {only(!many, fmt::format("centre {:.10g},{:.10g}", e.cx, e.cy)), true},
            {only(!many && e.angle != 0, fmt::format("angle {:g}", e.angle)), true},
            {only(shape.arc.has_value(), fmt::format("arc {:g} to {:g}", arc.from, arc.to)), true},
            {"colour " + output::hex(s.figure.color), true},
            {only(shape.fill, "fill " + output::hex(s.figure.fill_color.value_or(s.figure.color))),
             true},
            {"background " + output::hex(s.background), true}};
}

/// The facets that differ from the other's, and if asked all the major ones.
std::string words_for(const Setup& setup, const Setup& other, bool all_major) {
    const std::vector<Facet> ours = facets_of(setup);
    const std::vector<Facet> theirs = facets_of(other);
    std::string words;
    for (std::size_t i = 0; i < ours.size(); ++i) {
        const bool wanted = ours[i].words != theirs[i].words || (all_major && !ours[i].minor);
        if (wanted && !ours[i].words.empty()) {
            words += (words.empty() ? "" : ", ") + ours[i].words;
        }
    }
    return words;
}

/// With its minor facets as usual.
Setup plain(const Setup& setup) {
    Setup usual;
    usual.settings.stress = setup.settings.stress;
    usual.settings.figure.shape.fill = setup.settings.figure.shape.fill;
    return usual;
}

} // namespace

Setup setup_of(const Workspace& workspace) {
    return {lab::drawable(workspace.settings()), workspace.display, workspace.animate};
}

Scene scene_of(const Setup& setup, double seconds) {
    Scene scene{setup.settings, setup.settings.figure.shape, setup.display};
    if (setup.animate) {
        scene.settings.figure.shape = lab::animated(scene.settings, seconds);
    }
    return scene;
}

std::string describe(const Setup& setup) { return words_for(setup, plain(setup), true); }

std::string change_between(const Setup& from, const Setup& to) {
    // Between one ellipse and many, what only one of them has is no news.
    if ((from.settings.stress > 0) != (to.settings.stress > 0)) {
        Setup alike = from;
        alike.settings.stress = to.settings.stress;
        alike.settings.figure.shape.ellipse = to.settings.figure.shape.ellipse;
        const std::string rest = words_for(to, alike, false);
        return facets_of(to).front().words + (rest.empty() ? "" : ", " + rest);
    }
    return from == to ? "" : words_for(to, from, false);
}

} // namespace ellipse::ui
