#include "ui/tab/fault_inset.hpp"

#include "export/colors.hpp"
#include "lab/palette.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>

namespace ellipse::ui {
namespace {

/// Takes `size` at the cursor, and returns the part of the canvas that it shows.
analytic::Bounds magnify_fault(const lab::ErrorMap& map, const lab::FaultCluster& fault,
                               glm::dvec2 size) {
    // The whole fault with its neighbours, or else the end of it at which the walk went wrong.
    const glm::dvec2 extent{fault.box.width(), fault.box.height()};
    const glm::dvec2 room = glm::floor(size / (extent + 3.0));
    const double fitting = std::min({room.x, room.y, 1.0 * em(2)});
    const double least = std::max(em(0.7F), 9.0F);
    const glm::dvec2 middle = glm::dvec2{fault.box.x0, fault.box.y0} + (extent - 1.0) / 2.0;
    const glm::dvec2 reach = size / (4 * least);
    const glm::dvec2 centre =
        fitting >= least ? middle
                         : glm::clamp(middle, fault.innermost - reach, fault.innermost + reach);
    analytic::Bounds seen;
    const auto mark_up = [&](const Sheet& close) {
        for (const Span& span : map.difference().missing) {
            close.paint(analytic::rect_of(span), lab::palette::missing);
        }
        for (const Span& span : map.difference().extra) {
            close.paint(analytic::rect_of(span), lab::palette::extra);
        }
        close.edges(close.shape, output::curve_color, em(0.125F));
        mark_faults(close, map);
        seen = close.view.visible_window();
    };
    magnify(size, map.shape(), centre, std::max(fitting, least), lab::palette::agreed, mark_up);
    return seen;
}

} // namespace

void describe_faults(Labels& labels, const lab::ErrorMap& map) {
    const char* const where = map.whole() ? "" : " in view";
    labels.key(
        lab::palette::missing,
        fmt::format("{} missing{}, marked +", analytic::count(map.difference().missing), where));
    labels.key(lab::palette::extra,
               fmt::format("{} extra{}, marked ×", analytic::count(map.difference().extra), where));
}

void mark_faults(const Sheet& sheet, const lab::ErrorMap& map) {
    const double zoom = sheet.view.zoom();
    if (zoom < 9) {
        for (const lab::FaultCluster& cluster : map.faults()) {
            sheet.pen.frame(sheet.box_around(cluster.box).grown(4), sheet.ink);
        }
        return;
    }
    const auto cross = [&](const analytic::SpanSet& spans, glm::dvec2 arm, Color color) {
        for (const Span& span : spans) {
            sheet.for_each_box(analytic::rect_of(span), [&](Box box) {
                for (const glm::dvec2 half : {zoom * arm, zoom * glm::dvec2{-arm.y, arm.x}}) {
                    sheet.pen.line(box.centre() - half, box.centre() + half, color,
                                   std::max(zoom / 12, 1.0));
                }
            });
        }
    };
    cross(map.difference().missing, {0.28, 0}, theme::white);
    cross(map.difference().extra, {0.22, 0.22}, theme::ink);
}

void show_fault_inset(const Sheet& sheet, lab::ErrorMap& map) {
    const double margin = em(0.5F);
    const glm::dvec2 picture{em(12.5F), em(6.5F)};
    const glm::dvec2 size =
        picture + glm::dvec2{0, em(1) + ImGui::GetFrameHeight() + 2 * em(0.375F)} + 2 * margin;
    const Box inset{sheet.pen.max() - margin - size, sheet.pen.max() - margin};
    if (map.faults().empty() || !sheet.pen.box().holds(inset)) {
        return;
    }
    const lab::FaultCluster& fault = map.faults()[map.fault_shown];
    const Ellipse& e = sheet.shape.ellipse;
    const bool tip = fault.extra == 0 && fault.box.y0 == e.cy && fault.box.height() == 1 &&
                     (fault.box.x0 == e.cx - e.rx || fault.box.x1 - 1 == e.cx + e.rx);
    const std::string title = tip ? fmt::format("Lost tip: {} missing", fault.missing)
                              : fault.extra == 0 ? fmt::format("{} missing", fault.missing)
                              : fault.missing == 0
                                  ? fmt::format("{} extra", fault.extra)
                                  : fmt::format("{} missing, {} extra", fault.missing, fault.extra);

    // It is a pane of its own, which covers the canvas's later marks and takes the mouse from it.
    sheet.labels.keep_clear(inset);
    ImGui::SetCursorScreenPos(im(inset.min - 1.0));
    ImGui::BeginChild("inset", im(size + 2.0), {}, ImGuiWindowFlags_NoScrollbar);
    Pen(inset.grown(1)).plate(inset.grown(1), theme::accent);
    Pen(inset.grown(1)).plate(inset, theme::panel);
    ImGui::SetCursorScreenPos(im(inset.min + margin));
    ImGui::BeginChild("fault", im(size - 2 * margin), {}, ImGuiWindowFlags_NoScrollbar);
    paragraph(title, theme::ink, Font::bold);
    const analytic::Bounds seen = magnify_fault(map, fault, picture);
    ImGui::AlignTextToFramePadding();
    plain_text(fmt::format("{} of {}", map.fault_shown + 1, map.faults().size()), theme::muted);
    ImGui::SameLine(em(6));
    ImGui::BeginDisabled(map.faults().size() == 1);
    if (button("Next fault", -1)) {
        map.fault_shown = (map.fault_shown + 1) % map.faults().size();
    }
    ImGui::EndDisabled();
    ImGui::EndChild();
    ImGui::EndChild();

    const Box source{sheet.at(seen.min), sheet.at(seen.max)};
    sheet.pen.frame(source, theme::accent, em(0.1F));
    if (!source.overlaps(inset)) {
        const glm::dvec2 from = glm::clamp(source.centre(), inset.min, inset.max);
        sheet.pen.dashed_line(from, glm::clamp(from, source.min, source.max), theme::accent,
                              em(0.1F));
    }
}

} // namespace ellipse::ui
