// Anti-aliased fills and strokes, a vector of pixels at a time. A stroke is one region less
// another. Included by draw.cpp once for each instruction set.
//
// An upright shape centred on a whole or half pixel is `Folded`: only its lower right quadrant is
// computed, and each vector of coverage is blended in four places.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

/// Unless it `Clips`, every column that a block can reach must be on the canvas.
template <bool Folded, bool Hollow, bool Clips>
class SmoothPainter {
public:
    SmoothPainter(const Canvas& canvas, const Pose& pose, Rect pixels,
                  const Coverage<Folded>& outer, const Coverage<Folded>& inner, Color color)
        : canvas_(canvas), across_(std::int64_t{pose.origin_x} - canvas.area().x0, pose.centre.x),
          down_(pose.origin_y, pose.centre.y), pixels_(pixels), outer_(outer), inner_(inner),
          brush_(color) {}

    HWY_INLINE void paint(bool prefetched) const {
        for (int y = pixels_.y0; y < pixels_.y1; ++y) {
            if (!prefetched) {
                prefetch_edges(y);
            }
            paint_row(y, {pixels_.x0, pixels_.x1});
        }
    }

    HWY_INLINE void paint_between(const Pose& pose, const ArcEnds& ends) const
        requires(Clips && !Folded) {
        for (int y = pixels_.y0; y < pixels_.y1; ++y) {
            // A wedge leaves at most three runs, and each box splits one.
            std::array<Run, 5> runs;
            std::size_t count = 0;
            ends.between(
                pose, {pose.origin_y + y, pose.origin_x + pixels_.x0, pose.origin_x + pixels_.x1},
                [&](Span span) {
                    runs[count++] = {span.x0 - pose.origin_x, span.x1 - pose.origin_x};
                });
            if (count > 0) {
                prefetch_edges(y);
            }
            for (const Run columns : std::span(runs).first(count)) {
                paint_row(y, columns);
            }
        }
    }

private:
    struct Row {
        int y;
        int last_column;
        RowPair pair;
    };

    /// Unless it `Clips`, the columns must be all of them.
    HWY_INLINE void paint_row(int y, Run columns) const {
        const Row row{y, columns.last, rows_at(y)};
        const Passes outer = outer_.passes(y);
        const Run solid{Folded ? 0 : outer.left.last, outer.right.first};
        int x = Folded ? 0 : outer.left.first;
        x = Clips ? std::max(x, columns.first) : x;
        if constexpr (Hollow) {
            const Passes inner = inner_.passes(y);
            if constexpr (!Folded) {
                x = paint_run(row, {x, std::min(inner.left.last, outer.right.last)},
                              {solid.first, std::min(inner.left.first, solid.last)});
            }
            paint_run(row, {std::max(x, inner.right.first), outer.right.last},
                      {std::max(inner.right.last, solid.first), solid.last});
        } else {
            paint_run(row, {x, outer.right.last}, solid);
        }
    }

    HWY_INLINE RowPair rows_at(int y) const {
        const Rect area = canvas_.area();
        const auto direct = static_cast<int>(down_.origin + y);
        const auto mirrored = static_cast<int>(down_.mirror - y);
        std::uint32_t* const lower =
            canvas_.pixel(area.x0, !Folded || direct < area.y1 ? direct : mirrored);
        return {lower, Folded && mirrored >= area.y0 ? canvas_.pixel(area.x0, mirrored) : lower};
    }

    /// Of a row some way below y.
    HWY_INLINE void prefetch_edges(int y) const {
        constexpr int lead = 6;
        if (y + lead >= pixels_.y1) {
            return;
        }
        const RowPair rows = rows_at(y);
        const std::ptrdiff_t ahead = lead * canvas_.stride_pixels();
        const Passes passes = outer_.passes(y + lead);
        const int first = passes.right.first - (Hollow ? 1 : 0);
        const std::ptrdiff_t right = across_.origin + first;
        const std::ptrdiff_t left =
            Folded ? across_.mirror - first - 7 : across_.origin + passes.left.first;
        for (const std::ptrdiff_t x : {left, left + 7, right, right + 7}) {
            prefetch(rows.lower, x + ahead);
            if constexpr (Folded) {
                prefetch(rows.upper, x - ahead);
            }
        }
    }

    /// Paints at least the run, in which `solid` is fully covered. Returns where it stopped.
    HWY_INLINE int paint_run(const Row& row, Run run, Run solid) const {
        const auto n = static_cast<int>(lanes(Block()));
        if constexpr (Clips) {
            run.last = std::min(run.last, row.last_column);
            solid.last = std::min(solid.last, row.last_column);
        }
        int x = run.first;
        for (; x < run.last; x += n) {
            if (solid.last - x >= n && x >= solid.first) {
                paint_solid(row.pair, {x, solid.last});
                x = solid.last;
                if (Clips && x == run.last) {
                    break;
                }
            }
            auto cover = coverage(x, row.y);
            if constexpr (Clips) {
                cover = hn::IfThenElseZero(
                    hn::FirstN(BlockPixels(), static_cast<std::size_t>(row.last_column - x)),
                    cover);
            }
            blend_block(row.pair, x, cover);
        }
        return x;
    }

    HWY_INLINE hn::Vec<BlockPixels> coverage(int x, int y) const {
        const Block d;
        auto area = outer_.of(d, x, y);
        if constexpr (Hollow) {
            area = hn::Sub(area, inner_.of(d, x, y));
        }
        const auto level = hn::ShiftRight<8>(hn::Add(area, hn::Set(d, 128)));
        return hn::BitCast(BlockPixels(), hn::Min(hn::Max(level, hn::Zero(d)), hn::Set(d, 255)));
    }

    HWY_INLINE void paint_solid(RowPair rows, Run run) const {
        const auto paint_both = [&](std::ptrdiff_t x0, std::ptrdiff_t x1) HWY_ATTR {
            if constexpr (Clips) {
                x0 = std::clamp<std::ptrdiff_t>(x0, 0, canvas_.area().width());
                x1 = std::clamp<std::ptrdiff_t>(x1, x0, canvas_.area().width());
            }
            brush_.paint(rows.lower + x0, x1 - x0, rows_ahead(canvas_));
            if (Folded && rows.upper != rows.lower) {
                brush_.paint(rows.upper + x0, x1 - x0, -rows_ahead(canvas_));
            }
        };
        const bool joined = Folded && !Hollow && run.first == 0;
        if (Folded && !joined) {
            paint_both(across_.mirror + 1 - run.last, across_.mirror + 1 - run.first);
        }
        paint_both(joined ? across_.mirror + 1 - run.last : across_.origin + run.first,
                   across_.origin + run.last);
    }

    /// Lanes past the shape have coverage 0, which leaves a pixel as it was.
    HWY_INLINE void blend_block(RowPair rows, int x, hn::Vec<BlockPixels> cover) const {
        const BlockPixels d;
        const std::ptrdiff_t width = canvas_.area().width();
        const std::ptrdiff_t right = across_.origin + x;
        const std::ptrdiff_t left = across_.mirror - x + 1 - lanes(d);
        if (Clips && (right + lanes(d) > width || (Folded && left < 0))) {
            blend_clipped(brush_, rows, width, Folded ? std::optional(left) : std::nullopt, right,
                          cover);
        } else if constexpr (Folded) {
            blend_mirrored(brush_, rows, left, right, cover);
        } else {
            hn::StoreU(brush_.over(d, hn::LoadU(d, rows.lower + right), cover), d,
                       rows.lower + right);
        }
    }

    Canvas canvas_;
    Fold across_; // from the canvas's left edge
    Fold down_;
    Rect pixels_;
    Coverage<Folded> outer_;
    Coverage<Folded> inner_;
    Brush brush_;
};

template <bool Folded>
HWY_NOINLINE HWY_FLATTEN void paint_band(const Canvas& canvas, const Pose& pose, Band band,
                                         Rect visible, const ArcEnds* ends, Color color) {
    const bool prefetched = prefetch_if_small(canvas, visible);
    const Run across = Fold(pose.origin_x, pose.centre.x).indices({visible.x0, visible.x1}, Folded);
    const Run down = Fold(pose.origin_y, pose.centre.y).indices({visible.y0, visible.y1}, Folded);
    const Rect pixels{across.first, down.first, across.last, down.last};
    const bool clips = std::min(std::int64_t{visible.x0} - canvas.area().x0,
                                std::int64_t{canvas.area().x1} - visible.x1) < lanes(Block());
    Scratch scratch;
    const Coverage<Folded> outer(pose, band.outer, pixels, scratch);
    const auto paint = [&](auto hollow, const Coverage<Folded>& inner) HWY_ATTR {
        if (!clips && ends == nullptr) {
            SmoothPainter<Folded, hollow, false>(canvas, pose, pixels, outer, inner, color)
                .paint(prefetched);
            return;
        }
        const SmoothPainter<Folded, hollow, true> painter(canvas, pose, pixels, outer, inner,
                                                          color);
        if constexpr (!Folded) {
            if (ends != nullptr) {
                painter.paint_between(pose, *ends);
                return;
            }
        }
        painter.paint(prefetched);
    };
    if (has_area(pose.rx, pose.ry, band.inner)) {
        paint(std::true_type(), Coverage<Folded>(pose, band.inner, pixels, scratch));
    } else {
        paint(std::false_type(), outer);
    }
}

/// The band must be within max_tabled_radius. With `ends`, it draws only the arc between them.
inline void draw_smooth(const Canvas& canvas, const Pose& pose, Band band, const ArcEnds* ends,
                        Color color) {
    const Rect visible = intersect(box_of(pose, band), canvas.area());
    if (!has_area(pose.rx, pose.ry, band.outer) || visible.empty()) {
        return;
    }
    if (ends == nullptr && pose.axis.y == 0 && pose.on_half_pixels()) {
        paint_band<true>(canvas, pose, band, visible, ends, color);
    } else {
        paint_band<false>(canvas, pose, band, visible, ends, color);
    }
}

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
