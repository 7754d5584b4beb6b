#include "cli/command.hpp"
#include "cli/shape_flags.hpp"
#include "export/metrics.hpp"
#include "export/picture.hpp"
#include "platform/progress.hpp"

#include <functional>

namespace ellipse::cli {
namespace {

int compare(const Arguments& arguments) {
    const Figure figure = settings_from(arguments.flags, true).figure;
    const Shape& shape = figure.shape;
    const Rect clip = clip_from(arguments.flags).value_or(everywhere);
    const bool json = wants_json(arguments.flags);
    // Only the edge is measured, so a large fill costs no more than its outline.
    Shape edge = shape;
    edge.fill = false;
    if (is_thin(edge)) {
        output::require_listable(edge, clip);
    }
    warn_of_idle_flags(arguments.flags, figure, "a comparison");
    std::function<void(double)> progress;
    if (platform::progress_is_shown()) {
        progress = [](double share) { platform::note_progress("measuring", share); };
    }
    const analytic::Metrics metrics = analytic::compare(shape, clip, progress);
    if (metrics.pixels == 0) {
        warn_of_empty_picture(shape, output::why_no_pixels(shape, clip));
    }
    print((json ? output::metrics_json : output::metrics_table)(shape, metrics));
    return 0;
}

} // namespace

Command compare_command() {
    return {.name = "compare",
            .purpose = "Measure a shape's pixels against the true curve",
            .examples = {"--rx 60 --ry 2 --algorithm textbook",
                         "--rx 25 --ry 2.5 --fill --antialias --format json"},
            .groups = {{"Options",
                        {{"--clip", "X,Y,W,H", "Measure only this part"},
                         {"--format", "NAME", "table (default) or json"}}},
                       shape_options()},
            .perform = compare};
}

} // namespace ellipse::cli
