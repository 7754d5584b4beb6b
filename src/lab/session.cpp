#include "lab/session.hpp"

#include "ellipse/analytic/curve.hpp"
#include "ellipse/raster/rasterize.hpp"

#include <fmt/core.h>

#include <cmath>
#include <utility>

namespace ellipse::lab {
namespace {

/// The most that one piece of analysis may take before it yields to the frame.
constexpr std::chrono::microseconds share_of_frame{1500};

} // namespace

Session::Session(const Settings& settings) : settings_(settings) {
    detail::require(check(settings.figure.shape));
}

void Session::apply(const Settings& settings) {
    if (const std::optional<Refusal> refusal = check(settings.figure.shape)) {
        notify(fmt::format("{} {}", refusal->option, refusal->rule), true);
        return;
    }
    if (settings != settings_ && notice_.is_error) {
        notice_ = {}; // it has been mended, or left behind
    }
    settings_ = settings;
}

void Session::apply(const Shape& shape) {
    if (shape == edited()) {
        return;
    }
    Settings next = settings_;
    next.figure.shape = shape;
    // A view that borrows the textbook algorithm does not choose it for the other tabs.
    if (textbook_only() && !check(shape)) {
        next.figure.shape.algorithm = settings_.figure.shape.algorithm;
    }
    apply(next);
}

void Session::load(const Preset& preset) {
    settings_.figure.shape = preset.shape;
    settings_.stress = 0;
    show_difference = preset.shows_a_fault;
    animate = lock_circle = false;
    // The stepper would round this one into another ellipse.
    if (tab == Tab::step && as_textbook(preset.shape).ellipse != preset.shape.ellipse) {
        tab = Tab::draw;
    }
    stepper.go_to(0);
    fit();
}

void Session::reset() {
    settings_ = {};
    overlays = {};
    animate = lock_circle = false;
    snap = true;
    fit();
}

bool Session::textbook_only() const {
    return tab == Tab::step || (tab == Tab::compare && show_difference);
}

bool Session::stressing() const {
    return settings_.stress > 0 && (tab == Tab::draw || tab == Tab::timing);
}

Shape Session::edited() const {
    return textbook_only() ? as_textbook(settings_.figure.shape) : settings_.figure.shape;
}

Figure Session::shown() const {
    Figure figure = settings_.figure;
    figure.shape = edited();
    if (tab == Tab::step) {
        figure.shape.fill = false;
    } else if (animate) {
        // Radii only shrink, so they stay legal and in view, and by whole pixels unless
        // anti-aliased.
        const auto breathe = [&](double& radius, double rate) {
            const double by = radius * 0.35 * (1 - std::cos(rate * seconds_));
            radius -= figure.shape.antialias ? by : std::floor(by);
        };
        breathe(figure.shape.ellipse.rx, 1.1);
        breathe(figure.shape.ellipse.ry, lock_circle ? 1.1 : 1.7);
    }
    return figure;
}

std::string Session::command() const {
    Settings visible = settings_;
    visible.figure = shown();
    visible.stress = stressing() ? settings_.stress : 0;
    std::vector<std::string> flags = flags_of(visible);
    if (tab == Tab::step) {
        flags.insert(flags.end(), {"--step", std::to_string(stepper.index())});
    }
    return command_of(flags);
}

void Session::move_view(const View& view) {
    view_ = view;
    view_follows_ = fit_wanted_ = false;
}

void Session::fit() { view_follows_ = fit_wanted_ = true; }

void Session::notify(std::string text, bool is_error) {
    notice_ = {std::move(text), is_error, seconds_ + (is_error ? 8 : 5)};
}

const Notice* Session::notice() const {
    return seconds_ < notice_.until_seconds ? &notice_ : nullptr;
}

void Session::advance_clock(double seconds) {
    seconds_ += seconds;
    survey_advanced_ = false;
    if (tab == Tab::step) {
        stepper.advance(seconds);
    }
}

double Session::grid_strength() const {
    return overlays.grid && !stressing() ? std::clamp((view_.zoom() - 4) / 8, 0.0, 1.0) : 0;
}

View Session::fitted_view() const {
    const Viewport& viewport = view_.viewport();
    if (stressing()) {
        return {viewport, {0.5, 0.5}, 1 / viewport.device_ratio};
    }
    const Shape shape = edited();
    const Rect box = bounds(shape);
    const View whole = view_.fitted(box);
    if (whole.shows(box)) {
        return whole;
    }
    // Too large for any framebuffer, so show a piece of its edge.
    const double direction = shape.arc ? shape.arc->from : -35;
    const double level = analytic::edge_levels(shape).front();
    return {viewport, analytic::point_on_ray(shape.ellipse, direction, level), 16};
}

void Session::settle_view(const Viewport& viewport, bool dragging) {
    const bool resized = viewport != view_.viewport();
    view_ = {viewport, view_.centre(), view_.zoom()};
    if (std::exchange(was_stressing_, stressing()) != stressing()) {
        fit();
    }
    const Shape shape = edited();
    if (view_follows_ && !dragging && (fit_wanted_ || resized || shape != fitted_shape_)) {
        // A small change of shape leaves the view alone, so that the change can be seen.
        const View best = fitted_view();
        const bool lost = !view_.shows(bounds(shape)) || best.zoom() > 4 * view_.zoom();
        view_ = fit_wanted_ || resized || lost ? best : view_;
        fit_wanted_ = false;
        fitted_shape_ = shape;
    }
    const bool too_large = view_follows_ && !view_.shows(bounds(shape));
    if (const auto decision = stepper.current();
        decision && tab == Tab::step && (follow_step || too_large)) {
        constexpr double close_enough = 24;
        view_ = {viewport,
                 {shape.ellipse.cx + decision->x, shape.ellipse.cy - decision->y},
                 view_follows_ ? std::max(view_.zoom(), close_enough) : view_.zoom()};
    }
}

void Session::load_steps() {
    const TextbookEllipse e = textbook_ellipse(edited());
    stepper.load(e.rx, e.ry);
}

const Survey& Session::survey_shown() {
    const Shape shape = shown().shape;
    const Rect visible = view_.visible_pixels();
    if (!survey_ || !survey_->is_of(shape, visible)) {
        survey_.emplace(shape, visible);
        survey_advanced_ = false;
        difference_ =
            shape.algorithm == Algorithm::textbook
                ? analytic::textbook_difference(shape, survey_->whole() ? everywhere : visible)
                : analytic::Difference{};
    }
    if (!std::exchange(survey_advanced_, true)) {
        survey_->advance(std::chrono::steady_clock::now() + share_of_frame);
    }
    return *survey_;
}

void Session::settle(const Viewport& viewport, bool dragging) {
    if (tab == Tab::step) {
        load_steps();
    }
    settle_view(viewport, dragging);
    if (tab == Tab::compare) {
        survey_shown();
        atlas.advance(std::chrono::steady_clock::now() + share_of_frame);
    }
}

} // namespace ellipse::lab
