#include "export/metrics.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ellipse::output {

namespace {

/// Without digits that would be only rounding.
std::string size_text(double size) {
    return size < 1e10 ? fmt::format("{:.2f}", size) : fmt::format("{:.5e}", size);
}

} // namespace

std::vector<Labelled> labelled_metrics(const Shape& shape, const analytic::Metrics& metrics) {
    std::vector<Labelled> rows{{"Pixels", fmt::to_string(metrics.pixels)}};
    if (shape.antialias) {
        rows.push_back({"Area covered", fmt::format("{:.2f}", metrics.covered_area)});
    }
    if (shape.fill || !is_thin(shape)) {
        rows.push_back({"True area", size_text(metrics.true_area)});
    } else {
        rows.push_back(
            {shape.arc ? "True length" : "True perimeter", size_text(metrics.true_length)});
    }
    if (shape.antialias) {
        rows.push_back({"Max coverage error", fmt::format("{:.2f} / 255", metrics.coverage.max())});
        rows.push_back({"RMS coverage error", fmt::format("{:.2f} / 255", metrics.coverage.rms())});
    } else {
        rows.push_back({"Max distance", fmt::format("{:.4f} px", metrics.distance.max())});
        rows.push_back({"RMS distance", fmt::format("{:.4f} px", metrics.distance.rms())});
    }
    if (shape.algorithm != Algorithm::exact || shape.line != Line::exact) {
        rows.push_back({"Missing pixels", fmt::to_string(metrics.missing)});
        rows.push_back({"Extra pixels", fmt::to_string(metrics.extra)});
    }
    return rows;
}

std::string metrics_table(const Shape& shape, const analytic::Metrics& metrics) {
    std::string text;
    for (const Labelled& row : labelled_metrics(shape, metrics)) {
        text += fmt::format("{:20}{}\n", row.label, row.value);
    }
    return text;
}

std::string metrics_json(const Shape& shape, const analytic::Metrics& metrics) {
    std::vector<std::string> fields;
    const auto add = [&](std::string_view key, auto value) {
        fields.push_back(fmt::format("  \"{}\": {}", key, value));
    };
    add("pixels", metrics.pixels);
    add("max_distance", metrics.distance.max());
    add("rms_distance", metrics.distance.rms());
    add("missing", metrics.missing);
    add("extra", metrics.extra);
    add("true_length", metrics.true_length);
    add("true_area", metrics.true_area);
    if (shape.antialias) {
        add("covered_area", metrics.covered_area);
        add("max_coverage_error", metrics.coverage.max());
        add("rms_coverage_error", metrics.coverage.rms());
    }
    return fmt::format("{{\n{}\n}}\n", fmt::join(fields, ",\n"));
}

} // namespace ellipse::output
