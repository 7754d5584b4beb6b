#include "ui/step/state.hpp"

#include "lesson/commentary.hpp"
#include "lesson/faults.hpp"
#include "ui/kit/fields.hpp"
#include "ui/kit/imgui_version.hpp"
#include "ui/kit/widgets.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

namespace ellipse::ui {
namespace {

/// The rule in small type, and its numbers under it.
void show_working(const lesson::Working& working) {
    sentence(working.rule, theme::muted, Font::small);
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() - em(0.15F));
    sentence(working.numbers);
}

void show_decision(const lesson::Commentary& text, const lesson::Step& step) {
    card(fmt::to_string(fmt::join(text.tests, "\n")), text.reason,
         output::region_color(step.region), theme::ink);
}

void show_fault(const lesson::Recipe& walk, const lesson::Moment& moment) {
    if (const std::optional<lesson::StepFault> fault = lesson::fault_at(walk, moment)) {
        card(fault->title, fault->what + " " + fault->why, theme::danger, theme::danger);
    }
}

void show_judgement(const lesson::Judgement& judgement) {
    using enum lesson::Judgement::Result;
    const Color color = judgement.result == right ? theme::success : theme::danger;
    card(judgement.result == right   ? "✓ Right"
         : judgement.result == wrong ? "✗ Not right"
                                     : "Not a number",
         judgement.why, color, color);
}

void show_commentary(const StepState& state, const lesson::Moment& moment) {
    const lesson::Recipe& walk = state.stepper.recipe();
    const lesson::Commentary text = explain(walk, moment);
    if (!text.start.empty()) {
        sentence(text.start);
    }
    if (text.first_value) {
        show_working(*text.first_value);
    }
    show_decision(text, moment.step);
    show_fault(walk, moment);
    if (const std::optional<glm::ivec2> centre = state.centre_to_add()) {
        gap();
        show_working(
            {"Plotted at (x + cx, y + cy)",
             fmt::format("{} + {} = {}", lesson::point(moment.step.to), lesson::point(*centre),
                         lesson::point(moment.step.to + *centre))});
    }
    if (text.next_value) {
        gap();
        show_working(*text.next_value);
    }
    gap();
    show_working(text.loop_test);
}

/// It can be clicked and edited too.
void answer_field(StepState& state, lesson::Quiz& quiz) {
    TypedAnswer& answer = state.answer();
    // A field that has the keyboard keeps its own text, so each question gets a new one.
    ImGui::PushID(answer.step);
    live_field("answer", answer.text, -em(6));
    const bool entered = std::exchange(answer.handed_in, false) ||
                         (ImGui::IsItemDeactivated() && imgui::enter_is_down());
    ImGui::PopID();
    if (entered && !answer.text.empty()) {
        quiz.type(state.stepper, answer.text);
        const lesson::Judgement* const judgement = quiz.judgement(state.stepper);
        if (judgement == nullptr || judgement->result != lesson::Judgement::Result::unreadable) {
            answer.text.clear();
        }
    }
}

void show_practice(StepState& state, lesson::Quiz& quiz, const lesson::Moment& moment) {
    const lesson::Stepper& stepper = state.stepper;
    if (state.asking()) {
        const std::string name = lesson::value_name(stepper.recipe(), moment.step);
        sentence(fmt::format("The {} is at {}. Click the next pixel, or work out {} and type it.",
                             is_changed(stepper.recipe()) ? "changed code" : "walk",
                             lesson::point(moment.step.from), name));
        ImGui::AlignTextToFramePadding();
        plain_text(name + " =");
        ImGui::SameLine();
        answer_field(state, quiz);
        ImGui::SameLine();
        if (button("Show me", -1)) {
            quiz.show_answer(stepper);
        }
    } else if (highlighted_button(moment.after ? "Next question" : "Start again", true, -1)) {
        if (!moment.after) {
            quiz = {};
        }
        state.stepper.go_to(moment.after ? stepper.index() + 1 : 0);
        return;
    }

    if (const lesson::Judgement* judgement = quiz.judgement(stepper)) {
        show_judgement(*judgement);
    } else if (!state.asking()) {
        show_decision(explain(stepper.recipe(), moment), moment.step);
    }
    if (!state.asking()) {
        show_fault(stepper.recipe(), moment);
    }
    if (const lesson::Quiz::Score score = quiz.score(stepper); score.answered > 0) {
        note(fmt::format("{} of {} right at the first try", score.right, score.answered));
    }
}

} // namespace

void show_formula(StepState& state) {
    gap();
    ImGui::AlignTextToFramePadding();
    headline("The function");
    if (ImGui::GetContentRegionAvail().x >= em(16)) {
        column(1, 2);
    }
    checkbox("Show its sign", state.sign);
    tip("F is negative inside the curve, zero on it and positive outside. Point at a pixel for its "
        "value.");
    show_working(formula(state.stepper.recipe(), state.stepper.radii()));
}

void show_words(StepState& state, bool brief) {
    const lesson::Recipe& walk = state.stepper.recipe();
    const std::optional<lesson::Moment> moment = state.stepper.moment();
    if (!moment) {
        sentence(lesson::without_steps(state.stepper.radii()));
    } else if (state.quiz) {
        show_practice(state, *state.quiz, *moment);
    } else if (!brief) {
        show_commentary(state, *moment);
    } else {
        const lesson::Commentary text = explain(walk, *moment);
        headline(text.heading);
        show_decision(text, moment->step);
        if (const auto fault = lesson::fault_at(walk, *moment)) {
            sentence(fault->what, theme::danger);
        }
    }
}

bool type_answer(StepState& state, char32_t character) {
    constexpr std::u32string_view opening = U"-−.0123456789";
    constexpr std::u32string_view going_on = U"+,/=*() ";
    const bool opens = opening.find(character) != std::u32string_view::npos;
    if (opens && !state.asking()) {
        state.move_by(1); // after an answer, typing begins the next one
    }
    std::string& text = state.answer().text;
    const bool takes =
        opens || (!text.empty() && going_on.find(character) != std::u32string_view::npos);
    if (takes && state.asking()) {
        text += character == U'−' ? '-' : static_cast<char>(character);
    }
    return takes;
}

} // namespace ellipse::ui
