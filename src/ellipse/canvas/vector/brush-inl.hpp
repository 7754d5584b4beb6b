// The vectors that all the kernels use, and the filling and blending of runs of pixels.
// Included once for each instruction set.

// For a lambda that GCC would rather call, spilling every vector to do so.
#if defined(__GNUC__) || defined(__clang__)
#define ELLIPSE_INLINE_LAMBDA HWY_ATTR __attribute__((always_inline))
#else
#define ELLIPSE_INLINE_LAMBDA HWY_ATTR
#endif

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Pixels a cache line at a time, and doubles with the integers that go with them.
using Pixels = hn::CappedTag<std::uint32_t, max_lanes>;
using Int32s = hn::RebindToSigned<Pixels>;
using Floats = hn::RebindToFloat<Int32s>;
using Doubles = hn::CappedTag<double, max_lanes / 2>;
using Ints = hn::Rebind<std::int32_t, Doubles>;

template <class D>
HWY_INLINE int lanes(D d) {
    return static_cast<int>(hn::Lanes(d));
}

/// The value in every lane.
template <class T>
HWY_INLINE hn::Vec<Doubles> all(T value) {
    return hn::Set(Doubles(), static_cast<double>(value));
}

/// The count may be more than there are lanes.
template <class D>
HWY_INLINE hn::Mask<D> first_lanes(D d, int count) {
    return hn::Lt(hn::Iota(d, 0), hn::Set(d, count));
}

/// The values times 1 or -1, with no branch and no multiplication.
template <class D>
HWY_INLINE hn::Vec<D> with_sign(D d, hn::Vec<D> values, int sign) {
    const auto negate = hn::Set(d, sign >> 1);
    return hn::Sub(hn::Xor(values, negate), negate);
}

/// Fewer than a vector of pixels. Only AVX-512 has masked stores that are both fast and safe.
template <class D>
HWY_INLINE void store_first(D d, hn::Vec<D> values, std::ptrdiff_t count, std::uint32_t* to) {
#if HWY_MEM_OPS_MIGHT_FAULT
    std::array<std::uint32_t, max_lanes> buffer;
    hn::StoreU(values, d, buffer.data());
    std::copy_n(buffer.data(), count, to);
#else
    hn::BlendedStore(values, hn::FirstN(d, static_cast<std::size_t>(count)), d, to);
#endif
}

template <class D>
HWY_INLINE hn::Vec<D> load_first(D d, std::ptrdiff_t count, const std::uint32_t* from) {
#if HWY_MEM_OPS_MIGHT_FAULT
    std::array<std::uint32_t, max_lanes> buffer{};
    std::copy_n(from, count, buffer.data());
    return hn::LoadU(d, buffer.data());
#else
    return hn::MaskedLoad(hn::FirstN(d, static_cast<std::size_t>(count)), d, from);
#endif
}

/// The pixels since the last address at which a vector is aligned.
HWY_INLINE int misalignment(const std::uint32_t* pixel) {
    return static_cast<int>(reinterpret_cast<std::uintptr_t>(pixel) / 4 % hn::Lanes(Pixels()));
}

/// Asks for the cache line of a pixel, which need not be on the canvas.
HWY_INLINE void prefetch_pixel(const std::uint32_t* from, std::ptrdiff_t offset) {
    const auto address =
        reinterpret_cast<std::uintptr_t>(from) + static_cast<std::uintptr_t>(4 * offset);
    hwy::Prefetch(reinterpret_cast<const char*>(address)); // NOLINT(*-no-int-to-ptr)
}

/// The count must be above 0. A long run asks for the lines `ahead` of it, which the caller will
/// fill soon.
HWY_INLINE void fill_pixels(std::uint32_t* to, std::ptrdiff_t count, std::uint32_t pixel,
                            std::ptrdiff_t ahead) {
    const Pixels d;
    const std::ptrdiff_t n = lanes(d);
    const auto values = hn::Set(d, pixel);
#if HWY_MEM_OPS_MIGHT_FAULT
    // Stores that overlap serve several counts with no branch between them.
    if (count <= 4) {
        to[0] = to[count >> 1] = to[(count - 1) >> 1] = to[count - 1] = pixel;
        return;
    }
    const hn::CappedTag<std::uint32_t, 4> four;
    if (lanes(four) == 4 && count <= 8) {
        hn::StoreU(hn::Set(four, pixel), four, to);
        hn::StoreU(hn::Set(four, pixel), four, to + count - 4);
        return;
    }
    const hn::CappedTag<std::uint32_t, 8> eight;
    if (const std::ptrdiff_t m = lanes(eight); count <= 4 * m) {
        const std::ptrdiff_t second = std::min(m, count - m);
        for (const std::ptrdiff_t x : {std::ptrdiff_t{0}, second, count - m - second, count - m}) {
            hn::StoreU(hn::Set(eight, pixel), eight, to + x);
        }
        return;
    }
#else
    if (count <= n) {
        store_first(d, values, count, to);
        return;
    }
#endif
    // The two ends overlap the aligned middle, which saves a loop over the odd pixels.
    std::uint32_t* const last = to + count - n;
    prefetch_pixel(to, ahead);
    prefetch_pixel(last, ahead);
    hn::StoreU(values, d, to);
    to += n - misalignment(to);
    for (std::ptrdiff_t left = last - to; left > max_lanes - n;
         left -= max_lanes, to += max_lanes) {
        prefetch_pixel(to, ahead);
        for (std::ptrdiff_t x = 0; x < max_lanes; x += n) {
            hn::StoreU(values, d, to + x);
        }
    }
    for (std::ptrdiff_t x = n; x < max_lanes; x += n) {
        hn::StoreU(values, d, std::min(to + x - n, last));
    }
    hn::StoreU(values, d, last);
}

/// Drawing an edge is mostly waiting for its cache lines, one or two a row. A small shape does best
/// to ask for all of them before it computes anything.
HWY_INLINE bool is_small(Rect box) {
    constexpr int widest = 36;
    constexpr int tallest = 48;
    return box.width() <= widest && box.height() <= tallest;
}

HWY_INLINE void prefetch_if_small(const Canvas& canvas, Rect box) {
    if (!is_small(box)) {
        return;
    }
    for (int y = box.y0; y < box.y1; ++y) {
        const std::uint32_t* const row = canvas.pixel(box.x0, y);
        prefetch_pixel(row, 0);
        if (box.width() > max_lanes + 1) {
            prefetch_pixel(row, box.width() / 2);
        }
        prefetch_pixel(row, box.width() - 1);
    }
}

/// A colour in the form that the loops need.
class Brush {
public:
    explicit Brush(Color color) : pixel_(opaque_pixel(color)), alphas_(color.a * 0x10001U) {}

    [[nodiscard]] bool opaque() const { return alphas_ == even_bytes; }

    /// `mix` for a vector of pixels, each with its own coverage. `Opaque` says that the colour is
    /// known to be.
    template <bool Opaque = false, class D>
    HWY_INLINE hn::Vec<D> over(D d, hn::Vec<D> under, hn::Vec<D> coverage) const {
#if HWY_TARGET == HWY_SCALAR
        const std::uint32_t share = divide_by_255((alphas_ & 255) * hn::GetLane(coverage));
        return hn::Set(d, mix(hn::GetLane(under), pixel_, share));
#else
        const hn::Repartition<std::uint16_t, D> d16;
        const auto pairs = [&](std::uint32_t value)
                               HWY_ATTR { return hn::BitCast(d16, hn::Set(d, value)); };
        const auto by_255 = [&](auto value, std::uint32_t plus) HWY_ATTR {
            return hn::MulHigh(hn::Add(value, pairs(plus + 0x00800080)), hn::Set(d16, 257));
        };
        auto share = hn::BitCast(d16, hn::Or(coverage, hn::ShiftLeft<16>(coverage)));
        if constexpr (!Opaque) {
            share = by_255(hn::Mul(share, pairs(alphas_)), 0);
        }
        // The mix is 255·over + (255 - share)·(under - over), which is right modulo 2^16.
        const auto low_byte = hn::Set(d16, 255);
        const auto rest = hn::Xor(share, low_byte);
        const auto mixed = [&](auto old, std::uint32_t own) HWY_ATTR {
            return by_255(hn::Mul(hn::Sub(old, pairs(own)), rest), 255 * own);
        };
        const auto old = hn::BitCast(d16, under);
        const auto even = mixed(hn::And(old, low_byte), pixel_ & even_bytes);
        const auto odd = mixed(hn::ShiftRight<8>(old), pixel_ >> 8 & even_bytes);
        return hn::BitCast(d, hn::Or(even, hn::ShiftLeft<8>(odd)));
#endif
    }

    /// Calls use(paint), where paint(to, count, ahead) is the fastest way to cover a run fully.
    template <class Use>
    HWY_INLINE void with_painter(Use use) const {
        if (opaque()) {
            use([pixel = pixel_](std::uint32_t* to, std::ptrdiff_t count, std::ptrdiff_t ahead)
                    HWY_ATTR { fill_pixels(to, count, pixel, ahead); });
        } else {
            use([brush = *this](std::uint32_t* to, std::ptrdiff_t count, std::ptrdiff_t ahead)
                    HWY_ATTR { brush.blend(to, count, ahead); });
        }
    }

private:
    /// The count must be above 0.
    HWY_INLINE void blend(std::uint32_t* to, std::ptrdiff_t count, std::ptrdiff_t ahead) const {
        // The last vector overlaps the one before, and so is read first.
        const auto blend_vectors = [&](auto d) HWY_ATTR {
            const auto cover = hn::Set(d, 255);
            std::uint32_t* const last = to + count - lanes(d);
            prefetch_pixel(last + lanes(d) - 1, ahead);
            const auto end = over(d, hn::LoadU(d, last), cover);
            for (; to < last; to += lanes(d)) {
                prefetch_pixel(to, ahead);
                hn::StoreU(over(d, hn::LoadU(d, to), cover), d, to);
            }
            hn::StoreU(end, d, last);
        };
        const Pixels d;
        if (count >= lanes(d)) {
            blend_vectors(d);
        } else if (!HWY_MEM_OPS_MIGHT_FAULT) {
            store_first(d, over(d, load_first(d, count, to), hn::Set(d, 255)), count, to);
        } else if (count >= 4) {
            blend_vectors(hn::CappedTag<std::uint32_t, 4>());
        } else {
            std::transform(to, to + count, to,
                           [&](std::uint32_t under) { return mix(under, pixel_, alphas_ & 255); });
        }
    }

    std::uint32_t pixel_;
    std::uint32_t alphas_; // in both halves
};

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
