// Check my work, as a part of the Step tab: a student's pixels or table, judged against the
// picture's radii and centre.
#pragma once

#include "lab/flags.hpp"
#include "lesson/check/report.hpp"
#include "ui/tab/tab.hpp"

#include <filesystem>
#include <future>
#include <optional>
#include <string>
#include <vector>

namespace ellipse::ui {

class WorkCheck {
public:
    WorkCheck(Workspace& workspace, const lab::Flags& flags);
    [[nodiscard]] static std::vector<lab::Option> options();
    [[nodiscard]] std::vector<std::string> flags() const;

    /// With no work yet, the panel says how to give some.
    void open() { active_ = place_wanted_ = true; }
    /// Forgets the work.
    void close();
    /// The work is kept for `open`.
    void put_aside() { active_ = false; }

    /// Unless the panel is open, what is plainly not work is declined with a notice.
    bool paste(const std::string& text);
    bool drop(const std::filesystem::path& file);

    /// From now on the work must follow the walk that is being studied, with no variant.
    void insist_on_walk() { one_walk_ = true; }
    [[nodiscard]] bool accepts_any_walk() const { return !one_walk_; }

    [[nodiscard]] bool active() const { return active_; }
    /// Null unless one is on show.
    [[nodiscard]] const checker::Verdict* verdict() const {
        return active_ && judged_ ? &judged_->verdict : nullptr;
    }

    /// Once a frame. For each new verdict it gives the step to go to: the first wrong one, or else
    /// one past the last. A centre of (0, 0) leaves the centre to be found.
    [[nodiscard]] std::optional<int> update(lesson::Radii radii, glm::ivec2 centre);

    void panel();
    /// The legend, and a button that moves the camera if extra pixels are out of its sight.
    void describe(Labels& labels) const;
    /// Marks the student's pixels over the right ones. Shapes tell them apart as well as colours.
    void overlay(const Sheet& sheet) const;
    [[nodiscard]] Motion motion() const {
        return active_ && busy() ? Motion::waiting : Motion::still;
    }

private:
    /// It is read, once, by the first thread that asks for it.
    using LazyWork = std::shared_future<checker::Work>;

    struct Judged {
        checker::Verdict verdict;
        std::vector<checker::Remark> remarks;
        Rect extent; // of the marks
    };

    void take(LazyWork work, std::string source, std::filesystem::path file = {});
    void take_file(const std::filesystem::path& file);
    /// Takes the work, or declines it.
    bool offer(const LazyWork& work, std::uintmax_t size, const std::string& source,
               const std::filesystem::path& file = {});

    /// Judges on another thread, since a large file takes longer than a frame. Only one judgement
    /// runs at a time, and the latest task follows it.
    void judge(const checker::Task& task);
    [[nodiscard]] bool busy() const { return work_.valid() && (running_.valid() || !task_); }

    void show_verdict(const Judged& judged);
    void step_through(const checker::StudentProgram& program, lesson::Radii radii);
    void paste_button(const char* label, float width);
    void show_invitation();
    void show_buttons();

    Workspace& workspace_;
    bool active_ = false;
    bool one_walk_ = false;
    bool place_wanted_ = false; // at the next verdict or update
    bool keeps_first_place_ = false;

    LazyWork work_;
    std::string source_;                // what the work is called
    std::filesystem::path file_;        // empty unless the work is a file
    std::optional<checker::Task> task_; // the last that was started for this work
    std::future<Judged> running_;
    std::optional<Judged> judged_; // while it is busy, this may be for an earlier task
    std::string refusal_;          // why there is no verdict
};

} // namespace ellipse::ui
