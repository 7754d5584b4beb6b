#include "export/frame_chart.hpp"
#include "timing/reader.hpp"
#include "timing/report.hpp"

#include <array>
#include <cstdint>
#include <cstdlib>
#include <stdexcept>

/// Any bytes are refused with a line, or else give reports and plots whose figures are all numbers.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ellipse::timing;
    static const Recording plain = parse_recording("fps,frametime,raster_ms\n80,12.5,1\n");
    Recording recording;
    try {
        recording = parse_recording({reinterpret_cast<const char*>(data), size});
    } catch (const std::runtime_error& error) {
        const std::string_view message = error.what();
        if (!message.starts_with("line ") && message != "the file is empty") {
            std::abort();
        }
        return 0;
    }
    const std::array all{Summary(plain), Summary(recording), Summary(plain)};
    const std::span<const Summary> runs(all);
    for (const auto chosen : {runs.first(2), runs.last(2), runs.subspan(1, 1)}) {
        // Infinity and NaN would be written as null.
        const std::string json = report(chosen, true);
        if (report(chosen, false).empty() || json.find("null,\n") != std::string::npos ||
            json.find("null\n") != std::string::npos) {
            std::abort();
        }
        const std::string svg = ellipse::platform::to_string(
            [&](const auto& write) { write_svg(ellipse::output::frame_chart(chosen), 1, write); });
        if (svg.find("nan") != std::string::npos || svg.find("inf") != std::string::npos) {
            std::abort();
        }
    }
    return 0;
}
