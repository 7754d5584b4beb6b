#include "ui/overlays.hpp"

#include "lab/framebuffer.hpp"

#include <fmt/core.h>

namespace ellipse::ui {
namespace {

Color ink_on(Color paper) {
    const bool dark = 2 * paper.r + 7 * paper.g + paper.b < 1200;
    return dark ? theme::white : theme::ink;
}

/// The probe's label must not end up under a caption.
bool probing_near(const State& state, glm::dvec2 foot) {
    const std::optional<glm::dvec2>& position = state.pointer.position;
    return state.session.tab == lab::Tab::compare && position && position->y > foot.y - em(9);
}

void draw_marks(const Sheet& sheet, const State& state) {
    const lab::Session& session = state.session;
    const lab::Overlays& overlays = session.overlays;

    if (overlays.axes) {
        draw_axes(sheet, session.tab == lab::Tab::step);
    }
    if (overlays.curve) {
        draw_true_curve(sheet);
    }
    if (overlays.runs && session.tab == lab::Tab::draw) {
        draw_run_lengths(sheet);
    }
    if (const auto decision = session.stepper.current();
        decision && session.tab == lab::Tab::step) {
        draw_decision(sheet, *decision);
    }
    if (session.tab == lab::Tab::compare && session.show_difference) {
        draw_difference(sheet, session.difference());
    }
    if (overlays.foci) {
        draw_foci(sheet, session.focus_parameter, state.pointer.on_focus_point);
    }
    draw_handles(sheet, state);
    if (const auto& position = state.pointer.position;
        position && !state.pointer.handle && !state.pointer.holding) {
        const glm::ivec2 pixel = sheet.view.pixel_at(*position);
        if (session.tab == lab::Tab::compare) {
            draw_probe(sheet, pixel);
        } else if (sheet.view.zoom() >= 5) {
            sheet.frame_pixel(pixel, faded(sheet.ink, 0.6), 1);
        }
    }
}

} // namespace

Color grid_ink(const lab::Session& session) {
    return faded(ink_on(lab::canvas_background(session)), 0.11 * session.grid_strength());
}

void draw_overlays(const State& state, ImDrawList& list) {
    const lab::Session& session = state.session;
    const lab::Viewport& port = session.view().viewport();
    const Pen pen(list, port.min, port.min + port.size);
    const Color paper = lab::canvas_background(session);
    if (!session.stressing()) {
        draw_marks({pen, session.view(), session.shown().shape, paper, ink_on(paper)}, state);
    }

    const glm::dvec2 foot{port.min.x + port.size.x / 2, pen.max().y - em(0.5F)};
    if (const lab::Notice* notice = session.notice()) {
        pen.label(foot, {0.5, 1}, notice->text, theme::white,
                  notice->is_error ? theme::danger : theme::ink, Font::regular);
    } else if (const auto drawn = state.log.cut_short_at(); drawn && session.stressing()) {
        pen.label(
            foot, {0.5, 1},
            fmt::format(
                "Cut short at {} ellipses, to answer your input. Keep still to time whole frames.",
                *drawn),
            theme::white, theme::ink, Font::regular);
    } else if (session.stressing() && session.tab == lab::Tab::draw) {
        pen.label(foot, {0.5, 1}, "Stress mode takes its style from here. Set its count in Timing.",
                  theme::ink, theme::tint, Font::regular);
    } else if (state.lesson != nullptr && !probing_near(state, foot)) {
        pen.label(foot, {0.5, 1}, state.lesson, theme::ink, theme::tint, Font::regular);
    }
}

} // namespace ellipse::ui
