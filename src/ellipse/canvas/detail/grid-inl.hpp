// Plain outlines and fills, with the midpoint walk's pixels but none of its unpredictable branches.
// Included by draw.cpp once for each instruction set.
//
// In the walk's half pixels, line v meets the curve at a·sqrt(b² - v²)/b, and the signs of F along
// it depend only on the floor of that. Doubles get the floor exactly, a vector of lines at a time.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

/// Larger shapes take the walk itself.
inline constexpr int max_grid_radius = 1024;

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

/// Calls store(along, across) with the pixel nearest to the curve on each line from the centre,
/// until the curve has turned past 45°. Until then it takes at most one step inwards for each line,
/// which needs no branch. F is the walk's, at the midpoint just inside the pixel. Pixels nearer to
/// the centre than `least_along` or `least_across` may be left out.
template <class Store>
HWY_INLINE void for_each_crossing(GridAxis along, GridAxis across, double diagonal,
                                  std::int64_t least_along, std::int64_t least_across,
                                  Store store) {
    const std::int64_t aa = along.radius * along.radius;
    const std::int64_t bb = across.radius * across.radius;
    const std::int64_t last =
        std::min(across.radius, static_cast<std::int64_t>(static_cast<double>(bb) * diagonal) + 1);
    std::int64_t out = (along.radius + 1 - along.nearest) >> 1;
    const std::int64_t u = along.nearest + 2 * out;
    std::int64_t f = bb * ((u - 1) * (u - 1) - aa) + aa * across.nearest;
    std::int64_t inward_fall = bb * (4 * u - 8);
    std::int64_t onward_rise = aa * (4 * across.nearest + 4);
    const auto step_in = [&](std::int64_t mask) {
        f -= inward_fall & mask;
        inward_fall -= 8 * bb & mask;
        out += mask;
    };
    const std::int64_t last_line = (last - across.nearest) >> 1;
    if (last_line < least_across) {
        return;
    }
    for (std::int64_t line = 0; line <= last_line && (least_along == 0 || out >= least_along);
         ++line) {
        step_in((-f & -out) >> 63);
        while (HWY_UNLIKELY((-f & -out) < 0)) {
            step_in(-1);
        }
        store(out, line);
        f += onward_rise;
        onward_rise += 8 * aa;
    }
}

/// The crossing rule itself: the columns of the flat part and the rows of the steep part. The few
/// pixels on the axes and at 45° are stored twice, which an opaque colour cannot show.
/// All columns must be on the canvas, and all rows too unless `ClipsRows`.
template <bool ClipsRows>
HWY_INLINE void store_outline(const Canvas& canvas, GridAxis x, GridAxis y, std::uint32_t pixel) {
    const std::ptrdiff_t stride = canvas.stride_pixels();
    const std::ptrdiff_t height = canvas.area().height();
    const std::ptrdiff_t middle = std::ptrdiff_t{y.pixel(y.nearest)} - canvas.area().y0;
    std::uint32_t* const top = canvas.pixel(x.pixel(x.nearest), canvas.area().y0);
    const auto store_pair = [=](std::ptrdiff_t right, std::ptrdiff_t row) {
        if (!ClipsRows || (0 <= row && row < height)) {
            top[row * stride - right - x.nearest] = pixel;
            top[row * stride + right] = pixel;
        }
    };
    const auto store = [=](std::ptrdiff_t right, std::ptrdiff_t down) {
        store_pair(right, middle + down);
        store_pair(right, middle - y.nearest - down);
    };
    const double diagonal =
        1 / std::sqrt(static_cast<double>(x.radius * x.radius + y.radius * y.radius));
    const std::int64_t least_down =
        ClipsRows ? y.least_offset({canvas.area().y0, canvas.area().y1}) / 2 : 0;
    for_each_crossing(x, y, diagonal, 0, least_down, store);
    for_each_crossing(y, x, diagonal, least_down, 0,
                      [=](std::ptrdiff_t down, std::ptrdiff_t right) { store(right, down); });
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

/// Takes a GridEllipse's numbers, with radii from 1 to max_grid_radius. They come in registers,
/// because a store would queue behind the last shape's pixels.
template <bool Fill>
HWY_INLINE void draw_grid(const Canvas& canvas, int cx, int cy, int rx, int ry, Color color) {
    const GridAxis x = GridAxis::of(cx, rx, cy);
    const GridAxis y = GridAxis::of(cy, ry, cx);
    const Rect box = box_of(x, y);
    const Rect area = canvas.area();
    if (color.a == 255 && area.x0 <= box.x0 && box.x1 <= area.x1) {
        const bool whole = area.y0 <= box.y0 && box.y1 <= area.y1;
        if (whole && stamp_if_small<Fill>(canvas, x, y, opaque_pixel(color))) {
            return;
        }
        if constexpr (!Fill) {
            if (whole) {
                store_outline<false>(canvas, x, y, opaque_pixel(color));
            } else if (area.y0 < box.y1 && box.y0 < area.y1) {
                store_outline<true>(canvas, x, y, opaque_pixel(color));
            }
            return;
        }
    }
    paint_reaches(canvas, {cx, cy, rx, ry}, Fill, color);
}

HWY_FLATTEN inline void draw_grid_outline(const Canvas& canvas, int cx, int cy, int rx, int ry,
                                          Color color) {
    draw_grid<false>(canvas, cx, cy, rx, ry, color);
}

HWY_FLATTEN inline void draw_grid_fill(const Canvas& canvas, int cx, int cy, int rx, int ry,
                                       Color color) {
    draw_grid<true>(canvas, cx, cy, rx, ry, color);
}

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
