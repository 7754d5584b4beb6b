#include "gl/window.hpp"
#include "lab/edits.hpp"
#include "lab/values.hpp"
#include "text/strings.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/pen.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/timing/pages.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace ellipse::ui {
namespace {

void stress_rows(Workspace& workspace) {
    lab::Editor& editor = workspace.editor;
    const lab::Settings settings = workspace.settings();
    const auto two_digits = [](double count) {
        const double step = std::max(std::pow(10, std::floor(std::log10(count + 1)) - 1), 1.0);
        return std::round(count / step) * step;
    };
    if (int count = settings.stress;
        integer_row(workspace.notices, "Stress", "stress", count,
                    {0, lab::max_stress, true, two_digits}, lab::max_stress)) {
        editor.apply(lab::edit::stress(count));
    }
    tip("So many moving ellipses, in the style of the Draw tab, take the picture's place.");
    if (int count = settings.threads;
        integer_row(workspace.notices, "Threads", "threads", count, {1, 16}, max_threads)) {
        editor.apply(lab::edit::threads(count));
    }
    tip("They share the stress scene. The picture itself is always drawn by one.");
}

void path_row(Workspace& workspace) {
    row_label("Stress by");
    ImGui::BeginDisabled(!has_vector_path());
    if (Path path = workspace.settings().path; choose({"Plain", "Vector"}, path)) {
        workspace.editor.apply({"path", [path](lab::Settings& settings) { settings.path = path; }});
    }
    ImGui::EndDisabled();
    tip(has_vector_path() ? "How the stress scene is drawn: span by span, or by vector code. Only "
                            "the exact rule has vector code."
                          : "This build has only the plain path.");
}

std::string unusual_among_folded(const Workspace& workspace) {
    const Display& display = workspace.display;
    return display.upload != Display().upload                  ? "buffer"
           : workspace.settings().seed != lab::Settings().seed ? "seed"
           : !display.vsync                                    ? "no vsync"
           : display.continuous                                ? "never rests"
                                                               : "";
}

} // namespace

void show_work(Workspace& workspace) {
    stress_rows(workspace);
    path_row(workspace);
    if (!section("Seed, upload and vsync", unusual_among_folded(workspace))) {
        return;
    }
    row_label("Seed");
    text_field(workspace.notices, "seed", fmt::to_string(workspace.settings().seed), -1,
               [&](std::string_view typed) {
                   workspace.editor.apply(lab::edit::seed(lab::parse_integer(
                       "seed", typed, 0, std::numeric_limits<std::int64_t>::max())));
               });
    row_label("Upload");
    choose({"Direct", "Pixel buffer"}, workspace.display.upload);
    row_label("Display");
    checkbox("Vsync", workspace.display.vsync);
    tip("Wait for the display. If the driver does not, the lab holds to the monitor's rate "
        "itself.");
    ImGui::SameLine(0, em(1.5F));
    checkbox("Never rest", workspace.display.continuous);
    tip("The other tabs draw no frames while nothing moves, unless this is on.");
    note(gl::renderer_name());
}

Box table_line(const std::vector<std::string>& cells, const std::vector<double>& ends, Color color,
               Color last_color, Font face, double width) {
    const Box box =
        reserve({width > 0 ? width : ImGui::GetContentRegionAvail().x, font_size(face)});
    const Pen pen(box);
    for (std::size_t i = 0; i < cells.size(); ++i) {
        pen.text({box.min.x + ends[i] * box.size().x, box.min.y}, {i == 0 ? 0 : 1, 0}, cells[i],
                 i + 1 == cells.size() ? last_color : color, face);
    }
    return box;
}

void seconds_row(lab::Notices& notices, const char* label, std::optional<double> seconds,
                 const std::function<void(std::string_view)>& take) {
    row_label(label);
    text_field(notices, text::lower_case(label).c_str(),
               seconds ? fmt::format("{:g}", *seconds) : "", field_width(), take);
    ImGui::SameLine();
    plain_text("seconds");
}

void progress_bar(double share) {
    const Box box = reserve({ImGui::GetContentRegionAvail().x, em(0.6F)});
    const Pen pen(box);
    pen.fill(box.min, box.max, theme::line);
    pen.fill(box.min, {box.min.x + share * box.size().x, box.max.y}, theme::accent);
}

} // namespace ellipse::ui
