#include "lab/settings.hpp"

#include "export/rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace ellipse::lab {

Shape as_textbook(const Shape& shape) {
    const Ellipse& e = shape.ellipse;
    const auto radius = [](double r) { return std::min<double>(std::round(r), max_radius); };
    return {.ellipse = {std::floor(e.cx), std::floor(e.cy), radius(e.rx), radius(e.ry)},
            .algorithm = Algorithm::textbook,
            .fill = shape.fill};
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
    std::vector<std::string> flags;
    const auto add = [&](bool wanted, const char* name, const auto&... values) {
        if (wanted) {
            flags.emplace_back(name);
            (flags.push_back(fmt::to_string(values)), ...);
        }
    };
    const Arc arc = shape.arc.value_or(Arc{});
    add(true, "--rx", e.rx);
    add(true, "--ry", e.ry);
    add(e.cx != 0 || e.cy != 0, "--center", fmt::format("{},{}", e.cx, e.cy));
    add(shape.algorithm == Algorithm::textbook, "--algorithm", "textbook");
    add(shape.fill, "--fill");
    add(shape.width.has_value(), "--width", shape.width.value_or(1));
    add(shape.inside, "--inside");
    add(e.angle != 0, "--angle", e.angle);
    add(shape.arc.has_value(), "--arc", fmt::format("{},{}", arc.from, arc.to));
    add(shape.antialias, "--antialias");
    add(figure.color != usual.figure.color, "--color", output::hex(figure.color));
    add(figure.fill_color.has_value(), "--fill-color",
        output::hex(figure.fill_color.value_or(Color{})));
    add(settings.background != usual.background, "--background", output::hex(settings.background));
    add(settings.stress > 0, "--stress", settings.stress);
    add(settings.stress > 0 && settings.seed != usual.seed, "--seed", settings.seed);
    add(settings.stress > 0 && settings.threads != usual.threads, "--threads", settings.threads);
    return flags;
}

std::string command_of(const std::vector<std::string>& flags) {
    // Flags are made of our own words and numbers, so # is the only character that a shell would
    // take.
    std::string command = "ellipse-lab";
    for (const std::string& flag : flags) {
        command += flag.starts_with('#') ? fmt::format(" '{}'", flag) : ' ' + flag;
    }
    return command;
}

std::string style_of(const Shape& shape) {
    return fmt::format("{}{}{}{}{}{}{}", algorithm_names[static_cast<std::size_t>(shape.algorithm)],
                       shape.fill ? "+fill" : "",
                       shape.width ? fmt::format("+width{}", *shape.width) : "",
                       shape.inside ? "+inside" : "", shape.ellipse.angle != 0 ? "+rotated" : "",
                       shape.arc ? "+arc" : "", shape.antialias ? "+antialias" : "");
}

} // namespace ellipse::lab
