// What one chain of the boundary adds to the coverage of a strip of columns.
// Included once for each instruction set.
//
// A chain covers everything below it. Let A(k) be the area of a column between the chain and the
// row border k, if that is below. Left of where the border crosses the chain, A grows by the
// column's width with each row, and right of there it is 0. The one column between has its value
// from a table. A pixel's coverage is A(k + 1) - A(k), and what is accumulated is its change from
// the pixel above, so that only the rows that the chain passes through are touched.
//
// The sums are integers and the crossings never go back, so where the strips and the clip lie
// cannot change a pixel.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

class ChainCoverage {
public:
    /// Strips must lie in `columns`. Only the part of the chain that is within `rows` is sampled.
    HWY_NOINLINE HWY_FLATTEN ChainCoverage(const EdgeChain& edge, Range columns, Range rows,
                                           Scratch& scratch)
        : left_(edge.from.x), right_(edge.to.x), winding_(edge.winding), down_(edge.down),
          top_(rows.first) {
        const Range all{std::max(floor_fixed(left_), columns.first),
                        std::min(ceil_fixed(right_), columns.last)};
        const Range borders = down_ > 0 ? rows : Range{-rows.last, -rows.first};
        const bool starts_early = edge.from.y < borders.first * fixed_one;
        const bool ends_late = edge.to.y > borders.last * fixed_one;
        Range within = all;
        if (starts_early && edge.to.y <= borders.first * fixed_one) {
            within.first = all.last;
        } else if (ends_late && edge.from.y >= borders.last * fixed_one) {
            within.last = all.first;
        } else if (!all.empty()) {
            list_borders(edge, borders, scratch);
            if (starts_early) {
                within.first = std::clamp(crossed_columns_[border_], all.first, all.last);
            }
            if (ends_late) {
                within.last = std::clamp(crossed_columns_[last_border_] + 1, all.first, all.last);
            }
        }
        const auto or_none = [&](Range run) {
            return run.empty() ? Range{columns.last, columns.last} : run;
        };
        above_ = or_none(down_ > 0 ? Range{all.first, within.first} : Range{within.last, all.last});
        within_ = or_none(within);
        if (within.empty()) {
            return;
        }
        list_columns(edge, scratch);
        while (left_ < columns.first * fixed_one && border_ < last_border_ &&
               crossed_columns_[border_ + 1] < columns.first) {
            ++border_;
        }
    }

    [[nodiscard]] HWY_INLINE bool meets(Range strip) const { return overlap(within_, strip); }

    /// Whether it is over the strip, above its rows.
    [[nodiscard]] HWY_INLINE bool passes_above(Range strip) const { return overlap(above_, strip); }

    /// What it adds to every row of a strip that it passes above and does not meet.
    [[nodiscard]] HWY_INLINE hn::Vec<Int32s> widths(int x) const {
        const Int32s d;
        const auto sides = hn::ShiftLeft<fixed_bits>(hn::Add(hn::Iota(d, 0), hn::Set(d, x)));
        const auto covered =
            hn::Sub(hn::Min(hn::Add(sides, hn::Set(d, fixed_one)), hn::Set(d, right_)),
                    hn::Max(sides, hn::Set(d, left_)));
        return with_sign(d, hn::Max(covered, hn::Zero(d)), winding_);
    }

    /// Adds to `changes`, which has a vector for each row, and asks for the lines of the same rows
    /// of `pixels`. Returns the first and the last row. Strips must come from left to right.
    template <class Rows>
    HWY_INLINE Range accumulate(int x, std::int32_t* changes, const Rows& pixels) {
        const Int32s d;
        const int n = lanes(d);
        const auto columns = hn::Add(hn::Iota(d, 0), hn::Set(d, x));
        const auto width = widths(x);
        const auto before = hn::LoadU(d, column_integrals_.at(x));
        const auto above = hn::IfThenZeroElse(
            hn::Eq(width, hn::Zero(d)), hn::Sub(hn::LoadU(d, column_integrals_.at(x + 1)), before));

        const std::ptrdiff_t most = last_border_ - border_;
        const std::ptrdiff_t down = down_;
        const std::int32_t* const crossed = crossed_columns_.at(border_);
        const std::int32_t* const areas = crossed_areas_.at(border_);
        auto depth = hn::Sub(hn::Mul(width, hn::Set(d, border_)), above);
        const auto area_above = [&](std::ptrdiff_t i) HWY_ATTR {
            const auto column = hn::Set(d, crossed[i]);
            return hn::IfThenElse(hn::Eq(columns, column), hn::Add(before, hn::Set(d, areas[i])),
                                  hn::IfThenElseZero(hn::Lt(columns, column), depth));
        };
        const int first_row = border_ * down_ - top_;
        std::ptrdiff_t row = first_row;
        auto area = area_above(0);
        auto coverage = hn::Zero(d);
        const auto step_to = [&](hn::Vec<Int32s> next) HWY_ATTR {
            const auto change = hn::Sub(next, coverage);
            hn::StoreU(hn::Add(hn::LoadU(d, changes + row * n), change), d, changes + row * n);
            coverage = next;
        };
        std::ptrdiff_t i = 0;
        for (; i < most && crossed[i] < x + n; row += down) {
            pixels.prefetch(0, row + (down >> 1));
            depth = hn::Add(depth, width);
            const auto next_area = area_above(++i);
            step_to(hn::Sub(next_area, area));
            area = next_area;
        }
        step_to(width);
        // The next strip's first lines would otherwise be needed as soon as they are asked for.
        constexpr int rows_early = 6;
        for (int k = 0; k < rows_early && i < most; ++k) {
            pixels.prefetch(n, row + (k - 1) * down + (down >> 1));
        }
        border_ += std::max(static_cast<int>(i) - 1, 0);
        const auto last_row = static_cast<int>(row);
        return {std::min(first_row, last_row), std::max(first_row, last_row)};
    }

private:
    HWY_INLINE static bool overlap(Range a, Range b) {
        return a.first < b.last && b.first < a.last;
    }

    HWY_INLINE void list_columns(const EdgeChain& edge, Scratch& scratch) {
        const Range lines{within_.first, within_.last + 1};
        const LineTable<std::int32_t> integrals(scratch, lines);
        column_integrals_ = integrals;
        const auto store = [&](auto d, int x, auto, auto integral) HWY_ATTR {
            hn::StoreU(with_sign(d, integral, winding_), d, integrals.at(x));
        };
        if (edge.conic != nullptr) {
            sample_conic(edge.conic->x, edge.conic->y.centre, left_, right_, lines, store);
        } else {
            sample_spline<&PieceBlock::x>(
                *edge.spline, {edge.centre.x, edge.centre.y, edge.facing, left_, right_}, lines,
                store);
        }
    }

    HWY_INLINE void list_borders(const EdgeChain& edge, Range rows, Scratch& scratch) {
        const std::int32_t top = edge.from.y;
        const std::int32_t bottom = edge.to.y;
        border_ = std::clamp(floor_fixed(top), rows.first, rows.last);
        last_border_ = std::clamp(ceil_fixed(bottom), rows.first, rows.last);
        const Range lines{border_, last_border_ + 1};
        const LineTable<std::int32_t> columns(scratch, lines);
        const LineTable<std::int32_t> areas(scratch, lines);
        const auto store = [&, left = left_, right = right_](auto d, int y, auto x,
                                                             auto integral) HWY_ATTR {
            x = hn::Min(hn::Max(x, hn::Set(d, left)), hn::Set(d, right - 1));
            const auto column = hn::ShiftRight<fixed_bits>(x);
            const auto side = hn::Max(hn::ShiftLeft<fixed_bits>(column), hn::Set(d, left));
            const auto depth = hn::Add(hn::Iota(d, 0), hn::Set(d, y));
            hn::StoreU(column, d, columns.at(y));
            hn::StoreU(with_sign(d, hn::Sub(integral, hn::Mul(side, depth)), winding_), d,
                       areas.at(y));
        };
        // Only the borders between the chain's ends cross it.
        const Range between{std::min(border_ + (border_ * fixed_one <= top ? 1 : 0), last_border_),
                            last_border_ + (last_border_ * fixed_one < bottom ? 1 : 0)};
        if (edge.conic != nullptr) {
            sample_conic(edge.conic->y, edge.conic->x.centre, top, bottom, between, store);
        } else {
            sample_spline<&PieceBlock::y>(*edge.spline,
                                          {edge.centre.y, edge.centre.x, edge.facing, top, bottom},
                                          between, store);
        }
        if (border_ * fixed_one <= top) {
            columns[border_] = std::numeric_limits<std::int32_t>::min();
        }
        if (last_border_ * fixed_one >= bottom) {
            columns[last_border_] = std::numeric_limits<std::int32_t>::max();
        }
        crossed_columns_ = columns;
        crossed_areas_ = areas;
    }

    std::int32_t left_;
    std::int32_t right_;
    Range within_; // the columns in which it is within the rows
    Range above_;  // and those in which it is above them
    int winding_;  // the sign of every area below
    int down_;     // the canvas's rows for each of the chain's
    int top_;
    int border_ = 0; // the last that crosses the chain left of the next strip
    int last_border_ = 0;
    LineTable<std::int32_t> column_integrals_; // of y, up to each column
    LineTable<std::int32_t> crossed_columns_;  // by each border
    LineTable<std::int32_t> crossed_areas_;    // their A, less their entry in column_integrals_
};

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
