// What one line says by itself, with no header to go by: its pairs of numbers, and its value of p.
#pragma once

#include "lesson/read/lines.hpp"
#include "lesson/written_value.hpp"

#include <glm/vec2.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

namespace ellipse::checker {

struct Token {
    enum class Kind : std::uint8_t {
        number, ///< nan and null are numbers too, since they stand where one should
        word,   ///< it may begin with digits, as 2ry does
        sign    ///< any other character
    };

    std::string_view text;
    double value;
    Kind kind;
    bool after_space;

    /// Whether it is one of these characters.
    [[nodiscard]] bool is(std::string_view signs) const {
        return text.size() == 1 && std::count(signs.begin(), signs.end(), text[0]) > 0;
    }
};

[[nodiscard]] std::vector<Token> tokens_of(std::string_view text);
[[nodiscard]] std::vector<Token> numbers_in(std::string_view text);

/// Of values that are not read. A verdict could not list more.
inline constexpr std::size_t most_names = 100;

/// Its views are into the line.
struct Phrase {
    struct Pair {
        glm::dvec2 value;
        std::string_view label; ///< the last word before it, other than x and y
    };

    /// Those in brackets or named x and y. A line that has none of them gives its bare pairs.
    std::vector<Pair> pairs;
    /// Three or more numbers in square brackets.
    std::vector<std::string_view> lists;
    /// The names of other values, as dx is in dx = 72.
    std::vector<std::string_view> other_names;
    std::optional<lesson::WrittenValue> p;

    bool bare = true;
    bool names_p = false;   ///< whether or not its value could be read
    bool works_p = false;   ///< as p = 1 - 10 = -9 does
    bool has_words = false; ///< other than x and y
    std::size_t numbers = 0;
    /// Three or more numbers stand together that do not pair off.
    bool odd_run = false;
    /// It is one number in a cell of its own, as in "9", "9,abc", "n/a,9" or "(9, )".
    bool half_a_pixel = false;
    /// It asks for a value and ends, so that the next line may be the answer.
    bool open_prompt = false;

    /// How many of its numbers are not in brackets or named as a pair.
    [[nodiscard]] std::size_t loose() const { return numbers - (bare ? 0 : 2 * pairs.size()); }
};

/// Throws std::runtime_error if the line is too long.
[[nodiscard]] Phrase read_phrase(const TextLine& line);

} // namespace ellipse::checker
