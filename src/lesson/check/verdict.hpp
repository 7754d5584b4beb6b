// Judges a student's work. A cause is found by running a program that has it and comparing the
// output, never by how the work looks.
#pragma once

#include "lesson/check/further_runs.hpp"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace ellipse::checker {

enum class Grade : std::uint8_t {
    right,     ///< a walk or a sound variant gives the work
    different, ///< none does, but it is a closed outline that reaches its box, within ½ of the
               ///< curve
    wrong
};

struct LineRange {
    int first;
    int last;
};

struct Verdict {
    Task task;
    Grade grade = Grade::wrong;
    std::vector<Algorithm> matches;
    /// The right program that `comparison` is with: one that matches, the one behind the first
    /// explanation, or the nearest.
    StudentProgram program;
    Alignment alignment;
    Comparison comparison;
    /// The step of the comparison's departure, unless that is at the starting pixel.
    std::optional<lesson::Moment> first_wrong;

    /// Up to three programs that give exactly the work, the simplest first.
    std::vector<StudentProgram> explanations;
    WaysToTell ways_to_tell;
    /// The familiar mistakes that each give it. If none does, each two that together do.
    std::vector<StudentProgram> causes;
    std::vector<std::array<std::string_view, 2>> pairs_of_causes;
    bool cut_short = false;

    /// Another ellipse, which the work is more like.
    std::optional<Task> likely_task;
    bool right_for_likely_task = false;
    std::optional<StudentProgram> fits_likely_task;

    std::vector<FurtherRun> further_runs;

    std::vector<std::string> columns;
    std::vector<std::string> unchecked;
    std::vector<LineRange> passed_over;
    std::optional<int> elision; ///< the work's, if pixels are missing

    [[nodiscard]] bool correct() const { return grade == Grade::right; }
};

/// The names of the program's faults, each once. Empty if any has no name.
[[nodiscard]] std::vector<std::string_view> causes_of(const StudentProgram& program);

/// The parts that differ from the nearest right walk.
[[nodiscard]] lesson::Parts faulty_parts(const StudentProgram& program);

/// Throws std::invalid_argument if the task's walk cannot take its radii.
[[nodiscard]] Verdict judge(const Work& work, const Task& task);

} // namespace ellipse::checker
