#include "ui/tab/fault_inset.hpp"

#include "ellipse/analytic/curve.hpp"
#include "lab/error_map.hpp"
#include "lab/palette.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/tab/magnifier.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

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
    group_faults();
    shown_ = 0;
}

void FaultInset::group_faults() {
    const Ellipse e = shape_.value_or(Shape{}).ellipse;
    const glm::dvec2 centre{e.cx, e.cy};
    faults_.clear();
    const auto add = [&](Span span, std::int64_t Fault::*kind) {
        Fault fault{{span.x0, span.y, span.x1, span.y + 1},
                    {std::clamp<double>(centre.x, span.x0, span.x1 - 1), span.y}};
        fault.*kind = span.x1 - span.x0;
        const Rect around{span.x0 - 1, span.y - 1, span.x1 + 1, span.y + 2};
        const auto touching = std::partition(faults_.begin(), faults_.end(), [&](const Fault& f) {
            return intersect(f.box, around).empty();
        });
        std::for_each(touching, faults_.end(), [&](const Fault& other) {
            const bool nearer =
                glm::distance(other.innermost, centre) < glm::distance(fault.innermost, centre);
            fault = {enclose(fault.box, other.box), nearer ? other.innermost : fault.innermost,
                     fault.missing + other.missing, fault.extra + other.extra};
        });
        faults_.erase(touching, faults_.end());
        faults_.push_back(fault);
    };
    for (const Span& span : difference_.missing) {
        add(span, &Fault::missing);
    }
    for (const Span& span : difference_.extra) {
        add(span, &Fault::extra);
    }
    const auto from_top = [&](const Fault& fault) {
        return std::fmod(analytic::degrees_of(fault.innermost - centre) + 90, 360);
    };
    std::sort(faults_.begin(), faults_.end(),
              [&](const Fault& a, const Fault& b) { return from_top(a) < from_top(b); });
}

void FaultInset::describe(Labels& labels) const {
    const char* const where = region_ == everywhere ? "" : " in view";
    labels.key(lab::palette::missing,
               fmt::format("{} missing{}, marked +", analytic::count(difference_.missing), where));
    labels.key(lab::palette::extra,
               fmt::format("{} extra{}, marked ×", analytic::count(difference_.extra), where));
}

void FaultInset::mark(const Sheet& sheet) const {
    const Rect visible = sheet.view.visible_pixels();
    const double zoom = sheet.view.zoom();
    if (zoom < 9) {
        for (const auto& [box, innermost, missing, extra] : faults_) {
            sheet.pen.frame(sheet.at({box.x0 - 0.5, box.y0 - 0.5}) - 4.0,
                            sheet.at({box.x1 - 0.5, box.y1 - 0.5}) + 4.0, sheet.ink);
        }
        return;
    }
    const auto cross = [&](const analytic::SpanSet& spans, glm::dvec2 arm, Color color) {
        for (const Span& span : spans) {
            const Rect part = intersect({span.x0, span.y, span.x1, span.y + 1}, visible);
            for (int x = part.x0; x < part.x1 && !part.empty(); ++x) {
                const glm::dvec2 at = sheet.at({x, span.y});
                for (const glm::dvec2 half : {zoom * arm, zoom * glm::dvec2{-arm.y, arm.x}}) {
                    sheet.pen.line(at - half, at + half, color, std::max(zoom / 12, 1.0));
                }
            }
        }
    };
    cross(difference_.missing, {0.28, 0}, theme::white);
    cross(difference_.extra, {0.22, 0.22}, theme::ink);
}

analytic::Bounds FaultInset::magnify(const Fault& fault, glm::dvec2 size) const {
    // The whole fault with its neighbours, or else the end of it at which the walk went wrong.
    const glm::dvec2 extent{fault.box.width(), fault.box.height()};
    const glm::dvec2 room = glm::floor(size / (extent + 3.0));
    const double fitting = std::min({room.x, room.y, 1.0 * em(2)});
    const double least = std::max(em(0.7F), 9.0F);
    const glm::dvec2 middle = glm::dvec2{fault.box.x0, fault.box.y0} + (extent - 1.0) / 2.0;
    const glm::dvec2 reach = size / (4 * least);
    const Magnifier close(
        size, shape_.value_or(Shape{}),
        fitting >= least ? middle
                         : glm::clamp(middle, fault.innermost - reach, fault.innermost + reach),
        std::max(fitting, least), lab::palette::agreed);
    for (const Span& span : difference_.missing) {
        close.paint(span, lab::palette::missing);
    }
    for (const Span& span : difference_.extra) {
        close.paint(span, lab::palette::extra);
    }
    close.draw_curve();
    mark(close.sheet());
    return close.sheet().view.visible_window();
}

void FaultInset::show(const Sheet& sheet) {
    const double margin = em(0.5F);
    const glm::dvec2 picture{em(12.5F), em(6.5F)};
    const glm::dvec2 size =
        picture + glm::dvec2{0, em(1) + ImGui::GetFrameHeight() + 2 * em(0.375F)} + 2 * margin;
    const Box inset{sheet.pen.max() - margin - size, sheet.pen.max() - margin};
    if (faults_.empty() || !sheet.pen.box().holds(inset)) {
        return;
    }
    const Fault& fault = faults_[shown_];
    const Ellipse& e = sheet.shape.ellipse;
    const bool tip = fault.extra == 0 && fault.box.y0 == e.cy && fault.box.height() == 1 &&
                     (fault.box.x0 == e.cx - e.rx || fault.box.x1 - 1 == e.cx + e.rx);
    const std::string title = tip ? fmt::format("Lost tip: {} missing", fault.missing)
                              : fault.extra == 0 ? fmt::format("{} missing", fault.missing)
                              : fault.missing == 0
                                  ? fmt::format("{} extra", fault.extra)
                                  : fmt::format("{} missing, {} extra", fault.missing, fault.extra);

    analytic::Bounds seen;
    sheet.labels.keep_clear(inset);
    inset_pane("fault", inset, margin, [&] {
        paragraph(title, theme::ink, Font::bold);
        seen = magnify(fault, picture);
        ImGui::AlignTextToFramePadding();
        plain_text(fmt::format("{} of {}", shown_ + 1, faults_.size()), theme::muted);
        ImGui::SameLine(em(6));
        ImGui::BeginDisabled(faults_.size() == 1);
        if (button("Next fault", -1)) {
            shown_ = (shown_ + 1) % faults_.size();
        }
        ImGui::EndDisabled();
    });

    const Box source{sheet.at(seen.min), sheet.at(seen.max)};
    sheet.pen.frame(source.min, source.max, theme::accent, em(0.1F));
    if (!source.overlaps(inset)) {
        const glm::dvec2 from = glm::clamp(source.centre(), inset.min, inset.max);
        sheet.pen.dashed_line(from, glm::clamp(from, source.min, source.max), theme::accent,
                              em(0.1F));
    }
}

} // namespace ellipse::ui
