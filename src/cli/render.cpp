#include "cli/command.hpp"
#include "cli/lesson_flags.hpp"
#include "cli/shape_flags.hpp"
#include "export/picture.hpp"
#include "platform/file.hpp"

#include <fmt/format.h>

namespace ellipse::cli {
namespace {

output::Format format_from(const Flags& flags, const std::string& file) {
    return flags.contains("--format")
               ? choice(flags, "--format", output::format_names, output::Format::text)
               : output::writable_format_of(platform::path_from(file));
}

platform::Content picture_from(const Flags& flags, const std::string& file) {
    const lab::Settings settings = settings_from(flags, true);
    const output::Picture picture{settings.figure, settings.background, format_from(flags, file),
                                  clip_from(flags),
                                  integer(flags, "--scale", 1, output::max_scale)};
    const std::string_view format = output::format_names[static_cast<std::size_t>(picture.format)];
    warn_of_idle_flags(flags, picture.figure,
                       output::is_image(picture.format) ? ""
                                                        : fmt::format("the {} format", format));
    platform::Content content = output::prepare(picture);
    if (const std::optional<std::string> why = output::why_blank(picture)) {
        warn_of_empty_picture(picture.figure.shape, *why);
    }
    return content;
}

int render(const Arguments& arguments) {
    const Flags& flags = arguments.flags;
    const std::string file = file_name(flags, "--output").value_or("-");
    const platform::Content content =
        flags.contains("--step") ? step_figure_from(flags, file) : picture_from(flags, file);
    write_result(file, content);
    return 0;
}

} // namespace

Command render_command() {
    return {.name = "render",
            .purpose = "Write a shape as text or as an image",
            .examples = {"--box 32x20", "--box 32x20 --fill --scale 8 -o oval.png",
                         "--rx 1e9 --ry 1e9 --clip 599999990,799999995,20,10",
                         "--rx 8 --ry 6 --step 3 -o step.svg"},
            .groups = {{"Options",
                        {{"--clip", "X,Y,W,H", "The part to cover (default: the shape's bounds)"},
                         {"--format", "NAME",
                          "text, points, runs, png or svg (default: by extension, or text)"},
                         {"--scale", "N", "Image pixels for each pixel, for png and svg"},
                         {"--step", "K",
                          "Draw decision K of a walk, counted from 0, as a figure for slides"},
                         {"-o,--output", "FILE", "Where to write (default: standard output)"}}},
                       shape_options()},
            .perform = render};
}

} // namespace ellipse::cli
