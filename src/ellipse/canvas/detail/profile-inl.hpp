// One side of an offset curve, sampled on evenly spaced lines, a vector of lines at a time.
// Included by draw.cpp once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

/// Rows or columns. Line i of `indices` is at i - shift from the centre.
struct Lines {
    Run indices;
    double shift;

    [[nodiscard]] int last_before(double position) const { return floor_int(position + shift); }
    [[nodiscard]] Lines mirrored() const { return {{1 - indices.last, 1 - indices.first}, -shift}; }

    /// Of line i and those after it.
    HWY_INLINE hn::Vec<Doubles> positions(int i) const {
        const Doubles d;
        return hn::Sub(hn::Add(hn::Iota(d, 0), hn::Set(d, i)), hn::Set(d, shift));
    }
};

/// An arc as a rising p(t) across the lines and q(t) along them, and the area ∫ q dp that it
/// sweeps.
class Sweep {
public:
    Sweep(const Track& p, const Track& q, double area_before)
        : p_(p), q_(q), area_{area_before, q.start * p.linear,
                              q.start * p.square + q.linear * p.linear / 2,
                              (2 * q.linear * p.square + q.square * p.linear) * (1.0 / 3),
                              q.square * p.square / 2} {}

    [[nodiscard]] double area_after() const {
        return area_[0] + ((area_[1] + area_[2]) + (area_[3] + area_[4]));
    }

    /// Track::time_of for a vector of values.
    HWY_INLINE hn::Vec<Doubles> time_of(hn::Vec<Doubles> p) const {
        const Doubles d;
        const auto gone = hn::Max(hn::Sub(p, hn::Set(d, p_.start)), hn::Zero(d));
        const auto square =
            hn::MulAdd(hn::Set(d, 4 * p_.square), gone, hn::Set(d, p_.linear * p_.linear));
        const auto root = hn::Sqrt(hn::Max(square, hn::Set(d, 1e-200)));
        return hn::Min(hn::Div(hn::Add(gone, gone), hn::Add(hn::Set(d, p_.linear), root)),
                       hn::Set(d, 1));
    }

    HWY_INLINE hn::Vec<Doubles> area_at(hn::Vec<Doubles> t) const {
        const Doubles d;
        auto sum = hn::MulAdd(hn::Set(d, area_[4]), t, hn::Set(d, area_[3]));
        sum = hn::MulAdd(sum, t, hn::Set(d, area_[2]));
        sum = hn::MulAdd(sum, t, hn::Set(d, area_[1]));
        return hn::MulAdd(sum, t, hn::Set(d, area_[0]));
    }

    HWY_INLINE hn::Vec<Doubles> q_at(hn::Vec<Doubles> t) const {
        const Doubles d;
        const auto slope = hn::MulAdd(hn::Set(d, q_.square), t, hn::Set(d, q_.linear));
        return hn::MulAdd(slope, t, hn::Set(d, q_.start));
    }

private:
    Track p_;
    Track q_;
    std::array<double, 5> area_; // by powers of t
};

enum class Along : std::uint8_t { rows, columns };

/// On lines past the curve's ends, the side goes straight on.
template <Along Axis>
struct Profile {
    Table<double> reach; // where the side meets the line, outwards from the centre
    Table<double> area;  // the integral of that, from the side's extreme point

    /// The side is `after` from its extreme point onwards, and `before` mirrored.
    HWY_NOINLINE HWY_FLATTEN Profile(Quarter before, Quarter after, Lines lines, Scratch& scratch)
        : reach(scratch, lines.indices.first, lines.indices.last),
          area(scratch, lines.indices.first, lines.indices.last) {
        const int extreme = lines.last_before(arc_of(after, 0).from.y);
        trace<1>(after, lines, extreme + 1);
        trace<-1>(before, lines.mirrored(), -extreme);
    }

private:
    /// Counted from the side's extreme point, with y across the lines.
    HWY_INLINE static Parabola arc_of(Quarter quarter, std::size_t k) {
        if constexpr (Axis == Along::rows) {
            return quarter[k];
        }
        const Parabola& arc = quarter[quarter.size() - 1 - k];
        return {{arc.to.y, arc.to.x}, {arc.control.y, arc.control.x}, {arc.from.y, arc.from.x}};
    }

    /// Each arc stores whole vectors, and the next overwrites what is past its end.
    template <int Direction>
    HWY_INLINE void trace(Quarter quarter, Lines lines, int first) const {
        const Doubles d;
        const auto n = static_cast<int>(lanes(d));
        const auto store = [&](int i, hn::Vec<Doubles> q, hn::Vec<Doubles> swept) HWY_ATTR {
            if constexpr (Direction > 0) {
                hn::StoreU(q, d, reach.at(i));
                hn::StoreU(swept, d, area.at(i));
            } else {
                hn::StoreU(hn::Reverse(d, q), d, reach.at(1 - n - i));
                hn::StoreU(hn::Reverse(d, hn::Neg(swept)), d, area.at(1 - n - i));
            }
        };

        int next = std::max(first, lines.indices.first);
        double swept = 0;
        for (std::size_t k = 0; k < quarter.size() && next < lines.indices.last; ++k) {
            const Parabola arc = arc_of(quarter, k);
            const Sweep sweep(Track(arc.from.y, arc.control.y, arc.to.y),
                              Track(arc.from.x, arc.control.x, arc.to.x), swept);
            const int end = std::clamp(lines.last_before(arc.to.y) + 1, next, lines.indices.last);
            do {
                const auto t = sweep.time_of(lines.positions(next));
                store(next, sweep.q_at(t), sweep.area_at(t));
                next += n;
            } while (next < end);
            next = end;
            swept = sweep.area_after();
        }
        const Point end = arc_of(quarter, quarter.size() - 1).to;
        for (; next < lines.indices.last; next += n) {
            const auto past = hn::Sub(lines.positions(next), hn::Set(d, end.y));
            store(next, hn::Set(d, end.x), hn::MulAdd(past, hn::Set(d, end.x), hn::Set(d, swept)));
        }
    }
};

/// Two opposite sides: left and right along rows, top and bottom along columns.
template <Along Axis>
struct Profiles {
    Profile<Axis> high;
    Profile<Axis> low;

    Profiles(const Quarters& curve, Lines lines, Scratch& scratch)
        : high(curve.left, curve.right, lines, scratch),
          low(curve.upright() ? high : Profile<Axis>(curve.right, curve.left, lines, scratch)) {}
};

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
