// A student's answers to the steps of a walk, and why each is right or wrong.
#pragma once

#include "lesson/stepper.hpp"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace ellipse::lesson {

struct Judgement {
    enum class Result : std::uint8_t { right, wrong, unreadable };
    Result result;
    std::string why;
    /// To say in its place while the question stays open. Empty if `why` gives nothing away.
    std::string hint{};
};

/// Of a pixel picked as the step's.
[[nodiscard]] Judgement judge_pixel(const Recipe& recipe, const Moment& moment, glm::ivec2 pixel);

/// Of the value of the step's first test, written in any way that `read_value` reads. A wrong one
/// that a common slip would give is told which.
[[nodiscard]] Judgement judge_value(const Recipe& recipe, const Moment& moment,
                                    std::string_view typed);

/// Progress through one walk. Each call names the stepper, whose current step is the question; with
/// another walk or other radii, the quiz starts afresh.
class Quiz {
public:
    struct Score {
        int answered = 0;
        int right = 0; ///< at the first try
    };

    /// A right answer shows the step. A wrong one gets a hint at first, and the next time the whole
    /// reason, which shows the step too. An answer to a step that is shown already is ignored.
    void pick(const Stepper& stepper, glm::ivec2 pixel);
    void type(const Stepper& stepper, std::string_view value);
    /// Giving up scores nothing, then or later, but is not counted as an answer.
    void show_answer(const Stepper& stepper);

    [[nodiscard]] bool answer_is_shown(const Stepper& stepper) const {
        return find(stepper, stepper.index()).shown;
    }
    /// Of the latest answer to this step; null if it has none.
    [[nodiscard]] const Judgement* judgement(const Stepper& stepper) const;
    [[nodiscard]] Score score(const Stepper& stepper) const;

private:
    struct Question {
        std::optional<Judgement> latest;
        std::optional<bool> right_at_first;
        bool hinted = false;
        bool shown = false;
    };

    [[nodiscard]] const Question& find(const Stepper& stepper, int index) const;
    Question& question(const Stepper& stepper);
    void record(const Stepper& stepper, Judgement judgement);

    Recipe recipe_;
    Radii radii_;
    std::map<int, Question> steps_;
};

} // namespace ellipse::lesson
