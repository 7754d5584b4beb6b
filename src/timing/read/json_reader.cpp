// Our Chrome traces, and CapFrameX's captures. Values are taken as they are parsed, so a cut-off
// file keeps its whole frames.
#include "text/cells.hpp"
#include "text/strings.hpp"
#include "timing/read/recording_text.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <istream>

namespace ellipse::timing {
namespace {

class JsonReader final : public nlohmann::json_sax<nlohmann::json> {
public:
    explicit JsonReader(RecordingText& text) : text_(text) {}

    Recording read() {
        std::istream stream(&text_);
        nlohmann::json::sax_parse(stream, this);
        // Another tool may have sorted the events, so a stage's nth goes with the nth frame.
        for (auto& [stage, ms] : recording_.stage_ms) {
            ms.resize(std::min(ms.size(), recording_.frame_ms.size()));
        }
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
        if (in_events(1) || (in_captures() && keys_.size() == 3)) {
            text_.format = in_events(1) ? "Ellipse Lab trace" : "CapFrameX";
        }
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
        text_.warnings.push_back(
            fmt::format("line {} is cut off; the frames before it were read", text_.line()));
        return false;
    }

private:
    static constexpr std::size_t event_depth = 3; // in the file's object and its array

    [[nodiscard]] bool in_events(std::size_t depth) const {
        return keys_.size() == depth && keys_.front() == "traceevents";
    }

    /// At Runs[].CaptureData, where CapFrameX has an array for each of PresentMon's columns. As in
    /// its own figures, the runs of one file count together.
    [[nodiscard]] bool in_captures() const {
        return keys_.size() > 2 && keys_[0] == "runs" && keys_[2] == "capturedata";
    }

    [[nodiscard]] bool in_frame_times() const {
        return keys_.size() == 5 && in_captures() && keys_[3] == "msbetweenpresents";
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
            text_.cells.clear();
        }
        keys_.pop_back();
        return true;
    }

    bool take(const std::string& value) {
        if (keys_.front() == "runs") {
            text_.allow(text::megabyte);
        }
        const bool in_args = in_events(event_depth + 1) && keys_[event_depth - 1] == "args";
        if (in_frame_times()) {
            recording_.frame_ms.push_back(text_.required("MsBetweenPresents", value));
        } else if (in_events(event_depth - 1)) {
            text_.fail(fmt::format("{} is not an event", text::quoted(value)));
        } else if ((in_args || in_events(event_depth)) &&
                   !(in_args ? text_.cells : fields_).emplace(keys_.back(), value).second) {
            text_.fail(fmt::format("an event has {} twice", text::quoted(keys_.back())));
        }
        return true;
    }

    void add_event() {
        const auto ms = [&] {
            return text_.required("dur", fields_["dur"], 1000 * longest_frame_ms) / 1000;
        };
        const std::string name = text::plain_name(fields_["name"]);
        const auto stage = std::find_if(stages.begin(), stages.end(),
                                        [&](const Stage& each) { return each.name == name; });
        if (stage != stages.end()) {
            recording_.stage_ms[*stage].push_back(ms());
        } else if (name == "frame") {
            recording_.add(text_.frame(ms()));
            text_.allow(text::megabyte);
        } else if (fields_["ph"] != "M") { // a viewer's metadata, such as a thread's name
            text_.fail(fmt::format("the event {} is neither a frame nor one of its stages",
                                   text::quoted(fields_["name"])));
        }
    }

    RecordingText& text_;
    Recording recording_;
    std::vector<std::string> keys_; // the latest in each open object or array
    std::map<std::string, std::string, std::less<>> fields_; // of the open event, but for its args
};

} // namespace

Recording read_json(RecordingText& text) { return JsonReader(text).read(); }

} // namespace ellipse::timing
