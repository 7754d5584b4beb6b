#include "ui/tab/controls.hpp"

#include "lab/edits.hpp"
#include "lesson/commentary.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>

#include <array>
#include <utility>

namespace ellipse::ui {

const lab::Preset* preset_row(Workspace& workspace, const Shape& shown) {
    const lab::Preset* const current = lab::preset_of(shown);
    const lab::Preset* loaded = nullptr;
    row_label("Preset");
    drop_down("Preset", current != nullptr ? current->name : "Choose an example…", [&] {
        for (const lab::Preset& preset : lab::presets) {
            if (selectable(preset.name, &preset == current)) {
                workspace.start_from(lab::edit::load(preset));
                loaded = &preset;
            }
            tip(preset.lesson);
        }
    });
    return loaded;
}

bool algorithm_row(Algorithm& algorithm) {
    row_label("Algorithm");
    // In the order of Algorithm.
    constexpr std::array<const char*, lesson::walk_titles.size()> tips{
        "Tests up to three midpoints a step, and keeps every pixel within half a pixel of the "
        "curve. It draws every shape and style.",
        "The two-region walk as most courses teach it, faults and all. It takes whole radii, and "
        "draws a plain outline or fill.",
        "The textbook's walk, except that it changes region by testing the next midpoint, and not "
        "the last pixel.",
        "The midpoint circle algorithm: one eighth is walked, and mirrored eight ways. Its radius "
        "is rx."};
    const auto chosen = static_cast<Algorithm>(
        segmented(lesson::walk_titles, static_cast<int>(algorithm), 0, tips));
    return std::exchange(algorithm, chosen) != chosen;
}

void radius_rows(Workspace& workspace, const Shape& shown, RadiusRules how) {
    const bool snap = how.whole || workspace.snap || shown.algorithm != Algorithm::exact;
    const NumberRules rules{.take_both = [&](double rx, double ry) {
        workspace.editor.apply(lab::edit::radii(rx, ry));
    }};
    const Ellipse& e = shown.ellipse;
    const auto row = [&](const char* name, lab::Dimension dimension, double radius) {
        const auto rounded = [&](double r) { return lab::rounded_radius(r, radius, snap); };
        if (!number_row(workspace.notices, name, name, radius, {0, 500, true, rounded}, rules)) {
            return;
        }
        const lab::Edit one = lab::edit::radius(dimension, radius);
        workspace.editor.apply({one.name, [&](lab::Settings& settings) {
                                    if (how.adopts) {
                                        lab::edit::radii(e.rx, e.ry).change(settings);
                                    }
                                    one.change(settings);
                                }});
    };
    row("rx", lab::Dimension::x, e.rx);
    // The circle algorithm draws rx both ways.
    ImGui::BeginDisabled(shown.algorithm == Algorithm::circle);
    row("ry", lab::Dimension::y, e.ry);
    ImGui::EndDisabled();
}

void centre_row(Workspace& workspace, const Shape& shown) {
    row_label("Centre");
    const float half = share_of_row(2);
    const auto move = [&](const lab::Edit& edit, glm::dvec2 wanted) {
        workspace.editor.apply(edit);
        const lab::Settings drawn = lab::drawable(workspace.settings());
        const Ellipse& e = drawn.figure.shape.ellipse;
        const glm::dvec2 miss = glm::abs(wanted - glm::dvec2{e.cx, e.cy});
        if (drawn.box && miss != glm::dvec2{} && miss.x < 1 && miss.y < 1) {
            workspace.notices.tell(fmt::format(
                "To stay {} × {}, the box moves by whole pixels. Its centre is now ({}, {}).",
                drawn.box->width(), drawn.box->height(), e.cx, e.cy));
        }
    };
    const NumberRules rules{.take_both = [&](double x, double y) {
        move(lab::edit::centre(x, y), {x, y});
    }};
    const Ellipse& e = shown.ellipse;
    if (double x = e.cx; number_field(workspace.notices, "centre x", x, half, rules)) {
        move(lab::edit::centre(lab::Dimension::x, x), {x, e.cy});
    }
    ImGui::SameLine();
    if (double y = e.cy; number_field(workspace.notices, "centre y", y, half, rules)) {
        move(lab::edit::centre(lab::Dimension::y, y), {e.cx, y});
    }
}

} // namespace ellipse::ui
