// Our Chrome traces. Events are taken as they are parsed, so a cut-off file keeps its whole frames.
#include "timing/reader.hpp"
#include "timing/table_text.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <stdexcept>

namespace ellipse::timing {
namespace {

using Json = nlohmann::json;

void add_event(const Json& event, Recording& recording) {
    const auto milliseconds = [&](const Json& from, const char* key, double per_ms) {
        const double ms =
            from.contains(key) && from[key].is_number() ? from[key].get<double>() / per_ms : -1;
        if (ms < 0 || ms > longest_frame_ms) {
            throw std::runtime_error(fmt::format("after {} frames, an event's {} is not a time",
                                                 recording.frame_ms.size(), key));
        }
        return ms;
    };
    const std::string name = event.value("name", "");
    const auto* const stage = std::find(stage_names.begin(), stage_names.end(), name);
    if (stage != stage_names.end()) {
        recording.stage_ms[static_cast<std::size_t>(stage - stage_names.begin())].push_back(
            milliseconds(event, "dur", 1000));
    } else if (name == "frame") {
        recording.frame_ms.push_back(milliseconds(event, "dur", 1000));
        const Json args = event.value("args", Json::object());
        if (args.contains("gpu_ms")) {
            recording.stage_ms.back().push_back(milliseconds(args, "gpu_ms", 1));
        }
        if (args.contains("ellipses")) {
            recording.drawn = printable(args["ellipses"].dump() + " x " + args.value("style", ""));
        }
    }
}

} // namespace

Recording parse_trace(std::string_view text) {
    Recording recording;
    recording.format = "Ellipse Lab trace";
    const auto take = [&](int depth, Json::parse_event_t what, Json& parsed) {
        constexpr int deepest = 32;
        if (depth > deepest) {
            throw std::runtime_error("it is nested too deeply to be a trace");
        }
        const bool is_event = depth == 2 && what == Json::parse_event_t::object_end;
        if (is_event) {
            add_event(parsed, recording);
        }
        return !is_event;
    };
    try {
        std::ignore = Json::parse(text, take);
    } catch (const Json::parse_error& error) {
        const std::string_view before = text.substr(0, error.byte - 1);
        const auto line = std::count(before.begin(), before.end(), '\n') + 1;
        if (error.byte <= text.size()) {
            throw std::runtime_error(fmt::format("line {}: this is not valid JSON", line));
        }
        recording.warnings.push_back(
            fmt::format("line {} is cut off; the frames before it were read", line));
    } catch (const Json::exception&) {
        throw std::runtime_error(fmt::format(
            "after {} frames, an event has a value of the wrong kind", recording.frame_ms.size()));
    }
    return recording;
}

} // namespace ellipse::timing
