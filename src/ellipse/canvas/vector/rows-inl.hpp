// The rows of an aliased shape's body and hole: on the grid, by the crossing rule in floating
// point, or inside an offset curve. Included once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

/// Pose::dy for the rows from y on.
HWY_INLINE hn::Vec<Doubles> rows_dy(const Pose& pose, int y) {
    return hn::Sub(hn::Add(hn::Iota(Doubles(), 0), all(y - pose.origin_y)), all(pose.centre.y));
}

/// Calls put(y, first, last, hole_first, hole_last) with vectors for the rows from y on, until it
/// has given every one of `rows`. A row's hole is the part of its fill that is not outline.
///
/// In the walk's half pixels, line v meets the curve at a·sqrt(b² - v²)/b, and the signs of F along
/// it depend only on the floor of that. Doubles get the floor exactly, a vector of lines at a time.
template <class Put>
HWY_INLINE void grid_rows(GridAxis x, GridAxis y, Range rows, Put put) {
    const Ints d;
    const int n = lanes(d);
    // A root that is not whole misses the next integer by over 2^-45 of itself at these sizes, and
    // rounding moves it by under 2^-51. The factor lifts whole roots clear of that and no others.
    const auto scale =
        all(static_cast<double>(x.radius) * (1 + 0x1p-48) / static_cast<double>(y.radius));
    // How many steps of a pixel lead from the offset `from` to the last one inside on the lines v.
    const auto steps_inside = [&](hn::Vec<Doubles> v, std::int64_t from) HWY_ATTR {
        const auto rest = hn::Max(hn::NegMulAdd(v, v, all(y.radius * y.radius)), all(0));
        const auto half_chord = hn::DemoteTo(d, hn::Mul(hn::Sqrt(rest), scale));
        return hn::ShiftRight<1>(hn::Sub(half_chord, hn::Set(d, static_cast<int>(from))));
    };
    const auto left = hn::Set(d, x.pixel(-x.nearest));
    const auto right = hn::Set(d, x.pixel(x.nearest) + 1);
    const auto outermost = hn::Set(d, static_cast<int>(y.farthest / 2));
    const auto from_next_lane =
        hn::IndicesFromVec(d, hn::And(hn::Add(hn::Iota(d, 0), hn::Set(d, 1)), hn::Set(d, n - 1)));

    // Rows are counted from the centre, and taken inwards. At least one lies past those wanted, for
    // the sake of the hole in the next.
    const auto nearest = static_cast<int>(y.least_offset(rows) / 2);
    auto beyond = hn::Zero(d);
    const int count = static_cast<int>(y.greatest_offset(rows) / 2) + 1 - nearest;
    for (int i = nearest + count / n * n; i >= nearest; i -= n) {
        // On row 0 the line at -1 is harmless. On a row past the curve the chord of 0 is too: there
        // is such a row only if the nearest pixel is in it.
        const auto v =
            hn::MulAdd(hn::Iota(Doubles(), 0), all(2), all(y.nearest + std::int64_t{2} * i));
        const auto beside = steps_inside(v, x.nearest - 1);
        const auto below = steps_inside(hn::Sub(v, all(1)), x.nearest);
        const auto reach = hn::IfThenElse(hn::Gt(hn::Add(hn::Iota(d, 0), hn::Set(d, i)), outermost),
                                          hn::Set(d, -1), hn::Max(beside, below));

        // A row's outline starts where the row beyond it ended.
        const auto rotated = hn::TableLookupLanes(reach, from_next_lane);
        const auto next_reach = hn::IfThenElse(first_lanes(d, n - 1), rotated, beyond);
        beyond = rotated;
        const auto hole = hn::Min(next_reach, hn::Sub(reach, hn::Set(d, 1)));
        const auto put_rows = [&](int top, auto outer, auto inner) ELLIPSE_INLINE_LAMBDA {
            if (top < rows.last && top + n > rows.first) {
                put(top, hn::Sub(left, outer), hn::Add(right, outer), hn::Sub(left, inner),
                    hn::Add(right, inner));
            }
        };
        put_rows(y.pixel(y.nearest) + i, reach, hole);
        put_rows(y.pixel(-y.nearest) - i - n + 1, hn::Reverse(d, reach), hn::Reverse(d, hole));
    }
}

/// Calls `put` as `grid_rows` does. This is Crossings::row on a vector of rows, step for step, so
/// that both round alike. Compilers do not reliably make vector code of that one.
template <class Put>
HWY_INLINE void crossing_rows(const Crossings& curve, Range rows, Put put) {
    const Doubles d;
    const Ints ints;
    const auto half = all(0.5);
    const auto one = all(1);
    const auto meet = [&](hn::Vec<Doubles> dy, hn::Vec<Doubles>& left,
                          hn::Vec<Doubles>& right) HWY_ATTR {
        const auto t = hn::Min(hn::Max(hn::Mul(dy, all(curve.per_height)), all(-1)), one);
        const auto middle = hn::Mul(all(curve.bottom_dx), t);
        const auto reach =
            hn::Mul(all(curve.half_chord), hn::Sqrt(hn::Mul(hn::Sub(one, t), hn::Add(one, t))));
        left = hn::Sub(middle, reach);
        right = hn::Add(middle, reach);
    };
    const auto column = [&](hn::Vec<Doubles> whole, int plus) HWY_ATTR {
        return hn::Add(hn::DemoteTo(ints, whole), hn::Set(ints, curve.pose.origin_x + plus));
    };

    for (int y = rows.first; y < rows.last; y += lanes(d)) {
        const auto dy = rows_dy(curve.pose, y);
        hn::Vec<Doubles> left_above, right_above, left_on, right_on, left_below, right_below;
        meet(hn::Sub(dy, half), left_above, right_above);
        meet(dy, left_on, right_on);
        meet(hn::Add(dy, half), left_below, right_below);
        const auto crosses = hn::Le(hn::Abs(dy), all(curve.extent.y));
        const auto holds = [&](double tip_dy)
                               HWY_ATTR { return hn::Le(hn::Abs(hn::Sub(dy, all(tip_dy))), half); };
        const auto first_of = [&](hn::Vec<Doubles> low, hn::Vec<Doubles> on) HWY_ATTR {
            low = hn::IfThenElse(crosses, hn::Min(low, hn::Sub(on, half)), low);
            return column(hn::Ceil(hn::Add(all(curve.pose.centre.x), low)), 0);
        };
        const auto last_of = [&](hn::Vec<Doubles> high, hn::Vec<Doubles> on) HWY_ATTR {
            high = hn::IfThenElse(crosses, hn::Max(high, hn::Add(on, half)), high);
            return column(hn::Floor(hn::Add(all(curve.pose.centre.x), high)), 1);
        };
        const auto left_first =
            first_of(hn::IfThenElse(holds(-curve.rightmost_dy), all(-curve.extent.x),
                                    hn::Min(left_above, left_below)),
                     left_on);
        const auto left_last = last_of(hn::Max(left_above, left_below), left_on);
        const auto right_first = first_of(hn::Min(right_above, right_below), right_on);
        const auto right_last =
            last_of(hn::IfThenElse(holds(curve.rightmost_dy), all(curve.extent.x),
                                   hn::Max(right_above, right_below)),
                    right_on);

        const auto has_left = hn::Lt(left_first, left_last);
        const auto has_right = hn::Lt(right_first, right_last);
        const auto both = hn::And(has_left, has_right);
        put(y,
            hn::IfThenElse(both, hn::Min(left_first, right_first),
                           hn::IfThenElse(has_left, left_first, right_first)),
            hn::IfThenElse(both, hn::Max(left_last, right_last),
                           hn::IfThenElse(has_left, left_last, right_last)),
            hn::IfThenElseZero(both, left_last), hn::IfThenElseZero(both, right_first));
    }
}

/// A run of columns for each row.
struct RunTable {
    LineTable<std::int32_t> first;
    LineTable<std::int32_t> last;

    RunTable() = default;
    RunTable(Scratch& scratch, Range rows) : first(scratch, rows), last(scratch, rows) {}

    [[nodiscard]] Range operator[](int y) const { return {first[y], last[y]}; }

    void set(int y, Range run) const {
        first[y] = run.first;
        last[y] = run.last;
    }
};

/// The pixels inside one fitted curve.
HWY_NOINLINE HWY_FLATTEN inline RunTable fitted_rows(const Pose& pose, double level, Range rows,
                                                     Scratch& scratch) {
    const RunTable runs(scratch, rows);
    const auto clear_rows = [&](int first, int last) {
        for (int y = first; y < last; ++y) {
            runs.set(y, {});
        }
    };
    if (!has_area(pose.rx, pose.ry, level - 1e-3)) { // or too little for fixed point
        clear_rows(rows.first, rows.last);
        return runs;
    }
    const OffsetCurve curve = offset_curve(pose, level, scratch);
    const FixedPoint centre{to_fixed(pose.centre.x), to_fixed(pose.centre.y)};

    // Each side goes down and up from its extreme point. What is stored past the end of a chain
    // lies above or below the curve.
    const Int32s d;
    const Range wanted{rows.first - pose.origin_y, rows.last - pose.origin_y};
    const std::int32_t height = curve.right.to.y;
    const Range inside{std::clamp(floor_fixed(centre.y - height) + 1, wanted.first, wanted.last),
                       std::clamp(ceil_fixed(centre.y + height), wanted.first, wanted.last)};
    const auto trace = [&](const Spline& down, const Spline& up, auto store) HWY_ATTR {
        const int middle =
            std::clamp(ceil_fixed(centre.y + down.from.y), inside.first, inside.last);
        const auto sample = [&](const Spline& spline, std::int32_t y, Range lines,
                                auto use) HWY_ATTR {
            sample_spline<&PieceBlock::y>(spline, {y, 0, 1, y + spline.from.y, y + height}, lines,
                                          [&](auto, int i, auto x, auto) HWY_ATTR { use(i, x); });
        };
        sample(down, centre.y, {middle, inside.last},
               [&](int i, auto x) HWY_ATTR { store(pose.origin_y + i, x); });
        sample(up, -centre.y, {1 - middle, 1 - inside.first}, [&](int i, auto x) HWY_ATTR {
            store(pose.origin_y + 1 - lanes(d) - i, hn::Reverse(d, x));
        });
    };
    const auto next_column = [&](hn::Vec<Int32s> x) HWY_ATTR {
        return hn::Add(hn::ShiftRight<fixed_bits>(x), hn::Set(d, pose.origin_x + 1));
    };
    const auto store_last = [&](int y, hn::Vec<Int32s> x) HWY_ATTR {
        hn::StoreU(next_column(hn::Sub(hn::Set(d, centre.x), x)), d, runs.last.at(y));
    };
    // Upright, the left side is the mirror image of the right.
    trace(curve.left, curve.right, [&](int y, hn::Vec<Int32s> x) HWY_ATTR {
        hn::StoreU(next_column(hn::Add(hn::Set(d, centre.x), x)), d, runs.first.at(y));
        store_last(y, x);
    });
    if (!curve.upright()) {
        trace(curve.right, curve.left, store_last);
    }
    clear_rows(rows.first, pose.origin_y + inside.first);
    clear_rows(pose.origin_y + inside.last, rows.last);
    return runs;
}

/// This is `offset_region` with all its rows settled at once.
HWY_NOINLINE HWY_FLATTEN inline RunTable offset_rows(const Pose& pose, double level, bool inclusive,
                                                     Range rows, Scratch& scratch) {
    const RunTable surely = fitted_rows(pose, level - fit_margin, rows, scratch);
    const RunTable runs = fitted_rows(pose, level + fit_margin, rows, scratch);
    // About a centre on a whole or half pixel, a row is another one turned by 180°.
    const bool symmetric = pose.symmetric_rows() && pose.symmetric_columns();
    const int twice_cx = 2 * pose.origin_x - (pose.centre.x < 0 ? 1 : 0);
    const int twice_cy = 2 * pose.origin_y - (pose.centre.y < 0 ? 1 : 0);
    for (int y = rows.first; y < rows.last; ++y) {
        if (const int turned = twice_cy - y; symmetric && rows.first <= turned && turned < y) {
            const Range other = runs[turned];
            runs.set(y, other.empty()
                            ? Range{}
                            : Range{twice_cx + 1 - other.last, twice_cx + 1 - other.first});
        } else if (runs.first[y] != surely.first[y] || runs.last[y] != surely.last[y]) {
            runs.set(y, settle_row(pose, level, inclusive, y, runs[y], surely[y]));
        }
    }
    return runs;
}

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
