// Anti-aliased shapes, in strips of columns one vector wide.
// Included once for each instruction set.
//
// This is signed-area accumulation turned on its side. Each chain of the boundary notes how the
// coverage changes from one row to the next, and a running sum down the strip gives the coverage.
// Rows that no chain touches are skipped if they are empty, and left to SolidRows if they are full.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

/// The rows of the canvas that computed rows stand for. If `Mirrored`, each is painted twice, above
/// the centre and below it. Otherwise the stride may be negative.
template <bool Mirrored>
class Destination {
public:
    /// Computed row y is row y + shift of the `height` rows from `top`, and also row mirror - y.
    HWY_INLINE Destination(std::uint32_t* top, std::ptrdiff_t stride, int height, int shift,
                           int mirror)
        : top_(top), stride_(stride), end_(height * stride), shift_(shift * stride),
          mirror_(mirror * stride) {}

    [[nodiscard]] HWY_INLINE Destination moved(int columns) const {
        Destination other = *this;
        other.top_ += columns;
        return other;
    }

    /// Calls store(painted(pixels), pixels) for the pixels from x on in the rows that y stands for.
    template <class Painted, class Store>
    HWY_INLINE void update(std::ptrdiff_t x, std::ptrdiff_t y, Painted painted, Store store) const {
        if constexpr (Mirrored) {
            // If only one of the two shows, both are that one. Both are read before either is
            // written, so it is blended once.
            const std::ptrdiff_t above = y * stride_ + shift_;
            const std::ptrdiff_t below = mirror_ - y * stride_;
            std::uint32_t* const upper = top_ + (above < 0 ? below : above) + x;
            std::uint32_t* const lower = top_ + (below < end_ ? below : above) + x;
            const auto values = painted(upper);
            store(painted(lower), lower);
            store(values, upper);
        } else {
            store(painted(top_ + y * stride_ + x), top_ + y * stride_ + x);
        }
    }

    /// Calls visit(row, stride) for each row that y stands for, with the way to the next.
    template <class Visit>
    HWY_INLINE void for_each_row(std::ptrdiff_t y, Visit visit) const {
        const std::ptrdiff_t above = y * stride_ + (Mirrored ? shift_ : 0);
        if (!Mirrored || above >= 0) {
            visit(top_ + above, stride_);
        }
        if (const std::ptrdiff_t below = mirror_ - y * stride_;
            Mirrored && below < end_ && below != above) {
            visit(top_ + below, -stride_);
        }
    }

    /// The pixel need not be on the canvas.
    HWY_INLINE void prefetch(std::ptrdiff_t x, std::ptrdiff_t y) const {
        prefetch_pixel(top_, x + y * stride_ + (Mirrored ? shift_ : 0));
        if constexpr (Mirrored) {
            prefetch_pixel(top_, x + mirror_ - y * stride_);
        }
    }

private:
    std::uint32_t* top_;
    std::ptrdiff_t stride_;
    std::ptrdiff_t end_; // this and the rest in pixels from the top
    std::ptrdiff_t shift_;
    std::ptrdiff_t mirror_;
};

/// Collects the fully covered parts of up to 64 strips, because memory is best filled by rows.
class SolidRows {
public:
    HWY_INLINE SolidRows(int height, Scratch& scratch)
        : height_(height), toggles_(scratch.take<std::uint64_t>(height + 1)) {}

    /// The present strip is solid in these rows.
    HWY_INLINE void add(Range rows) {
        if (std::exchange(empty_, false)) {
            std::fill_n(toggles_, height_ + 1, 0);
        }
        toggles_[rows.first] ^= strip_;
        toggles_[rows.last] ^= strip_;
    }

    /// Goes on from the strip at column x. Paints what it has if that is 64 strips, or the last.
    template <bool Mirrored>
    HWY_INLINE void advance(int x, bool last, Destination<Mirrored> to, Brush brush) {
        strip_ = std::rotl(strip_, 1);
        if ((last || strip_ == 1) && !std::exchange(empty_, true)) {
            paint_rows({toggles_, toggles_ + height_}, to.moved(x - x % (64 * lanes(Pixels()))),
                       brush);
        }
    }

private:
    template <bool Mirrored>
    HWY_NOINLINE HWY_FLATTEN static void paint_rows(std::span<const std::uint64_t> toggles,
                                                    Destination<Mirrored> to, Brush brush) {
        brush.with_painter([&](auto paint_run) HWY_ATTR {
            const std::ptrdiff_t n = lanes(Pixels());
            std::uint64_t solid = 0;
            std::ptrdiff_t y = 0;
            for (const std::uint64_t toggled : toggles) {
                solid ^= toggled;
                for (std::uint64_t rest = solid; rest != 0;) {
                    // Adding the lowest bit of a run carries to just past its highest.
                    const std::uint64_t carried = rest + (rest & (0 - rest));
                    const std::ptrdiff_t first = n * std::countr_zero(rest);
                    const std::ptrdiff_t count = n * std::countr_zero(carried) - first;
                    to.for_each_row(y, [&](std::uint32_t* row, std::ptrdiff_t stride)
                                           ELLIPSE_INLINE_LAMBDA {
                                               paint_run(row + first, count, 2 * stride);
                                           });
                    rest &= carried;
                }
                ++y;
            }
        });
    }

    int height_;
    /// By row, a bit for each strip that turns solid there or stops being so.
    std::uint64_t* toggles_;
    std::uint64_t strip_ = 1; // the present one's bit
    bool empty_ = true;
};

/// The rows in which a strip's coverage changes, each run from its first such row to its last.
class TouchedRows {
public:
    HWY_INLINE void add(Range rows) {
        // An insertion sort with no branch on the values.
        auto key = static_cast<std::uint32_t>(rows.first << 16 | rows.last);
        for (std::size_t i = 0; i < size_; ++i) {
            const std::uint32_t other = keys_[i];
            keys_[i] = other < key ? other : key;
            key = other < key ? key : other;
        }
        keys_[size_++] = key;
    }

    /// Calls visit(rows, next) from the top down, with runs joined unless `gap` rows part them.
    /// `next` is the first row of the next run, or else this one's last.
    template <class Visit>
    HWY_INLINE void for_each(int gap, Visit visit) const {
        for (std::size_t i = 0; i < size_;) {
            Range rows = at(i);
            for (++i; i < size_ && at(i).first < rows.last + gap; ++i) {
                rows.last = std::max(rows.last, at(i).last);
            }
            visit(rows, i < size_ ? at(i).first : rows.last);
        }
    }

private:
    [[nodiscard]] HWY_INLINE Range at(std::size_t i) const {
        return {static_cast<int>(keys_[i] >> 16), static_cast<int>(keys_[i] & 0xffff)};
    }

    std::array<std::uint32_t, max_edge_chains + 1> keys_;
    std::size_t size_ = 0;
};

/// Sums and clears a strip's changes, and blends the first `width` of its columns.
template <bool Opaque, bool Narrow, bool Mirrored>
HWY_INLINE void sweep_strip(const TouchedRows& touched, std::int32_t* changes,
                            Destination<Mirrored> to, int width, Brush brush, SolidRows* solid) {
    const Int32s d;
    const Pixels pixels;
    const std::ptrdiff_t n = lanes(d);
    constexpr int half_level = fixed_one / 256 / 2;
    auto sum = hn::Set(d, half_level);
    const auto take_change = [&](std::ptrdiff_t y) HWY_ATTR {
        sum = hn::Add(sum, hn::LoadU(d, changes + y * n));
        hn::StoreU(hn::Zero(d), d, changes + y * n);
        const auto level = hn::ShiftRight<8>(hn::Sub(sum, hn::ShiftRight<8>(sum)));
        return hn::Min(hn::Max(level, hn::Zero(d)), hn::Set(d, 255));
    };
    const auto blend = [&](std::ptrdiff_t y, hn::Vec<Int32s> level) HWY_ATTR {
        const auto blended = [&](const std::uint32_t* row) HWY_ATTR {
            const auto under = Narrow ? load_first(pixels, width, row) : hn::LoadU(pixels, row);
            return brush.over<Opaque>(pixels, under, hn::BitCast(pixels, level));
        };
        const auto store = [&](hn::Vec<Pixels> values, std::uint32_t* row) HWY_ATTR {
            Narrow ? store_first(pixels, values, width, row) : hn::StoreU(values, pixels, row);
        };
        to.update(0, y, blended, store);
    };
    touched.for_each(3, [&](Range rows, int next) HWY_ATTR {
        for (std::ptrdiff_t y = rows.first; y < rows.last; ++y) {
            blend(y, take_change(y));
        }
        const auto level = take_change(rows.last);
        if (next == rows.last || hn::AllTrue(d, hn::Eq(level, hn::Zero(d)))) {
            return;
        }
        if (!Narrow && solid != nullptr && hn::AllTrue(d, hn::Eq(level, hn::Set(d, 255)))) {
            solid->add({rows.last, next});
            return;
        }
        for (std::ptrdiff_t y = rows.last; y < next; ++y) {
            blend(y, level);
        }
    });
}

/// Of a `symmetric` shape only the upper half is computed. It is `Mirrored` if both halves show.
template <bool Mirrored>
HWY_NOINLINE HWY_FLATTEN void draw_strips(const Canvas& canvas, const Pose& pose, Levels levels,
                                          const Wedge* wedge, bool symmetric, Rect visible,
                                          Color color) {
    // Asked for all at once, the lines would fill the processor's queue and hold up the geometry.
    const bool small = is_small(visible);
    const int early_end = visible.y0 + std::min(8, visible.y1 - visible.y0);
    if (small) {
        prefetch_if_small(canvas, {visible.x0, visible.y0, visible.x1, early_end});
    }
    const Int32s d;
    const int n = lanes(d);

    // A wide shape starts its strips where vectors are aligned.
    const int skew = misalignment(canvas.pixel(visible.x0, visible.y0));
    const int x0 = small || visible.x0 - skew < canvas.area().x0 ? visible.x0 : visible.x0 - skew;
    const int width = (visible.x1 - x0 + n - 1) / n * n;
    const auto room =
        static_cast<int>(std::min<std::int64_t>(width, std::int64_t{canvas.area().x1} - x0));
    const Range columns{x0 - pose.origin_x, x0 - pose.origin_x + width};

    // By symmetry, row y stands for row mirror - y too. A centre on a whole pixel is in the last
    // row.
    const Range shown{visible.y0 - pose.origin_y, visible.y1 - pose.origin_y};
    const int mirror = pose.centre.y == 0 ? 0 : -1;
    const Range rows = symmetric
                           ? Range{std::min(shown.first, mirror + 1 - shown.last),
                                   std::min({shown.last, mirror + 1 - shown.first, mirror + 1})}
                           : shown;
    const bool ends_at_centre = symmetric && rows.last == 1;
    const int height = rows.last - rows.first;
    const bool upwards = !Mirrored && rows.first != shown.first;
    const Destination<Mirrored> pixels(canvas.pixel(x0, upwards ? visible.y1 - 1 : visible.y0),
                                       upwards ? -canvas.stride_pixels() : canvas.stride_pixels(),
                                       shown.last - shown.first, rows.first - shown.first,
                                       mirror - rows.first - shown.first);

    Scratch scratch;
    const std::span<const EdgeChain> edges = edge_chains(pose, levels, wedge, symmetric, scratch);
    if (small) {
        prefetch_if_small(canvas, {visible.x0, early_end, visible.x1, visible.y1});
    }
    const std::span chains(scratch.take<ChainCoverage>(std::ssize(edges)), edges.size());
    for (std::size_t i = 0; i < edges.size(); ++i) {
        new (&chains[i]) ChainCoverage(edges[i], columns, rows, scratch);
    }
    auto* const changes = scratch.take<std::int32_t>(std::ptrdiff_t{height + 1} * n);
    std::int32_t* const below = changes + std::ptrdiff_t{height} * n;
    std::fill(changes, below + n, 0);

    const Brush brush(color);
    SolidRows solid(height, scratch);
    const bool clipped = visible.y0 == canvas.area().y0 || visible.y1 == canvas.area().y1;

    for (int x = 0; x < width; x += n) {
        const Destination to = pixels.moved(x);
        const Range strip{columns.first + x, columns.first + x + n};
        TouchedRows touched;
        for (ChainCoverage& chain : chains) {
            if (chain.meets(strip)) {
                touched.add(chain.accumulate(strip.first, changes, to));
            } else if (clipped && chain.passes_above(strip)) {
                hn::StoreU(hn::Add(hn::LoadU(d, changes), chain.widths(strip.first)), d, changes);
                touched.add({0, 0});
            }
        }
        if (symmetric || clipped) {
            touched.add({height, height});
        }
        if (ends_at_centre) {
            // What the upper half leaves uncovered in that row, so does the lower.
            hn::StoreU(hn::Sub(hn::LoadU(d, below - n), hn::LoadU(d, below)), d, below - n);
        }
        if (x + n > room) {
            sweep_strip<false, true, Mirrored>(touched, changes, to, room - x, brush, nullptr);
        } else if (brush.opaque()) {
            sweep_strip<true, false>(touched, changes, to, n, brush, small ? nullptr : &solid);
        } else {
            sweep_strip<false, false>(touched, changes, to, n, brush, small ? nullptr : &solid);
        }
        solid.advance(x, x + n == width, pixels, brush);
    }
}

HWY_NOINLINE inline void draw_antialiased(const Canvas& canvas, const Shape& shape,
                                          const Wedge* wedge, Color color) {
    const Pose pose(shape.ellipse);
    const Levels levels = levels_of(shape);
    const Rect visible = intersect(box_of(pose, levels), canvas.area());
    if (!has_area(pose.rx, pose.ry, levels.outer) || visible.empty()) {
        return;
    }
    const bool symmetric = wedge == nullptr && pose.axis.y == 0 && pose.symmetric_rows();
    if (symmetric && pose.dy(visible.y0) < 0 && pose.dy(visible.y1 - 1) > 0) {
        draw_strips<true>(canvas, pose, levels, wedge, true, visible, color);
    } else {
        draw_strips<false>(canvas, pose, levels, wedge, symmetric, visible, color);
    }
}

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
