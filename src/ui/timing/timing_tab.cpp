#include "ui/timing/timing_tab.hpp"

#include "platform/path.hpp"
#include "timing/reader.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/tab/controls.hpp"
#include "ui/timing/pages.hpp"

#include <cstdint>
#include <utility>

namespace ellipse::ui {
namespace {

class TimingTab : public Tab {
public:
    TimingTab(Workspace& workspace, const lab::Flags& flags) : Tab(workspace) {
        const std::optional<std::string> baseline = lab::file_name(flags, "--baseline");
        if (baseline) {
            state_.baseline.open_now(platform::path_from(*baseline));
        }
        if ((workspace.settings().stress > 0 || baseline) && workspace.tab.empty()) {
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
        if (state_.baseline.finish_opening(workspace_.notices)) {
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
        state_.baseline.open(file, workspace_.notices);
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
        (page_ == Page::frames ? show_frames_page : show_ab_page)(workspace_, state_);
    }

    [[nodiscard]] Scene scene() const override {
        const std::optional<int> block = test_.block();
        if (!block) {
            return picture_scene(workspace_);
        }
        const bool is_a = timing::side_of(*block) == timing::Side::a;
        return scene_of(is_a ? test_.sides().a : test_.sides().b, workspace_.seconds);
    }

    void describe(Labels& labels) const override {
        const std::optional<timing::Outcome>& outcome = test_.experiment().outcome();
        if (test_.running()) {
            // The same on both sides, since the band's height is part of the work.
            labels.caption("A and B are taking turns. Keep still until they are done.");
            labels.action("Stop comparing", [this] { test_.stop(); });
        } else if (outcome && page_ == Page::a_against_b) {
            labels.caption(verdict_on(test_.sides(), *outcome));
        } else if (const Scene shown = scene(); shown.stressing()) {
            const bool as_asked = lab::path_taken(shown.settings) == shown.settings.path;
            labels.caption(
                "The ellipses take their style from Draw: " + lab::style_of(shown.shape()) +
                (as_asked ? "" : ", which only the plain path draws"));
        }
    }

    [[nodiscard]] float drawer_height() const override { return em(15); }

    void drawer() override {
        if (const auto& outcome = test_.experiment().outcome();
            outcome && page_ == Page::a_against_b) {
            show_outcome(*outcome);
        } else {
            show_timing_graphs(workspace_, state_);
        }
    }

    [[nodiscard]] Motion motion(bool on_show) const override {
        return on_show                     ? Motion::moving
               : state_.baseline.opening() ? Motion::waiting
                                           : Motion::still;
    }

    [[nodiscard]] std::vector<std::string> flags() const override {
        lab::FlagWords flags;
        const std::filesystem::path& file = state_.baseline.file();
        flags.add_if(!file.empty(), "--baseline", platform::utf8(file));
        return flags.words;
    }

private:
    enum class Page : std::uint8_t { frames, a_against_b };

    /// At once after a change, and then a few times a second. That can be read, and adds little to
    /// the times that it shows.
    void sum_up_live_frames() {
        constexpr double period_seconds = 0.25;
        const timing::FrameStore& store = workspace_.log.store();
        if (std::exchange(live_start_, store.workload_start()) != store.workload_start() ||
            state_.live.empty() || workspace_.seconds >= summed_at_ + period_seconds) {
            summed_at_ = workspace_.seconds;
            state_.live = {{"Kept"}, store.live()};
        }
    }

    AbTest& test_ = workspace_.ab_test;
    TimingState state_;
    Page page_ = Page::frames;
    std::int64_t live_start_ = 0; // of the workload that was summed up
    double summed_at_ = 0;
    bool was_recording_ = false;
    bool just_recorded_ = false; // and the panel has yet to show it
    bool on_show_ = false;
};

} // namespace

TabKind timing_tab() {
    return {.name = "timing",
            .title = "Timing",
            .key = 't',
            .options = {{"--baseline", "FILE", "Show this recording beside the live frames"}},
            .shortcuts = {{"Space", "Animate the radii"},
                          {"Esc", "Stop a comparison"},
                          {"Drop a recording", "Take it as the baseline"}},
            .make = [](Workspace& workspace, const lab::Flags& flags) -> std::unique_ptr<Tab> {
                return std::make_unique<TimingTab>(workspace, flags);
            }};
}

} // namespace ellipse::ui
