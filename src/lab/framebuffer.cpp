#include "lab/framebuffer.hpp"

#include "ellipse/canvas/detail/blend.hpp"
#include "ellipse/raster/rasterize.hpp"
#include "lab/palette.hpp"

namespace ellipse::lab {
namespace {

void put(const Canvas& canvas, int x, int y, Color color) {
    const Rect area = canvas.area();
    if (area.x0 <= x && x < area.x1 && area.y0 <= y && y < area.y1) {
        *canvas.pixel(x, y) = detail::opaque_pixel(color);
    }
}

/// The pixels chosen so far, with their mirror images paler.
void draw_steps(const Canvas& canvas, const TextbookEllipse& e, int last) {
    const std::array<Color, 2> pale{palette::mix(palette::region[0], palette::paper, 0.6),
                                    palette::mix(palette::region[1], palette::paper, 0.6)};
    const auto plot = [&](const Decision& d) {
        const auto region = static_cast<std::size_t>(d.region - 1);
        put(canvas, e.cx - d.x, e.cy - d.y, pale[region]);
        put(canvas, e.cx - d.x, e.cy + d.y, pale[region]);
        put(canvas, e.cx + d.x, e.cy + d.y, pale[region]);
        put(canvas, e.cx + d.x, e.cy - d.y, palette::region[region]);
    };
    plot({.y = e.ry});
    TextbookWalk walk(e.rx, e.ry);
    for (int i = 0; i <= last; ++i) {
        if (const std::optional<Decision> decision = walk.next()) {
            plot(*decision);
        }
    }
}

void draw_spans(const Canvas& canvas, const analytic::SpanSet& spans, Color color) {
    for (const Span& span : spans) {
        clear(canvas.clipped({span.x0, span.y, span.x1, span.y + 1}), color);
    }
}

void draw_comparison(const Canvas& canvas, const Session& session, const Survey& survey) {
    if (session.show_difference) {
        draw(canvas, survey.shape(), palette::agreed);
        draw_spans(canvas, session.difference().missing, palette::missing);
        draw_spans(canvas, session.difference().extra, palette::extra);
        return;
    }
    draw(canvas, survey.shape(), palette::mix(palette::agreed, palette::paper, 0.65));
    for (const analytic::PixelError& error : survey.errors()) {
        put(canvas, error.x, error.y, palette::error(survey.value_of(error) / survey.full_scale()));
    }
}

} // namespace

Color canvas_background(const Session& session) {
    const bool plain = session.tab == Tab::step || session.tab == Tab::compare;
    return plain ? palette::paper : palette::on_paper(session.settings().background);
}

Raster Framebuffer::draw(const Session& session, const std::function<bool()>& interrupted) {
    const Rect visible = session.view().visible_pixels();
    pixels_.resize(static_cast<std::size_t>(visible.width() * visible.height()));
    const Figure figure = session.shown();
    const bool all = session.stressing() || session.grid_strength() > 0;
    const Canvas content = Canvas(pixels_, visible).clipped(all ? visible : bounds(figure.shape));
    Raster raster{visible, content, canvas_background(session), {}};
    clear(content, raster.background);

    if (session.stressing()) {
        raster.workload = stress_.draw(content, session.settings(), session.seconds(), interrupted);
        return raster;
    }
    if (session.tab == Tab::step) {
        draw_steps(content, textbook_ellipse(figure.shape), session.stepper.index());
    } else if (session.tab == Tab::compare && session.survey()) {
        draw_comparison(content, session, *session.survey());
    } else {
        ellipse::draw(content, {&figure, 1});
    }
    count_pixels(session);
    raster.workload = {1, count_};
    return raster;
}

void Framebuffer::count_pixels(const Session& session) {
    const Shape shape = session.shown().shape;
    const Rect clip = session.view().visible_pixels();
    if (!session.stressing() && (shape != counted_shape_ || clip != counted_clip_)) {
        counted_shape_ = shape;
        counted_clip_ = clip;
        count_ = 0;
        rasterize(shape, clip, [&](Span span, std::uint8_t) { count_ += span.x1 - span.x0; });
    }
}

} // namespace ellipse::lab
