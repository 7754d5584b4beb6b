// Aliased shapes, with the pixels of `rasterize`.
// Included once for each instruction set.
//
// Every such shape is a convex body, less a convex hole, cut to a wedge and to the clip. The cuts
// are made a vector of rows at a time, and leave at most three spans in a row. Painting comes
// afterwards, when it can ask for the lines of the rows ahead.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

class SpanTable {
public:
    using IntVec = hn::Vec<Ints>;

    /// The wedge may be null.
    HWY_INLINE SpanTable(Rect clip, bool hollow, const Pose& pose, const Wedge* wedge,
                         Scratch& scratch)
        : clip_(clip), hollow_(hollow), pose_(pose), wedge_(wedge),
          spans_per_row_(1 + (hollow ? 1 : 0) + (wedge != nullptr && wedge->reflex ? 1 : 0)),
          stride_(stride_of(clip)),
          entries_(scratch.take<std::int32_t>(2 * spans_per_row_ * stride_) + max_lanes) {}

    /// Gives the rows from y on, some of which must be in the clip.
    HWY_INLINE void put(int y, IntVec first, IntVec last, IntVec hole_first,
                        IntVec hole_last) const {
        const Ints d;
        std::int32_t* const entries = entries_ + (y - clip_.y0);
        const auto x0 = hn::Set(d, clip_.x0);
        const auto store = [&](std::ptrdiff_t slot, IntVec from, IntVec to) HWY_ATTR {
            hn::StoreU(hn::Sub(from, x0), d, entries + 2 * slot * stride_);
            hn::StoreU(hn::Sub(hn::Max(to, from), from), d, entries + (2 * slot + 1) * stride_);
        };
        first = hn::Max(first, x0);
        last = hn::Min(last, hn::Set(d, clip_.x1));

        // A wedge keeps the narrower angle between its rays, or else leaves a gap there.
        IntVec gap_first = last;
        IntVec gap_last = last;
        const bool reflex = wedge_ != nullptr && wedge_->reflex;
        if (wedge_ != nullptr) {
            IntVec from = first;
            IntVec to = last;
            keep_side(wedge_->from, !reflex, y, from, to);
            keep_side(wedge_->to, reflex, y, from, to);
            if (reflex) {
                const auto some = hn::Lt(from, to);
                gap_first = hn::IfThenElse(some, from, last);
                gap_last = hn::IfThenElse(some, to, last);
            } else {
                first = from;
                last = gap_first = gap_last = to;
            }
        }

        const auto some = hn::Lt(hole_first, hole_last);
        hole_first = hollow_ ? hn::IfThenElse(some, hn::Min(hole_first, last), last) : last;
        hole_last = hollow_ ? hn::IfThenElse(some, hn::Max(hole_last, first), last) : last;
        // Before both the hole and the gap, between them, and after both.
        store(0, first, hn::Min(hole_first, gap_first));
        if (spans_per_row_ > 1) {
            store(1, hn::Min(hole_last, gap_last), hn::Max(hole_first, gap_first));
        }
        if (spans_per_row_ > 2) {
            store(2, hn::Max(hole_last, gap_last), last);
        }
    }

    /// Every row of the clip must have been given.
    HWY_INLINE void paint(const Canvas& canvas, Color color) const {
        paint_slots(canvas, clip_, entries_, spans_per_row_, color);
    }

private:
    /// Takes no pointer to the table, so that `put` can keep the members in registers.
    HWY_NOINLINE HWY_FLATTEN static void paint_slots(const Canvas& canvas, Rect clip,
                                                     const std::int32_t* entries,
                                                     std::ptrdiff_t slots, Color color) {
        Brush(color).with_painter([&](auto paint_span) HWY_ATTR {
            slots == 1   ? paint_rows<0>(canvas, clip, entries, paint_span)
            : slots == 2 ? paint_rows<0, 1>(canvas, clip, entries, paint_span)
                         : paint_rows<0, 1, 2>(canvas, clip, entries, paint_span);
        });
    }

    static std::ptrdiff_t stride_of(Rect clip) { return clip.y1 - clip.y0 + 2 * max_lanes; }

    /// Narrows the columns to one side of a ray's line, with the arithmetic of Wedge::cut.
    HWY_INLINE void keep_side(const Ray& ray, bool clockwise, int y, IntVec& first,
                              IntVec& last) const {
        const auto dx = hn::Mul(hn::Add(rows_dy(pose_, y), all(Ray::bias_y)), all(ray.dx_per_dy));
        const auto bounded = hn::Min(hn::Max(dx, all(-Ray::max_dx)), all(Ray::max_dx));
        const auto border = hn::Add(
            hn::Set(Ints(), pose_.origin_x),
            hn::DemoteTo(Ints(), hn::Ceil(hn::Add(bounded, all(pose_.centre.x - Ray::bias_x)))));
        if (ray.points_down() == clockwise) {
            last = hn::Min(last, border);
        } else {
            first = hn::Max(first, border);
        }
    }

    template <std::ptrdiff_t... Slot, class Paint>
    HWY_INLINE static void paint_rows(const Canvas& canvas, Rect clip, const std::int32_t* entries,
                                      Paint paint_span) {
        constexpr bool solid = sizeof...(Slot) == 1;
        constexpr std::ptrdiff_t lead = solid ? 3 : 16; // rows
        const std::ptrdiff_t stride = stride_of(clip);
        const std::ptrdiff_t stride_pixels = canvas.stride_pixels();
        const std::ptrdiff_t ahead = 2 * stride_pixels; // where a long span does best to ask
        std::uint32_t* const top = canvas.pixel(clip.x0, clip.y0);
        const std::ptrdiff_t height = clip.height();
        // A small shape has asked for its lines already. A long span asks for those below it, but
        // its ends move.
        const std::ptrdiff_t prefetched = is_small(clip) ? 0 : height - lead;
        for (std::ptrdiff_t y = 0; y < height; ++y) {
            std::uint32_t* const row = top + y * stride_pixels;
            const auto paint_slot = [&](const std::int32_t* first) HWY_ATTR {
                if (first[stride] > 0) {
                    if (y < prefetched) {
                        const std::ptrdiff_t start = lead * stride_pixels + first[lead];
                        prefetch_pixel(row, start);
                        if constexpr (solid) {
                            prefetch_pixel(row, start + first[stride + lead] - 1);
                        }
                    }
                    paint_span(row + first[0], first[stride], ahead);
                }
            };
            (paint_slot(entries + y + 2 * Slot * stride), ...);
        }
    }

    Rect clip_;
    bool hollow_;
    Pose pose_;
    const Wedge* wedge_;
    std::ptrdiff_t spans_per_row_;
    std::ptrdiff_t stride_;
    std::int32_t* entries_; // for each slot, the rows' first columns and then their counts
};

/// A plain fill or outline, with radii from 1 to max_grid_radius.
HWY_NOINLINE HWY_FLATTEN inline void draw_grid_rows(const Canvas& canvas, const GridEllipse& e,
                                                    bool fill, Color color) {
    const Rect clip = intersect(box_of(x_axis(e), y_axis(e)), canvas.area());
    if (clip.empty()) {
        return;
    }
    prefetch_if_small(canvas, clip);
    Scratch scratch;
    const auto paint = [&](bool hollow) ELLIPSE_INLINE_LAMBDA {
        const SpanTable spans(clip, hollow, Pose({}), nullptr, scratch);
        grid_rows(x_axis(e), y_axis(e), {clip.y0, clip.y1},
                  [&](int y, auto... columns) ELLIPSE_INLINE_LAMBDA { spans.put(y, columns...); });
        spans.paint(canvas, color);
    };
    // Compiled apart, a fill does not work out the holes.
    fill ? paint(false) : paint(true);
}

/// `grid` is the shape's ellipse if that is on the grid and no stroke lies outside it, and must
/// then be one for `draw_grid_rows`. The wedge of a whole shape is null.
HWY_NOINLINE HWY_FLATTEN inline void draw_aliased(const Canvas& canvas, const Shape& shape,
                                                  const std::optional<GridEllipse>& grid,
                                                  const Wedge* wedge, Color color) {
    const Pose pose(shape.ellipse);
    const Levels levels = levels_of(shape);
    const bool thick_body = levels.outer > 0;
    const Rect box = grid         ? box_of(x_axis(*grid), y_axis(*grid))
                     : thick_body ? box_of(pose, levels)
                                  : Crossings(pose).box;
    const Rect clip = intersect(box, canvas.area());
    if (clip.empty()) {
        return;
    }
    prefetch_if_small(canvas, clip);
    Scratch scratch;
    const Range rows{clip.y0, clip.y1};
    const SpanTable spans(clip, !shape.fill, pose, wedge, scratch);

    // A thick stroke's hole replaces that of the outline.
    const Ints d;
    const bool thick_hole = !shape.fill && !is_thin(shape);
    const RunTable hole =
        thick_hole ? offset_rows(pose, levels.inner, shape.inside, rows, scratch) : RunTable();
    const auto put = [&](int y, auto first, auto last, auto hole_first,
                         auto hole_last) ELLIPSE_INLINE_LAMBDA {
        spans.put(y, first, last, thick_hole ? hn::LoadU(d, hole.first.at(y)) : hole_first,
                  thick_hole ? hn::LoadU(d, hole.last.at(y)) : hole_last);
    };
    if (grid) {
        grid_rows(x_axis(*grid), y_axis(*grid), rows, put);
    } else if (!thick_body) {
        crossing_rows(Crossings(pose), rows, put);
    } else {
        const RunTable body = offset_rows(pose, levels.outer, false, rows, scratch);
        for (int y = rows.first; y < rows.last; y += lanes(d)) {
            put(y, hn::LoadU(d, body.first.at(y)), hn::LoadU(d, body.last.at(y)), hn::Zero(d),
                hn::Zero(d));
        }
    }
    spans.paint(canvas, color);
}

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
