#include "ui/timing/timing_tab.hpp"

#include "platform/file.hpp"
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
        const std::optional<timing::AbResult>& result = workspace_.log.experiment.result();
        return result && page_ == Page::a_against_b ? &*result : nullptr;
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
