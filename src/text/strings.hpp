// Strings, which are all UTF-8: what people type, tidied for reading, and the pieces of messages.
// Nothing depends on the locale.
#pragma once

#include <concepts>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace ellipse::text {

inline constexpr char32_t replacement_character = 0xfffd;

/// Removes the first character of `text`, which must not be empty. A byte that begins no valid
/// character is removed alone, and gives the replacement character.
[[nodiscard]] char32_t take_character(std::string_view& text);

/// It must be a character, so not half of a surrogate pair.
void append_character(std::string& text, char32_t character);

[[nodiscard]] constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

[[nodiscard]] constexpr bool has(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// In double quotes, for a message: at most 60 characters and then "...", with ? for whatever is
/// not valid UTF-8 or could disturb a terminal. Call it as text::quoted, or std::quoted is found.
[[nodiscard]] std::string quoted(std::string_view text);

/// As `quoted`, followed by the name of each character that is not printable ASCII:
/// "32х20" (with Cyrillic letter U+0445). For text that should be ASCII, so not for file names.
[[nodiscard]] std::string quoted_and_spelled(std::string_view text);

/// "pixel" or "pixels". `irregular` is for words that do not just gain an s, such as "frames are".
template <std::integral Count>
[[nodiscard]] std::string plural(Count count, std::string_view noun,
                                 std::string_view irregular = {}) {
    return count == 1          ? std::string(noun)
           : irregular.empty() ? std::string(noun) + 's'
                               : std::string(irregular);
}

/// "1 pixel" or "2 pixels".
template <std::integral Count>
[[nodiscard]] std::string counted(Count count, std::string_view noun,
                                  std::string_view irregular = {}) {
    return std::to_string(count) + ' ' + plural(count, noun, irregular);
}

/// With `to` in the place of each `from`, which must not be empty.
[[nodiscard]] std::string replaced(std::string_view text, std::string_view from,
                                   std::string_view to);

/// "a, b and c".
[[nodiscard]] std::string listed(const std::vector<std::string>& items);

/// Safe as the text of an element.
[[nodiscard]] std::string escaped_xml(std::string_view text);

/// Without the spaces, no-break spaces, tabs and line breaks at either end.
[[nodiscard]] std::string_view trimmed(std::string_view text);

/// A file's name as it was typed, without the quotes that a file manager puts round it.
[[nodiscard]] std::filesystem::path path_typed(std::string_view typed);

/// Only A to Z change.
[[nodiscard]] std::string lower_case(std::string_view text);

/// With an English keyboard's characters for typeset dashes, spaces, quotation marks and ×, and for
/// full-width ones. Characters of no width are dropped.
[[nodiscard]] std::string keyboard_form(std::string_view text);

} // namespace ellipse::text
