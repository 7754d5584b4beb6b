// Anti-aliased fills and strokes of axis-aligned ellipses, a vector of pixels at a time. Included
// by draw.cpp once for each instruction set.
//
// In one quadrant of a convex region, let M(x, y) be the region's area in the rectangle from the
// centre to (x, y). If that corner is inside, M = xy. If not, M is the area within row border y
// less the area beyond column border x. A pixel's coverage is M at its four corners with
// alternating signs, so two tables give every pixel without following the edge. A stroke is one
// region less another.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

/// One curve within one row of pixels.
struct Strip {
    double near_y; // the row's borders; the near one is negative if the row straddles the centre
    double far_y;
    double near_width;
    double far_width;
    double near_area;
    double far_area;
    double narrowest; // the edge lies between these distances across
    double widest;

    Strip(const AreaTables& tables, const Side& side, std::size_t s, int row)
        : near_y(side.first_border + row), far_y(near_y + 1),
          near_width(*tables.row_width[s].at(row)), far_width(*tables.row_width[s].at(row + 1)),
          near_area(*tables.within_row[s].at(row)), far_area(*tables.within_row[s].at(row + 1)),
          narrowest(std::max(std::min(near_width, far_width), 0.0)),
          widest(row == 0 ? tables.width : near_width) {}

    /// The area between the centre and the column borders at distances x.
    HWY_INLINE hn::Vec<Doubles> area_to(hn::Vec<Doubles> x, const double* beyond_column) const {
        const Doubles d;
        const auto beyond = hn::LoadU(d, beyond_column);
        const auto far =
            hn::IfThenElse(hn::Le(x, hn::Set(d, far_width)), hn::Mul(x, hn::Set(d, far_y)),
                           hn::Sub(hn::Set(d, far_area), beyond));
        const auto near = hn::IfThenElse(hn::Le(x, hn::Set(d, near_width)),
                                         hn::Mul(x, hn::Set(d, std::abs(near_y))),
                                         hn::Sub(hn::Set(d, near_area), beyond));
        return hn::NegMulAdd(hn::Set(d, std::copysign(1.0, near_y)), near, far);
    }
};

template <bool Hollow>
class SmoothPainter {
public:
    SmoothPainter(const Canvas& canvas, const Sides& across, const AreaTables& outer,
                  const AreaTables& inner, Color color)
        : canvas_(canvas), across_(across), outer_(outer), inner_(inner), brush_(color) {}

    HWY_INLINE void paint(const Sides& down, double height, bool prefetched) const {
        const Rect area = canvas_.area();
        for (std::size_t s = 0; s < down.distinct(); ++s) {
            const Side& side = down.side[s];
            for (int j = side.first_index, last = side.index_at(height); j <= last; ++j) {
                constexpr int rows_ahead = 6;
                if (!prefetched && j + rows_ahead <= last) {
                    const double width = *outer_.row_width[s].at(j + rows_ahead);
                    prefetch_ends(side.pixel(j + rows_ahead), width);
                    if (down.mirrored) {
                        prefetch_ends(down.side[1].pixel(j + rows_ahead), width);
                    }
                }
                Rows rows{};
                const auto add = [&](int y) {
                    if (area.y0 <= y && y < area.y1) {
                        rows.y[rows.count++] = y;
                    }
                };
                add(side.pixel(j));
                if (down.mirrored && j >= down.side[1].first_index) {
                    add(down.side[1].pixel(j));
                }
                if (rows.count == 0) {
                    continue;
                }
                const Strip outer(outer_, side, s, j);
                const Strip inner(inner_, side, s, j);
                for (std::size_t h = 0; h < across_.distinct(); ++h) {
                    paint_side(outer, inner, h, rows);
                }
            }
        }
    }

private:
    using Lanes32 = hn::Rebind<std::uint32_t, Doubles>;

    /// The visible ones of a row and its mirror image.
    struct Rows {
        std::array<int, 2> y;
        std::size_t count;
    };

    HWY_INLINE void prefetch_ends(int y, double width) const {
        const Rect area = canvas_.area();
        if (area.y0 <= y && y < area.y1) {
            for (const Side& side : across_.side) {
                for (const int i : {static_cast<int>(width) - 2, static_cast<int>(width) + 7}) {
                    __builtin_prefetch(
                        canvas_.pixel(std::clamp(side.pixel(i), area.x0, area.x1 - 1), y), 1);
                }
            }
        }
    }

    /// Outwards from the hole: its edge, the solid part if that is long, and the outer edge.
    HWY_INLINE void paint_side(const Strip& outer, const Strip& inner, std::size_t h,
                               const Rows& rows) const {
        const Side& side = across_.side[h];
        const auto n = static_cast<int>(lanes(Doubles()));
        const int solid_from = Hollow && inner.widest >= 0 ? side.index_at(inner.widest) + 1 : 0;
        const int solid_to = side.count_within(outer.narrowest);
        const int last = side.index_at(outer.widest);
        int i = std::max(Hollow ? side.count_within(inner.narrowest) : 0, side.first_index);
        for (; i <= last; i += n) {
            if (i >= solid_from && solid_to - i >= n) {
                paint_solid(h, i, solid_to, rows);
                i = solid_to;
            }
            blend_run(h, i, coverage(outer, inner, h, i), rows);
        }
    }

    HWY_INLINE hn::Vec<Lanes32> coverage(const Strip& outer, const Strip& inner, std::size_t h,
                                         int i) const {
        const Doubles d;
        const auto near = hn::Add(hn::Iota(d, 0), hn::Set(d, across_.side[h].first_border + i));
        const auto far = hn::Add(near, hn::Set(d, 1));
        auto near_area = outer.area_to(hn::Abs(near), outer_.beyond_column[h].at(i));
        auto far_area = outer.area_to(far, outer_.beyond_column[h].at(i + 1));
        if constexpr (Hollow) {
            near_area =
                hn::Sub(near_area, inner.area_to(hn::Abs(near), inner_.beyond_column[h].at(i)));
            far_area = hn::Sub(far_area, inner.area_to(far, inner_.beyond_column[h].at(i + 1)));
        }
        const auto area = hn::Sub(far_area, hn::CopySign(near_area, near));
        const auto scaled = hn::MulAdd(area, hn::Set(d, 255), hn::Set(d, 0.5));
        return hn::BitCast(Lanes32(), hn::DemoteTo(Ints(), hn::Min(hn::Max(scaled, hn::Zero(d)),
                                                                   hn::Set(d, 255))));
    }

    HWY_INLINE void paint_solid(std::size_t h, int from, int to, const Rows& rows) const {
        const Side& right = across_.side[0];
        const Side& left = across_.side[1];
        for (std::size_t r = 0; r < rows.count; ++r) {
            const Span right_part{rows.y[r], right.pixel(from), right.pixel(to)};
            const Span left_part{rows.y[r], left.pixel(to) + 1,
                                 left.pixel(std::max(from, left.first_index)) + 1};
            if (across_.mirrored && from == 0) {
                brush_.paint_clipped(canvas_, {rows.y[r], left_part.x0, right_part.x1});
                continue;
            }
            if (h == 0) {
                brush_.paint_clipped(canvas_, right_part);
            }
            if (h == 1 || across_.mirrored) {
                brush_.paint_clipped(canvas_, left_part);
            }
        }
    }

    /// Lanes past the shape have coverage 0, which leaves a pixel as it was.
    HWY_INLINE void blend_run(std::size_t h, int i, hn::Vec<Lanes32> cover,
                              const Rows& rows) const {
        const Lanes32 d;
        const auto n = static_cast<int>(lanes(d));
        const bool on_right = h == 0;
        const bool on_left = h == 1 || across_.mirrored;
        const int right_x = across_.side[0].pixel(i);
        const int left_x = across_.side[1].pixel(i + n - 1);
        const Rect area = canvas_.area();
        if ((on_left ? left_x : right_x) < area.x0 || (on_right ? right_x : left_x) + n > area.x1) {
            blend_clipped(on_right, on_left, i, cover, rows);
            return;
        }
        for (std::size_t r = 0; r < rows.count; ++r) {
            // Both are loaded before either is stored, so a shared centre pixel is blended once.
            std::uint32_t* const right = canvas_.pixel(on_right ? right_x : left_x, rows.y[r]);
            std::uint32_t* const left = canvas_.pixel(on_left ? left_x : right_x, rows.y[r]);
            const auto under_right = hn::LoadU(d, right);
            const auto under_left = hn::LoadU(d, left);
            if (on_right) {
                hn::StoreU(blend_lanes(d, under_right, brush_.color, cover), d, right);
            }
            if (on_left) {
                hn::StoreU(blend_lanes(d, under_left, brush_.color, hn::Reverse(d, cover)), d,
                           left);
            }
        }
    }

    HWY_NOINLINE void blend_clipped(bool on_right, bool on_left, int i, hn::Vec<Lanes32> cover,
                                    const Rows& rows) const {
        std::array<std::uint32_t, 8> values{};
        hn::StoreU(cover, Lanes32(), values.data());
        for (std::size_t h = on_right ? 0 : 1; h < (on_left ? 2U : 1U); ++h) {
            const Side& side = across_.side[h];
            for (int k = std::max(i, side.first_index); k < i + lanes(Lanes32()); ++k) {
                const int x = side.pixel(k);
                for (std::size_t r = 0;
                     r < rows.count && canvas_.area().x0 <= x && x < canvas_.area().x1; ++r) {
                    std::uint32_t& pixel = *canvas_.pixel(x, rows.y[r]);
                    pixel = blend(pixel, brush_.color, values[static_cast<std::size_t>(k - i)]);
                }
            }
        }
    }

    Canvas canvas_;
    Sides across_;
    const AreaTables& outer_;
    const AreaTables& inner_;
    Brush brush_;
};

/// The pose must be axis-aligned, and the band within max_tabled_radius.
inline void draw_smooth(const Canvas& canvas, const Pose& pose, Band band, Color color) {
    const Point reach{pose.rx + band.outer, pose.ry + band.outer};
    const Rect visible = intersect(pose.box(reach + Point{0.5, 0.5}), canvas.area());
    if (!has_area(pose.rx, pose.ry, band.outer) || visible.empty()) {
        return;
    }
    const bool prefetched = prefetch_if_small(canvas, visible);
    const Sides across(pose.origin_x, pose.centre.x);
    const Sides down(pose.origin_y, pose.centre.y);
    const AreaTables outer(pose, band.outer, across, down, reach);
    if (has_area(pose.rx, pose.ry, band.inner)) {
        const AreaTables inner(pose, band.inner, across, down, reach);
        SmoothPainter<true>(canvas, across, outer, inner, color).paint(down, reach.y, prefetched);
    } else {
        SmoothPainter<false>(canvas, across, outer, outer, color).paint(down, reach.y, prefetched);
    }
}

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
