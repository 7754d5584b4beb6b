#include "timing/report.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace ellipse::timing {
namespace {

using nlohmann::ordered_json;

constexpr const char* low_definition = "1000 / p99_ms";
constexpr const char* drift_note =
    "The intervals come from ten blocks of frames in each run. They do not cover drift between "
    "runs:\ntwo runs of the same settings often differ by more. Use --ab to allow for that.";

std::string dump(const ordered_json& json) {
    return json.dump(2, ' ', false, ordered_json::error_handler_t::replace) + '\n';
}

std::string heading(const Summary& run) {
    std::string text = fmt::format("{} ({}{}{})\n", run.name, run.format,
                                   run.drawn.empty() ? "" : ", ", run.drawn);
    if (!run.settings.empty() || run.drawn_varies) {
        text += fmt::format("   {}{}\n", run.settings,
                            run.drawn_varies ? " (last frame; earlier ones differ)" : "");
    }
    return text;
}

std::string value_cell(const Summary& run, const Statistic& statistic) {
    if (!run.estimates.contains(statistic.key)) {
        return fmt::format("{:>12}", "-");
    }
    const Quantity quantity = statistic.quantity;
    const int decimals = quantity == Quantity::count ? 0 : quantity == Quantity::rate ? 1 : 3;
    return fmt::format(" {:11.{}f}", run.value(statistic.key), decimals);
}

std::string change_cells(const Ratio& ratio) {
    std::string text = fmt::format(" {:+8.1f}%", percent(ratio.value));
    if (ratio.has_interval()) {
        text += fmt::format(" {:+8.1f}% to {:+6.1f}%{}", percent(ratio.low), percent(ratio.high),
                            ratio.differs() ? "" : "  no difference seen");
    }
    return text;
}

/// Without a B, it has only A's column.
std::string runs_table(const Summary& a, const Summary& b) {
    std::string text;
    for (const Statistic& statistic : statistics()) {
        const std::string& key = statistic.key;
        if (a.estimates.contains(key) || b.estimates.contains(key)) {
            const std::optional<Ratio> ratio = ratio_of(a, b, key);
            text += fmt::format("{:16}{}{}{}\n", key, value_cell(a, statistic),
                                b.empty() ? "" : value_cell(b, statistic),
                                ratio ? change_cells(*ratio) : "");
        }
    }
    const Ratio mean_frame = ratio_of(a, b, "mean_ms").value_or(Ratio{});
    text = b.empty() ? heading(a) + '\n' + text
                     : fmt::format("A: {}B: {}\n{:16}{:>12}{:>12}{:>10}{}\n{}\n{}\n{}\n",
                                   heading(a), heading(b), "", "A", "B", "change",
                                   mean_frame.has_interval() ? "         95% interval" : "", text,
                                   verdict(mean_frame), drift_note);
    return text + fmt::format("\nThe 1% low, low_1_fps, is {}.\n", low_definition);
}

ordered_json run_json(const Summary& run) {
    ordered_json json{{"file", run.name}, {"format", run.format}};
    for (const Statistic& statistic : statistics()) {
        if (run.estimates.contains(statistic.key)) {
            json[statistic.key] = run.value(statistic.key);
        }
    }
    json["frames"] = run.frame_ms.size(); // as a whole number
    json["low_1_definition"] = low_definition;
    if (!run.drawn.empty()) {
        json["drawn"] = run.drawn;
        json["settings"] = run.settings;
        json["drawn_varies"] = run.drawn_varies;
    }
    if (run.sample_period_ms > 0) {
        json["sample_period_ms"] = run.sample_period_ms;
    }
    return json;
}

ordered_json runs_json(const Summary& a, const Summary& b) {
    ordered_json changes = ordered_json::object();
    ordered_json intervals = ordered_json::object();
    for (const Statistic& statistic : statistics()) {
        if (const std::optional<Ratio> ratio = ratio_of(a, b, statistic.key)) {
            changes[statistic.key] = percent(ratio->value);
            if (ratio->has_interval()) {
                intervals[statistic.key] = {percent(ratio->low), percent(ratio->high)};
            }
        }
    }
    std::string note = drift_note;
    std::replace(note.begin(), note.end(), '\n', ' ');
    return {{"a", run_json(a)},
            {"b", run_json(b)},
            {"change_percent", changes},
            {"interval_percent", intervals},
            {"interval_note", note}};
}

} // namespace

std::string report(std::span<const Summary> one_or_two, bool json) {
    const Summary& a = one_or_two[0];
    if (one_or_two.size() == 1) {
        return json ? dump(run_json(a)) : runs_table(a, Summary());
    }
    return json ? dump(runs_json(a, one_or_two[1])) : runs_table(a, one_or_two[1]);
}

std::string report(const AbResult& result, std::string_view a, std::string_view b, bool json) {
    ordered_json all{{"a", a},
                     {"b", b},
                     {"rounds", result.rounds},
                     {"seconds", result.seconds},
                     {"frames", result.frames},
                     {"frames_left_out", result.frames_left_out}};
    std::string table = fmt::format("A: {}\nB: {}\n\n{:8}{:>12}{:>12}{:>9}{:>18}\n", a, b, "",
                                    "A, ms", "B, ms", "B / A", "95% interval");
    for (const auto& [name, title, a_ms, b_ms, ratio] : result.contrasts) {
        all[std::string(name)] = {{"a_ms", a_ms},
                                  {"b_ms", b_ms},
                                  {"ratio", ratio.value},
                                  {"interval", {ratio.low, ratio.high}},
                                  {"differs", ratio.differs()}};
        table += fmt::format("{:8} {:11.3f} {:11.3f} {:8.3f} {:8.3f} to {:.3f}{}\n", name, a_ms,
                             b_ms, ratio.value, ratio.low, ratio.high,
                             ratio.differs() ? "" : "  no difference seen");
    }
    table += fmt::format("\n{}\n{} rounds in {:.1f} s: {} frames counted, and {} left out after "
                         "switches.\nWith equal sides, each row still shows a difference about 1 "
                         "time in 20.\n",
                         verdict(result.contrasts.front().ratio), result.rounds, result.seconds,
                         result.frames, result.frames_left_out);
    return json ? dump(all) : table;
}

std::string verdict(const Ratio& mean_frame, std::string_view a, std::string_view b) {
    if (!mean_frame.has_interval()) {
        return "There are too few frames to tell a difference from chance.";
    }
    const double low = percent(mean_frame.low);
    const double high = percent(mean_frame.high);
    const auto up_to = [](double end, const char* sign) {
        return std::isinf(end) ? "and up" : fmt::format("to {}{:.1f}%", sign, end);
    };
    if (!mean_frame.differs()) {
        return fmt::format(
            "No difference seen between the mean frames of {} and {} (95% interval {:+.1f}% {}).",
            a, b, low, up_to(high, "+"));
    }
    // The words give the direction, so the numbers have no sign.
    const bool faster = mean_frame.value < 1;
    return fmt::format(
        "{} is {} than {}: its frames take {:.1f}% {} time (95% interval {:.1f}% {}).", b,
        faster ? "faster" : "slower", a, std::abs(percent(mean_frame.value)),
        faster ? "less" : "more", faster ? -high : low, up_to(faster ? -low : high, ""));
}

} // namespace ellipse::timing
