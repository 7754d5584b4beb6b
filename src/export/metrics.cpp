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

std::vector<Labelled> labelled_metrics(const Shape& shape, const analytic::Metrics& f) {
    std::vector<Labelled> rows{{"Pixels", fmt::to_string(f.pixels)}};
    if (shape.antialias) {
        rows.push_back({"Area covered", fmt::format("{:.2f}", f.covered_area)});
    }
    if (shape.fill || !is_thin(shape)) {
        rows.push_back({"True area", size_text(f.true_area)});
    } else {
        rows.push_back({shape.arc ? "True length" : "True perimeter", size_text(f.true_length)});
    }
    if (shape.antialias) {
        rows.push_back({"Max coverage error", fmt::format("{:.2f} / 255", f.coverage.max())});
        rows.push_back({"RMS coverage error", fmt::format("{:.2f} / 255", f.coverage.rms())});
    } else {
        rows.push_back({"Max distance", fmt::format("{:.4f} px", f.distance.max())});
        rows.push_back({"RMS distance", fmt::format("{:.4f} px", f.distance.rms())});
    }
    if (shape.algorithm != Algorithm::exact || shape.line != Line::exact) {
        rows.push_back({"Missing pixels", fmt::to_string(f.missing)});
        rows.push_back({"Extra pixels", fmt::to_string(f.extra)});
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

std::string metrics_json(const Shape& shape, const analytic::Metrics& f) {
    std::vector<std::string> fields;
    const auto add = [&](std::string_view key, auto value) {
        fields.push_back(fmt::format("  \"{}\": {}", key, value));
    };
    add("pixels", f.pixels);
    add("max_distance", f.distance.max());
    add("rms_distance", f.distance.rms());
    add("missing", f.missing);
    add("extra", f.extra);
    add("true_length", f.true_length);
    add("true_area", f.true_area);
    if (shape.antialias) {
        add("covered_area", f.covered_area);
        add("max_coverage_error", f.coverage.max());
        add("rms_coverage_error", f.coverage.rms());
    }
    return fmt::format("{{\n{}\n}}\n", fmt::join(fields, ",\n"));
}

} // namespace ellipse::output
