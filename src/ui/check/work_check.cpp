#include "ui/check/work_check.hpp"

#include "lab/edits.hpp"
#include "platform/path.hpp"
#include "text/strings.hpp"
#include "ui/check/marks.hpp"
#include "ui/check/verdict_panel.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>

#include <limits>
#include <utility>

namespace ellipse::ui {
namespace {

/// For 8, 6, by a student who updates p before changing x and y.
constexpr lesson::Radii example_radii{8, 6};
constexpr const char* example = "k,p,x,y\n"
                                "0,-332,1,6\n1,-296,2,6\n2,-188,3,6\n3,-8,4,6\n4,244,5,5\n"
                                "5,-200,6,5\n6,196,7,4\n7,24,8,3\n"
                                "0,553,8,2\n1,233,8,1\n2,41,8,0\n";

std::string name_of(const std::filesystem::path& file) {
    return text::quoted(platform::utf8(file.has_filename() ? file.filename() : file));
}

} // namespace

WorkCheck::WorkCheck(Workspace& workspace, const lab::Flags& flags) : workspace_(workspace) {
    const std::optional<std::string> name = lab::file_name(flags, "--work");
    if (!name) {
        return;
    }
    take_file(platform::path_from(*name));
    one_walk_ = flags.contains("--algorithm");
    keeps_first_place_ = flags.contains("--step");
    if (workspace.tab.empty()) {
        workspace.tab = "step";
    }
}

std::vector<lab::Option> WorkCheck::options() {
    return {{"--work", "FILE", "In Step, check a student's pixels or step table"}};
}

std::vector<std::string> WorkCheck::flags() const {
    if (file_.empty() || !active_) {
        return {};
    }
    return {"--work", platform::utf8(file_)};
}

void WorkCheck::close() {
    take({}, "");
    one_walk_ = false;
    active_ = false;
}

bool WorkCheck::paste(const std::string& text) {
    const std::string source = "The pasted text";
    const Judging::Reader reader = text_reader(text);
    if (declines(reader, text.size(), source)) {
        return false;
    }
    take(reader, source);
    return true;
}

bool WorkCheck::drop(const std::filesystem::path& file) {
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(file, error);
    if (declines(file_reader(file), error ? 0 : size, name_of(file))) {
        return false;
    }
    take_file(file);
    return true;
}

bool WorkCheck::declines(const Judging::Reader& reader, std::uintmax_t size,
                         const std::string& source) {
    // More than this could hold up a frame, and is left to the other thread.
    if ((active_ && workspace_.tab == "step") || size > text::megabyte) {
        return false;
    }
    try {
        reader();
    } catch (const checker::SourceCode&) {
        return false; // the panel shows how to make it print
    } catch (const std::runtime_error& error) {
        workspace_.notices.complain(fmt::format("{} cannot be checked: {}.", source, error.what()));
        return true;
    }
    return false;
}

void WorkCheck::take_file(const std::filesystem::path& file) {
    take(file_reader(file), name_of(file));
    file_ = file;
}

void WorkCheck::take(Judging::Reader reader, std::string source) {
    judging_.replace(std::move(reader));
    source_ = std::move(source);
    file_.clear();
    keeps_first_place_ = false;
    active_ = true;
}

std::optional<int> WorkCheck::update(lesson::Radii radii, glm::ivec2 centre) {
    if (!active_) {
        return std::nullopt;
    }
    const std::optional<Algorithm> walk =
        one_walk_ ? std::optional(workspace_.walk()) : std::nullopt;
    radii.ry = walk == Algorithm::circle ? radii.rx : radii.ry;
    const checker::Task task{radii, centre == glm::ivec2{} ? std::nullopt : std::optional(centre),
                             walk};
    place_wanted_ = judging_.update(task) || place_wanted_;
    const checker::Verdict* const shown = verdict();
    if (shown == nullptr || shown->task != task || !std::exchange(place_wanted_, false) ||
        std::exchange(keeps_first_place_, false)) {
        return std::nullopt;
    }
    const std::optional<checker::Departure>& departure = shown->comparison.departure;
    return departure && !shown->program.from_side ? departure->step.value_or(0)
                                                  : std::numeric_limits<int>::max();
}

void WorkCheck::panel() {
    if (!judging_.has_work()) {
        show_invitation();
        return;
    }
    show_buttons();
    if (const std::optional<Judged>& judged = judging_.judged()) {
        const VerdictClicks clicks = show_verdict(*judged, source_, workspace_.editor);
        one_walk_ = one_walk_ && !clicks.accept_any_walk;
        if (clicks.step_through != nullptr) {
            step_through(*clicks.step_through);
        }
        if (clicks.step_through != nullptr && clicks.step_through->from_side) {
            const lesson::Radii radii = judged->verdict.task.radii;
            workspace_.editor.apply(lab::edit::radii(radii.ry, radii.rx));
            workspace_.notices.tell("Your walk starts from (rx, 0), so x and y are exchanged here. "
                                    "Undo turns them back.");
        }
    } else if (!judging_.refusal().empty()) {
        show_refusal(source_, judging_.refusal(), workspace_.notices);
    }
    if (judging_.busy()) {
        note("Checking…");
    }
}

void WorkCheck::step_through(const checker::Program& program) {
    lesson::Changes changes = program.changes();
    std::erase_if(changes,
                  [](lesson::ChangeMade made) { return made.change->id == "one-quadrant"; });
    workspace_.editor.apply(lab::edit::code(program.walk, lesson::names_of(changes)));
    workspace_.notices.tell(
        "This program gives your work. Check my work goes back to the verdict.");
    put_aside();
}

void WorkCheck::paste_button(const char* label, float width) {
    if (highlighted_button(label, !judging_.has_work(), width)) {
        if (const std::string text = clipboard_text(); text.empty()) {
            workspace_.notices.complain("There is no text on the clipboard. Copy your work first.");
        } else {
            workspace_.notices.withdraw_complaint();
            paste(text);
        }
    }
}

void WorkCheck::show_invitation() {
    paragraph("Set the radii that you used. Then paste what your program printed, or "
              "your table of steps, or drop its file on this window.");
    const float half = share_of_row(2);
    paste_button("Paste", half);
    ImGui::SameLine();
    if (button("Try an example", half)) {
        workspace_.editor.apply(lab::edit::radii(example_radii.rx, example_radii.ry));
        take(text_reader(example), "The example");
    }
    tip("A table for radii 8 and 6, with a common mistake in it");
    row_label("Or a file");
    text_field(workspace_.notices, "work file", "", -1,
               [&](std::string_view name) { take_file(text::path_typed(name)); });
    tip("Type its name, and press Enter");
    sentence(
        "Pixels can be pairs such as (3, 4) or x=3 y=4, in any order, or a grid of # and dots. "
        "One quadrant is enough. A table needs p with each pixel. If your program only draws, "
        "paste its source to see how to make it print.",
        theme::muted, Font::small);
}

void WorkCheck::show_buttons() {
    const float third = share_of_row(3);
    paste_button("Paste new", third);

    ImGui::SameLine();
    ImGui::BeginDisabled(file_.empty());
    if (button("Reload", third)) {
        take_file(std::filesystem::path(file_));
    }
    ImGui::EndDisabled();
    tip("Reads your file again, after you have mended your program and run it");

    ImGui::SameLine();
    const std::optional<Judged>& judged = judging_.judged();
    ImGui::BeginDisabled(!judged || !judged->verdict.comparison.departure);
    place_wanted_ = button("Show step", third) || place_wanted_;
    ImGui::EndDisabled();
    tip("Takes the stepper back to the first wrong step");
}

void WorkCheck::describe(Labels& labels) const {
    if (const std::optional<Judged>& judged = judging_.judged(); active_ && judged) {
        describe_marks(labels, judged->verdict, judged->extent, workspace_.camera);
    }
}

void WorkCheck::overlay(const Sheet& sheet) const {
    if (const checker::Verdict* const shown = verdict()) {
        draw_marks(sheet, *shown);
    }
}

} // namespace ellipse::ui
