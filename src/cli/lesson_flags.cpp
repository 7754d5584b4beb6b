#include "cli/lesson_flags.hpp"

#include "cli/shape_flags.hpp"
#include "export/picture.hpp"
#include "export/step_figure.hpp"
#include "platform/file.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>

#include <cmath>
#include <stdexcept>

namespace ellipse::cli {

checker::Task task_from(const Flags& flags) {
    Flags with_walk = flags;
    with_walk.try_emplace("--algorithm", "textbook");
    const Shape shape = settings_from(with_walk, true).figure.shape;

    // The other walks have refused these already, but the exact algorithm draws far more than can
    // be stepped through.
    const Ellipse& e = shape.ellipse;
    const auto require_that = [&](bool holds, const char* flag, std::string_view rule) {
        if (!holds) {
            const std::string* const typed = find(flags, flag);
            throw std::invalid_argument(
                typed == nullptr ? fmt::format("--box must be odd in width and height, and at most "
                                               "{} across, to be walked step by step",
                                               2 * max_radius + 1)
                                 : fmt::format("{} must be {} to be walked step by step; it is {}",
                                               flag, rule, text::quoted(*typed)));
        }
    };
    const auto whole = [](double value) { return std::floor(value) == value; };
    const std::string radius_rule = fmt::format("a whole number from 0 to {}", max_radius);
    require_that(whole(e.rx) && e.rx <= max_radius, "--rx", radius_rule);
    require_that(whole(e.ry) && e.ry <= max_radius, "--ry", radius_rule);
    require_that(whole(e.cx) && whole(e.cy), "--center", "whole numbers");
    return {{static_cast<int>(e.rx), static_cast<int>(e.ry)},
            flags.contains("--center") ? std::optional(checker::Pixel(e.cx, e.cy)) : std::nullopt,
            flags.contains("--algorithm") ? std::optional(shape.algorithm) : std::nullopt};
}

platform::Content step_figure_from(const Flags& flags, const std::string& file) {
    for (const char* flag : {"--clip", "--line", "--fill", "--width", "--inside", "--angle",
                             "--arc", "--antialias", "--color", "--fill-color", "--background"}) {
        if (flags.contains(flag)) {
            throw std::invalid_argument(fmt::format(
                "--step draws a figure of one step of a walk, so it cannot go with {}", flag));
        }
    }
    const output::Format format =
        flags.contains("--format") || file == "-"
            ? choice(flags, "--format", output::format_names, output::Format::svg)
            : output::format_of(platform::path_from(file));
    if (format != output::Format::png && format != output::Format::svg) {
        throw std::invalid_argument("--step draws a figure, so it needs a file name that ends in "
                                    ".png or .svg, or --format png or svg");
    }
    if (flags.contains("--center")) {
        warn("--center does nothing to the figure of a step, which is measured from the centre");
    }
    const checker::Task task = task_from(flags);
    lesson::Stepper stepper;
    stepper.load(lesson::recipe_of(task.walk.value_or(Algorithm::textbook)), task.radii);
    stepper.go_to(integer(flags, "--step", 0, std::max(stepper.size() - 1, 0)).value_or(0));
    return output::prepare(output::step_figure(stepper), format,
                           integer(flags, "--scale", 1, output::max_figure_scale).value_or(1));
}

} // namespace ellipse::cli
