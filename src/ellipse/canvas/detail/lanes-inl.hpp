// The vectors that all the paths use, and their loads and stores. Included by draw.cpp once for
// each instruction set.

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

/// Asks for the cache line of a pixel, which need not be on the canvas.
HWY_INLINE void prefetch(const std::uint32_t* from, std::ptrdiff_t offset) {
    const auto address =
        reinterpret_cast<std::uintptr_t>(from) + static_cast<std::uintptr_t>(4 * offset);
    __builtin_prefetch(reinterpret_cast<const void*>(address), 1); // NOLINT(*-no-int-to-ptr)
}

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
