#include "timing/report.hpp"

#include "timing/statistics.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace ellipse::timing {
namespace {

using Json = nlohmann::ordered_json;

Json figures_of(const Recording& recording) {
    const Summary s = summarize(recording.frame_ms);
    Json figures{{"frames", s.frames},   {"mean_ms", s.mean_ms},    {"p50_ms", s.p50_ms},
                 {"p95_ms", s.p95_ms},   {"p99_ms", s.p99_ms},      {"max_ms", s.max_ms},
                 {"avg_fps", s.avg_fps}, {"low_1_fps", s.low_1_fps}};
    for (std::size_t i = 0; i < stage_names.size(); ++i) {
        if (!recording.stage_ms[i].empty()) {
            figures[fmt::format("mean_{}_ms", stage_names[i])] =
                summarize(recording.stage_ms[i]).mean_ms;
        }
    }
    return figures;
}

/// In percent, for the figures that both have and that do not start from nothing.
Json changes(const Json& before, const Json& after) {
    Json percent = Json::object();
    for (const auto& item : before.items()) {
        if (const auto from = item.value().get<double>();
            after.contains(item.key()) && from > 1e-9) {
            percent[item.key()] = 100 * (after[item.key()].get<double>() - from) / from;
        }
    }
    return percent;
}

constexpr const char* low_definition = "1000 / p99_ms";

} // namespace

std::string report_table(std::span<const NamedRecording> one_or_two) {
    const bool two = one_or_two.size() == 2;
    std::string text;
    std::vector<Json> figures;
    Json rows = Json::object();
    for (const NamedRecording& named : one_or_two) {
        const Recording& recording = named.recording;
        text +=
            fmt::format("{}{} ({}{}{})\n", two ? (figures.empty() ? "A: " : "B: ") : "", named.name,
                        recording.format, recording.drawn.empty() ? "" : ", ", recording.drawn);
        if (!recording.settings.empty() || recording.drawn_varies) {
            text += fmt::format("   {}{}\n", recording.settings,
                                recording.drawn_varies ? " (last frame; earlier ones differ)" : "");
        }
        figures.push_back(figures_of(recording));
        rows.update(figures.back());
    }
    text += two ? fmt::format("\n{:16}{:>12}{:>12}{:>10}\n", "", "A", "B", "change") : "\n";
    const Json percent = two ? changes(figures[0], figures[1]) : Json::object();
    for (const auto& row : rows.items()) {
        const std::string& key = row.key();
        text += fmt::format("{:16}", key);
        for (const Json& column : figures) {
            const int decimals = key == "frames" ? 0 : key.ends_with("fps") ? 1 : 3;
            text += column.contains(key)
                        ? fmt::format(" {:11.{}f}", column[key].get<double>(), decimals)
                        : fmt::format("{:>12}", "-");
        }
        text +=
            percent.contains(key) ? fmt::format(" {:+8.1f}%\n", percent[key].get<double>()) : "\n";
    }
    return text + fmt::format("\nThe 1% low, low_1_fps, is {}.\n", low_definition);
}

std::string report_json(std::span<const NamedRecording> one_or_two) {
    const auto described = [](const NamedRecording& named) {
        Json json{{"file", named.name}, {"format", named.recording.format}};
        json.update(figures_of(named.recording));
        json["low_1_definition"] = low_definition;
        if (!named.recording.drawn.empty()) {
            json["drawn"] = named.recording.drawn;
            json["settings"] = named.recording.settings;
            json["drawn_varies"] = named.recording.drawn_varies;
        }
        return json;
    };
    const Json report =
        one_or_two.size() == 1
            ? described(one_or_two[0])
            : Json{{"a", described(one_or_two[0])},
                   {"b", described(one_or_two[1])},
                   {"change_percent", changes(figures_of(one_or_two[0].recording),
                                              figures_of(one_or_two[1].recording))}};
    return report.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

} // namespace ellipse::timing
