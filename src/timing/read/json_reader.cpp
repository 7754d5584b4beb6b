// Our Chrome traces, and CapFrameX's captures. Values are taken as they are parsed, so a cut-off
// file keeps its whole frames.
#include "text/cells.hpp"
#include "text/strings.hpp"
#include "timing/read/frame_cells.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <istream>
#include <map>
#include <utility>
#include <vector>

namespace ellipse::timing {
namespace {

class JsonReader final : public nlohmann::json_sax<nlohmann::json> {
public:
    explicit JsonReader(text::DecodedText& text)
        : text_(text),
          cells_(text, [this](const std::string& name) { return field("args." + name); }) {
        recording_.format = "Ellipse Lab trace";
    }

    Recording read() {
        std::istream stream(&text_);
        nlohmann::json::sax_parse(stream, this);
        for (auto& [stage, ms] : recording_.stage_ms) {
            ms.resize(std::min(ms.size(), recording_.frame_ms.size()));
        }
        cells_.add_warnings(recording_);
        return std::move(recording_);
    }

    bool null() override { return take("null"); }
    bool boolean(bool value) override { return take(value ? "true" : "false"); }
    bool number_integer(number_integer_t value) override { return take(std::to_string(value)); }
    bool number_unsigned(number_unsigned_t value) override { return take(std::to_string(value)); }
    bool number_float(number_float_t, const string_t& spelling) override { return take(spelling); }
    bool string(string_t& value) override { return take(value); }
    bool binary(binary_t&) override { return true; }
    bool start_object(std::size_t) override { return open(); }
    bool start_array(std::size_t) override { return open(); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        keys_.back() = text::plain_name(name);
        return true;
    }

    bool parse_error(std::size_t, const std::string&, const nlohmann::json::exception&) override {
        if (!text_.ended() || keys_.empty()) {
            text_.fail("this is not valid JSON");
        }
        // The cut may have shortened the last number.
        if (in_frame_times() && !recording_.frame_ms.empty()) {
            recording_.frame_ms.pop_back();
        }
        recording_.warnings.push_back(
            fmt::format("line {} is cut off; the frames before it were read", text_.line()));
        return false;
    }

private:
    static constexpr std::size_t event_depth = 3; // in the file's object and its array

    [[nodiscard]] bool in_events(std::size_t depth) const {
        return keys_.size() == depth && keys_.front() == "traceevents";
    }

    /// At Runs[].CaptureData.MsBetweenPresents[].
    [[nodiscard]] bool in_frame_times() const {
        return keys_.size() == 5 && keys_[0] == "runs" && keys_[2] == "capturedata" &&
               keys_[3] == "msbetweenpresents";
    }

    bool open() {
        constexpr std::size_t deepest = 32;
        if (keys_.size() == deepest) {
            text_.fail("it is nested too deeply to be a trace");
        }
        keys_.emplace_back();
        return true;
    }

    bool close() {
        if (in_events(event_depth)) {
            add_event();
            fields_.clear();
        }
        keys_.pop_back();
        return true;
    }

    /// CapFrameX has an array for each of PresentMon's columns, in each of its runs. As in its own
    /// figures, the runs of one file count together.
    void take_from_runs(const std::string& value) {
        text_.allow(text::megabyte);
        if (in_frame_times()) {
            recording_.format = "CapFrameX";
            recording_.frame_ms.emplace_back(
                cells_.required("MsBetweenPresents", value, longest_frame_ms));
        }
    }

    bool take(std::string value) {
        if (!keys_.empty() && keys_.front() == "runs") {
            take_from_runs(value);
        }
        if (in_events(event_depth - 1)) {
            text_.fail(fmt::format("{} is not an event", text::quoted(value)));
        }
        const bool in_args = in_events(event_depth + 1) && keys_[event_depth - 1] == "args";
        if ((in_args || in_events(event_depth)) &&
            !fields_.emplace((in_args ? "args." : "") + keys_.back(), std::move(value)).second) {
            text_.fail(fmt::format("an event has {} twice", text::quoted(keys_.back())));
        }
        return true;
    }

    [[nodiscard]] std::string field(const std::string& name) const {
        const auto found = fields_.find(name);
        return found == fields_.end() ? "" : found->second;
    }

    [[nodiscard]] double event_ms() const {
        return cells_.required("dur", field("dur"), 1000 * longest_frame_ms) / 1000;
    }

    void add_event() {
        const std::string name = text::plain_name(field("name"));
        const auto stage = std::find_if(stages.begin(), stages.end(),
                                        [&](const Stage& each) { return each.name == name; });
        if (stage != stages.end()) {
            recording_.stage_ms[*stage].push_back(event_ms());
        } else if (name == "frame") {
            cells_.add_frame(recording_, event_ms());
            text_.allow(text::megabyte);
        } else if (field("ph") != "M") { // a viewer's metadata, such as a thread's name
            text_.fail(fmt::format("the event {} is neither a frame nor one of its stages",
                                   text::quoted(field("name"))));
        }
    }

    text::DecodedText& text_;
    FrameCells cells_;
    Recording recording_;
    std::vector<std::string> keys_;             // the latest in each open object or array
    std::map<std::string, std::string> fields_; // of the open event
};

} // namespace

Recording parse_json(text::DecodedText& text) { return JsonReader(text).read(); }

} // namespace ellipse::timing
