// The area of each pixel inside an offset curve, from tables by row and by column. Included by
// draw.cpp once for each instruction set.
//
// A pixel's coverage is its column's area above the pixel's lower border, less that above its upper
// one. The region is convex, so a border crosses the curve in only two columns, whose areas are in
// the row table. In any other column the border lies above, inside or below the region all the way
// across, and the area follows from the column's own two numbers.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

/// Areas are integers, in 256ths of a level of coverage.
inline constexpr int pixel_area = 255 * 256;

/// The pixels of one row in which each side of the curve passes.
struct Passes {
    Run left;
    Run right;
};

/// Pixels are counted from the pose's origin. In a `Folded` one, only the right of the curve
/// counts.
template <bool Folded>
class Coverage {
public:
    HWY_NOINLINE HWY_FLATTEN Coverage(const Pose& pose, double level, Rect pixels, Scratch& scratch)
        : top_(scratch, pixels.x0, pixels.x1), area_(scratch, pixels.x0, pixels.x1),
          borders_(scratch, pixels.y0, pixels.y1 + 1) {
        const Quarters curve = quarters_of(pose, level, scratch);
        const Lines across{{pixels.x0, pixels.x1 + 1}, pose.centre.x + 0.5};
        const Lines down{{pixels.y0, pixels.y1 + 1}, pose.centre.y + 0.5};
        const Profiles<Along::columns> columns(curve, across, scratch);
        const Profiles<Along::rows> rows(curve, down, scratch);
        list_columns(columns, {pixels.x0, pixels.x1});
        list_borders(curve, columns, across, rows, down);

        const Point tip = curve.rightmost();
        left_tip_ = {across.last_before(-tip.x), down.last_before(-tip.y)};
        right_tip_ = {across.last_before(tip.x), down.last_before(tip.y)};
        centre_depth_ = static_cast<int>(down.shift * pixel_area);
    }

    HWY_INLINE Passes passes(int y) const {
        const Border& upper = borders_[y];
        const Border& lower = borders_[y + 1];
        return {{y == left_tip_.y ? left_tip_.x : std::min(upper.left, lower.left),
                 std::max(upper.left, lower.left) + 1},
                {std::min(upper.right, lower.right),
                 (y == right_tip_.y ? right_tip_.x : std::max(upper.right, lower.right)) + 1}};
    }

    /// For the pixels of row y from x on. Those past the last column have none.
    template <class D>
    HWY_INLINE hn::Vec<D> of(D d, int x, int y) const {
        const auto columns = hn::Add(hn::Iota(d, 0), hn::Set(d, x));
        const auto whole = hn::LoadU(d, area_.at(x));
        const auto above = [&](const Border& border, hn::Vec<D> depth) HWY_ATTR {
            auto area = hn::Min(hn::Max(depth, hn::Zero(d)), whole);
            if constexpr (!Folded) {
                area = hn::IfThenElse(hn::Eq(columns, hn::Set(d, border.left)),
                                      hn::Set(d, border.left_area), area);
            }
            return hn::IfThenElse(hn::Eq(columns, hn::Set(d, border.right)),
                                  hn::Set(d, border.right_area), area);
        };
        const auto depth =
            hn::Add(hn::LoadU(d, top_.at(x)), hn::Set(d, y * pixel_area - centre_depth_));
        return hn::Sub(above(borders_[y + 1], hn::Add(depth, hn::Set(d, pixel_area))),
                       above(borders_[y], depth));
    }

private:
    struct Pixel {
        int x;
        int y;
    };

    /// The columns in which a row's upper border crosses the curve, and their areas above it.
    struct Border {
        int left;
        int right;
        int left_area;
        int right_area;
    };

    HWY_INLINE void list_columns(const Profiles<Along::columns>& columns, Run run) const {
        const Doubles d;
        for (int x = run.first; x < run.last; x += static_cast<int>(lanes(d))) {
            const auto listed = hn::FirstN(d, static_cast<std::size_t>(run.last - x));
            const auto mean = [&](const Table<double>& area) HWY_ATTR {
                return to_fixed(listed,
                                hn::Sub(hn::LoadU(d, area.at(x + 1)), hn::LoadU(d, area.at(x))));
            };
            const auto top = mean(columns.low.area);
            hn::StoreU(top, Ints(), top_.at(x));
            hn::StoreU(hn::Add(top, mean(columns.high.area)), Ints(), area_.at(x));
        }
        std::fill_n(top_.at(run.last), Table<int>::padding, 0);
        std::fill_n(area_.at(run.last), Table<int>::padding, 0);
    }

    /// Let S(x) be the region's area above a border and left of x. Inside the region, S grows by
    /// the border's depth below the top side. Before and after, it is the area left of x, that
    /// above the border, both or neither. A crossing's column runs from one case to the next.
    HWY_INLINE void list_borders(const Quarters& curve, const Profiles<Along::columns>& columns,
                                 Lines across, const Profiles<Along::rows>& rows,
                                 Lines down) const {
        using Vec = hn::Vec<Doubles>;
        const Doubles d;
        const auto all = [&](double value) HWY_ATTR { return hn::Set(d, value); };
        const Point tip = curve.rightmost();
        const double right_quarter = area_over(curve.right);
        const Vec half = all(right_quarter + (Folded ? right_quarter : area_over(curve.left)));

        // A crossing outside the table is in a column that nobody asks for.
        const auto listed = [&](Vec x) HWY_ATTR {
            return hn::Min(hn::Max(x, all(across.indices.first)), all(across.indices.last - 2));
        };
        const auto look_up = [&](const Table<double>& table, Vec x, int step) HWY_ATTR {
            const auto index = hn::DemoteTo(Ints(), hn::Sub(x, all(across.indices.first)));
            return hn::GatherIndex(d, table.at(across.indices.first + step),
                                   hn::PromoteTo(hn::RebindToSigned<Doubles>(), index));
        };
        const auto left_of = [&](Vec x, int step) HWY_ATTR {
            const Vec top = look_up(columns.low.area, x, step);
            return hn::Add(top,
                           Folded || curve.upright() ? top : look_up(columns.high.area, x, step));
        };

        for (int i = down.indices.first; i < down.indices.last; i += static_cast<int>(lanes(d))) {
            const auto load = [&](const Table<double>& table) HWY_ATTR {
                return hn::IfThenElseZero(
                    hn::FirstN(d, static_cast<std::size_t>(down.indices.last - i)),
                    hn::LoadU(d, table.at(i)));
            };
            const Vec y = down.positions(i);
            const Vec right = hn::Floor(hn::Add(all(across.shift), load(rows.high.reach)));
            const Vec left =
                hn::Min(hn::Floor(hn::Sub(all(across.shift), load(rows.low.reach))), right);
            const Vec l = listed(left);
            const Vec r = listed(right);

            const Vec constant = hn::Add(load(rows.low.area), all(right_quarter - tip.x * tip.y));
            const auto inside = [&](Vec x, int step) HWY_ATTR {
                return hn::MulAdd(hn::Add(x, all(step - across.shift)), y,
                                  hn::Add(look_up(columns.low.area, x, step), constant));
            };
            const Vec before = hn::IfThenElseZero(
                hn::Gt(y, all(-tip.y)),
                hn::Add(Folded ? all(2 * columns.low.area[across.indices.first]) : left_of(l, 0),
                        half));
            const Vec after = hn::Add(hn::Add(load(rows.low.area), load(rows.high.area)),
                                      hn::IfThenElse(hn::Gt(y, all(tip.y)), left_of(r, 1), half));
            const auto left_area = Folded
                                       ? hn::Zero(Ints())
                                       : to_fixed(hn::Eq(l, left), hn::Sub(inside(l, 1), before));
            const auto right_area =
                to_fixed(hn::Eq(r, right),
                         hn::Sub(after, hn::IfThenElse(hn::Lt(left, right), inside(r, 0), before)));
            hn::StoreInterleaved4(hn::DemoteTo(Ints(), left), hn::DemoteTo(Ints(), right),
                                  left_area, right_area, Ints(),
                                  reinterpret_cast<std::int32_t*>(borders_.at(i)));
        }
    }

    HWY_INLINE static hn::Vec<Ints> to_fixed(hn::Mask<Doubles> wanted, hn::Vec<Doubles> area) {
        return hn::DemoteTo(
            Ints(), hn::Mul(hn::IfThenElseZero(wanted, area), hn::Set(Doubles(), pixel_area)));
    }

    Table<int> top_;  // each column's mean height of the top side above the centre
    Table<int> area_; // each column's whole area
    Table<Border> borders_;
    Pixel left_tip_{};
    Pixel right_tip_{};
    int centre_depth_ = 0; // below the upper border of row 0
};

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
