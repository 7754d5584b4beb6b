#include "timing/recorder.hpp"

#include "text/strings.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace ellipse::timing {
namespace {

using nlohmann::ordered_json;

constexpr std::string_view trace_end = "\n]}\n";

std::string one_line(const ordered_json& json) {
    return json.dump(-1, ' ', false, ordered_json::error_handler_t::replace);
}

/// The layout has no quoting, and a spreadsheet must not take a value for a formula.
std::string cell(std::string text) {
    std::replace_if(
        text.begin(), text.end(),
        [](unsigned char c) { return c == ',' || c == ';' || c == '"' || c < ' '; }, ' ');
    return text.erase(0, text.find_first_not_of("=+-@ "));
}

std::string csv_head(const platform::SystemInfo& s) {
    std::string head = fmt::format(
        "os,cpu,gpu,ram,kernel,driver,cpuscheduler\n{},{},{},{},{},{},{}\nfps,frametime,",
        cell(s.os), cell(s.cpu), cell(s.gpu), cell(s.ram_kb), cell(s.kernel), cell(s.driver),
        cell(s.cpu_scheduler));
    for (const Stage& stage : stages) {
        head += fmt::format("{}_ms,", stage.name);
    }
    return head + "ellipses,pixels,rx,ry,style,threads,upload,vsync,elapsed,path\n";
}

std::string csv_row(const Frame& frame, std::int64_t start_ns) {
    std::string row = fmt::format("{:.7g},{:.6f},", 1000 / std::max(frame.ms, 1e-6), frame.ms);
    for (const Stage& stage : stages) {
        const double ms = frame.stage_ms.contains(stage) ? frame.stage_ms.at(stage) : 0;
        // A quick GPU must not round to 0, which means that it was not measured.
        row += fmt::format("{:.{}f},", ms, stage.on_cpu() ? 4 : 6);
    }
    const Drawn& d = frame.drawn;
    return row + fmt::format("{},{},{},{},{},{},{},{:d},{},{}\n", d.ellipses, d.pixels, d.rx, d.ry,
                             cell(d.style), d.threads, cell(d.upload), d.vsync.value_or(false),
                             start_ns + std::llround(frame.ms * 1e6), cell(d.path));
}

std::string trace_head(const platform::SystemInfo& s) {
    const ordered_json system{{"os", s.os},
                              {"cpu", s.cpu},
                              {"gpu", s.gpu},
                              {"ram", s.ram_kb},
                              {"kernel", s.kernel},
                              {"driver", s.driver},
                              {"cpuscheduler", s.cpu_scheduler}};
    return fmt::format(R"({{"otherData":{},"traceEvents":[)", one_line(system));
}

std::string trace_row(const Frame& frame, std::int64_t start_ns, bool first) {
    // Eighths of a microsecond add exactly, so each stage ends where the next starts, inside its
    // frame.
    const auto microseconds = [](double ms) { return std::floor(ms * 8000) / 8; };
    const auto event = [](std::string_view name, double start, double length) {
        return ordered_json{{"name", name}, {"ph", "X"},   {"pid", 1},
                            {"tid", 1},     {"ts", start}, {"dur", length}};
    };
    const Drawn& d = frame.drawn;
    double start = microseconds(static_cast<double>(start_ns) / 1e6);
    ordered_json whole = event("frame", start, microseconds(frame.ms));
    whole["args"] = {{"ellipses", d.ellipses},
                     {"pixels", d.pixels},
                     {"rx", d.rx},
                     {"ry", d.ry},
                     {"style", d.style},
                     {"threads", d.threads},
                     {"upload", d.upload},
                     {"vsync", d.vsync.value_or(false)},
                     {"path", d.path}};
    std::string parts;
    for (const auto& [stage, ms] : frame.stage_ms) {
        if (stage.on_cpu()) {
            parts += ',' + one_line(event(stage.name, start, microseconds(ms)));
            start += microseconds(ms);
        } else {
            whole["args"][fmt::format("{}_ms", stage.name)] = ms;
        }
    }
    return (first ? "\n" : ",\n") + one_line(whole) + parts;
}

} // namespace

Recorder::Recorder(std::filesystem::path path, const platform::SystemInfo& system)
    : path_(std::move(path)),
      trace_(text::lower_case(platform::utf8(path_.extension())) == ".json"), file_(path_),
      seekable_(file_.seekable()) {
    append(trace_ ? trace_head(system) : csv_head(system));
}

Recorder::~Recorder() {
    try {
        finish();
    } catch (...) { // there is nobody left to tell
    }
}

void Recorder::add(const Frame& frame) {
    const std::int64_t start_ns = frame.start_ns - origin_ns_.value_or(frame.start_ns);
    append(trace_ ? trace_row(frame, start_ns, !origin_ns_) : csv_row(frame, start_ns));
    origin_ns_ = frame.start_ns - start_ns;
}

/// A pipe gets its closing brackets only now.
void Recorder::finish() {
    if (file_.is_open() && trace_ && !seekable_) {
        file_.write(trace_end);
    }
    file_.close();
}

/// A trace's closing brackets are written with every frame, and overwritten by the next.
void Recorder::append(const std::string& text) {
    if (!seekable_) {
        file_.write(text);
        return;
    }
    const std::string end(trace_ ? trace_end : "");
    try {
        file_.seek(size_);
        file_.write(text + end);
        size_ += std::ssize(text);
    } catch (const std::runtime_error&) {
        try {
            file_.truncate(size_);
            file_.seek(size_);
            file_.write(size_ > 0 ? end : "");
        } catch (const std::runtime_error&) { // the first failure is the one to report
        }
        throw;
    }
}

} // namespace ellipse::timing
