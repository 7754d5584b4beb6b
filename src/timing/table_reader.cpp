// The CSV layouts: ours, MangoHud's and PresentMon's.
#include "timing/reader.hpp"
#include "timing/table_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <stdexcept>
#include <utility>

namespace ellipse::timing {
namespace {

using Cells = std::vector<std::string>;

bool is_blank(const std::string& cell) { return cell.empty(); }

class TableReader {
public:
    /// `ended` says whether the line had its line break.
    void read(std::string_view line, bool ended) {
        ++line_;
        if (header_.empty()) {
            find_header(line);
            return;
        }
        const Cells cells = split_cells(line, separator_);
        if (std::all_of(cells.begin(), cells.end(), is_blank)) {
            return;
        }
        if (!ended && is_cut_off(cells)) {
            recording_.warnings.push_back(
                fmt::format("line {} is cut off, and was left out", line_));
            return;
        }
        if (cells.size() < header_.size() ||
            !std::all_of(cells.begin() + std::ssize(header_), cells.end(), is_blank)) {
            fail(fmt::format("it has {} values, but the header has {}", cells.size(),
                             header_.size()));
        }
        add_frame(cells);
        last_row_ = cells;
    }

    Recording finish() {
        if (header_.empty()) {
            throw std::runtime_error(
                fmt::format("none of its {} lines is a header with a frametime, FrameTime or "
                            "MsBetweenPresents column",
                            line_));
        }
        const auto over_a_second = [](double ms) { return ms > 1000; };
        if (time_name_ == "frametime" && unit_ == 0 && !columns_.contains("application") &&
            std::any_of(recording_.frame_ms.begin(), recording_.frame_ms.end(), over_a_second)) {
            throw std::runtime_error(
                "its frametime may be in microseconds, and it has no fps column to tell");
        }
        if (streams_.size() > 1) {
            recording_.warnings.push_back(
                fmt::format("it mixes {} applications or swap chains, and all are counted "
                            "together; filter it to one",
                            streams_.size()));
        }
        if (const std::string* style = cell(last_row_, "style"),
            *count = cell(last_row_, "ellipses");
            style != nullptr && count != nullptr) {
            recording_.drawn = printable(*count + " x " + *style);
        }
        return std::move(recording_);
    }

private:
    [[noreturn]] void fail(const std::string& cause) const {
        throw std::runtime_error(fmt::format("line {}: {}", line_, cause));
    }

    void find_header(std::string_view line) {
        const std::string lower = lower_case(std::string(line));
        for (const char separator : {',', ';', '\t', '|'}) {
            Cells cells = split_cells(lower, separator);
            // A line of one cell fits every separator; a comma in its rows is then a decimal one.
            for (const char* name : {"msbetweenpresents", "frametime"}) {
                if (std::count(cells.begin(), cells.end(), name) > 1) {
                    fail(fmt::format("it has two {} columns", name));
                }
                if (header_.empty() && std::find(cells.begin(), cells.end(), name) != cells.end()) {
                    separator_ = cells.size() == 1 ? ';' : separator;
                    time_name_ = name;
                    cells.erase(std::find_if_not(cells.rbegin(), cells.rend(), is_blank).base(),
                                cells.end());
                    header_ = cells;
                }
            }
        }
        for (std::size_t i = 0; i < header_.size(); ++i) {
            columns_.emplace(header_[i], i);
        }
        recording_.format = columns_.contains("raster_ms") ? "Ellipse Lab"
                            : is_mangohud()                ? "MangoHud"
                                                           : "PresentMon";
    }

    [[nodiscard]] bool is_mangohud() const {
        return time_name_ == "frametime" && columns_.contains("fps");
    }

    [[nodiscard]] const std::string* cell(const Cells& cells, const std::string& name) const {
        const auto found = columns_.find(name);
        return found == columns_.end() || found->second >= cells.size() ? nullptr
                                                                        : &cells[found->second];
    }

    /// A last line without its break may be whole, since spreadsheets save it so.
    [[nodiscard]] bool is_cut_off(const Cells& cells) const {
        if (cells.size() < header_.size()) {
            return true;
        }
        const std::size_t last = header_.size() - 1;
        if (last_row_.empty() || cells.size() > header_.size()) {
            return false;
        }
        if (header_[last] == "elapsed") {
            return number_in(cells[last]) < number_in(last_row_[last]);
        }
        return (cells[last].empty() && !last_row_[last].empty()) ||
               (header_[last] == time_name_ && !number_in(cells[last]) &&
                lower_case(cells[last]) != "na");
    }

    [[nodiscard]] double number(const std::string& name, const std::string& text) const {
        const std::optional<double> value = number_in(text);
        if (!value || *value < 0 || *value > 1000 * longest_frame_ms) {
            fail(fmt::format("{} is \"{}\", which is not a plain number of 0 or more", name,
                             printable(text)));
        }
        return *value;
    }

    /// MangoHud 0.6.8 wrote microseconds. The first row that agrees with its fps tells the unit.
    [[nodiscard]] double in_milliseconds(double time, double fps) {
        const auto near = [&](double product) {
            return time * fps > product / 4 && time * fps < product * 4;
        };
        if (time == 0 || fps == 0) {
            return unit_ == 0 ? time : time / unit_;
        }
        if (unit_ == 0) {
            unit_ = time * fps > 30'000 ? 1000 : 1;
            for (double& earlier : recording_.frame_ms) {
                earlier /= unit_;
            }
        }
        // A spike may differ from a smoothed fps, but not by exactly the other unit.
        if (near(unit_ == 1 ? 1e6 : 1e3) && (unit_ != 1 || std::abs(time * fps / 1e6 - 1) < 0.01)) {
            fail(fmt::format("frametime {} and fps {} are in another unit than the rows before",
                             time, fps));
        }
        return time / unit_;
    }

    void add_frame(const Cells& cells) {
        const std::string& text = *cell(cells, time_name_);
        const std::string word = lower_case(text);
        if (!is_mangohud() && (word == "na" || word == "#n/a")) {
            return;
        }
        // Numbers with both marks may have their thousands grouped, which would misread by 1000.
        if (const std::size_t at = text.find_first_of(".,");
            at != std::string::npos &&
            std::exchange(decimal_mark_, text[at]) == (text[at] == '.' ? ',' : '.')) {
            fail(fmt::format("\"{}\" has another decimal mark than the rows before",
                             printable(text)));
        }
        double ms = number(time_name_, text);
        if (is_mangohud()) {
            ms = in_milliseconds(ms, number("fps", *cell(cells, "fps")));
        }
        recording_.frame_ms.push_back(ms);

        for (std::size_t i = 0; i < stage_names.size(); ++i) {
            const std::string name = std::string(stage_names[i]) + "_ms";
            if (const std::string* stage = cell(cells, name); stage != nullptr && !stage->empty()) {
                // A gpu_ms of 0 means that there was no measurement.
                if (const double value = number(name, *stage); value > 0 || name != "gpu_ms") {
                    recording_.stage_ms[i].push_back(value);
                }
            }
        }
        std::string stream;
        for (const char* name : {"application", "swapchainaddress"}) {
            stream += cell(cells, name) != nullptr ? *cell(cells, name) : "";
        }
        streams_.insert(stream);
    }

    Recording recording_;
    std::size_t line_ = 0;
    Cells header_;
    Cells last_row_;
    std::map<std::string, std::size_t> columns_;
    std::set<std::string> streams_;
    std::string time_name_;
    char separator_ = ',';
    char decimal_mark_ = 0;
    double unit_ = 0; // of frametime in one millisecond
};

} // namespace

Recording parse_table(std::string_view text) {
    TableReader reader;
    while (!text.empty()) {
        const std::size_t end = text.find('\n');
        reader.read(text.substr(0, end), end != std::string_view::npos);
        text.remove_prefix(end == std::string_view::npos ? text.size() : end + 1);
    }
    return reader.finish();
}

} // namespace ellipse::timing
