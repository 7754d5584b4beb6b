#include "lab/settings.hpp"

#include "ellipse/raster/box.hpp"
#include "export/colors.hpp"
#include "lab/flags.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace ellipse::lab {

Shape as_walked(const Shape& shape, Algorithm algorithm) {
    const Ellipse& e = shape.ellipse;
    const auto radius = [](double r) { return std::min<double>(std::round(r), max_radius); };
    return {.ellipse = {std::floor(e.cx), std::floor(e.cy), radius(e.rx),
                        radius(algorithm == Algorithm::circle ? e.rx : e.ry)},
            .algorithm = algorithm,
            .fill = shape.fill};
}

Settings drawable(Settings settings) {
    Shape& shape = settings.figure.shape;
    if (shape.algorithm != Algorithm::exact) {
        shape = as_walked(shape, shape.algorithm);
    } else if (ellipse::check(shape)) {
        shape.line = Line::exact;
    }
    if (settings.box && fit_to_box(shape, *settings.box) != shape) {
        settings.box.reset();
    }
    return settings;
}

std::optional<Refusal> check(const Settings& settings) {
    Shape plain = settings.figure.shape;
    plain.algorithm = Algorithm::exact;
    plain.line = Line::exact;
    return ellipse::check(plain);
}

Shape with_ellipse(const Shape& shape, const Ellipse& e) {
    const double angle = shape.ellipse.angle;
    for (const Ellipse& candidate :
         {e, Ellipse{e.cx, e.cy, e.rx, e.ry, angle}, Ellipse{e.cx, e.cy, e.rx, e.rx, angle}}) {
        Shape derived = shape;
        derived.ellipse = candidate;
        if (!ellipse::check(derived)) {
            return derived;
        }
    }
    return shape;
}

Path path_taken(const Settings& settings) {
    const Shape& shape = settings.figure.shape;
    if (!has_vector_path() || shape.algorithm != Algorithm::exact || shape.line != Line::exact) {
        return Path::plain;
    }
    if (settings.stress > 0) {
        return settings.path;
    }
    return plain_grid(shape) ? Path::plain : Path::vector;
}

Shape animated(const Settings& settings, double seconds) {
    // Radii only shrink, so they stay in view, and by whole pixels unless anti-aliased.
    const Shape& shape = settings.figure.shape;
    const auto breathe = [&](double radius, double rate) {
        const double by = radius * 0.35 * (1 - std::cos(rate * seconds));
        return radius - (shape.antialias ? by : std::floor(by));
    };
    Ellipse e = shape.ellipse;
    e.rx = breathe(e.rx, 1.1);
    e.ry = breathe(e.ry, settings.equal_radii ? 1.1 : 1.7);
    return with_ellipse(shape, e);
}

TextbookEllipse textbook_ellipse(const Shape& shape) {
    const Ellipse& e = shape.ellipse;
    return {static_cast<int>(e.cx), static_cast<int>(e.cy), static_cast<int>(e.rx),
            static_cast<int>(e.ry)};
}

std::vector<std::string> flags_of(const Settings& settings) {
    const Settings usual;
    const Figure& figure = settings.figure;
    const Shape& shape = figure.shape;
    const Ellipse& e = shape.ellipse;
    FlagWords flags;
    const Arc arc = shape.arc.value_or(Arc{});
    if (const std::optional<Rect>& box = settings.box) {
        flags.add_if(
            true, "--box",
            box->x0 == 0 && box->y0 == 0
                ? fmt::format("{}x{}", box->width(), box->height())
                : fmt::format("{},{},{},{}", box->x0, box->y0, box->width(), box->height()));
    } else {
        flags.add_if(true, "--rx", e.rx);
        flags.add_if(true, "--ry", e.ry);
        flags.add_if(e.cx != 0 || e.cy != 0, "--center", fmt::format("{},{}", e.cx, e.cy));
    }
    flags.add_if(shape.algorithm != Algorithm::exact, "--algorithm",
                 algorithm_names[static_cast<std::size_t>(shape.algorithm)]);
    flags.add_if(shape.line != Line::exact, "--line",
                 line_names[static_cast<std::size_t>(shape.line)]);
    flags.add_if(shape.fill, "--fill");
    flags.add_if(shape.width.has_value(), "--width", shape.width.value_or(1));
    flags.add_if(shape.inside, "--inside");
    flags.add_if(e.angle != 0, "--angle", e.angle);
    flags.add_if(shape.arc.has_value(), "--arc", fmt::format("{},{}", arc.from, arc.to));
    flags.add_if(shape.antialias, "--antialias");
    flags.add_if(figure.color != usual.figure.color, "--color", output::hex(figure.color));
    flags.add_if(shape.fill && figure.fill_color.has_value(), "--fill-color",
                 output::hex(figure.fill_color.value_or(Color{})));
    flags.add_if(settings.background != usual.background, "--background",
                 output::hex(settings.background));
    flags.add_if(settings.stress > 0, "--stress", settings.stress);
    flags.add_if(settings.stress > 0 && settings.seed != usual.seed, "--seed", settings.seed);
    flags.add_if(settings.stress > 0 && settings.threads != usual.threads, "--threads",
                 settings.threads);
    flags.add_if(settings.stress > 0 && settings.path != usual.path, "--path",
                 path_names[static_cast<std::size_t>(settings.path)]);
    return flags.words;
}

std::string style_of(const Shape& shape) {
    return fmt::format(
        "{}{}{}{}{}{}{}{}", algorithm_names[static_cast<std::size_t>(shape.algorithm)],
        shape.line != Line::exact
            ? fmt::format("+{}", line_names[static_cast<std::size_t>(shape.line)])
            : "",
        shape.fill ? "+fill" : "", shape.width ? fmt::format("+width{}", *shape.width) : "",
        shape.inside ? "+inside" : "", shape.ellipse.angle != 0 ? "+rotated" : "",
        shape.arc ? "+arc" : "", shape.antialias ? "+antialias" : "");
}

} // namespace ellipse::lab
