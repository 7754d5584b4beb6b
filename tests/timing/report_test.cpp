#include "timing/reader.hpp"
#include "timing/report.hpp"

#include <doctest/doctest.h>

namespace ellipse::timing {
namespace {

bool has(const std::string& text, const char* part) { return text.find(part) != std::string::npos; }

std::array<NamedRecording, 2> two_runs() {
    const std::string head = "fps,frametime,raster_ms,ellipses,style,upload\n";
    return {
        {{"old", parse_recording(head + "100,10,0,5,exact,direct\n50,20,0,5,exact,direct\n")},
         {"\"\xff", parse_recording(head + "200,5,1,5,exact,direct\n100,10,3,5,exact,stream\n")}}};
}

TEST_CASE("one recording gives its figures, what it drew, and the meaning of the 1% low") {
    const auto runs = two_runs();
    const std::string table = report_table(std::span(runs).first(1));
    CHECK(table.starts_with("old (Ellipse Lab, 5 x exact)\n   upload direct\n"));
    CHECK(has(table, "\np99_ms                19.900\n"));
    CHECK(has(table, "1000 / p99"));
    CHECK(has(report_json(std::span(runs).first(1)), "\n  \"mean_ms\": 15.0,\n"));
}

TEST_CASE("two recordings give the change, except from zero, and say if a run's settings varied") {
    const std::string table = report_table(two_runs());
    CHECK(has(table, "\nmean_ms               15.000       7.500    -50.0%\n"));
    CHECK(has(table, "\nmean_raster_ms         0.000       2.000\n"));
    CHECK(has(table, "upload stream (last frame; earlier ones differ)\n"));
    const std::string json = report_json(two_runs());
    CHECK(has(json, "\"mean_ms\": -50.0"));
    CHECK(has(json, "\"file\": \"\\\"\xef\xbf\xbd\""));
    CHECK(!has(json, "null"));
}

TEST_CASE("numbers too long for their columns stay apart") {
    const std::array<NamedRecording, 2> runs{
        {{"a", parse_recording("fps,frametime\n1000,1\n")},
         {"b", parse_recording("fps,frametime\n0.0001,10000000\n")}}};
    CHECK(has(report_table(runs), " 1.000 10000000.000 +999999900.0%\n"));
}

} // namespace
} // namespace ellipse::timing
