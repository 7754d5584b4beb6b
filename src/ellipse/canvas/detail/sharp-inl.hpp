// Aliased shapes that are rotated, fractional, thick or arcs. This is the code of `rasterize`, with
// an offset curve's rows from a table. Included by draw.cpp once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

/// An OffsetRegion's runs, all settled at once.
class TabledRegion {
public:
    HWY_NOINLINE HWY_FLATTEN TabledRegion(const Pose& pose, double level, bool inclusive, Run rows,
                                          Scratch& scratch)
        : runs_(scratch, rows.first, rows.last) {
        // A row that is another one turned by 180° is copied from it.
        const Fold across(pose.origin_x, pose.centre.x);
        const Fold down(pose.origin_y, pose.centre.y);
        const bool folded = pose.on_half_pixels();
        const Lines lines{down.indices(rows, folded), pose.centre.y};
        const Sides surely(pose, level - fit_margin, lines, scratch);
        const Sides perhaps(pose, level + fit_margin, lines, scratch);
        const LevelTest test(pose, level, inclusive);
        const auto turned = [&](int x) {
            return static_cast<int>(across.origin + across.mirror + 1 - x);
        };
        for (int i = lines.indices.first; i < lines.indices.last; ++i) {
            const int y = pose.origin_y + i;
            const Run run = test.settle(y, perhaps.columns(pose, i), surely.columns(pose, i));
            if (y < rows.last) {
                runs_[y] = run;
            }
            if (folded && down.mirror - i >= rows.first) {
                runs_[static_cast<int>(down.mirror - i)] = {turned(run.last), turned(run.first)};
            }
        }
    }

    [[nodiscard]] Run within(Span span) const { return runs_[span.y]; }

private:
    /// One fitted curve.
    class Sides {
    public:
        Sides(const Pose& pose, double level, Lines lines, Scratch& scratch) {
            if (has_area(pose.rx, pose.ry, level)) {
                const Quarters curve = quarters_of(pose, level, scratch);
                profiles_.emplace(curve, lines, scratch);
                height_ = curve.lowest().y;
            }
        }

        [[nodiscard]] Run columns(const Pose& pose, int i) const {
            return std::abs(i - pose.centre.y) <= height_
                       ? pose.columns(-profiles_->low.reach[i], profiles_->high.reach[i])
                       : Run{};
        }

    private:
        std::optional<Profiles<Along::rows>> profiles_;
        double height_ = -1;
    };

    Table<Run> runs_;
};

/// The shape must be within max_tabled_radius, and an arc must be neither empty nor thin.
HWY_FLATTEN inline void draw_sharp(const Canvas& canvas, const Shape& shape, const Pose& pose,
                                   Color color) {
    const Rect whole = box_of(pose, band_of(shape));
    const Rect clip = intersect(whole, canvas.area());
    if (clip.empty()) {
        return;
    }
    if (is_thin(shape) && !on_grid(shape.ellipse)) {
        // These rows come so cheaply that a queue would only be in the way.
        prefetch_if_small(canvas, clip);
        auto paint = [canvas, brush = Brush(color)](Span span) HWY_ATTR {
            brush.paint(canvas.pixel(span.x0, span.y), span.x1 - span.x0, rows_ahead(canvas));
        };
        Crossings(pose).spans(shape.fill, clip, paint);
        return;
    }
    Scratch scratch;
    const auto region = [&](double level, bool inclusive) HWY_ATTR {
        return TabledRegion(pose, level, inclusive, {clip.y0, clip.y1}, scratch);
    };
    SpanQueue queue(canvas, color, paint_spans);
    aliased_spans(shape, pose, whole, clip, region, queue);
    queue.flush();
}

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
