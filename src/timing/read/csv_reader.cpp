// The CSV layouts: ours, MangoHud's, and PresentMon's with its descendants.
#include "text/cells.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"
#include "timing/read/recording_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace ellipse::timing {
namespace {

using CsvRow = std::vector<std::string>;

/// A spreadsheet may pad a file with blank rows to its full height.
constexpr std::size_t sheet_rows = 1'048'576;

/// Files that look like captures and have no frame times, by a mark as text::plain_name spells it.
constexpr std::array<std::pair<std::string_view, std::string_view>, 3> lookalikes{
    {{"hardwaremonitoringlog",
      "this is an MSI Afterburner log, whose rows are readings of sensors and not frames; capture "
      "with PresentMon or CapFrameX"},
     {"0.1%minfps", "this is MangoHud's summary of a log; give the log itself, which has the same "
                    "name without _summary"},
     {"averagefps(application)",
      "this is OCAT's summary of its captures; give one of the OCAT-*.csv files beside it"}}};

bool is_blank(const std::string& cell) { return cell.empty(); }

struct CsvHeader {
    char separator;
    CsvRow names; // as text::plain_name spells them
    /// A frame's time is the sum of these: one column, or PresentMon 2.0's CPUBusy and CPUWait.
    CsvRow time_names;

    /// From 1; past the last if there is no such column.
    [[nodiscard]] std::size_t place_of(std::string_view name) const {
        return 1 + static_cast<std::size_t>(std::find(names.begin(), names.end(), name) -
                                            names.begin());
    }
    [[nodiscard]] bool has(std::string_view name) const { return place_of(name) <= names.size(); }
};

CsvHeader find_header(RecordingText& text) {
    static const std::array by_preference{CsvRow{"msbetweenpresents"}, CsvRow{"frametime"},
                                          CsvRow{"cpubusy", "cpuwait"}};
    for (std::string line; !(line = text::plain_name(text.next_line())).empty() || !text.ended();) {
        for (const auto& [mark, refusal] : lookalikes) {
            if (text::has(line, mark)) {
                text.format = mark;
                text.fail(refusal);
            }
        }
        for (const CsvRow& time_names : by_preference) {
            if (!text::has(line, time_names[0])) {
                continue;
            }
            for (const char separator : {',', ';', '\t', '|'}) {
                CsvRow names = text::split_cells(line, separator);
                // One cell fits every separator; a comma in its rows is then a decimal one.
                const char chosen = names.size() == 1 ? ';' : separator;
                names.erase(std::find_if_not(names.rbegin(), names.rend(), is_blank).base(),
                            names.end());
                if (CsvHeader header{chosen, names, time_names};
                    header.has(time_names.front()) && header.has(time_names.back())) {
                    return header;
                }
            }
        }
    }
    text.fail("the file ends with no header that has a frametime, FrameTime or MsBetweenPresents "
              "column, or CPUBusy and CPUWait");
}

/// The frames of each swap chain, by application, process and address.
using Streams = std::map<std::string, Recording>;

/// Intervals of different swap chains overlap in time, so pooled figures would mean nothing.
/// Windows's compositor presents whenever anything does, and is never what was being measured.
Recording busiest(Streams& streams, RecordingText& text) {
    const auto rank = [](const Streams::value_type& stream) {
        const std::string application = stream.first.substr(0, stream.first.find(' '));
        return std::pair(application != "dwm.exe" && application != "dwm",
                         stream.second.frame_ms.size());
    };
    const auto chosen =
        std::max_element(streams.begin(), streams.end(),
                         [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    if (streams.size() > 1) {
        const bool passed_over =
            std::any_of(streams.begin(), streams.end(), [&](const auto& other) {
                return rank(other).second > rank(*chosen).second;
            });
        text.warnings.push_back(fmt::format(
            "it mixes {} applications or swap chains; only the one with the most frames{} is "
            "counted: {}",
            streams.size(), passed_over ? ", apart from the desktop compositor," : "",
            text::quoted(chosen->first)));
    }
    return streams.empty() ? Recording() : std::move(chosen->second);
}

/// Watches a column's points and commas: a mark that groups thousands, taken for a decimal one,
/// would misread by 1000.
struct DecimalMarks {
    char mark = 0;
    bool is_decimal = false;
    std::size_t whole = 0;
    std::size_t doubtful = 0; // such as 1,250
    std::string first_doubt;

    /// The present row's number in this column.
    double read(std::string_view column, char grouping_mark, const RecordingText& text) {
        constexpr double largest = 1e16; // centuries of uptime, in microseconds
        const std::string_view cell = text.cell(column);
        const double value = text.required(column, cell, largest);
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
        return value;
    }

    void require_certain() const {
        if (!is_decimal && doubtful > 0) {
            throw std::runtime_error(first_doubt);
        }
    }
};

/// What a MangoHud log's other columns say about its frametime: the unit, whether the first frame
/// is one, and whether the rows are every frame.
struct MangoHudLog {
    static constexpr double microseconds_a_ms = 1000;
    /// A log may begin in the middle of a slow frame, but no machine starts in less than this.
    static constexpr double shortest_uptime_ms = 10'000;

    /// Of frametime in one millisecond; none until a row has an fps to tell.
    std::optional<double> unit;
    bool has_frame = false;
    bool has_uptime = false;
    std::optional<double> last_ms; // of elapsed
    std::size_t gaps = 0;          // from one row to the next
    std::size_t long_gaps = 0;     // that the row's frame does not fill
    double gaps_ms = 0;

    /// Versions up to 0.6.8 wrote microseconds. Fails if the rows before had the other unit.
    void take_unit(double frametime, double fps, const RecordingText& text) {
        const double product = frametime * fps;
        if (product == 0) {
            return;
        }
        unit = unit.value_or(product > 30'000 ? microseconds_a_ms : 1);
        // A spike may differ from a smoothed fps, but not by exactly the other unit.
        if (unit == 1 ? std::abs(product / 1e6 - 1) < 0.01 : product > 250 && product < 4000) {
            text.fail(
                fmt::format("frametime {} and fps {} are in another unit than the rows before",
                            frametime, fps));
        }
    }

    /// Whether the row is a frame.
    bool take_row(double frametime, RecordingText& text) {
        const std::optional<double> elapsed_ns = text.optional("elapsed");
        const double ms = frametime / unit.value_or(microseconds_a_ms);
        const double elapsed_ms = elapsed_ns.value_or(0) / 1e6;
        // With no frame before it, the first is timed from the clock's zero, when the machine
        // started. A sampled log repeats that value until the second frame ends.
        const bool like_uptime = !has_frame && ms > elapsed_ms + shortest_uptime_ms;
        if (like_uptime && !std::exchange(has_uptime, true)) {
            text.warnings.push_back(
                fmt::format("line {} gives a first frame of {:.0f} s", text.line(), ms / 1000) +
                (elapsed_ns
                     ? fmt::format(" in a log that is {:.1f} s old; that is the machine's "
                                   "uptime, and was left out",
                                   elapsed_ms / 1000)
                     : ", which was counted; it may be the machine's uptime, and there is no "
                       "elapsed column to tell"));
        }
        if (like_uptime && elapsed_ns) {
            return false;
        }
        has_frame = true;
        const std::optional<double> before =
            elapsed_ns ? std::exchange(last_ms, elapsed_ms) : std::nullopt;
        if (before && elapsed_ms >= *before) {
            ++gaps;
            long_gaps += elapsed_ms - *before > 1.5 * ms ? 1U : 0U;
            gaps_ms += elapsed_ms - *before;
        }
        return true;
    }

    /// Makes the times milliseconds, and gives the sample period if there is one.
    void finish(Recording& recording, RecordingText& text) const {
        for (double& ms : recording.frame_ms) {
            ms /= unit.value_or(1);
        }
        if (2 * long_gaps > gaps) {
            recording.sample_period_ms = gaps_ms / static_cast<double>(gaps);
            text.warnings.push_back(fmt::format(
                "its rows are samples, one every {:.0f} ms, and not every frame, so the tail "
                "figures (p99, max and the 1% low) understate slow frames; log with log_interval=0",
                recording.sample_period_ms));
        }
    }
};

class CsvReader {
public:
    explicit CsvReader(RecordingText& text) : text_(text) {}

    Recording read() {
        text_.format = is_ours_ ? "Ellipse Lab" : is_mangohud_ ? "MangoHud" : "PresentMon";
        text_.grouping_mark = grouping_mark_;
        for (const std::string& name : header_.names) {
            const bool needed = name == "fps" || name == header_.time_names.front() ||
                                name == header_.time_names.back();
            const auto [cell, is_new] = text_.cells.try_emplace(name);
            if (!is_new && needed) {
                text_.fail(fmt::format("it has two {} columns", name));
            }
            cells_.push_back(&cell->second);
        }
        for (std::string line; !(line = text_.next_line()).empty();) {
            read_row(line);
            if (text_.line() > last_frame_line_ + sheet_rows) {
                text_.fail("a million lines have had no frame, so this is not a recording");
            }
        }
        require_certain_unit();
        Recording recording = busiest(streams_, text_);
        mangohud_.finish(recording, text_);
        return recording;
    }

private:
    void read_row(const std::string& line) {
        if (line.find_first_not_of(std::string{header_.separator, ' ', '\n'}) ==
            std::string::npos) {
            return;
        }
        CsvRow row = text::split_cells(line, header_.separator);
        const bool in_quotes = std::count(line.begin(), line.end(), '"') % 2 != 0;
        if (!in_quotes && std::all_of(row.begin(), row.end(), is_blank)) {
            return;
        }
        if (!line.ends_with('\n') && (in_quotes || is_cut_off(row))) {
            text_.warnings.push_back(
                fmt::format("line {} is cut off, and was left out", text_.line()));
            return;
        }
        if (in_quotes) {
            text_.fail("a quote is not closed; a value cannot hold a line break");
        }
        check_width(row);
        ++rows_;
        row.resize(header_.names.size());
        for (std::size_t i = row.size(); i-- > 0;) { // so the first of two with one name counts
            *cells_[i] = std::move(row[i]);
        }
        if (const std::optional<double> time = time_in_row()) {
            add_frame(*time);
        }
    }

    /// OCAT and CapFrameX describe the machine in the last columns, and fill them in the first row
    /// at most. From the second on, a row of another width is damaged.
    void check_width(const CsvRow& row) {
        if (rows_ < 2 && !is_mangohud_ && row.size() >= least_width_) {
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
    [[nodiscard]] bool is_cut_off(const CsvRow& row) const {
        if (row.size() != width_) {
            return row.size() < width_;
        }
        const std::string& column = header_.names[width_ - 1];
        const std::string& last = row.back();
        const std::string_view above = text_.cell(column);
        if (width_ == least_width_) {
            return text::lower_case(last) == "n" ||
                   (!text::number_in(last) && text::number_in(last + '0')); // as in 1.5e
        }
        if (column == "elapsed") {
            return text_.grouped(last) < text_.grouped(above);
        }
        if (column == "path") {
            return last != above && above.starts_with(last);
        }
        // A spreadsheet pads OCAT's later rows with empty cells.
        return last.empty() && !above.empty() && (rows_ > 1 || is_mangohud_);
    }

    /// In the file's unit. None if the row is not a frame.
    [[nodiscard]] std::optional<double> time_in_row() {
        double time = 0;
        for (const std::string& name : header_.time_names) {
            if (const std::string word = text::lower_case(text_.cell(name));
                !is_mangohud_ && (word == "na" || word == "#n/a")) {
                return std::nullopt;
            }
            time += time_marks_.read(name, grouping_mark_, text_);
        }
        if (time_marks_.is_decimal) {
            text_.grouping_mark = time_marks_.mark == '.' ? ',' : '.';
        }
        if (is_mangohud_) {
            mangohud_.take_unit(time, fps_marks_.read("fps", grouping_mark_, text_), text_);
            // Ours has every frame, and no uptime.
            if (!is_ours_ && !mangohud_.take_row(time, text_)) {
                return std::nullopt;
            }
        }
        if (time > longest_frame_ms * mangohud_.unit.value_or(1)) {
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
            if (const std::string part = text::lower_case(text_.cell(name)); !part.empty()) {
                stream += (stream.empty() ? "" : " ") + part;
            }
        }
        streams_[stream].add(text_.frame(time));
        last_frame_line_ = text_.line();
        text_.allow(64 * sheet_rows);
    }

    void require_certain_unit() const {
        if (mangohud_.unit) {
            if (time_marks_.mark == 0) {
                fps_marks_.require_certain(); // 1,250 fps or 1.25 decides the unit of a whole 800
            }
        } else if (header_.time_names[0] == "frametime" && !header_.has("application") &&
                   first_long_line_ != 0) {
            throw std::runtime_error(fmt::format(
                "line {}: frametime may be in microseconds, and there is no fps to tell",
                first_long_line_));
        } else if (time_marks_.whole > time_marks_.doubtful) {
            time_marks_.require_certain();
        }
    }

    RecordingText& text_;
    const CsvHeader header_ = find_header(text_);
    const bool is_ours_ = header_.has("rasterms");
    /// Ours have MangoHud's layout too.
    const bool is_mangohud_ = header_.time_names[0] == "frametime" && header_.has("fps");
    /// As far as the header tells.
    const char grouping_mark_ = header_.separator == ';' && header_.names.size() > 1 ? '.' : ',';
    /// How many cells a row needs to hold its time.
    const std::size_t least_width_ = std::max(header_.place_of(header_.time_names.front()),
                                              header_.place_of(header_.time_names.back()));

    std::size_t width_ = header_.names.size(); // of a whole row
    std::vector<std::string*> cells_;          // the text's, by column
    std::size_t rows_ = 0;
    std::size_t last_frame_line_ = text_.line();
    std::size_t first_long_line_ = 0; // with a time over 1000
    DecimalMarks time_marks_;
    DecimalMarks fps_marks_;
    MangoHudLog mangohud_;
    Streams streams_;
};

} // namespace

Recording read_csv(RecordingText& text) { return CsvReader(text).read(); }

} // namespace ellipse::timing
