// A text as lines, freed of what differs between terminals, editors and typesetters.
#pragma once

#include "text/decoded_text.hpp"
#include "text/strings.hpp"

#include <string>
#include <string_view>

namespace ellipse::checker {

using text::has;
using text::is_digit;

/// Letters, and every character that is not ASCII.
[[nodiscard]] constexpr bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) > 127;
}

/// In lower case, without a terminal's colours or typeset signs. A list that is spread over several
/// lines, as in indented JSON, is all on the first of them. Throws std::runtime_error if it is not
/// text, or is too large.
[[nodiscard]] std::string plain_text(text::DecodedText::Source source);

/// A cursor over such a text: `for (TextLine line{text}; line.advance();)`.
struct TextLine {
    std::string_view rest;
    std::string_view text{}; ///< without its line break
    int number = 0;

    bool advance();
    /// Whether there is more to it than spaces, separators and rules.
    [[nodiscard]] bool says_anything() const;
    /// With its input piped, a program's prompts share a line with the first that it prints. This
    /// is what follows them, or else the whole line.
    [[nodiscard]] std::string_view after_prompts() const;
    /// line 3: "0 6 1" and then the cause.
    [[nodiscard]] std::string complaint(std::string_view cause) const;
};

} // namespace ellipse::checker
