// The area of one quadrant of an offset curve up to each pixel border, from the same parabolas that
// `rasterize` scans. Included by draw.cpp once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

/// The pixels on one side of the centre. Pixel i is at origin + i·step, between the borders i and
/// i + 1, and border i is first_border + i from the centre. Pixel 0 may straddle the centre.
struct Side {
    int origin;
    int step;
    double first_border;
    int first_index; // 1 if pixel 0 is left to the other side

    [[nodiscard]] int pixel(int i) const { return origin + i * step; }
    [[nodiscard]] int index_at(double distance) const {
        return static_cast<int>(distance - first_border);
    }
    /// How many pixels lie wholly within a distance. Pixel 0 may reach farther on the other side.
    [[nodiscard]] int count_within(double distance) const {
        return distance < -first_border ? 0 : index_at(distance);
    }
};

/// Both sides along one axis. On whole and half pixels they are mirror images with one set of
/// tables.
struct Sides {
    std::array<Side, 2> side;
    bool mirrored;

    Sides(int origin, double centre)
        : side{{{origin, 1, -0.5 - centre, 0},
                centre == -0.5 ? Side{origin - 1, -1, 0, 0} : Side{origin, -1, centre - 0.5, 1}}},
          mirrored(centre == 0 || centre == -0.5) {}

    [[nodiscard]] std::size_t distinct() const { return mirrored ? 1 : 2; }
};

/// A value for each border of one side. Whole vectors may be stored off either end.
class Borders {
public:
    [[nodiscard]] double* at(int i) { return values_.data() + padding + i; }
    [[nodiscard]] const double* at(int i) const { return values_.data() + padding + i; }

private:
    static constexpr int padding = 8;
    Table<double> values_;
};

/// An arc as a rising p(t) across the borders and q(t) along them, and the area ∫ q dp that it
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

/// One curve's tables, for each distinct side.
struct AreaTables {
    std::array<Borders, 2> beyond_column; // the quadrant's area farther out than the border
    std::array<Borders, 2> within_row;    // its area between the centre and the border
    std::array<Borders, 2> row_width;     // where the curve crosses the border; -1 if it does not
    double width = 0;

    /// The tables cover `reach` from the centre, which must hold the curve.
    AreaTables(const Pose& pose, double level, const Sides& across, const Sides& down,
               Point reach) {
        double area = 0;
        double beyond = 0;
        double height = 0;
        OffsetFit(pose.rx, pose.ry, level).arcs([&](const Parabola& arc) HWY_ATTR {
            const Track y(arc.from.y, arc.control.y, arc.to.y);
            const Sweep rows(y, Track(arc.from.x, arc.control.x, arc.to.x), area);
            const Sweep columns(Track(-arc.from.x, -arc.control.x, -arc.to.x), y, beyond);
            for (std::size_t s = 0; s < down.distinct(); ++s) {
                add_rows(rows, arc, down.side[s], s);
            }
            for (std::size_t s = 0; s < across.distinct(); ++s) {
                add_columns(columns, arc, across.side[s], s);
            }
            area = rows.area_after();
            beyond = columns.area_after();
            width = std::max(width, arc.from.x);
            height = arc.to.y;
        });

        for (std::size_t s = 0; s < down.distinct(); ++s) {
            const Side& side = down.side[s];
            pad(within_row[s], side.index_at(height) + 1, side.index_at(reach.y) + 1, area);
            pad(row_width[s], side.index_at(height) + 1, side.index_at(reach.y) + 1, -1);
        }
        for (std::size_t s = 0; s < across.distinct(); ++s) {
            const Side& side = across.side[s];
            pad(beyond_column[s], side.index_at(width) + 1, side.index_at(reach.x) + 8, 0);
        }
        set_first(within_row, down, 0);
        set_first(row_width, down, width);
        set_first(beyond_column, across, area);
    }

private:
    // Each arc stores whole vectors, and the next arc overwrites what is past this one's end.

    HWY_INLINE void add_rows(const Sweep& sweep, const Parabola& arc, const Side& side,
                             std::size_t s) {
        const Doubles d;
        const auto n = static_cast<int>(lanes(d));
        const int last = side.index_at(arc.to.y);
        int i = side.index_at(arc.from.y) + 1;
        do {
            const auto t =
                sweep.time_of(hn::Add(hn::Iota(d, 0), hn::Set(d, side.first_border + i)));
            hn::StoreU(sweep.area_at(t), d, within_row[s].at(i));
            hn::StoreU(sweep.q_at(t), d, row_width[s].at(i));
            i += n;
        } while (i <= last);
    }

    HWY_INLINE void add_columns(const Sweep& sweep, const Parabola& arc, const Side& side,
                                std::size_t s) {
        const Doubles d;
        const auto n = static_cast<int>(lanes(d));
        const int first = side.index_at(arc.to.x) + 1;
        int i = side.index_at(arc.from.x) + 1;
        do {
            i -= n;
            const auto t =
                sweep.time_of(hn::Sub(hn::Set(d, -side.first_border - i), hn::Iota(d, 0)));
            hn::StoreU(sweep.area_at(t), d, beyond_column[s].at(i));
        } while (i > first);
    }

    HWY_INLINE static void pad(Borders& borders, int first, int last, double value) {
        const Doubles d;
        for (int i = first; i <= last; i += static_cast<int>(lanes(d))) {
            hn::StoreU(hn::Set(d, value), d, borders.at(i));
        }
    }

    /// Border 0 is the centre itself, or else the other side's border 1.
    static void set_first(std::array<Borders, 2>& borders, const Sides& sides, double at_centre) {
        for (std::size_t s = 0; s < sides.distinct(); ++s) {
            *borders[s].at(0) = sides.side[s].first_border == 0
                                    ? at_centre
                                    : *borders[sides.mirrored ? 0 : 1 - s].at(1);
        }
    }
};

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
