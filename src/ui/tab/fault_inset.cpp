#include "ui/tab/fault_inset.hpp"

#include "ellipse/analytic/curve.hpp"
#include "export/svg.hpp"
#include "lab/error_map.hpp"
#include "lab/palette.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>
#include <string>

namespace ellipse::ui {

void FaultInset::follow(const Shape& shape, Rect visible) {
    const Rect region = lab::region_to_measure(shape, visible);
    if (shape == shape_ && region == region_) {
        return;
    }
    shape_ = shape;
    region_ = region;
    // The clean and joined lines differ from the exact rule on purpose.
    difference_ = shape.algorithm == Algorithm::exact
                      ? analytic::Difference{}
                      : analytic::difference_from_exact(shape, region);
    clusters_.clear();
    shown_ = 0;

    const glm::dvec2 centre{shape.ellipse.cx, shape.ellipse.cy};
    for (const Span& span : difference_.missing) {
        gather(span, centre).missing += span.x1 - span.x0;
    }
    for (const Span& span : difference_.extra) {
        gather(span, centre).extra += span.x1 - span.x0;
    }
    const auto from_top = [&](const Cluster& cluster) {
        return std::fmod(analytic::degrees_of(cluster.innermost - centre) + 90, 360);
    };
    std::sort(clusters_.begin(), clusters_.end(),
              [&](const Cluster& a, const Cluster& b) { return from_top(a) < from_top(b); });
}

FaultInset::Cluster& FaultInset::gather(Span span, glm::dvec2 centre) {
    Cluster all{rect_of(span), {std::clamp<double>(centre.x, span.x0, span.x1 - 1), span.y}};
    const Rect around{span.x0 - 1, span.y - 1, span.x1 + 1, span.y + 2};
    const auto touching = std::partition(clusters_.begin(), clusters_.end(), [&](const Cluster& c) {
        return intersect(c.box, around).empty();
    });
    std::for_each(touching, clusters_.end(), [&](const Cluster& other) {
        const bool nearer =
            glm::distance(other.innermost, centre) < glm::distance(all.innermost, centre);
        all = {enclose(all.box, other.box), nearer ? other.innermost : all.innermost,
               all.missing + other.missing, all.extra + other.extra};
    });
    clusters_.erase(touching, clusters_.end());
    return clusters_.emplace_back(all);
}

void FaultInset::describe(Labels& labels) const {
    const char* const where = region_ == everywhere ? "" : " in view";
    labels.key(lab::palette::missing,
               fmt::format("{} missing{}, marked +", analytic::count(difference_.missing), where));
    labels.key(lab::palette::extra,
               fmt::format("{} extra{}, marked ×", analytic::count(difference_.extra), where));
}

void FaultInset::mark(const Sheet& sheet) const {
    const double zoom = sheet.view.zoom();
    if (zoom < 9) {
        for (const Cluster& cluster : clusters_) {
            sheet.pen.frame(sheet.box_around(cluster.box).grown(4), sheet.ink);
        }
        return;
    }
    const auto cross = [&](const analytic::SpanSet& spans, glm::dvec2 arm, Color color) {
        for (const Span& span : spans) {
            sheet.for_each_box(rect_of(span), [&](Box box) {
                for (const glm::dvec2 half : {zoom * arm, zoom * glm::dvec2{-arm.y, arm.x}}) {
                    sheet.pen.line(box.centre() - half, box.centre() + half, color,
                                   std::max(zoom / 12, 1.0));
                }
            });
        }
    };
    cross(difference_.missing, {0.28, 0}, theme::white);
    cross(difference_.extra, {0.22, 0.22}, theme::ink);
}

analytic::Bounds FaultInset::show_magnified(const Shape& shape, const Cluster& fault,
                                            glm::dvec2 size) const {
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
    magnify(size, shape, centre, std::max(fitting, least), lab::palette::agreed,
            [&](const Sheet& close) {
                for (const Span& span : difference_.missing) {
                    close.paint(rect_of(span), lab::palette::missing);
                }
                for (const Span& span : difference_.extra) {
                    close.paint(rect_of(span), lab::palette::extra);
                }
                close.edges(shape, output::curve_color, em(0.125F));
                mark(close);
                seen = close.view.visible_window();
            });
    return seen;
}

void FaultInset::show(const Sheet& sheet) {
    const double margin = em(0.5F);
    const glm::dvec2 picture{em(12.5F), em(6.5F)};
    const glm::dvec2 size =
        picture + glm::dvec2{0, em(1) + ImGui::GetFrameHeight() + 2 * em(0.375F)} + 2 * margin;
    const Box inset{sheet.pen.max() - margin - size, sheet.pen.max() - margin};
    if (clusters_.empty() || !sheet.pen.box().holds(inset)) {
        return;
    }
    const Cluster& fault = clusters_[shown_];
    const Ellipse& e = sheet.shape.ellipse;
    const bool tip = fault.extra == 0 && fault.box.y0 == e.cy && fault.box.height() == 1 &&
                     (fault.box.x0 == e.cx - e.rx || fault.box.x1 - 1 == e.cx + e.rx);
    const std::string title = tip ? fmt::format("Lost tip: {} missing", fault.missing)
                              : fault.extra == 0 ? fmt::format("{} missing", fault.missing)
                              : fault.missing == 0
                                  ? fmt::format("{} extra", fault.extra)
                                  : fmt::format("{} missing, {} extra", fault.missing, fault.extra);

    // It is a pane of its own, which takes the mouse from the canvas under it.
    sheet.labels.keep_clear(inset);
    sheet.pen.plate(inset.grown(1), theme::accent);
    sheet.pen.plate(inset, theme::panel);
    ImGui::SetCursorScreenPos(im(inset.min + margin));
    ImGui::BeginChild("fault", im(size - 2 * margin), {}, ImGuiWindowFlags_NoScrollbar);
    paragraph(title, theme::ink, Font::bold);
    const analytic::Bounds seen = show_magnified(sheet.shape, fault, picture);
    ImGui::AlignTextToFramePadding();
    plain_text(fmt::format("{} of {}", shown_ + 1, clusters_.size()), theme::muted);
    ImGui::SameLine(em(6));
    ImGui::BeginDisabled(clusters_.size() == 1);
    if (button("Next fault", -1)) {
        shown_ = (shown_ + 1) % clusters_.size();
    }
    ImGui::EndDisabled();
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
