#include "lesson/read/work.hpp"

#include "lesson/read/reading.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <utility>

namespace ellipse::checker {
namespace {

/// So many pairs in one style were printed by a loop.
constexpr std::size_t common = 3;

/// Of styles and doubtful lines. Prose has a new one in every line.
constexpr std::size_t most_kept = 1000;

constexpr std::size_t most_number_lines = 100'000;

const std::string header_advice =
    "print x and y alone, or name the columns in a header such as k,p,x,y";

void refuse_if(bool fault, const std::string& complaint) {
    if (fault) {
        throw std::runtime_error(complaint);
    }
}

void require_sound(const Reading& reading) {
    refuse_if(!reading.complaint.empty(), reading.complaint);
}

/// The same count of numbers on each line, of which just one pair of columns makes a walk.
std::optional<Reading> read_columns(const std::vector<TextLine>& lines,
                                    std::size_t wordless_lines) {
    if (lines.size() < common || 2 * lines.size() <= wordless_lines) {
        return std::nullopt;
    }
    std::vector<std::vector<Token>> rows;
    std::size_t count = std::numeric_limits<std::size_t>::max();
    bool even = lines.size() == wordless_lines;
    for (const TextLine& line : lines) {
        count = std::min(count, rows.emplace_back(numbers_in(line.text)).size());
        even = even && rows.back().size() == rows.front().size();
    }
    // Whether from each line to the next the column changes by no less and no more than this.
    const auto moves_by = [&](std::size_t column, double least, double most) {
        const auto leaves = [&](const auto& a, const auto& b) {
            const double change = b[column].value - a[column].value;
            return !(change >= least && change <= most);
        };
        return std::adjacent_find(rows.begin(), rows.end(), leaves) == rows.end();
    };
    const auto rises = [&](std::size_t i) { return moves_by(i, 0, 1) && !moves_by(i, 0, 0); };
    const auto falls = [&](std::size_t i) { return moves_by(i, -1, 0) && !moves_by(i, 0, 0); };
    std::vector<std::size_t> walks;
    std::vector<std::size_t> leaping;
    for (std::size_t i = 0; i < count; ++i) {
        if (i + 1 < count && ((rises(i) && falls(i + 1)) || (falls(i) && rises(i + 1)))) {
            walks.push_back(i);
        }
        // A count only goes up by one, or starts again.
        if (!moves_by(i, -1e300, 1)) {
            leaping.push_back(i);
        }
    }
    const bool counted = moves_by(0, 1, 1);
    const bool mirror_images = leaping.empty() && count % 2 == 0;
    if (mirror_images || !even || walks.size() != 1) {
        refuse_if(counted && !leaping.empty(),
                  "it looks like a step table without a header; " + header_advice);
        return std::nullopt;
    }
    // Of the values in a table, only p is ever negative.
    std::erase_if(leaping, [&, several = leaping.size() > 1](std::size_t i) {
        return several && std::none_of(rows.begin(), rows.end(),
                                       [&](const auto& row) { return row[i].value < 0; });
    });
    const std::size_t x = walks[0];
    const std::size_t p = leaping.size() == 1 ? leaping[0] : count;
    Reading reading{{p < count ? Work::Form::table : Work::Form::pixels}};
    reading.numbered = counted;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        reading.add(lines[i], {rows[i][x].value, rows[i][x + 1].value},
                    p < count ? lesson::read_value(rows[i][p].text) : std::nullopt);
    }
    for (std::size_t i = counted ? 1 : 0; i < count; ++i) {
        if (i != x && i != x + 1 && i != p) {
            reading.unread.push_back(fmt::format("column {}", i + 1));
        }
    }
    return reading;
}

/// All the xs in one list, and all the ys in another.
Reading read_lists(const TextLine& x_list, const TextLine& y_list) {
    const std::vector<Token> xs = numbers_in(x_list.text);
    const std::vector<Token> ys = numbers_in(y_list.text);
    refuse_if(
        xs.size() != ys.size(),
        fmt::format("line {}: it lists {} values of x but {} of y; print each pixel as a pair",
                    x_list.number, xs.size(), ys.size()));
    Reading reading;
    for (std::size_t i = 0; i < xs.size(); ++i) {
        reading.add(x_list, {xs[i].value, ys[i].value});
    }
    reading.lines.push_back(y_list.number);
    return reading;
}

/// Gathers the work from lines that are under no header, among prompts and headings.
///
/// A program prints its pixels in a loop, so they share a style: the same word before each, or
/// none. A pair in a style of its own, such as "centre (0, 0)" or "Start: (0, 6)", is doubtful.
class FreeLines {
public:
    void take(const TextLine& line, const Phrase& phrase) {
        characters_ += line.text.size();
        const bool may_answer =
            prompt_line_ == line.number - 1 && !phrase.has_words && phrase.numbers <= 4;
        prompt_line_ = phrase.open_prompt ? line.number : -1;
        for (std::size_t i = 0; i < phrase.lists.size() && lists_.size() < 3; ++i) {
            lists_.push_back({{}, phrase.lists[i], line.number});
        }
        if (!phrase.has_words && !may_answer) {
            take_numbers(line, phrase);
        }
        if (phrase.half_a_pixel && !may_answer && halves_.size() < most_kept) {
            halves_.push_back(line);
        }
        for (const Phrase::Pair& pair : phrase.pairs) {
            const std::string style = style_of(phrase, pair.label);
            if (may_answer) {
                answers_.add(line, pair.value);
            } else if (styles_.size() < most_kept || styles_.contains(style)) {
                add(styles_[style], line, phrase, pair.value);
            }
        }
        take_p(line, phrase);
    }

    /// The reading that says the most. `table` has the pixels that were under a header.
    Reading choose(std::string_view text, Reading table) {
        // The rows of a grid in 0 and 1 would also pass for pairs.
        if (std::optional<Reading> grid = read_grid(text, true)) {
            return std::move(*grid);
        }
        // A value on one line may belong to a pixel on another, or to none.
        if (lone_working_ && (has_lone_pixels_ || steps_.pairs < common)) {
            throw std::runtime_error(lone_working_->complaint(
                "is working in prose, which cannot be read with certainty; set the steps out under "
                "a header such as k,p,x,y"));
        }
        if (steps_.pairs >= common) {
            return std::move(steps_);
        }
        if (std::optional<Reading> columns = read_columns(number_lines_, wordless_lines_)) {
            return std::move(*columns);
        }
        if (lists_.size() == 2) {
            return read_lists(lists_[0], lists_[1]);
        }
        Reading pixels = with_pixels(std::move(table));
        std::optional<Reading> grid = pixels.pairs < common ? read_grid(text, false) : std::nullopt;
        return std::move(grid ? *grid : pixels);
    }

    [[nodiscard]] std::size_t characters() const { return characters_; }

private:
    static constexpr const char* bare_style = " ";
    static constexpr const char* marked_style = "(";

    /// Q1 and Q2 are the same style.
    static std::string style_of(const Phrase& phrase, std::string_view label) {
        std::string letters(label.substr(0, 15));
        std::erase_if(letters, [](char c) { return !is_letter(c); });
        return !label.empty() ? letters : phrase.bare ? bare_style : marked_style;
    }

    static void add(Reading& reading, const TextLine& line, const Phrase& phrase, glm::dvec2 pair) {
        reading.add(line, pair, phrase.p);
        for (const std::string_view name : phrase.other_names) {
            reading.leave_unread("the values of", name);
        }
    }

    void take_numbers(const TextLine& line, const Phrase& phrase) {
        if (phrase.odd_run && !odd_run_) {
            odd_run_ = line;
        }
        wordless_lines_ += phrase.numbers > 1 ? 1U : 0U;
        if (phrase.bare && phrase.pairs.size() == 2 && phrase.pairs[0].value.y == 0 &&
            phrase.pairs[1].value.y == 0) {
            ++decimal_comma_lines_;
        }
        if (phrase.numbers > 2 && phrase.numbers <= 12 && phrase.loose() > 0 &&
            number_lines_.size() <= most_number_lines) {
            number_lines_.push_back(line);
        }
    }

    /// Lines such as "p = -332 at (1, 6)" are the rows of a table.
    void take_p(const TextLine& line, const Phrase& phrase) {
        names_p_ = names_p_ || phrase.names_p;
        if (phrase.names_p && phrase.pairs.size() == 1) {
            add(steps_, line, phrase, phrase.pairs[0].value);
            if (!phrase.p) {
                steps_.complain(line, "does not end its working with a value of p");
            }
            return;
        }
        has_lone_pixels_ = has_lone_pixels_ || (!phrase.pairs.empty() && phrase.has_words);
        if (phrase.works_p && !lone_working_) {
            lone_working_ = line;
        }
    }

    [[nodiscard]] bool is_certain(const std::string& style, const Reading& reading) const {
        const bool unlabelled = style == bare_style || style == marked_style;
        const std::vector<int>& lines = reading.lines;
        if (reading.pairs >= common) {
            return true;
        }
        bool any_common = false;
        bool starts_later = lines.empty();
        for (const auto& [name, other] : styles_) {
            if (other.pairs >= common) {
                any_common = true;
                starts_later = starts_later || (!other.lines.empty() && other.lines[0] <= lines[0]);
            }
        }
        // A few bare numbers above the list are what was typed in.
        return any_common ? unlabelled && starts_later
                          : unlabelled || (!lines.empty() && lines.front() != lines.back());
    }

    /// Adds the pixels of every style.
    [[nodiscard]] Reading with_pixels(Reading all) const {
        if (odd_run_) {
            all.complain(*odd_run_, "has numbers that do not pair off; " + header_advice);
        } else if (wordless_lines_ >= common && decimal_comma_lines_ == wordless_lines_) {
            all.complaint = "each line may be one pixel with decimal commas, or two with y = 0; "
                            "write the coordinates without decimals";
        }
        const auto doubt = [&](const Reading& reading) {
            for (std::size_t i = 0; i < reading.pixels.size(); ++i) {
                all.doubtful.push_back({reading.pixels[i], reading.lines[i]});
            }
        };
        doubt(answers_);
        int first = std::numeric_limits<int>::max();
        int last = 0;
        for (const auto& [style, reading] : styles_) {
            if (!is_certain(style, reading)) {
                doubt(reading);
                continue;
            }
            all.pairs += reading.pairs;
            all.complaint = all.complaint.empty() ? reading.complaint : all.complaint;
            for (const std::string_view name : reading.unread_names) {
                all.leave_unread("the values of", name);
            }
            for (std::size_t i = 0; i < reading.pixels.size(); ++i) {
                all.pixels.push_back(reading.pixels[i]);
                all.lines.push_back(reading.lines[i]);
                first = std::min(first, reading.lines[i]);
                last = std::max(last, reading.lines[i]);
            }
        }
        // A number alone may be a count of the pixels, so it is a fault only in among them.
        for (const TextLine& line : halves_) {
            const int reach = tokens_of(line.text).size() == 1 ? 0 : 1;
            if (line.number + reach >= first && line.number - reach <= last) {
                all.complain(line, "has only one number of a pixel");
            }
        }
        if (names_p_) {
            all.unread.emplace_back(
                "the values of p, since they are not each on a line with one pixel");
        }
        return all;
    }

    std::map<std::string, Reading> styles_;
    Reading answers_; // on the line after a prompt
    Reading steps_{{Work::Form::table}};
    std::vector<TextLine> lists_; // the first three
    std::vector<TextLine> number_lines_;
    std::vector<TextLine> halves_;         // of pixels, perhaps
    std::optional<TextLine> odd_run_;      // the first
    std::optional<TextLine> lone_working_; // the first p that is worked out with no pixel
    int prompt_line_ = -1;
    bool names_p_ = false;
    bool has_lone_pixels_ = false;
    std::size_t characters_ = 0;
    std::size_t wordless_lines_ = 0;
    std::size_t decimal_comma_lines_ = 0; // such as 3,0;4,0
};

/// Dots and nothing else, as from NumPy and pandas, or Node's "... 23 more items".
bool is_elision(std::string_view line) {
    return has(line, "...") && (line.find_first_not_of(" \t.,|") == std::string_view::npos ||
                                (text::trimmed(line).starts_with("... ") && has(line, " more ")));
}

} // namespace

void Reading::add(const TextLine& line, glm::dvec2 pair, const std::optional<WrittenValue>& p) {
    const auto fits = [](double v) {
        return std::abs(v) <= std::numeric_limits<int>::max() && v == std::trunc(v);
    };
    ++pairs;
    if (fits(pair.x) && fits(pair.y)) {
        lines.push_back(line.number);
        if (form == Form::table) {
            rows.push_back({Pixel(pair), line.number, p});
        } else {
            pixels.emplace_back(pair);
        }
    } else if (complaint.empty()) {
        complaint = line.complaint(fmt::format(
            "has {}, {}, but a pixel is two whole numbers that fit 32 bits", pair.x, pair.y));
    }
}

void Reading::complain(const TextLine& line, std::string_view cause) {
    if (complaint.empty()) {
        complaint = line.complaint(cause);
    }
}

void Reading::leave_unread(std::string_view what, std::string_view name) {
    if (unread_names.size() < most_names && unread_names.insert(name).second) {
        unread.push_back(fmt::format("{} {}", what, text::quoted(name)));
    }
}

Work read_work(text::DecodedText::Source source) {
    const std::string text = plain_text([&source, first = true]() mutable {
        const std::string_view bytes = source();
        refuse_other_file(std::exchange(first, false) ? bytes : "");
        return bytes;
    });
    refuse_if(text.empty(), "it is empty");
    FreeLines free;
    Reading reading =
        read_table(text, [&](const auto& line, const auto& phrase) { free.take(line, phrase); });
    if (reading.form != Work::Form::table) {
        refuse_source_code(text);
        require_sound(reading);
        reading = free.choose(text, std::move(reading));
        require_sound(reading);
        refuse_if(
            reading.lines.empty(),
            "it has no pixels such as (3, 4), no grid of # and ., and no table under a header "
            "such as k,p,x,y");
        // Any long text has a few pairs of numbers in it by chance.
        refuse_if(reading.form != Work::Form::grid && free.characters() > 500 + 400 * reading.pairs,
                  "too little of it looks like pixels to judge it; give only what your program "
                  "prints, or your table");
    }
    require_sound(reading);
    reading.passed_over = {false};
    for (TextLine line{text}; line.advance();) {
        reading.passed_over.push_back(line.says_anything());
        if (!reading.elision && reading.form != Work::Form::grid && is_elision(line.text)) {
            reading.elision = line.number;
        }
    }
    for (const int line : reading.lines) {
        reading.passed_over[static_cast<std::size_t>(line)] = false;
    }
    return std::move(static_cast<Work&>(reading));
}

} // namespace ellipse::checker
