#include "ui/check/work_check.hpp"

#include "export/colors.hpp"
#include "lab/edits.hpp"
#include "lab/palette.hpp"
#include "platform/file.hpp"
#include "text/strings.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <limits>
#include <stdexcept>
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

std::shared_future<checker::Work> work_in_text(std::string text) {
    return std::async(std::launch::deferred, [text = std::move(text)] {
        return checker::read_work(text::DecodedText::chunks_of(text));
    });
}

std::shared_future<checker::Work> work_in_file(const std::filesystem::path& file) {
    return std::async(std::launch::deferred, [file] {
        // A pipe could keep the thread waiting, and the window could then never close.
        if (std::error_code ignored; std::filesystem::is_other(file, ignored)) {
            throw std::runtime_error("it is not an ordinary file");
        }
        platform::InputFile input(file);
        return checker::read_work([&] { return input.read(); });
    });
}

/// A line of code on a plate, after a word that says whose it is.
void show_line(std::string_view whose, std::string_view code, Color color) {
    const double indent = whose.empty() ? em(0.5F) : em(3.1F);
    const double width = ImGui::GetContentRegionAvail().x;
    const auto wrap = static_cast<float>(width - indent - em(0.2F));
    const Box box = reserve({width, text_size(code, Font::small, wrap).y + em(0.4F)});
    const Pen pen(box);
    pen.fill(box.min, box.max, output::mix(theme::white, color, 0.08));
    pen.text(box.min + glm::dvec2{em(0.3F), em(0.2F)}, {0, 0}, whose, color);
    pen.text(box.min + glm::dvec2{indent, em(0.2F)}, {0, 0}, code, theme::ink, Font::small, wrap);
}

/// The lines of the cause after its first are code, which can be copied.
void show_refusal(const std::string& source, const std::string& cause, lab::Notices& notices) {
    std::string words = cause.substr(0, cause.find('\n'));
    const std::string code(text::trimmed(std::string_view(cause).substr(words.size())));
    if (!words.empty() && words[0] >= 'a' && words[0] <= 'z') {
        words[0] = static_cast<char>(words[0] - 'a' + 'A');
    }
    card(source + " cannot be read", words + (words.ends_with('.') ? "" : "."), theme::danger,
         theme::danger);
    if (!code.empty()) {
        show_line("", code, theme::accent);
        if (button("Copy this line", -1)) {
            copy(
                notices, [&](const platform::Write& write) { write(code); }, "Copied: " + code, "");
        }
    }
}

constexpr Color right_color = theme::success;
constexpr Color extra_color = theme::danger;
constexpr Color missing_color = lab::palette::missing;

/// The walk has y up, about the picture's centre.
glm::dvec2 canvas_from_walk(checker::WidePixel point, const checker::Verdict& verdict) {
    const glm::dvec2 centre = verdict.task.centre.value_or(checker::Pixel{});
    return centre + glm::dvec2(verdict.alignment.turned(point)) * glm::dvec2{1, -1};
}

/// On the canvas: the ellipse, and those of the extra pixels that it could hold.
Rect extent_of(const checker::Verdict& verdict) {
    const checker::Task& task = verdict.task;
    const glm::dvec2 radii{task.radii.rx, task.radii.ry};
    glm::dvec2 low = canvas_from_walk({}, verdict) - radii;
    glm::dvec2 high = canvas_from_walk({}, verdict) + radii;
    for (const checker::WidePixel pixel : verdict.comparison.extra) {
        constexpr double reach = 1 << 30;
        const glm::dvec2 at = glm::clamp(canvas_from_walk(pixel, verdict), 1 - reach, reach - 2);
        low = glm::min(low, at);
        high = glm::max(high, at);
    }
    return {static_cast<int>(low.x), static_cast<int>(low.y), static_cast<int>(high.x) + 1,
            static_cast<int>(high.y) + 1};
}

/// The place in the window of each pixel in sight, but only one for each square of the window that
/// is half a pixel across. That bounds the drawing, however large the work.
std::vector<glm::dvec2> places_of(const Sheet& sheet, const checker::Verdict& verdict,
                                  const std::vector<checker::WidePixel>& pixels) {
    const double spacing = std::max(sheet.view.zoom() / 2, 2.0);
    const Box box = sheet.pen.box().grown(sheet.view.zoom());
    const glm::vec<2, std::size_t> squares(box.size() / spacing + 1.0);
    std::vector<bool> taken(squares.x * squares.y);
    std::vector<glm::dvec2> places;
    for (const checker::WidePixel pixel : pixels) {
        const glm::dvec2 at = sheet.at(canvas_from_walk(pixel, verdict));
        if (!box.holds(at)) {
            continue;
        }
        const glm::vec<2, std::size_t> square((at - box.min) / spacing);
        if (const std::size_t index = square.y * squares.x + square.x; !taken[index]) {
            taken[index] = true;
            places.push_back(at);
        }
    }
    return places;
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
    return offer(work_in_text(text), text.size(), "The pasted text");
}

bool WorkCheck::drop(const std::filesystem::path& file) {
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(file, error);
    return offer(work_in_file(file), error ? 0 : size, name_of(file), file);
}

bool WorkCheck::offer(const LazyWork& work, std::uintmax_t size, const std::string& source,
                      const std::filesystem::path& file) {
    try {
        // More than this could hold up a frame, and is left to the other thread.
        if ((!active_ || workspace_.tab != "step") && size <= text::megabyte) {
            work.get();
        }
    } catch (const std::runtime_error& error) {
        // For source code, the panel shows how to make it print.
        if (dynamic_cast<const checker::SourceCode*>(&error) == nullptr) {
            workspace_.notices.complain(
                fmt::format("{} cannot be checked: {}.", source, error.what()));
            return false;
        }
    }
    take(work, source, file);
    return true;
}

void WorkCheck::take_file(const std::filesystem::path& file) {
    take(work_in_file(file), name_of(file), file);
}

void WorkCheck::take(LazyWork work, std::string source, std::filesystem::path file) {
    work_ = std::move(work);
    source_ = std::move(source);
    file_ = std::move(file);
    task_.reset();
    judged_.reset();
    refusal_.clear();
    keeps_first_place_ = false;
    active_ = true;
}

void WorkCheck::judge(const checker::Task& task) {
    const auto collect = [&](int wait_ms) {
        if (!running_.valid() ||
            running_.wait_for(std::chrono::milliseconds(wait_ms)) != std::future_status::ready) {
            return;
        }
        try {
            // With no task, it was for work that has been replaced.
            if (std::future<Judged> ended = std::move(running_); task_) {
                judged_ = ended.get();
                place_wanted_ = true;
            }
        } catch (const std::exception& error) {
            judged_.reset();
            refusal_ = error.what();
        }
    };
    collect(0);
    if (work_.valid() && !running_.valid() && task_ != task && refusal_.empty()) {
        task_ = task;
        running_ = std::async(std::launch::async, [work = work_, task] {
            Judged judged{checker::judge(work.get(), task), {}, {}};
            judged.remarks = checker::remarks_on(judged.verdict);
            judged.extent = extent_of(judged.verdict);
            return judged;
        });
        // Most work takes less than this, so that its verdict comes in the same frame.
        collect(10);
    }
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
    judge(task);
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
    if (!work_.valid()) {
        show_invitation();
        return;
    }
    show_buttons();
    if (judged_) {
        show_verdict(*judged_);
    } else if (!refusal_.empty()) {
        show_refusal(source_, refusal_, workspace_.notices);
    }
    if (busy()) {
        note("Checking…");
    }
}

void WorkCheck::show_verdict(const Judged& judged) {
    using Kind = checker::Remark::Kind;
    const checker::Verdict& verdict = judged.verdict;
    // In the order of Grade.
    constexpr std::array<std::pair<const char*, Color>, 3> looks{
        {{"✓", theme::success}, {"≠", theme::accent}, {"✗", theme::danger}}};
    const auto [symbol, color] = looks[static_cast<std::size_t>(verdict.grade)];
    std::size_t explained = 0;
    std::string reading;
    for (const checker::Remark& remark : judged.remarks) {
        switch (remark.kind) {
        case Kind::verdict:
            card(fmt::format("{} {}", symbol, remark.label), remark.text, color, color);
            if (verdict.task.walk && button("Accept any walk", -1)) {
                one_walk_ = false;
            }
            break;
        case Kind::other_task:
            card("Another ellipse?", remark.text, theme::accent, theme::accent);
            if (highlighted_button("Check against that", true, -1) && verdict.likely_task) {
                const checker::Task& task = *verdict.likely_task;
                workspace_.editor.apply(lab::edit::centre_and_radii(
                    task.centre.value_or(checker::Pixel{}), {task.radii.rx, task.radii.ry}));
            }
            break;
        case Kind::step:
        case Kind::explanation:
        case Kind::advice:
            if (!remark.label.empty()) {
                paragraph(remark.label, theme::accent, Font::bold);
            }
            sentence(remark.text);
            if (!remark.gloss.empty()) {
                tip(remark.gloss);
            }
            break;
        case Kind::your_line:
            show_line("Yours", remark.text, theme::danger);
            ImGui::SetCursorPosY(ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y);
            break;
        case Kind::right_line: show_line("Right", remark.text, theme::success); break;
        case Kind::mend:
            sentence(remark.text, theme::muted, Font::small);
            if (button(fmt::format("Step through this program##program {}", explained + 1).c_str(),
                       -1)) {
                step_through(verdict.explanations.at(explained), verdict.task.radii);
            }
            ++explained;
            break;
        case Kind::value: sentence(remark.text, theme::ink, Font::bold); break;
        case Kind::reading: reading += fmt::format(" {} {}.", remark.label, remark.text); break;
        case Kind::test:          // the stepper shows it,
        case Kind::pixels: break; // and the picture shows these
        }
    }
    sentence(source_ + '.' + reading, theme::muted, Font::small);
}

void WorkCheck::step_through(const checker::StudentProgram& program, lesson::Radii radii) {
    lesson::Changes changes = program.changes();
    std::erase_if(changes,
                  [](lesson::ChangeMade made) { return made.change->id == "one-quadrant"; });
    workspace_.editor.apply(lab::edit::code(program.walk, lesson::names_of(changes)));
    workspace_.notices.tell(
        "This program gives your work. Check my work goes back to the verdict.");
    if (program.from_side) {
        workspace_.editor.apply(lab::edit::radii(radii.ry, radii.rx));
        workspace_.notices.tell("Your walk starts from (rx, 0), so x and y are exchanged here. "
                                "Undo turns them back.");
    }
    put_aside();
}

void WorkCheck::paste_button(const char* label, float width) {
    if (highlighted_button(label, !work_.valid(), width)) {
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
        take(work_in_text(example), "The example");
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
        take_file(file_);
    }
    ImGui::EndDisabled();
    tip("Reads your file again, after you have mended your program and run it");

    ImGui::SameLine();
    ImGui::BeginDisabled(!judged_ || !judged_->verdict.comparison.departure);
    place_wanted_ = button("Show step", third) || place_wanted_;
    ImGui::EndDisabled();
    tip("Takes the stepper back to the first wrong step");
}

void WorkCheck::describe(Labels& labels) const {
    if (!active_ || !judged_) {
        return;
    }
    const checker::Verdict& verdict = judged_->verdict;
    const Rect extent = judged_->extent;
    lab::Camera& camera = workspace_.camera;
    const checker::Comparison& comparison = verdict.comparison;
    if (verdict.alignment.centre !=
        checker::WidePixel(verdict.task.centre.value_or(checker::Pixel{}))) {
        labels.caption(fmt::format("Your centre, {}, is drawn at (0, 0).",
                                   checker::shown(verdict.alignment.centre)));
    }
    labels.key(right_color, fmt::format("{} of yours right", comparison.right.size()), "●");
    if (!comparison.extra.empty()) {
        labels.key(extra_color, fmt::format("{} of yours extra", comparison.extra.size()), "×");
    }
    if (!comparison.missing.empty()) {
        labels.key(missing_color, fmt::format("{} missing", comparison.missing.size()), "□");
    }
    if (!comparison.extra.empty() && camera.follows() && !camera.view().shows(extent)) {
        labels.action("Show all of yours",
                      [&camera, extent] { camera.move(camera.view().fitted(extent)); });
    }
}

void WorkCheck::overlay(const Sheet& sheet) const {
    const checker::Verdict* const shown = verdict();
    if (shown == nullptr) {
        return;
    }
    const checker::Comparison& comparison = shown->comparison;
    const Pen& pen = sheet.pen;
    const double zoom = sheet.view.zoom();
    if (zoom < 9) {
        // There is no room for shapes, so the faults are larger than their pixels instead.
        const auto squares = [&](const auto& pixels, double least_side, Color color) {
            for (const glm::dvec2 at : places_of(sheet, *shown, pixels)) {
                pen.fill(Box::around(at, std::max(zoom, least_side) / 2), color);
            }
        };
        squares(comparison.right, 2, right_color);
        squares(comparison.missing, 4, missing_color);
        squares(comparison.extra, 4, extra_color);
        return;
    }
    const double reach = std::min<double>(0.28 * zoom, em(0.55F));
    const double thickness = std::max(reach / 2.5, 1.5);
    for (const glm::dvec2 at : places_of(sheet, *shown, comparison.right)) {
        pen.dot(at, 0.8 * reach, right_color, right_color);
    }
    for (const glm::dvec2 at : places_of(sheet, *shown, comparison.missing)) {
        pen.frame(Box::around(at, reach), missing_color, thickness);
        sheet.labels.avoid(Box::around(at, reach));
    }
    for (const glm::dvec2 at : places_of(sheet, *shown, comparison.extra)) {
        pen.fill(Box::around(at, zoom / 2), faded(extra_color, 0.18));
        for (const glm::dvec2 arm : {glm::dvec2{reach, reach}, glm::dvec2{reach, -reach}}) {
            pen.line(at - arm, at + arm, extra_color, thickness);
        }
        sheet.labels.avoid(Box::around(at, reach));
    }
}

} // namespace ellipse::ui
