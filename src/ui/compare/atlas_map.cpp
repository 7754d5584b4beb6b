#include "ui/compare/parts.hpp"

#include "lab/edits.hpp"
#include "ui/kit/labels.hpp"
#include "ui/kit/plot.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

namespace ellipse::ui {
namespace {

constexpr int size = lesson::Atlas::size;

/// Not the blue and orange of the canvas, which mean missing and extra.
Color color_of(lesson::WalkFault fault) {
    return fault == lesson::WalkFault::lost_tips ? Color{0xd9, 0x8f, 0xc4}
                                                 : Color{0x00, 0x5a, 0x43};
}

void load_radii(Workspace& workspace, glm::ivec2 radii) {
    workspace.editor.apply(lab::edit::radii(radii.x, radii.y));
    workspace.camera.fit();
}

/// By rx and then by ry, and from the last back to the first. There must be one.
lesson::Atlas::Failure failure_after(const lesson::Atlas& atlas, const Ellipse& e) {
    const auto order = [&](const lesson::Atlas::Failure& f) {
        const bool passed = f.rx < e.rx || (f.rx == e.rx && f.ry <= e.ry);
        return std::tuple(passed, f.rx, f.ry);
    };
    return *std::min_element(atlas.failures().begin(), atlas.failures().end(),
                             [&](const auto& a, const auto& b) { return order(a) < order(b); });
}

void pick(Workspace& workspace, const lesson::Atlas& atlas, const Chart& plot, int top_ry) {
    const glm::dvec2 mouse = vec(ImGui::GetMousePos());
    glm::ivec2 radii =
        glm::clamp(glm::round(plot.value_from_point(mouse)), {1, 1}, glm::dvec2{size, top_ry});
    // Cells are tiny, so a failure near the mouse is taken to be what was meant.
    double nearest = em(0.25F);
    for (const lesson::Atlas::Failure& failure : atlas.failures()) {
        const double distance =
            glm::distance(mouse, plot.point_from_value({failure.rx, failure.ry}));
        if (distance < nearest) {
            nearest = distance;
            radii = {failure.rx, failure.ry};
        }
    }
    radii.y = atlas.algorithm() == Algorithm::circle ? radii.x : radii.y;
    constexpr std::array<const char*, 3> verdicts{"the same as exact", "wrong pixels", "lost tips"};
    tip(fmt::format(
        "rx {}, ry {}: {}", radii.x, radii.y,
        verdicts[static_cast<std::size_t>(lesson::fault_of(atlas.algorithm(), radii.x, radii.y))]));
    if (ImGui::IsItemClicked()) {
        load_radii(workspace, radii);
    }
}

/// Below this curve the textbook loses the tips.
void draw_tip_limit(const Chart& plot, const Pen& pen, bool named) {
    const auto on_limit = [&](int rx) { return plot.point_from_value({rx, std::sqrt(rx / 8.0)}); };
    std::vector<glm::dvec2> curve;
    for (int rx = 0; rx <= size; rx += 4) {
        curve.push_back(on_limit(rx));
    }
    pen.polyline(curve, theme::ink, em(0.1F));
    if (named) {
        Labels labels;
        labels.avoid(curve);
        labels.add(
            {.point = on_limit(3 * size / 5), .text = "rx = 8ry²", .side = {-1, -1}, .gap = 2});
        labels.draw_labels(pen);
    }
}

void map(Workspace& workspace, const lesson::Atlas& atlas, const Ellipse& shown, int top_ry,
         double ry_step, float height) {
    const Chart plot = show_chart(top_ry == size ? "Atlas" : "Flattest",
                                  {ImGui::GetContentRegionAvail().x, height}, {0.5, size + 0.5, 32},
                                  {0.5, top_ry + 0.5, ry_step});
    if (ImGui::IsItemHovered()) {
        pick(workspace, atlas, plot, top_ry);
    }
    const Pen pen({plot.min, plot.max});
    for (const lesson::Atlas::Failure& failure : atlas.failures()) {
        pen.fill(plot.point_from_value({failure.rx - 0.5, failure.ry + 0.5}),
                 plot.point_from_value({failure.rx + 0.5, failure.ry - 0.5}),
                 color_of(failure.fault));
    }
    if (atlas.algorithm() == Algorithm::textbook) {
        draw_tip_limit(plot, pen, top_ry < size);
    }
    pen.dot(plot.point_from_value({shown.rx, shown.ry}), em(0.28F), theme::white, theme::danger);
}

} // namespace

void show_atlas(Workspace& workspace, const lesson::Atlas& atlas, const Ellipse& shown) {
    const auto key = [&](lesson::WalkFault fault, const char* meaning) {
        const auto count =
            std::count_if(atlas.failures().begin(), atlas.failures().end(),
                          [&](const auto& failure) { return failure.fault == fault; });
        const Box swatch = reserve({em(0.75F), em(0.75F)});
        const glm::dvec2 down{0, em(0.06F)};
        Pen(swatch.grown(em(1))).fill(swatch.min + down, swatch.max + down, color_of(fault));
        ImGui::SameLine(0, em(0.3F));
        const FontScope scope(Font::small);
        plain_text(fmt::format("{} {}", count, meaning));
    };
    ImGui::AlignTextToFramePadding();
    headline(atlas.done() ? "Atlas: where it fails" : "Atlas: computing…");
    ImGui::SameLine(em(12.5F));
    ImGui::BeginDisabled(atlas.failures().empty());
    if (button("Next radii", -1)) {
        const lesson::Atlas::Failure next = failure_after(atlas, shown);
        load_radii(workspace, {next.rx, next.ry});
    }
    ImGui::EndDisabled();
    tip("Load the next radii at which this algorithm goes wrong.");
    key(lesson::WalkFault::lost_tips, "lose their tips");
    column(1, 2);
    key(lesson::WalkFault::wrong_pixel, "have a wrong pixel");
    map(workspace, atlas, shown, size, 32,
        std::clamp(ImGui::GetContentRegionAvail().y - em(9), em(10), em(20)));
    note("rx across, ry up. Click to load one. The flattest:");
    map(workspace, atlas, shown, 6, 2, em(6));
}

} // namespace ellipse::ui
