#include "lesson/read/lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace ellipse::checker {
namespace {

/// The ASCII for what typeset tables have in its place; otherwise the character itself.
char32_t untypeset(char32_t c) {
    constexpr std::u32string_view typeset = U"│┃║₊ₖᵢ→⇒≤≥₀₁₂₃₄₅₆₇₈₉";
    constexpr std::u32string_view plain = U"|||+ki>><>0123456789";
    static_assert(typeset.size() == plain.size());
    const std::size_t at = typeset.find(c);
    const bool draws_box = c >= U'─' && c <= U'╿';
    return at != std::u32string_view::npos ? plain[at] : draws_box ? U'-' : c;
}

std::string plain_line(std::string_view raw) {
    std::string line = text::lower_case(text::keyboard_form(raw.substr(0, raw.find('\n'))));
    const auto is_odd = [](unsigned char c) { return c > 127 || c == '\x1b'; };
    if (std::none_of(line.begin(), line.end(), is_odd) && !has(line, "np.")) {
        return line;
    }
    std::string plain;
    bool in_numpy_type = false; // NumPy prints 3 as np.int64(3)
    for (std::string_view rest = line; !rest.empty();) {
        if (rest.starts_with("\x1b[")) {
            rest.remove_prefix(
                std::min(rest.find_first_not_of("0123456789;?", 2), rest.size() - 1) + 1);
        } else if (rest.starts_with("np.") && has(rest.substr(0, 12), "(")) {
            rest.remove_prefix(rest.find('(') + 1);
            in_numpy_type = true;
        } else if (const char32_t c = text::take_character(rest);
                   c != ')' || !std::exchange(in_numpy_type, false)) {
            text::append_character(plain, untypeset(c));
        }
    }
    return plain;
}

} // namespace

std::string plain_text(text::DecodedText::Source source) {
    constexpr std::size_t largest_file = 64 * text::megabyte;
    text::DecodedText decoded(std::move(source), largest_file,
                              "the file goes on past 64 MB, which is the most that can be checked");
    std::string all;
    std::size_t joined = 0;
    int worded = 0; // only so many lines with words are joined, in case the list is never closed
    for (std::string raw; !(raw = decoded.next_line(2 * largest_file)).empty();) {
        const std::string line = plain_line(raw);
        const std::size_t bracket = line.find_last_of("()[]{}");
        const bool in_list = bracket == std::string::npos
                                 ? joined > 0
                                 : line[bracket] == '[' || line[bracket] == '{';
        all += joined++ == 0 ? line : ' ' + std::string(text::trimmed(line));
        if (!in_list || (std::any_of(line.begin(), line.end(), is_letter) && ++worded == 12)) {
            all.append(std::exchange(joined, 0), '\n');
            worded = 0;
        }
    }
    all.append(joined, '\n');
    return all;
}

bool TextLine::advance() {
    const std::size_t end = rest.find('\n');
    text = rest.substr(0, end);
    rest.remove_prefix(std::min(text.size() + 1, rest.size()));
    ++number;
    return end != std::string_view::npos;
}

bool TextLine::says_anything() const {
    return text.find_first_not_of(" \t,;|\"-=+:[]{}") != std::string_view::npos;
}

std::string_view TextLine::after_prompts() const {
    const std::size_t end = text.find_last_of(":?") + 1;
    return text.substr(end > 0 && text.substr(end).starts_with(' ') ? end + 1 : end);
}

std::string TextLine::complaint(std::string_view cause) const {
    return fmt::format("line {}: {} {}", number,
                       text::quoted(text::replaced(text.substr(0, 400), "\t", " ")), cause);
}

} // namespace ellipse::checker
