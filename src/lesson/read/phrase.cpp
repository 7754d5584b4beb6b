#include "lesson/read/phrase.hpp"

#include "text/numbers.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <span>
#include <stdexcept>
#include <utility>

namespace ellipse::checker {
namespace {

constexpr std::size_t most_tokens = 12'000'000;
constexpr std::string_view separators = ",;|&\t";
constexpr std::string_view quotes = "\"'";

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

bool is_in_word(char c) { return is_letter(c) || is_digit(c) || c == '_'; }

bool begins_digits(std::string_view text) {
    text.remove_prefix(text.starts_with('.') ? 1 : 0);
    return !text.empty() && is_digit(text.front());
}

/// Removes one token. Straight after a value, a + or - is an operator and not a number's sign.
Token take_token(std::string_view& rest, char before) {
    const char* const start = rest.data();
    Token token{{}, std::numeric_limits<double>::quiet_NaN(), Token::Kind::word, before == ' '};
    const bool has_sign =
        (rest[0] == '-' || rest[0] == '+') && !is_in_word(before) && before != ')';
    const auto goes_on = [&] {
        return !rest.empty() && (is_in_word(rest[0]) || begins_digits(rest));
    };
    if (begins_digits(rest.substr(has_sign ? 1 : 0))) {
        rest.remove_prefix(rest[0] == '+' ? 1 : 0);
        token.value = text::take_double(rest).value_or(0);
        token.kind = goes_on() ? Token::Kind::word : Token::Kind::number;
    } else if (!is_in_word(rest[0])) {
        token.kind = Token::Kind::sign;
        rest.remove_prefix(1);
    }
    while (token.kind == Token::Kind::word && goes_on()) {
        rest.remove_prefix(1);
    }
    token.text = {start, rest.data()};
    if (token.kind == Token::Kind::word &&
        is_among(token.text, {"nan", "inf", "infinity", "null", "none", "undefined"})) {
        token.kind = Token::Kind::number;
        token.value = token.text[0] == 'i' ? std::numeric_limits<double>::infinity() : token.value;
    }
    return token;
}

/// p or d, with any region and step after it: p, d2, p1k, p_10.
bool is_name_of_p(std::string_view word) {
    return word == "decision" || word == "parameter" ||
           ((word.starts_with('p') || word.starts_with('d')) &&
            word.find_first_not_of("0123456789k_", 1) == std::string_view::npos);
}

/// Numbers gather in a run until a word, a bracket or a colon ends it, and then they pair off.
class PhraseReader {
public:
    explicit PhraseReader(std::span<const Token> line) : line_(line) {}

    Phrase read() {
        bool has_separator = false;
        for (; at_ < line_.size(); ++at_) {
            const Token& token = line_[at_];
            if (token.kind == Token::Kind::number) {
                take_number(token);
            } else if (token.kind == Token::Kind::word) {
                take_word(token.text);
            } else if (token.is(separators)) {
                has_separator = true;
                name_ = token.is("\t") ? name_ : "";
            } else if (!token.is(quotes)) {
                end_run(opened_ && token.is(")]}"));
                opened_ = token.is("([{") ? std::optional(at_) : std::nullopt;
                name_ = token.is("=:") ? name_ : "";
            }
        }
        end_run(false);
        phrase_.half_a_pixel = phrase_.half_a_pixel && phrase_.numbers == 1 && line_.size() <= 8 &&
                               (has_separator || !phrase_.has_words);
        return std::move(phrase_);
    }

private:
    /// Whether there is a token at this place, and it is one of these characters.
    [[nodiscard]] bool is(std::size_t place, std::string_view signs) const {
        return place < line_.size() && line_[place].is(signs);
    }

    /// From the token at `first` to the one before `end`.
    [[nodiscard]] std::string_view text_of(std::size_t first, std::size_t end) const {
        return first == end
                   ? std::string_view()
                   : std::string_view(line_[first].text.data(),
                                      line_[end - 1].text.data() + line_[end - 1].text.size());
    }

    void take_number(const Token& number) {
        const auto ends_cell = [&](std::size_t place) {
            return place >= line_.size() || is(place, separators) || is(place, "()[]{}");
        };
        phrase_.half_a_pixel = ++phrase_.numbers == 1 && ends_cell(at_ - 1) && ends_cell(at_ + 1);
        phrase_.open_prompt = false;
        const std::string_view name = std::exchange(name_, {});
        if (name == "x" || name == "y") {
            named_[name == "x" ? 0 : 1] = number.value;
        } else if (!name.empty() && is(at_ - 1, "=") &&
                   !is_among(name, {"k", "i", "step", "region"}) &&
                   phrase_.other_names.size() < most_names) {
            phrase_.other_names.push_back(name);
        }
        if (named_[0] && named_[1]) {
            end_run(false);
            add_pair({*named_[0], *named_[1]}, true);
            named_ = {};
        } else if (name != "k" && (number.after_space || !is(at_ - 1, "+"))) {
            run_.push_back(number.value);
        }
    }

    void take_word(std::string_view word) {
        end_run(false);
        name_ = word;
        if (word == "x" || word == "y") {
            return;
        }
        label_ = word;
        phrase_.has_words = true;
        phrase_.open_prompt =
            phrase_.open_prompt || is_among(word, {"enter", "input", "type", "give", "radii",
                                                   "radius", "rx", "ry", "centre", "center"});
        if (is_name_of_p(word)) {
            take_p();
        }
    }

    /// Takes "p = -44 + 252 = 208" up to its result, and then whatever it is compared with.
    void take_p() {
        std::size_t first = at_ + 1;
        while (is(first, quotes)) {
            ++first;
        }
        const bool equation = is(first, "=");
        first += is(first, "=:") ? 1U : 0U;
        if (first == line_.size() || (!equation && line_[first].kind != Token::Kind::number)) {
            return;
        }
        const std::size_t end = equation ? end_of_working(first) : first + 1;
        std::size_t result = end;
        while (result > first && !is(result - 1, "=")) {
            --result;
        }
        std::size_t last = std::min(result + 1, end);
        last += last + 1 < end && is(last, "/") ? 2U : 0U;
        // An operator after it means that the working has no result.
        const bool unfinished = last + 1 < end && is(last, "+-*/^");
        if (!std::exchange(phrase_.names_p, true)) {
            phrase_.works_p = result > first || unfinished;
            phrase_.p = unfinished ? std::nullopt : lesson::read_value(text_of(result, last));
        }
        phrase_.numbers += 1;
        at_ = (phrase_.p ? last : end) - 1;
        name_ = {};
    }

    /// Working ends at a separator, a comparison or an arrow, or where a word follows a value.
    [[nodiscard]] std::size_t end_of_working(std::size_t first) const {
        int depth = 0;
        for (std::size_t i = first; i < line_.size(); ++i) {
            const Token& token = line_[i];
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            const bool next_name = token.kind == Token::Kind::word && token.after_space &&
                                   (line_[i - 1].kind == Token::Kind::number || is(i - 1, ")]}")) &&
                                   token.text[0] >= 'a';
            const bool arrow = token.is("=-") && is(i + 1, ">") && !line_[i + 1].after_space;
            if (next_name || arrow || depth < 0 || token.is(":<>") ||
                (depth == 0 && token.is(separators))) {
                return i;
            }
        }
        return line_.size();
    }

    void end_run(bool bracketed) {
        const std::size_t length = run_.size();
        if (bracketed && length > 2 && is(at_, "]")) {
            phrase_.lists.push_back(text_of(opened_.value_or(0), at_ + 1));
        }
        phrase_.odd_run = phrase_.odd_run || (length > 2 && length % 2 == 1);
        for (std::size_t i = 0; length % 2 == 0 && i < length; i += 2) {
            add_pair({run_[i], run_[i + 1]}, bracketed);
        }
        run_.clear();
        opened_.reset();
    }

    void add_pair(glm::dvec2 pair, bool marked) {
        if (marked && std::exchange(phrase_.bare, false)) {
            phrase_.pairs.clear();
        }
        if (marked || phrase_.bare) {
            phrase_.pairs.push_back({pair, label_});
        }
    }

    std::span<const Token> line_;
    Phrase phrase_;
    std::size_t at_ = 0;
    std::vector<double> run_;
    std::optional<std::size_t> opened_; // the bracket that the run began with
    std::string_view label_;
    std::string_view name_;                      // of the next number, if one comes at once
    std::array<std::optional<double>, 2> named_; // an x or a y that awaits the other
};

} // namespace

std::vector<Token> tokens_of(std::string_view text) {
    std::vector<Token> tokens;
    tokens.reserve(16);
    for (char before = ' '; !text.empty() && tokens.size() <= most_tokens;
         before = *(text.data() - 1)) {
        if (text[0] == ' ') {
            text.remove_prefix(1);
        } else {
            tokens.push_back(take_token(text, before));
        }
    }
    return tokens;
}

std::vector<Token> numbers_in(std::string_view text) {
    std::vector<Token> tokens = tokens_of(text);
    return {tokens.begin(), std::remove_if(tokens.begin(), tokens.end(), [](const Token& token) {
                return token.kind != Token::Kind::number;
            })};
}

Phrase read_phrase(const TextLine& line) {
    const std::vector<Token> tokens = tokens_of(line.text);
    if (tokens.size() > most_tokens) {
        throw std::runtime_error(line.complaint("is too long; print each pixel on a line"));
    }
    return PhraseReader(tokens).read();
}

} // namespace ellipse::checker
