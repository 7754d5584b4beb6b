#include "lesson/check/report.hpp"

#include <cstdint>
#include <cstdlib>
#include <stdexcept>

/// Any text is refused with a message, or else gets a verdict that agrees with itself.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ellipse;
    const std::string_view bytes(reinterpret_cast<const char*>(data), size);
    checker::Work work;
    try {
        work = checker::read_work(text::DecodedText::chunks_of(bytes));
    } catch (const std::runtime_error&) {
        return 0;
    }
    const int pick = static_cast<int>(size % 1000);
    checker::Task task = size % 2 == 0
                             ? checker::Task{{8, 6}}
                             : checker::Task{{pick % 7, pick % 5},
                                             checker::Pixel{pick % 3 * 500'000'000, -pick % 3}};
    // A full search for faults would leave time for only a few inputs a second.
    task.most_steps = 5'000;
    const checker::Verdict verdict = checker::judge(work, task);
    const checker::Comparison& c = verdict.comparison;
    const bool flawless = !c.departure && c.missing.empty() && c.extra.empty() && c.surplus.empty();
    if (verdict.correct() != flawless || checker::report_table(verdict).empty() ||
        checker::report_json(verdict).empty()) {
        std::abort();
    }
    return 0;
}
