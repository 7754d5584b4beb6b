#include "lesson/read/tokens.hpp"

#include "text/numbers.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <utility>

namespace ellipse::checker {
namespace {

/// The ASCII for what typeset tables have in its place; otherwise the character itself.
char32_t plain_form(char32_t c) {
    constexpr std::u32string_view typeset = U"│┃║₊ₖᵢ→⇒≤≥×“”";
    constexpr std::u32string_view plain = U"|||+ki>><>*\"\"";
    static_assert(typeset.size() == plain.size());
    // East Asian keyboards type a wide form of each.
    if (c >= U'！' && c <= U'～') {
        return c - U'！' + U'!';
    }
    if (c >= U'₀' && c <= U'₉') {
        return c - U'₀' + U'0';
    }
    const std::size_t at = typeset.find(c);
    const bool draws_box = c >= U'─' && c <= U'╿';
    return at != std::u32string_view::npos ? plain[at] : draws_box ? U'-' : c;
}

std::string plain_line(std::string_view line) {
    line.remove_suffix(line.ends_with('\n') ? 1 : 0);
    constexpr char escape = '\x1b';
    if (std::none_of(line.begin(), line.end(),
                     [](unsigned char c) { return c > 127 || c == escape; })) {
        return text::lower_case(line);
    }
    const std::string with_signs = text::keyboard_form(line);
    std::string plain;
    for (std::string_view rest = with_signs; !rest.empty();) {
        if (rest.starts_with("\x1b[")) {
            rest.remove_prefix(
                std::min(rest.find_first_not_of("0123456789;?", 2), rest.size() - 1) + 1);
        } else {
            text::append_character(plain, plain_form(text::take_character(rest)));
        }
    }
    return text::lower_case(plain);
}

bool is_in_word(char c) { return is_letter(c) || is_digit(c) || c == '_'; }

bool begins_digits(std::string_view text) {
    text.remove_prefix(text.starts_with('.') ? 1 : 0);
    return !text.empty() && is_digit(text.front());
}

Token::Kind kind_of(char c) {
    switch (c) {
    case '(':
    case '[':
    case '{': return Token::Kind::open;
    case ')':
    case ']':
    case '}': return Token::Kind::close;
    case ',':
    case ';':
    case '|':
    case '&':
    case '\t': return Token::Kind::separator;
    case '=':
    case ':': return Token::Kind::naming;
    case '"':
    case '\'': return Token::Kind::quote;
    default: return Token::Kind::sign;
    }
}

/// Removes one token. Straight after a value, a + or - is an operator and not a number's sign.
Token take_token(std::string_view& rest, bool after_value) {
    const char* const start = rest.data();
    Token token{{}, std::numeric_limits<double>::quiet_NaN(), 0, 0, Token::Kind::word, 0};
    const bool has_sign = !after_value && (rest[0] == '-' || rest[0] == '+');
    const auto goes_on = [&] {
        return !rest.empty() && (is_in_word(rest[0]) || begins_digits(rest));
    };
    if (begins_digits(rest.substr(has_sign ? 1 : 0))) {
        rest.remove_prefix(rest[0] == '+' ? 1 : 0);
        token.value = text::take_double(rest).value_or(0);
        token.kind = goes_on() ? Token::Kind::word : Token::Kind::number;
    } else if (!is_in_word(rest[0])) {
        token.kind = kind_of(rest[0]);
        rest.remove_prefix(1);
    }
    while (token.kind == Token::Kind::word && goes_on()) {
        rest.remove_prefix(1);
    }
    token.text = {start, rest.data()};
    for (const std::string_view name : {"nan", "inf", "infinity", "null", "none", "undefined"}) {
        token.kind = token.text == name ? Token::Kind::number : token.kind;
    }
    token.value =
        token.text.starts_with("inf") ? std::numeric_limits<double>::infinity() : token.value;
    return token;
}

void tokenize(TextLine& line) {
    constexpr int tab_width = 8;
    constexpr std::size_t most_tokens = 12'000'000;
    line.tokens.clear();
    int column = 0;
    bool in_numpy_type = false;
    for (std::string_view rest = line.text;;) {
        const std::size_t spaces = rest.find_first_not_of(' ');
        if (spaces == std::string_view::npos) {
            return;
        }
        rest.remove_prefix(spaces);
        // NumPy prints 3 as np.int64(3).
        if (rest.starts_with("np.") && has(rest.substr(0, 12), "(")) {
            rest.remove_prefix(rest.find('(') + 1);
            in_numpy_type = true;
            continue;
        }
        const char before = rest.data() == line.text.data() ? ' ' : *(rest.data() - 1);
        Token token = take_token(rest, is_in_word(before) || before == ')');
        token.spaces_before = static_cast<std::uint8_t>(std::min<std::size_t>(spaces, 2));
        token.column = column + static_cast<int>(spaces);
        token.width =
            token.is('\t')
                ? tab_width - token.column % tab_width
                : static_cast<int>(std::count_if(token.text.begin(), token.text.end(),
                                                 [](unsigned char c) { return c >> 6 != 2; }));
        column = token.column + token.width;
        if (!(token.is(')') && std::exchange(in_numpy_type, false))) {
            line.tokens.push_back(token);
        }
        if (line.tokens.size() > most_tokens) {
            throw std::runtime_error(line.complaint("is too long; print each pixel on a line"));
        }
    }
}

/// The last bracket of the text, or `before` if it has none.
char last_bracket(std::string_view text, char before) {
    const auto found = std::find_if(text.rbegin(), text.rend(), [](char c) {
        return kind_of(c) == Token::Kind::open || kind_of(c) == Token::Kind::close;
    });
    return found == text.rend() ? before : *found;
}

} // namespace

std::string_view text_of(Tokens tokens) {
    return tokens.empty() ? std::string_view()
                          : std::string_view(tokens.front().text.data(),
                                             tokens.back().text.data() + tokens.back().text.size());
}

std::string TextLine::complaint(std::string_view cause) const {
    std::string spaced = text.substr(0, 400);
    std::replace(spaced.begin(), spaced.end(), '\t', ' ');
    return fmt::format("line {}: {} {}", number, text::quoted(spaced), cause);
}

Tokenizer::Tokenizer(text::DecodedText::Source source)
    : text_(std::move(source), largest_file,
            "the file goes on past 64 MB, which is the most that can be checked") {}

const TextLine* Tokenizer::next() {
    line_.number = lines_read_ + 1;
    line_.text.clear();
    // Only so many lines with words are joined, in case the bracket is never closed.
    int worded_lines = 0;
    for (char bracket = '['; (bracket == '[' || bracket == '{') && worded_lines < 12;) {
        const std::string raw = text_.next_line(2 * largest_file);
        if (raw.empty()) {
            break;
        }
        const std::string plain = plain_line(raw);
        const bool first = ++lines_read_ == line_.number;
        line_.text.append(first ? "" : " ").append(first ? plain : text::trimmed(plain));
        bracket = last_bracket(plain, first ? ' ' : bracket);
        worded_lines +=
            bracket != ' ' && std::any_of(plain.begin(), plain.end(), is_letter) ? 1 : 0;
    }
    tokenize(line_);
    return lines_read_ < line_.number ? nullptr : &line_;
}

std::optional<Pixel> pixel_of(glm::dvec2 pair) {
    const auto fits = [](double v) {
        return std::abs(v) <= std::numeric_limits<int>::max() && v == std::trunc(v);
    };
    return fits(pair.x) && fits(pair.y) ? std::optional(Pixel(pair)) : std::nullopt;
}

std::string not_a_pixel(glm::dvec2 pair) {
    return fmt::format("has {}, {}, but a pixel is two whole numbers that fit 32 bits", pair.x,
                       pair.y);
}

} // namespace ellipse::checker
