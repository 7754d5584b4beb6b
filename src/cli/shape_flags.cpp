#include "cli/shape_flags.hpp"

#include "ellipse/analytic/region.hpp"
#include "ellipse/raster/box.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace ellipse::cli {
namespace {

/// --rx or --ry, or the --radius that stood for it.
std::string as_typed(const Flags& flags, const std::string& flag) {
    return (flag == "--rx" || flag == "--ry") && flags.contains("--radius") ? "--radius" : flag;
}

Ellipse ellipse_from(const Flags& flags, bool needs_radii) {
    Ellipse e = lab::Settings().figure.shape.ellipse;
    const std::string* const rx = find(flags, "--rx");
    const std::string* const ry = find(flags, "--ry");
    if (rx != nullptr && ry != nullptr) {
        e.rx = text::parse_number(as_typed(flags, "--rx"), *rx);
        e.ry = text::parse_number(as_typed(flags, "--ry"), *ry);
    } else if (rx != nullptr || ry != nullptr) {
        throw std::invalid_argument(
            fmt::format("{}; for a circle, give --radius",
                        rx != nullptr ? "--rx needs --ry too" : "--ry needs --rx too"));
    } else if (needs_radii) {
        throw std::invalid_argument("give the size, as --rx R --ry R, --radius R or --box WxH");
    }
    if (const std::string* typed = find(flags, "--center")) {
        const auto [x, y] = text::parse_pair("--center", "X,Y", *typed);
        e.cx = x;
        e.cy = y;
    }
    e.angle = value(flags, "--angle", text::parse_number, text::Unit::degrees).value_or(0);
    return e;
}

Shape shape_from(const Flags& flags, bool needs_radii) {
    Shape shape{.ellipse = ellipse_from(flags, needs_radii),
                .algorithm = choice(flags, "--algorithm", algorithm_names, Algorithm::exact),
                .fill = flags.contains("--fill"),
                .inside = flags.contains("--inside"),
                .antialias = flags.contains("--antialias"),
                .line = choice(flags, "--line", line_names, Line::exact)};
    shape.width = value(flags, "--width", text::parse_number, text::Unit::pixels);
    if (const std::string* typed = find(flags, "--arc")) {
        const auto [from, to] = text::parse_pair("--arc", "FROM,TO", *typed, text::Unit::degrees);
        shape.arc = Arc{from, to};
    }
    return shape;
}

/// The library's refusal, in terms of the flag that was typed.
void require_drawable(const Shape& shape, const Flags& flags) {
    const std::optional<Refusal> refusal = check(shape);
    if (!refusal) {
        return;
    }
    const std::string flag = fmt::format("--{}", refusal->option);
    const std::string* const box = find(flags, "--box");
    if (box != nullptr && (flag == "--rx" || flag == "--ry" || flag == "--center")) {
        throw std::invalid_argument(
            fmt::format("--box {} has radii {} and {}, but its {} {}",
                        text::quoted_and_spelled(*box), shape.ellipse.rx, shape.ellipse.ry,
                        flag == "--center" ? "centre" : refusal->option, refusal->rule));
    }
    const std::string* const typed = find(flags, flag);
    throw std::invalid_argument(fmt::format(
        "{} {}{}", as_typed(flags, flag), refusal->rule,
        typed == nullptr || typed->empty() ? "" : "; it is " + text::quoted_and_spelled(*typed)));
}

} // namespace

OptionGroup shape_options() {
    return {"Shape",
            {{"--rx", "R", "Horizontal radius, in pixels"},
             {"--ry", "R", "Vertical radius"},
             {"--center", "X,Y", "Centre, with y down (default 0,0)"},
             {"--box", "WxH|X,Y,W,H", "In place of radii and centre: fill exactly this box"},
             {"--algorithm", "NAME", "exact (default), textbook, foley or circle"},
             {"--line", "NAME", "exact (default), clean for pixel art, joined for blocks"},
             {"--fill", "", "Fill it; with --arc, a pie"},
             {"--width", "N", "Stroke width; with --fill, adds a stroke"},
             {"--inside", "", "Grow the stroke inwards only"},
             {"--angle", "DEG", "Rotate clockwise"},
             {"--arc", "FROM,TO", "Keep these directions, in degrees clockwise"},
             {"--antialias", "", "Shade each pixel by the area covered"},
             {"--color", "C", "A name such as red, or #rgb, #rrggbb or #rrggbbaa"},
             {"--fill-color", "C", "Colour of the fill (default: --color)"},
             {"--background", "C", "Colour behind it (default: transparent)"}}};
}

lab::Settings settings_from(const Flags& flags, bool needs_size) {
    lab::Settings settings;
    Figure& figure = settings.figure;
    for (const char* other : {"--rx", "--ry", "--center"}) {
        if (flags.contains("--box") && flags.contains(other)) {
            throw std::invalid_argument(
                fmt::format("--box sets the radii and the centre, so it cannot go with {}", other));
        }
    }
    settings.box = value(flags, "--box", lab::parse_box);
    figure.shape = shape_from(flags, needs_size && !settings.box);
    if (settings.box) {
        figure.shape = fit_to_box(figure.shape, *settings.box);
    }
    figure.color = value(flags, "--color", lab::parse_color).value_or(figure.color);
    figure.fill_color = value(flags, "--fill-color", lab::parse_color);
    settings.background =
        value(flags, "--background", lab::parse_color).value_or(settings.background);
    require_drawable(figure.shape, flags);
    return settings;
}

std::optional<Rect> clip_from(const Flags& flags) {
    return value(flags, "--clip", lab::parse_rect);
}

void warn_of_idle_flags(const Flags& flags, const Figure& figure, std::string_view colorless) {
    const auto idle = [&](std::string_view flag, bool is_idle, std::string_view why) {
        if (is_idle && flags.contains(flag)) {
            warn(fmt::format("{} does nothing {}", flag, why));
        }
    };
    const Shape& shape = figure.shape;
    const Ellipse& e = shape.ellipse;
    const bool bare_fill = shape.fill && !shape.width;
    const bool two_colors =
        colorless.empty() && figure.fill_color.value_or(figure.color) != figure.color;
    const bool shows_outline = !shape.fill || (shape.width && two_colors);

    idle("--fill-color", !shape.fill, "without --fill");
    if (colorless.empty()) {
        idle("--color", bare_fill && figure.fill_color,
             "here: the fill has --fill-color, and there is no stroke without --width");
    } else {
        const std::string why = fmt::format("in {}, which has no colours", colorless);
        idle("--color", true, why);
        idle("--fill-color", shape.fill, why);
        idle("--background", true, why);
    }
    idle("--inside", bare_fill, "to a fill, which has no stroke without --width");
    idle("--inside", !bare_fill && is_thin(shape), "without --antialias or a --width of 2 or more");
    idle("--width", is_thin(shape) && !shows_outline,
         "here: a stroke narrower than 2 is the outline, which is part of the fill");
    idle("--width", is_thin(shape) && shows_outline && shape.width != 1,
         "to the thickness: without --antialias, a stroke narrower than 2 is one pixel wide");
    idle("--line", shape.line == Line::joined && !shows_outline,
         "here: the joined line has the same fill as the exact one");
    idle("--angle", e.angle != 0 && e.rx == e.ry && !shape.arc, "to a circle without --arc");

    if (shape.arc && analytic::is_empty_arc(shape)) {
        warn(
            fmt::format("the arc from {} to {} is empty, because it ends in the direction in which "
                        "it starts; the whole turn is --arc 0,360",
                        shape.arc->from, shape.arc->to));
    }
}

void warn_of_empty_picture(const Shape& shape, std::string_view why) {
    if (!analytic::is_empty_arc(shape)) {
        warn(fmt::format("the picture is empty: {}", why));
    }
}

} // namespace ellipse::cli
