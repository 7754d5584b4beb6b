#include "timing/statistics.hpp"

#include <doctest/doctest.h>

namespace ellipse::timing {
namespace {

using doctest::Approx;

TEST_CASE("percentiles interpolate linearly, and the rates follow from them") {
    const Summary s = summarize({40, 10, 30, 20, 100});
    CHECK(s.frames == 5);
    CHECK(s.mean_ms == Approx(40));
    CHECK(s.p50_ms == Approx(30));
    CHECK(s.p95_ms == Approx(88));
    CHECK(s.p99_ms == Approx(97.6));
    CHECK(s.max_ms == 100);
    CHECK(s.avg_fps == Approx(25));
    CHECK(s.low_1_fps == Approx(1000 / 97.6));
    CHECK(summarize({7}).p99_ms == 7);
    CHECK(summarize({}).avg_fps == 0);
}

} // namespace
} // namespace ellipse::timing
