#include "ui/step/step_tab.hpp"

#include "ellipse/raster/rasterize.hpp"
#include "lab/edits.hpp"
#include "lesson/commentary.hpp"
#include "text/strings.hpp"
#include "timing/reader.hpp"
#include "ui/check/work_check.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/step/figure_export.hpp"
#include "ui/step/state.hpp"
#include "ui/tab/controls.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <utility>

namespace ellipse::ui {
namespace {

constexpr lesson::Radii classic{8, 6};
constexpr int classic_steps = 10;

std::vector<lab::Option> step_options() {
    return {{"--step", "K", "Open Step at decision K, counted from 0"},
            {"--change", "NAMES",
             "In Step, run the code with these changes, such as stale-coordinates"},
            {"--practice", "", "In Step, hide the answers and ask for them"},
            {"--sign", "", "In Step, show the sign of F over the grid"},
            {"--follow", "", "In Step, keep the pixel in the middle of the view"},
            {"--speed", "N", "In Step, play N steps a second (default 2)"}};
}

/// A flag of Step's opens it, on the very shape that was given.
void require_steppable(const Workspace& workspace, const std::string& flag) {
    const bool stress = workspace.settings().stress > 0;
    if (stress || !(workspace.tab.empty() || workspace.tab == "step")) {
        throw std::invalid_argument(fmt::format("{} opens the stepper, so it cannot go with {}",
                                                flag, stress ? "--stress" : "another --tab"));
    }
    // Every walk takes the shapes that the textbook's does.
    Shape given = workspace.settings().figure.shape;
    given.algorithm = Algorithm::textbook;
    if (const std::optional<Refusal> refusal = check(given)) {
        throw std::invalid_argument(fmt::format(
            "--{} {}{}", refusal->option, refusal->rule,
            workspace.walk() == Algorithm::exact ? ", and for every other walk in Step" : ""));
    }
}

/// On the canvas: the ellipse or only its walked quadrant, and as much as is reasonable of where
/// changed code goes beyond that.
Rect walk_extent(const StepState& state, bool quadrant) {
    const lesson::Stepper& stepper = state.stepper;
    const lesson::Radii radii = stepper.radii();
    const int most = 2 * std::max(radii.rx, radii.ry);
    const int last_x = stepper.size() == 0 ? 0 : stepper.step(stepper.size() - 1).to.x;
    const int x = std::clamp(last_x, radii.rx, most);
    const int y = std::max(radii.ry, stepper.recipe().start(radii).y);
    const glm::ivec2 centre = state.centre();
    return {centre.x - (quadrant ? 0 : x), centre.y - y, centre.x + x + 1,
            centre.y + (quadrant ? 0 : y) + 1};
}

class StepTab : public Tab {
public:
    StepTab(Workspace& workspace, const lab::Flags& flags)
        : Tab(workspace), check_(workspace, flags) {
        // A step beyond the classic's last can only be meant for the picture's own radii.
        const int step =
            lab::integer(flags, "--step", 0, std::numeric_limits<int>::max()).value_or(0);
        radii_given_ = flags.contains("--rx") || flags.contains("--ry") ||
                       flags.contains("--box") || step >= classic_steps;
        const std::vector<lab::Option> own = step_options();
        const auto given = std::find_if(own.begin(), own.end(), [&](const lab::Option& option) {
            return flags.contains(option.names);
        });
        if (given == own.end()) {
            return;
        }
        require_steppable(workspace, given->names);
        workspace.tab = "step";
        load();
        lesson::Stepper& stepper = state_.stepper;
        stepper.go_to(
            lab::integer(flags, "--step", 0, std::max(stepper.size() - 1, 0)).value_or(0));
        if (const std::string* const typed = lab::find(flags, "--speed")) {
            const double speed = text::parse_number("--speed", *typed);
            if (!(speed >= slowest_speed && speed <= fastest_speed)) {
                throw std::invalid_argument(fmt::format("--speed must be from {} to {}; it is {}",
                                                        slowest_speed, fastest_speed,
                                                        text::quoted(*typed)));
            }
            stepper.steps_per_second = speed;
        }
        if (flags.contains("--practice")) {
            state_.quiz.emplace();
        }
        state_.sign = flags.contains("--sign");
        state_.follow = flags.contains("--follow");
    }

    void advance(double seconds, bool on_show) override {
        if (const std::optional<StepRequest> request =
                std::exchange(workspace_.step_request, std::nullopt)) {
            serve(*request);
        } else if (on_show) {
            state_.stepper.advance(seconds);
        }
        if (check_.active() && state_.quiz) {
            quiz_put_aside_ = *state_.quiz;
            state_.quiz.reset();
        }
        // Both radii, also while the circle is on show, since the work may be of another walk.
        const TextbookEllipse e = lab::textbook_ellipse(shape(Algorithm::textbook));
        if (const std::optional<int> step =
                on_show ? check_.update({e.rx, e.ry}, {e.cx, e.cy}) : std::nullopt) {
            load();
            state_.stepper.go_to(*step);
        }
    }

    bool on_key(const gl::KeyPress& press) override {
        using gl::Key;
        load();
        const int steps = press.shift ? 10 : 1;
        if (press.key == Key::left || press.key == Key::up || press.key == Key::page_up) {
            state_.move_by(-steps);
        } else if (press.key == Key::right || press.key == Key::down ||
                   press.key == Key::page_down) {
            state_.move_by(steps);
        } else if (press.key == Key::home || press.key == Key::end) {
            state_.stepper.go_to(press.key == Key::home ? 0 : state_.stepper.size());
        } else if (press.key == Key::enter && state_.quiz && !press.repeat) {
            if (state_.asking()) {
                state_.answer().handed_in = true;
            } else {
                state_.move_by(1);
            }
        } else if (press.key == Key::backspace && state_.quiz) {
            std::string& text = state_.answer().text;
            text.resize(text.empty() ? 0 : text.size() - 1);
        } else if (press.is(' ') && !state_.quiz && !press.repeat) {
            state_.stepper.toggle_playing();
        } else if (state_.asking() && !state_.answer().text.empty() && press.key < Key::left) {
            return true; // a letter in an answer is no shortcut
        } else if (press.is('p') && !press.repeat) {
            toggle_practice();
        } else {
            return false;
        }
        return true;
    }

    bool on_character(char32_t character) override {
        return state_.quiz && type_answer(state_, character);
    }

    bool on_paste(const std::string& text) override { return check_.paste(text); }

    bool on_drop(const std::filesystem::path& file) override {
        return !timing::resembles_recording(file) && check_.drop(file);
    }

    [[nodiscard]] float aside_width(float room) override {
        if (workspace_.presenting) {
            narrow_ = false;
            return std::min(std::floor(room / 2),
                            code_width() + 2 * ImGui::GetStyle().WindowPadding.x);
        }
        narrow_ = room < em(38);
        return std::min(std::floor(0.42F * room), em(narrow_ ? 12 : 25));
    }

    void panel() override {
        shape_rows();
        gap();
        show_step_buttons(state_);
        show_step_row(workspace_.notices, state_.stepper);
        mode_row();
        if (workspace_.presenting) {
            show_formula(state_); // the aside has all the rest
            return;
        }
        if (check_.active()) {
            gap();
            check_.panel();
        } else if (narrow_) {
            show_code_lines(state_, workspace_.editor);
        } else {
            show_formula(state_);
            show_code(state_, workspace_.editor);
        }
        load();
        const lab::Preset* const preset = lab::preset_of(state_.shape);
        if (narrow_) {
            show_words(state_, false);
        } else if (preset != nullptr && !check_.active() && !is_changed(state_.stepper.recipe())) {
            sentence(preset->lesson, theme::muted, Font::small);
        }
    }

    void aside() override {
        load();
        if (workspace_.presenting) {
            present();
            return;
        }
        const std::optional<lesson::Moment> moment = state_.stepper.moment();
        headline(moment ? explain(state_.stepper.recipe(), *moment).heading : "No steps");
        if (moment) {
            // The words get what the longest of them need, and the close-up keeps one size for all
            // steps.
            const glm::dvec2 size = vec(ImGui::GetWindowSize());
            const double most = (narrow_ ? 1 : 0.75) * size.x;
            show_close_up(state_, *moment,
                          std::floor(std::min(std::max<double>(size.y - em(23), em(9)), most)),
                          workspace_.overlays.curve);
        }
        if (narrow_) {
            show_formula(state_);
        } else {
            gap();
            show_words(state_, false);
        }
    }

    [[nodiscard]] Scene scene() const override {
        Scene scene = study_scene(workspace_, shape(recipe().walk));
        scene.y_up = true;
        if (workspace_.presenting && !check_.active()) {
            scene.frame = walk_extent(state_, state_.stepper.recipe().plot == lesson::Plotting{});
        } else if (is_changed(state_.stepper.recipe())) {
            scene.frame = walk_extent(state_, false);
        }
        // The copied command is made from this shape.
        scene.still.algorithm = leaves_walk_open() ? Algorithm::exact : scene.still.algorithm;
        return scene;
    }

    void on_click(glm::ivec2 pixel) override {
        const glm::ivec2 picked = state_.lesson_pixel(pixel);
        lesson::Stepper& stepper = state_.stepper;
        const std::optional<lesson::Moment> moment = stepper.moment();
        if (!state_.quiz) {
            stepper.go_to(stepper.find(picked.x, picked.y).value_or(stepper.index()));
        } else if (moment && (state_.asking() || (moment->after && picked != moment->step.to))) {
            // After an answer, the next click answers the next question.
            state_.move_by(state_.asking() ? 0 : 1);
            state_.quiz->pick(stepper, picked);
        }
    }

    void describe(Labels& labels) const override {
        if (shows_classic()) {
            labels.caption(""); // it is not the picture's ellipse rounded
        }
        if (check_.verdict() != nullptr) {
            check_.describe(labels);
        } else {
            describe_walk(labels, state_);
        }
    }

    void settle() override {
        lab::Camera& camera = workspace_.camera;
        const bool too_large =
            camera.follows() && !camera.view().shows(scene().frame.value_or(bounds(state_.shape)));
        if (const auto moment = state_.stepper.moment(); moment && (state_.follow || too_large)) {
            camera.look_at(
                state_.canvas_from_lesson(state_.asking() ? moment->step.from : moment->step.to));
        }
    }

    void overlay(const Sheet& sheet) override {
        if (state_.sign) {
            draw_signs(sheet, state_);
        }
        check_.overlay(sheet);
        draw_step(sheet, state_, check_.verdict() != nullptr, workspace_.presenting);
    }

    [[nodiscard]] float drawer_height() const override {
        return workspace_.presenting ? 0 : table_height(state_);
    }

    void drawer() override { show_table(state_); }

    void paint(const Canvas& canvas, const Scene& /*scene*/) const override {
        paint_walk(canvas, state_, check_.verdict() != nullptr);
    }

    [[nodiscard]] Motion motion(bool on_show) const override {
        return !on_show ? Motion::still : state_.stepper.playing ? Motion::moving : check_.motion();
    }

    [[nodiscard]] std::vector<std::string> flags() const override {
        lab::FlagWords flags{{"--step", fmt::to_string(state_.stepper.index())}};
        const double speed = state_.stepper.steps_per_second;
        // The picture's flags leave this one out as their default, but Step's is the textbook.
        flags.add_if(workspace_.walk() == Algorithm::exact && !leaves_walk_open(), "--algorithm",
                     "exact");
        const std::string& changes = workspace_.settings().changes;
        flags.add_if(!changes.empty(), "--change", changes);
        flags.add_if(state_.quiz.has_value(), "--practice");
        flags.add_if(state_.sign, "--sign");
        flags.add_if(state_.follow, "--follow");
        flags.add_if(speed != lesson::Stepper().steps_per_second, "--speed", speed);
        flags.append(check_.flags());
        return flags.words;
    }

    [[nodiscard]] ExportSource* export_source() override { return &export_; }

private:
    /// With --work, an --algorithm would accept only that walk.
    [[nodiscard]] bool leaves_walk_open() const {
        return check_.accepts_any_walk() && !check_.flags().empty();
    }

    /// Until the user sets the radii, Step shows the classic 8, 6 in place of the picture's.
    [[nodiscard]] bool shows_classic() const {
        return !radii_given_ && !workspace_.editor.has_been_resized();
    }

    [[nodiscard]] Shape shape(Algorithm walk) const {
        Shape shape = workspace_.settings().figure.shape;
        if (shows_classic()) {
            shape.ellipse.rx = classic.rx;
            shape.ellipse.ry = classic.ry;
        }
        shape.fill = false;
        return lab::as_walked(shape, walk);
    }

    /// The walk being studied with its changes, or the one that a verdict compares the work with.
    [[nodiscard]] lesson::Recipe recipe() const {
        if (const checker::Verdict* const verdict = check_.verdict()) {
            const checker::StudentProgram& program = verdict->program;
            lesson::Recipe recipe =
                program.from_side ? lesson::recipe_of(program.walk) : program.recipe();
            recipe.plot = {};
            return recipe;
        }
        return lesson::recipe_with(
            workspace_.walk(),
            lesson::parse_changes(check_.active() ? "" : workspace_.settings().changes));
    }

    /// Brings the walk up to date with the picture.
    void load() {
        const lesson::Recipe walked = recipe();
        const Shape before = std::exchange(state_.shape, shape(walked.walk));
        const TextbookEllipse e = lab::textbook_ellipse(state_.shape);
        const lesson::Radii radii{e.rx, e.ry};
        const bool is_new = walked != state_.stepper.recipe() || radii != state_.stepper.radii();
        state_.stepper.load(walked, radii);
        if (is_new || state_.shape != before) {
            state_.table_memory = {};
        }
        if (is_new && is_changed(walked)) {
            state_.unchanged.load(lesson::recipe_of(walked.walk), radii);
            state_.change_is_hidden =
                walked.plot == lesson::Plotting{} &&
                path_of(walked, radii) == path_of(state_.unchanged.recipe(), radii);
        }
    }

    void serve(const StepRequest& request) {
        check_.put_aside();
        state_.quiz.reset();
        radii_given_ = radii_given_ || request.decision;
        load();
        state_.stepper.go_to(request.decision.value_or(0));
        state_.stepper.playing = !request.decision;
    }

    void toggle_practice() {
        lesson::Stepper& stepper = state_.stepper;
        stepper.playing = false;
        if (state_.quiz) {
            state_.quiz.reset();
            return;
        }
        check_.put_aside();
        state_.quiz = std::exchange(quiz_put_aside_, {});
        // Whoever has just watched the whole walk has nothing left to be asked.
        if (stepper.index() == stepper.size() - 1) {
            stepper.go_to(0);
        }
    }

    void shape_rows() {
        load();
        if (const lab::Preset* preset = preset_row(workspace_, state_.shape)) {
            state_.stepper.go_to(0);
            if (lab::as_walked(preset->shape, preset->shape.algorithm) == preset->shape) {
                workspace_.editor.apply(
                    {"the preset", lab::edit::walk(preset->shape.algorithm).change});
            } else {
                workspace_.tab.clear(); // a walk would round it into another ellipse
            }
        }
        if (Algorithm walk = state_.shape.algorithm; algorithm_row(walk)) {
            workspace_.editor.apply(lab::edit::walk(walk));
            if (check_.verdict() != nullptr) {
                check_.insist_on_walk();
            }
        }
        // A narrow window needs this room for the words.
        if (!narrow_ || more_ || check_.active()) {
            radius_rows(workspace_, state_.shape, {.whole = true, .adopts = shows_classic()});
            centre_row(workspace_, state_.shape);
        }
        load();
    }

    void mode_row() {
        if (highlighted_button("Practice", state_.quiz.has_value(), em(5.6F))) {
            toggle_practice();
        }
        tip("Hides the answers, and asks for each pixel or value in turn (P)");
        ImGui::SameLine();
        if (highlighted_button("Check my work", check_.active(), -em(5.7F))) {
            if (check_.active()) {
                check_.close();
            } else {
                check_.open();
            }
        }
        tip("Finds the mistake in your own pixels or step table");
        ImGui::SameLine();
        if (button(more_ ? "Less ▲###More" : "More ▼###More", -1)) {
            more_ = !more_;
        }
        if (more_) {
            show_more(workspace_, state_);
        }
    }

    void present() {
        // The buttons keep their room while they are hidden, so that nothing moves when they come.
        const float buttons = ImGui::GetFrameHeightWithSpacing();
        ImGui::BeginChild("slide", {0, -buttons});
        if (check_.active()) {
            check_.panel();
        } else {
            show_code_lines(state_, workspace_.editor);
            load();
            const float table_top = ImGui::GetCursorPosY() + em(7.6F);
            show_words(state_, true);
            const float top = std::max(table_top, ImGui::GetCursorPosY());
            if (ImGui::GetWindowHeight() - top >= em(5)) {
                ImGui::SetCursorPosY(top);
                show_table(state_);
            }
        }
        ImGui::EndChild();
        if (workspace_.controls_shown) {
            show_step_buttons(state_);
        }
    }

    StepState state_;
    WorkCheck check_;
    lesson::Quiz quiz_put_aside_; // while work is checked
    FigureExport export_{state_.stepper};
    /// The aside has no room for the words, so they change places with the formula.
    bool narrow_ = false;
    bool more_ = false;
    bool radii_given_ = false; // by a flag, or by a click on the picture in Draw
};

} // namespace

TabKind step_tab() {
    std::vector<lab::Option> options = step_options();
    for (lab::Option& option : WorkCheck::options()) {
        options.push_back(std::move(option));
    }
    return {.name = "step",
            .title = "Step",
            .key = 's',
            .options = std::move(options),
            .shortcuts = {{"← →, PgUp PgDn", "Go back and on; with Shift, by ten"},
                          {"Home  End", "The first and the last step"},
                          {"Space", "Play or pause"},
                          {"P", "Practise; Enter goes to the next question"},
                          {"Click the code", "Change a sign, a term or a test"}},
            .make = make_tab<StepTab>};
}

} // namespace ellipse::ui
