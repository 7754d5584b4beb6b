// Filling and blending runs of pixels. Included by draw.cpp once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

/// How far ahead in the buffer a fill that goes down does best to ask.
HWY_INLINE std::ptrdiff_t rows_ahead(const Canvas& canvas) { return 2 * canvas.stride_pixels(); }

/// A long run asks for the lines `ahead` of it, which the caller will fill soon.
HWY_INLINE void fill_pixels(std::uint32_t* to, std::ptrdiff_t count, std::uint32_t pixel,
                            std::ptrdiff_t ahead) {
    const Pixels d;
    const std::ptrdiff_t n = lanes(d);
    const auto values = hn::Set(d, pixel);
    if (count < n) {
#if HWY_MEM_OPS_MIGHT_FAULT
        std::fill_n(to, count, pixel);
#else
        store_first(d, values, count, to);
#endif
        return;
    }
    // The two ends overlap the aligned middle, which saves a loop over the odd pixels.
    std::uint32_t* const last = to + count - n;
    prefetch(to, ahead);
    prefetch(last, ahead);
    hn::StoreU(values, d, to);
    const auto misalignment =
        static_cast<std::ptrdiff_t>(reinterpret_cast<std::uintptr_t>(to) / 4) % n;
    for (to += n - misalignment; to < last; to += n) {
        prefetch(to, ahead);
        hn::StoreU(values, d, to);
    }
    hn::StoreU(values, d, last);
}

/// Drawing an edge is mostly waiting for its cache lines, one or two a row. A small shape asks for
/// all of them before it computes anything. Returns whether the box was small.
HWY_INLINE bool prefetch_if_small(const Canvas& canvas, Rect box) {
    constexpr int widest = 36;
    constexpr int tallest = 48;
    if (box.width() > widest || box.height() > tallest) {
        return false;
    }
    for (int y = box.y0; y < box.y1; ++y) {
        const std::uint32_t* const row = canvas.pixel(box.x0, y);
        prefetch(row, 0);
        prefetch(row, box.width() / 2);
        prefetch(row, box.width() - 1);
    }
    return true;
}

/// A colour in the form that the loops need.
class Brush {
public:
    explicit Brush(Color color) : pixel_(opaque_pixel(color)), alphas_(color.a * 0x10001U) {}

    [[nodiscard]] bool opaque() const { return alphas_ == even_bytes; }
    [[nodiscard]] std::uint32_t pixel() const { return pixel_; }

    [[nodiscard]] std::uint32_t over(std::uint32_t under, std::uint32_t coverage) const {
        return mix(under, pixel_, divide_by_255((alphas_ & 255) * coverage));
    }

    /// The same for a vector of pixels, each with its own coverage.
    template <class D>
    HWY_INLINE hn::Vec<D> over(D d, hn::Vec<D> under, hn::Vec<D> coverage) const {
#if HWY_TARGET == HWY_SCALAR
        return hn::Set(d, over(hn::GetLane(under), hn::GetLane(coverage)));
#else
        const hn::Repartition<std::uint16_t, D> d16;
        const auto pairs = [&](std::uint32_t value)
                               HWY_ATTR { return hn::BitCast(d16, hn::Set(d, value)); };
        const auto half = hn::Set(d16, 128);
        const auto by_255 = hn::Set(d16, 257);
        const auto low_byte = hn::Set(d16, 255);
        const auto both = hn::BitCast(d16, hn::Or(coverage, hn::ShiftLeft<16>(coverage)));
        const auto share = hn::MulHigh(hn::Add(hn::Mul(both, pairs(alphas_)), half), by_255);
        const auto rest = hn::Sub(low_byte, share);
        const auto old = hn::BitCast(d16, under);
        const auto even = hn::Add(hn::Add(hn::Mul(pairs(pixel_ & even_bytes), share), half),
                                  hn::Mul(hn::And(old, low_byte), rest));
        const auto odd = hn::Add(hn::Add(hn::Mul(pairs(pixel_ >> 8 & even_bytes), share), half),
                                 hn::Mul(hn::ShiftRight<8>(old), rest));
        return hn::BitCast(
            d, hn::Or(hn::MulHigh(even, by_255), hn::ShiftLeft<8>(hn::MulHigh(odd, by_255))));
#endif
    }

    HWY_INLINE void paint(std::uint32_t* to, std::ptrdiff_t count, std::ptrdiff_t ahead,
                          std::uint32_t coverage = 255) const {
        if (opaque() && coverage == 255) {
            fill_pixels(to, count, pixel_, ahead);
            return;
        }
        const Pixels d;
        const auto cover = hn::Set(d, coverage);
        for (; count >= lanes(d); count -= lanes(d), to += lanes(d)) {
            prefetch(to, ahead);
            hn::StoreU(over(d, hn::LoadU(d, to), cover), d, to);
        }
        store_first(d, over(d, load_first(d, count, to), cover), count, to);
    }

    /// The part of a span that is on the canvas, whose rows must include it.
    HWY_INLINE void paint_clipped(const Canvas& canvas, Span span) const {
        const int x0 = std::max(span.x0, canvas.area().x0);
        const int x1 = std::min(span.x1, canvas.area().x1);
        if (x0 < x1) {
            paint(canvas.pixel(x0, span.y), x1 - x0, rows_ahead(canvas));
        }
    }

private:
    std::uint32_t pixel_;
    std::uint32_t alphas_; // in both halves
};

HWY_FLATTEN inline void paint_spans(const Canvas& canvas, std::span<const QueuedSpan> spans,
                                    Color color) {
    const Brush brush(color);
    const std::ptrdiff_t ahead = rows_ahead(canvas);
    for (const QueuedSpan& span : spans) {
        // A vector would have to wait for the store to the pixel before.
        if (span.coverage != 255 && span.count == 1) {
            *span.first = brush.over(*span.first, span.coverage);
        } else {
            brush.paint(span.first, span.count, ahead, span.coverage);
        }
    }
}

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
