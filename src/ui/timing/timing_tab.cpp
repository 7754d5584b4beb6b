#include "ui/timing/timing_tab.hpp"

#include "gl/window.hpp"
#include "lab/edits.hpp"
#include "lab/values.hpp"
#include "platform/file.hpp"
#include "text/strings.hpp"
#include "timing/reader.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/pen.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/timing/pages.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <utility>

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

/// The work that is timed.
void show_work(Workspace& workspace) {
    stress_rows(workspace);
    path_row(workspace);
    if (!section("Seed, upload and vsync", unusual_among_folded(workspace))) {
        return;
    }
    row_label("Seed");
    text_field(workspace.notices, "seed", fmt::to_string(workspace.settings().seed), -1,
               [&](std::string_view typed) {
                   workspace.editor.apply(lab::edit::seed(text::parse_integer(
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

class TimingTab : public Tab {
public:
    TimingTab(Workspace& workspace, const lab::Flags& flags)
        : Tab(workspace), baseline_(lab::file_name(flags, "--baseline")) {
        if ((workspace.settings().stress > 0 || !baseline_.run.empty()) && workspace.tab.empty()) {
            workspace.tab = "timing";
        }
    }

    void advance(double /*seconds*/, bool on_show) override {
        on_show_ = on_show;
        // A dialog such as Export would take the side on the canvas for the user's picture.
        if (!on_show || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) {
            test_.stop();
        }
        test_.advance();
        const bool recording = workspace_.log.capture().has_value();
        if (std::exchange(was_recording_, recording) && !recording) {
            page_ = Page::frames;
            just_recorded_ = true;
        }
        if (test_.running()) {
            page_ = Page::a_against_b;
        } else if (on_show) {
            sum_up_live_frames();
        }
        // Reading it has slowed the frames.
        if (baseline_.finish_opening(workspace_.notices)) {
            workspace_.log.start_afresh("file read");
        }
    }

    bool on_key(const gl::KeyPress& press) override {
        if (press.key == gl::Key::escape && test_.running()) {
            test_.stop();
            return true;
        }
        return Tab::on_key(press);
    }

    bool on_drop(const std::filesystem::path& file) override {
        // Here any file is meant as a recording, and the reader says why it is not one.
        if (!on_show_ && !timing::resembles_recording(file)) {
            return false;
        }
        test_.stop();
        baseline_.open(file, workspace_.notices);
        page_ = Page::frames;
        return true;
    }

    void panel() override {
        if (std::exchange(just_recorded_, false)) {
            ImGui::SetScrollY(0);
        }
        // The controls hold the user's settings, which a comparison does not draw.
        if (!test_.running()) {
            show_work(workspace_);
            ImGui::Spacing();
            choose({"Frames", "A against B"}, page_);
        }
        page_ == Page::frames ? show_frames_page(workspace_, live_, baseline_)
                              : show_ab_page(workspace_, pinned_);
    }

    [[nodiscard]] Scene scene() const override {
        const std::optional<int> block = test_.block();
        return block ? scene_of(test_.sides()[timing::side_of(*block)], workspace_.seconds)
                     : picture_scene(workspace_);
    }

    void describe(Labels& labels) const override {
        if (test_.running()) {
            // The same on both sides, since the band's height is part of the work.
            labels.caption("A and B are taking turns. Keep still until they are done.");
            labels.action("Stop comparing", [this] { test_.stop(); });
        } else if (const timing::AbResult* result = result_on_show()) {
            labels.caption(verdict_on(test_.sides(), *result));
        } else if (const Scene shown = scene(); shown.stressing()) {
            const bool as_asked = lab::path_taken(shown.settings) == shown.settings.path;
            labels.caption(
                "The ellipses take their style from Draw: " + lab::style_of(shown.shape()) +
                (as_asked ? "" : ", which only the plain path draws"));
        }
    }

    [[nodiscard]] float drawer_height() const override { return em(15); }

    void drawer() override {
        if (const timing::AbResult* result = result_on_show()) {
            show_ab_result(*result);
        } else {
            show_timing_graphs(workspace_, live_, baseline_.run);
        }
    }

    [[nodiscard]] Motion motion(bool on_show) const override {
        return on_show ? Motion::moving : baseline_.opening() ? Motion::waiting : Motion::still;
    }

    [[nodiscard]] std::vector<std::string> flags() const override {
        lab::FlagWords flags;
        flags.add_if(!baseline_.file.empty(), "--baseline", platform::utf8(baseline_.file));
        return flags.words;
    }

private:
    enum class Page : std::uint8_t { frames, a_against_b };

    [[nodiscard]] const timing::AbResult* result_on_show() const {
        return page_ == Page::a_against_b ? workspace_.log.experiment.result() : nullptr;
    }

    /// At once after a change, and then a few times a second. That can be read, and adds little to
    /// the times that it shows.
    void sum_up_live_frames() {
        constexpr double period_seconds = 0.25;
        const timing::FrameStore& store = workspace_.log.store();
        if (std::exchange(changes_seen_, store.changes()) != store.changes() || live_.empty() ||
            workspace_.seconds >= summed_at_ + period_seconds) {
            summed_at_ = workspace_.seconds;
            live_ = timing::Summary(store.live());
        }
    }

    AbTest& test_ = workspace_.ab_test;
    timing::Summary live_;
    Baseline baseline_;
    std::optional<Setup> pinned_; // as A
    Page page_ = Page::frames;
    std::int64_t changes_seen_ = 0;
    double summed_at_ = 0;
    bool was_recording_ = false;
    bool just_recorded_ = false; // and the panel has yet to show it
    bool on_show_ = false;
};

} // namespace

Box table_line(const std::vector<std::string>& cells, const std::vector<double>& ends, Color color,
               Color last_color, Font face, double width) {
    const Box box =
        reserve({width > 0 ? width : ImGui::GetContentRegionAvail().x, font_size(face)});
    const Pen pen(box);
    for (std::size_t i = 0; i < cells.size(); ++i) {
        pen.text(box.at({ends[i], 0}), {i == 0 ? 0 : 1, 0}, cells[i],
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
    pen.fill(box, theme::line);
    pen.fill(box.min, box.at({share, 1}), theme::accent);
}

TabKind timing_tab() {
    return {.name = "timing",
            .title = "Timing",
            .key = 't',
            .options = {{"--baseline", "FILE", "Show this recording beside the live frames"}},
            .shortcuts = {{"Space", "Animate the radii"},
                          {"Esc", "Stop a comparison"},
                          {"Drop a recording", "Take it as the baseline"}},
            .make = make_tab<TimingTab>};
}

} // namespace ellipse::ui
