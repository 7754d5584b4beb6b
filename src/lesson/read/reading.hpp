// The ways to read a plain text, among which `read_work` chooses.
#pragma once

#include "lesson/read/phrase.hpp"
#include "lesson/read/work.hpp"

#include <functional>
#include <set>

namespace ellipse::checker {

/// The work that some of the lines would be. What is wrong with them matters only if it is chosen.
struct Reading : Work {
    std::vector<int> lines{}; ///< of each pixel or row, and of any headers
    std::size_t pairs = 0;    ///< with those that are no pixel
    std::string complaint{};  ///< the first
    std::set<std::string_view> unread_names{};

    /// Adds a pixel, or in a table a row.
    void add(const TextLine& line, glm::dvec2 pair, const std::optional<WrittenValue>& p = {});
    void complain(const TextLine& line, std::string_view cause);
    /// As in ("the column", "dx"). Each name is listed once.
    void leave_unread(std::string_view what, std::string_view name);
};

/// The rows under headers: those with p if there are any, and otherwise the pixels. Every other
/// line that says anything goes to `take_other`.
[[nodiscard]] Reading
read_table(std::string_view text,
           const std::function<void(const TextLine&, const Phrase&)>& take_other);

/// A picture drawn in characters: the longest block of lines that hold nothing else. If asked, only
/// one drawn in 0 and 1. Throws std::runtime_error if it is too large.
[[nodiscard]] std::optional<Reading> read_grid(std::string_view text, bool only_bits);

// What students hand in that is not their program's output. Each throws with what to give instead.

void refuse_other_file(std::string_view first_bytes);
void refuse_source_code(std::string_view text);

} // namespace ellipse::checker
