#include "timing/reader.hpp"
#include "timing/report.hpp"

#include <cstdint>
#include <cstdlib>
#include <stdexcept>

/// Any bytes are refused with a message, or else give a report whose figures are all numbers.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ellipse::timing;
    try {
        const Recording recording = parse_recording({reinterpret_cast<const char*>(data), size});
        const std::array<NamedRecording, 2> both{{{"a", recording}, {"b", recording}}};
        if (report_table(both).empty() || report_json(both).find("\": null") != std::string::npos) {
            std::abort();
        }
    } catch (const std::runtime_error&) {
    }
    return 0;
}
