// The rows of the CSV layouts: ours, MangoHud's, and PresentMon's with its descendants.
#include "text/cells.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"
#include "timing/read/frame_cells.hpp"
#include "timing/read/mangohud_log.hpp"
#include "timing/read/table_header.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <stdexcept>
#include <utility>

namespace ellipse::timing {
namespace {

/// A spreadsheet may pad a file with blank rows to its full height.
constexpr std::size_t sheet_rows = 1'048'576;

bool is_blank(const std::string& cell) { return cell.empty(); }

bool is_missing(const std::string& cell) {
    const std::string word = text::lower_case(cell);
    return word == "na" || word == "#n/a";
}

/// Takes the line's break off, and says whether it had one.
bool take_break(std::string& line) {
    const bool ended = line.ends_with('\n');
    line.resize(line.size() - (ended ? 1 : 0));
    return ended;
}

/// The frames of each swap chain, by application, process and address.
using Streams = std::map<std::string, Recording>;

/// Intervals of different swap chains overlap in time, so pooled figures would mean nothing.
/// Windows's compositor presents whenever anything does, and is never what was being measured.
Recording busiest(Streams& streams) {
    const auto rank = [](const Streams::value_type& stream) {
        const std::string application = stream.first.substr(0, stream.first.find(' '));
        return std::pair(application != "dwm.exe" && application != "dwm",
                         stream.second.frame_ms.size());
    };
    const auto chosen =
        std::max_element(streams.begin(), streams.end(),
                         [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    Recording& recording = chosen->second;
    if (streams.size() > 1) {
        const bool passed_over = std::any_of(streams.begin(), streams.end(), [&](const auto& s) {
            return s.second.frame_ms.size() > recording.frame_ms.size();
        });
        recording.warnings.push_back(fmt::format(
            "it mixes {} applications or swap chains; only the one with the most frames{} is "
            "counted: {}",
            streams.size(), passed_over ? ", apart from the desktop compositor," : "",
            text::quoted(chosen->first)));
    }
    return std::move(recording);
}

/// Watches a column's points and commas: a mark that groups thousands, taken for a decimal one,
/// would misread by 1000.
struct DecimalMarks {
    char mark = 0;
    bool is_decimal = false;
    std::size_t whole = 0;
    std::size_t doubtful = 0; // such as 1,250
    std::string first_doubt;

    void add(const std::string& cell, char grouping_mark, const text::DecodedText& text) {
        const text::WrittenNumber number = text::read_written(cell).value_or(text::WrittenNumber{});
        if (number.decimal_mark == 0) {
            ++whole;
        } else if (std::exchange(mark, number.decimal_mark) ==
                   (number.decimal_mark == '.' ? ',' : '.')) {
            text.fail(fmt::format("{} has another decimal mark than the rows before",
                                  text::quoted(cell)));
        } else if (mark != grouping_mark || !number.may_be_thousands) {
            is_decimal = true;
        } else if (doubtful++ == 0) {
            first_doubt = fmt::format("line {}: {} may be a decimal or thousands; save the file "
                                      "without digit grouping",
                                      text.line(), text::quoted(cell));
        }
    }

    void require_certain() const {
        if (!is_decimal && doubtful > 0) {
            throw std::runtime_error(first_doubt);
        }
    }
};

class TableReader {
public:
    TableReader(text::DecodedText& text, TableHeader header)
        : text_(text), header_(std::move(header)), width_(header_.names.size()),
          cells_(text, [this](const std::string& name) { return header_.cell(row_, name); }) {
        cells_.grouping_mark = header_.grouping_mark();
    }

    Recording read() {
        for (std::string line; !(line = text_.next_line()).empty();) {
            const bool ended = take_break(line);
            read_row(line, ended);
            if (++lines_without_frame_ > sheet_rows) {
                text_.fail("a million lines have had no frame, so this is not a recording");
            }
        }
        return finish();
    }

private:
    void read_row(const std::string& line, bool ended) {
        if (line.find_first_not_of(std::string{header_.separator, ' '}) == std::string::npos) {
            return;
        }
        Cells row = text::split_cells(line, header_.separator);
        const bool in_quotes = std::count(line.begin(), line.end(), '"') % 2 != 0;
        if (!in_quotes && std::all_of(row.begin(), row.end(), is_blank)) {
            return;
        }
        if (!ended && (in_quotes || is_cut_off(row))) {
            cut_off_line_ = text_.line();
            return;
        }
        if (in_quotes) {
            text_.fail("a quote is not closed; a value cannot hold a line break");
        }
        check_width(row);
        ++rows_;
        row_ = std::move(row);
        if (const std::optional<double> time = time_in_row()) {
            add_frame(*time);
        }
    }

    /// OCAT and CapFrameX describe the machine in the last columns, and fill them in the first row
    /// at most. From the second on, a row of another width is damaged.
    void check_width(const Cells& row) {
        if (rows_ < 2 && !header_.is_mangohud() && row.size() >= header_.least_width()) {
            width_ = std::min(width_, row.size());
        }
        if (row.size() < width_ ||
            !std::all_of(row.begin() + static_cast<std::ptrdiff_t>(width_), row.end(), is_blank)) {
            text_.fail(
                fmt::format("it has {}, but the {} has {}", text::counted(row.size(), "value"),
                            width_ == header_.names.size() ? "header" : "row before", width_));
        }
    }

    /// A last line without its break may be whole, since spreadsheets save it so.
    [[nodiscard]] bool is_cut_off(const Cells& row) const {
        if (row.size() != width_) {
            return row.size() < width_;
        }
        const std::size_t last = width_ - 1;
        if (width_ == header_.least_width()) {
            const std::string word = text::lower_case(row[last]);
            return word == "n" ||
                   (!text::number_in(word) && text::number_in(word + '0')); // as in 1.5e
        }
        if (row_.empty()) {
            return false;
        }
        if (header_.names[last] == "elapsed") {
            return cells_.grouped(row[last]) < cells_.grouped(row_[last]);
        }
        if (header_.names[last] == "path") {
            return row[last].size() < row_[last].size() && row_[last].starts_with(row[last]);
        }
        // A spreadsheet pads OCAT's later rows with empty cells.
        return row[last].empty() && !row_[last].empty() && (rows_ > 1 || header_.is_mangohud());
    }

    /// In the file's unit. None if the row is not a frame.
    [[nodiscard]] std::optional<double> time_in_row() {
        const auto take = [&](const std::string& name, DecimalMarks& marks) {
            constexpr double largest = 1e16; // centuries of uptime, in microseconds
            const std::string cell = header_.cell(row_, name);
            const double value = cells_.required(name, cell, largest);
            marks.add(cell, header_.grouping_mark(), text_);
            return value;
        };
        double time = 0;
        for (const std::string& name : header_.time_names) {
            if (!header_.is_mangohud() && is_missing(header_.cell(row_, name))) {
                return std::nullopt;
            }
            time += take(name, time_marks_);
        }
        if (time_marks_.is_decimal) {
            cells_.grouping_mark = time_marks_.mark == '.' ? ',' : '.';
        }
        if (header_.is_mangohud()) {
            mangohud_.take_unit(time, take("fps", fps_marks_), text_);
            // Ours has every frame, and no uptime.
            if (!header_.is_ours() && !mangohud_.add(time, cells_.optional("elapsed"), text_)) {
                return std::nullopt;
            }
        }
        if (time > longest_frame_ms * mangohud_.unit().value_or(1)) {
            text_.fail(fmt::format("{} is {}, which is over a day", header_.time_names[0], time));
        }
        return time;
    }

    void add_frame(double time) {
        if (time > 1000 && first_long_line_ == 0) {
            first_long_line_ = text_.line();
        }
        std::string stream;
        for (const char* name : {"application", "processid", "swapchainaddress"}) {
            if (const std::string part = text::lower_case(header_.cell(row_, name));
                !part.empty()) {
                stream += (stream.empty() ? "" : " ") + part;
            }
        }
        cells_.add_frame(streams_[stream], time);
        lines_without_frame_ = 0;
        text_.allow(64 * sheet_rows);
    }

    Recording finish() {
        if (!mangohud_.unit()) {
            if (header_.time_names[0] == "frametime" && !header_.has("application") &&
                first_long_line_ != 0) {
                throw std::runtime_error(fmt::format(
                    "line {}: frametime may be in microseconds, and there is no fps to tell",
                    first_long_line_));
            }
            if (time_marks_.whole > time_marks_.doubtful) {
                time_marks_.require_certain();
            }
        } else if (time_marks_.mark == 0) {
            fps_marks_.require_certain(); // 1,250 fps or 1.25 decides the unit of a whole 800
        }
        if (streams_.empty()) {
            return {};
        }
        Recording recording = busiest(streams_);
        recording.format = header_.format();
        for (double& ms : recording.frame_ms) {
            ms /= mangohud_.unit().value_or(1);
        }
        mangohud_.finish(recording);
        cells_.add_warnings(recording);
        if (cut_off_line_ != 0) {
            recording.warnings.push_back(
                fmt::format("line {} is cut off, and was left out", cut_off_line_));
        }
        return recording;
    }

    text::DecodedText& text_;
    TableHeader header_;
    std::size_t width_; // of a whole row
    std::size_t rows_ = 0;
    Cells row_; // the latest whole one
    std::size_t lines_without_frame_ = 0;
    std::size_t first_long_line_ = 0; // with a time over 1000
    std::size_t cut_off_line_ = 0;
    DecimalMarks time_marks_;
    DecimalMarks fps_marks_;
    FrameCells cells_;
    MangoHudLog mangohud_;
    Streams streams_;
};

} // namespace

Recording parse_table(text::DecodedText& text) {
    for (std::string line; !(line = text.next_line()).empty();) {
        take_break(line);
        if (std::optional<TableHeader> header = header_in(line, text)) {
            return TableReader(text, std::move(*header)).read();
        }
    }
    text.fail("the file ends with no header that has a frametime, FrameTime or MsBetweenPresents "
              "column, or CPUBusy and CPUWait");
}

} // namespace ellipse::timing
