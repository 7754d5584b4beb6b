// Filling and blending runs of pixels. Included by draw.cpp once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Pixels a cache line at a time, and doubles with the integers that go with them.
using Pixels = hn::CappedTag<std::uint32_t, 16>;
using Doubles = hn::CappedTag<double, 8>;
using Ints = hn::Rebind<std::int32_t, Doubles>;

template <class D>
HWY_INLINE std::ptrdiff_t lanes(D d) {
    return static_cast<std::ptrdiff_t>(hn::Lanes(d));
}

/// Fewer than a vector of pixels. Only AVX-512 has masked stores that are both fast and safe.
template <class D>
HWY_INLINE void store_first(D d, hn::Vec<D> values, std::ptrdiff_t count, std::uint32_t* to) {
#if HWY_MEM_OPS_MIGHT_FAULT
    std::array<std::uint32_t, 16> buffer;
    hn::StoreU(values, d, buffer.data());
    std::copy_n(buffer.data(), count, to);
#else
    hn::BlendedStore(values, hn::FirstN(d, static_cast<std::size_t>(count)), d, to);
#endif
}

template <class D>
HWY_INLINE hn::Vec<D> load_first(D d, std::ptrdiff_t count, const std::uint32_t* from) {
#if HWY_MEM_OPS_MIGHT_FAULT
    std::array<std::uint32_t, 16> buffer{};
    std::copy_n(from, count, buffer.data());
    return hn::LoadU(d, buffer.data());
#else
    return hn::MaskedLoad(hn::FirstN(d, static_cast<std::size_t>(count)), d, from);
#endif
}

HWY_INLINE void fill_pixels(std::uint32_t* to, std::ptrdiff_t count, std::uint32_t pixel) {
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
    hn::StoreU(values, d, to);
    const auto misalignment =
        static_cast<std::ptrdiff_t>(reinterpret_cast<std::uintptr_t>(to) / 4) % n;
    for (to += n - misalignment; to < last; to += n) {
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
        __builtin_prefetch(row, 1);
        __builtin_prefetch(row + box.width() / 2, 1);
        __builtin_prefetch(row + box.width() - 1, 1);
    }
    return true;
}

/// `blend` for a vector of pixels, each with its own coverage.
template <class D>
HWY_INLINE hn::Vec<D> blend_lanes(D d, hn::Vec<D> under, Color color, hn::Vec<D> coverage) {
#if HWY_TARGET == HWY_SCALAR
    return hn::Set(d, blend(hn::GetLane(under), color, hn::GetLane(coverage)));
#else
    const hn::Repartition<std::uint16_t, D> d16;
    const auto half = hn::Set(d16, 128);
    const auto by_255 = hn::Set(d16, 257);
    const auto low_byte = hn::Set(d16, 255);
    const auto both = hn::BitCast(d16, hn::Or(coverage, hn::ShiftLeft<16>(coverage)));
    const auto share = hn::MulHigh(hn::Add(hn::Mul(both, hn::Set(d16, color.a)), half), by_255);
    const auto rest = hn::Sub(low_byte, share);
    const auto over = hn::BitCast(d16, hn::Set(d, opaque_pixel(color)));
    const auto old = hn::BitCast(d16, under);
    const auto even = hn::Add(hn::Add(hn::Mul(hn::And(over, low_byte), share), half),
                              hn::Mul(hn::And(old, low_byte), rest));
    const auto odd = hn::Add(hn::Add(hn::Mul(hn::ShiftRight<8>(over), share), half),
                             hn::Mul(hn::ShiftRight<8>(old), rest));
    return hn::BitCast(
        d, hn::Or(hn::MulHigh(even, by_255), hn::ShiftLeft<8>(hn::MulHigh(odd, by_255))));
#endif
}

struct Brush {
    Color color;

    explicit Brush(Color c) : color(c) {}

    HWY_INLINE void paint(std::uint32_t* to, std::ptrdiff_t count,
                          std::uint8_t coverage = 255) const {
        if (color.a == 255 && coverage == 255) {
            fill_pixels(to, count, opaque_pixel(color));
            return;
        }
        const Pixels d;
        const auto cover = hn::Set(d, coverage);
        for (; count >= lanes(d); count -= lanes(d), to += lanes(d)) {
            hn::StoreU(blend_lanes(d, hn::LoadU(d, to), color, cover), d, to);
        }
        store_first(d, blend_lanes(d, load_first(d, count, to), color, cover), count, to);
    }

    /// The part of a span that is on the canvas, whose rows must include it.
    HWY_INLINE void paint_clipped(const Canvas& canvas, Span span) const {
        const int x0 = std::max(span.x0, canvas.area().x0);
        const int x1 = std::min(span.x1, canvas.area().x1);
        if (x0 < x1) {
            paint(canvas.pixel(x0, span.y), x1 - x0);
        }
    }
};

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
