// Seeded inputs for property tests, the same on every standard library.
#pragma once

#include "ellipse/raster/shape.hpp"
#include "ellipse/raster/span.hpp"

#include <cmath>
#include <cstdint>
#include <initializer_list>
#include <random>

namespace ellipse::test {

class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    /// Both ends included.
    int whole(int low, int high) {
        const auto count = static_cast<std::uint64_t>(std::int64_t{high} - low + 1);
        return static_cast<int>(low + static_cast<std::int64_t>(engine_() % count));
    }
    double real(double low, double high) {
        return low + (high - low) * std::ldexp(static_cast<double>(engine_() >> 11), -53);
    }
    /// Uniform in the logarithm, so small values are as likely as large.
    double scale(double low, double high) { return std::exp(real(std::log(low), std::log(high))); }
    bool one_in(int n) { return whole(1, n) == 1; }
    template <class T>
    T pick(std::initializer_list<T> values) {
        return values.begin()[whole(0, static_cast<int>(values.size()) - 1)];
    }

    /// On whole, half or arbitrary pixels; round, flat, tiny or a line; turned or not.
    Ellipse ellipse(double largest) {
        const double grain = pick({1.0, 2.0, 0.0, 0.0});
        const auto snap = [&](double v) { return grain == 0 ? v : std::round(v * grain) / grain; };
        const auto radius = [&] {
            return one_in(25) ? 0 : snap(one_in(2) ? real(0, largest) : scale(0.05, largest));
        };
        Ellipse e{snap(real(-9, 9)), snap(real(-9, 9)), radius(), radius()};
        if (one_in(2)) {
            e.angle = one_in(4) ? 15.0 * whole(-30, 30) : real(-400, 400);
        }
        return e;
    }

    Arc arc() {
        return one_in(3) ? Arc{15.0 * whole(-30, 30), 15.0 * whole(-30, 30)}
                         : Arc{real(-400, 400), real(-400, 400)};
    }

    /// Any exact shape.
    Shape shape(double largest) {
        Shape s{.ellipse = ellipse(largest), .fill = one_in(3), .antialias = one_in(2)};
        if (one_in(s.fill ? 4 : 2)) {
            s.width = one_in(2) ? whole(1, 9) : scale(0.3, largest);
            s.inside = one_in(3);
        }
        if (one_in(3)) {
            s.arc = arc();
        }
        return s;
    }

    /// A rectangle somewhere in `area`.
    Rect rect_in(Rect area) {
        const int x = whole(area.x0, area.x1 - 1);
        const int y = whole(area.y0, area.y1 - 1);
        return {x, y, whole(x + 1, area.x1), whole(y + 1, area.y1)};
    }

private:
    std::mt19937_64 engine_;
};

} // namespace ellipse::test
