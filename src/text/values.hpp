// Values as people type and paste them, in flags and in the window's fields, in every locale.
//
// Spaces, quotes and brackets around a value are passed over, typeset signs and full-width
// characters count as their keyboard forms, and letter case never matters. A `parse_` function
// throws std::invalid_argument for a bad value, naming the option, what it takes and what it got.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::text {

/// What may follow a number: "12 px", or "45°", "45 deg" and "45 degrees".
enum class Unit : std::uint8_t { pixels, degrees };

/// Any number. NaN and infinities pass through, for the caller's range check to refuse.
[[nodiscard]] double parse_number(std::string_view option, std::string_view text,
                                  Unit unit = Unit::pixels);

[[nodiscard]] std::int64_t parse_integer(std::string_view option, std::string_view text,
                                         std::int64_t low, std::int64_t high);

/// Two numbers, as in 3,4 or (3, 4) or 3 4. `form` names them for the message: "X,Y".
[[nodiscard]] std::array<double, 2> parse_pair(std::string_view option, std::string_view form,
                                               std::string_view text, Unit unit = Unit::pixels);

/// Width and height, as in 32x20 or 32 × 20.
[[nodiscard]] std::array<int, 2> parse_size(std::string_view option, std::string_view text,
                                            int largest);

/// The index of one of the names, which are in lower case.
[[nodiscard]] std::size_t parse_choice(std::string_view option, std::string_view text,
                                       std::span<const std::string_view> names);

/// Whether a field for one number has been given two, as a pair or as a size, so that it can fill
/// its neighbour too. 7,5 does not count, since it may be a decimal comma.
[[nodiscard]] bool holds_two_numbers(std::string_view text);

/// Those two numbers.
[[nodiscard]] std::array<double, 2> parse_two(std::string_view option, std::string_view text,
                                              Unit unit = Unit::pixels);

// The parts from which readers of other values are made.

/// In lower case and keyboard characters, without what surrounds it.
[[nodiscard]] std::string bare_value(std::string_view text);

/// Whole numbers, parted as a pair's are; none if any part is something else.
[[nodiscard]] std::vector<std::int64_t> read_integers(std::string_view text);

/// "; did you mean --rx?", with the names that are fewest slips of the hand from the word, or
/// nothing if none is close. Leading hyphens do not count.
[[nodiscard]] std::string suggestion(std::string_view word,
                                     std::span<const std::string_view> names);

/// Throws "OPTION must be RULE, not "TEXT"".
[[noreturn]] void refuse_value(std::string_view option, std::string_view rule,
                               std::string_view text);

} // namespace ellipse::text
