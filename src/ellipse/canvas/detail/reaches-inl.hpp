// Plain fills and outlines by rows, with the midpoint walk's pixels. Included by draw.cpp once for
// each instruction set.
//
// In the walk's half pixels, line v meets the curve at a·sqrt(b² - v²)/b, and the signs of F along
// it depend only on the floor of that. Doubles get the floor exactly, a vector of lines at a time.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

struct HalfChords {
    double b2;
    double scale;

    // A root that is not whole misses the next integer by over 2^-45 of itself at these sizes, and
    // rounding moves it by under 2^-51. The factor lifts whole roots clear of that and no others.
    HalfChords(GridAxis along, GridAxis across)
        : b2(static_cast<double>(across.radius * across.radius)),
          scale(static_cast<double>(along.radius) * (1 + 0x1p-48) /
                static_cast<double>(across.radius)) {}

    /// For the lines v, which must not be past the ellipse if the result is used.
    HWY_INLINE hn::Vec<Ints> at(hn::Vec<Doubles> v) const {
        const Doubles d;
        const auto rest = hn::Max(hn::NegMulAdd(v, v, hn::Set(d, b2)), hn::Zero(d));
        return hn::DemoteTo(Ints(), hn::Mul(hn::Sqrt(rest), hn::Set(d, scale)));
    }
};

/// Lanes first, first + 2, first + 4, ...
HWY_INLINE hn::Vec<Doubles> every_other(std::int64_t first) {
    const Doubles d;
    return hn::MulAdd(hn::Iota(d, 0), hn::Set(d, 2), hn::Set(d, static_cast<double>(first)));
}

/// How many pixels out from the nearest one lies the last with an offset of at most `limit`.
HWY_INLINE hn::Vec<Ints> steps_within(hn::Vec<Ints> limit, std::int64_t nearest) {
    return hn::ShiftRight<1>(hn::Sub(limit, hn::Set(Ints(), static_cast<int>(nearest))));
}

/// The walk's reach, in pixels out from the nearest, for rows first to last counted the same way.
HWY_INLINE void list_reaches(GridAxis x, GridAxis y, std::ptrdiff_t first, std::ptrdiff_t last,
                             std::int32_t* reaches) {
    const Doubles d;
    const HalfChords chords(x, y);
    for (std::ptrdiff_t i = first; i <= last; i += lanes(d)) {
        // On row 0 the line at -1 is harmless. On a row past the curve the chord of 0 is too: there
        // is such a row only if the nearest pixel is in it.
        const auto v = every_other(y.nearest + 2 * i);
        const auto beside = steps_within(chords.at(v), x.nearest - 1);
        const auto below = steps_within(chords.at(hn::Sub(v, hn::Set(d, 1))), x.nearest);
        hn::StoreU(hn::Max(beside, below), Ints(), reaches + i);
    }
}

/// Any fill, and an outline that is translucent or has hidden columns.
HWY_NOINLINE HWY_FLATTEN inline void paint_reaches(const Canvas& canvas, const GridEllipse& e,
                                                   bool fill, Color color) {
    const GridAxis x = x_axis(e);
    const GridAxis y = y_axis(e);
    const Rect visible = intersect(box_of(x, y), canvas.area());
    if (visible.empty()) {
        return;
    }
    prefetch_if_small(canvas, visible);
    std::array<std::int32_t, max_grid_radius + 64> table;
    std::int32_t* const reaches = table.data();
    const Run rows{visible.y0, visible.y1};
    list_reaches(x, y, y.least_offset(rows) / 2, y.greatest_offset(rows) / 2 + 1, reaches);
    reaches[y.farthest / 2 + 1] = -1;

    const Brush brush(color);
    const int left = x.pixel(-x.nearest);
    const int right = x.pixel(x.nearest);
    if (fill && brush.opaque() && visible.width() == box_of(x, y).width()) {
        // The common case, with nothing to clip or to read again in the loop.
        const std::ptrdiff_t stride = canvas.stride_pixels();
        std::uint32_t* const first = canvas.pixel(left, rows.first);
        const std::ptrdiff_t ahead = rows_ahead(canvas);
        const std::int64_t first_v = 2 * std::int64_t{rows.first} - y.centre;
        for (std::ptrdiff_t row = 0; row < visible.height(); ++row) {
            const std::ptrdiff_t outer = reaches[std::abs(first_v + 2 * row) >> 1];
            fill_pixels(first + row * stride - outer, 2 * outer + x.nearest + 1, brush.pixel(),
                        ahead);
        }
        return;
    }
    for (int row = rows.first; row < rows.last; ++row) {
        const std::int64_t i = std::abs(2 * std::int64_t{row} - y.centre) / 2;
        const int outer = reaches[i];
        const int inner = fill ? 0 : std::min(reaches[i + 1] + 1, outer);
        if (inner == 0) {
            brush.paint_clipped(canvas, {row, left - outer, right + outer + 1});
        } else {
            brush.paint_clipped(canvas, {row, left - outer, left - inner + 1});
            brush.paint_clipped(canvas, {row, right + inner, right + outer + 1});
        }
    }
}

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
