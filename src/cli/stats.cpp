#include "cli/command.hpp"
#include "export/frame_chart.hpp"
#include "export/picture.hpp"
#include "text/strings.hpp"
#include "timing/reader.hpp"
#include "timing/report.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace ellipse::cli {
namespace {

int stats(const Arguments& arguments) {
    const bool json = wants_json(arguments.flags);
    const std::optional<std::string> plot = file_name(arguments.flags, "--plot");
    // This also keeps `stats --plot a.csv b.csv` from writing over a recording.
    const std::string name = text::lower_case(plot.value_or(""));
    const output::Format format =
        name.ends_with(".png") ? output::Format::png : output::Format::svg;
    if (plot && !name.ends_with(".png") && !name.ends_with(".svg")) {
        throw std::invalid_argument("the file of --plot must end in .svg or .png, not " +
                                    text::quoted(*plot));
    }

    std::vector<timing::Summary> runs;
    for (const std::string& file : arguments.files) {
        runs.emplace_back(timing::read_recording(platform::path_from(file)));
        for (const std::string& warning : runs.back().warnings) {
            warn(fmt::format("{}: {}", file, warning));
        }
    }
    if (plot) {
        write_result(*plot, output::prepare(output::frame_chart(runs), format));
    }
    print(timing::report(runs, json));
    return 0;
}

} // namespace

Command stats_command() {
    return {
        .name = "stats",
        .purpose = "Summarise a frame-time recording, or compare two",
        .examples = {"run.csv", "before.csv after.csv --plot both.svg", "run.json --format json"},
        .groups = {{"Options",
                    {{"--format", "NAME", "table (default) or json"},
                     {"--plot", "FILE",
                      "Draw the frame times and their percentiles: .svg or .png"}}}},
        .files = FileOperands{"Ours, MangoHud's, PresentMon's, OCAT's or CapFrameX's", 2},
        .perform = stats};
}

} // namespace ellipse::cli
