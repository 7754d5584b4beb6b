// Blending a few pixels of an edge, together with their mirror images. Included by draw.cpp once
// for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

/// The edge is blended in blocks of pixels, which may reach past it.
using Block = hn::CappedTag<std::int32_t, 8>;
using BlockPixels = hn::RebindToUnsigned<Block>;

/// A row and its mirror image, at the canvas's left edge. If only one shows, both are that one.
struct RowPair {
    std::uint32_t* lower;
    std::uint32_t* upper;
};

/// Blends a block at `right` in both rows, and its mirror image at `left`. All four are loaded
/// before any is stored, so a pixel on an axis is blended once.
HWY_INLINE void blend_mirrored(const Brush& brush, RowPair rows, std::ptrdiff_t left,
                               std::ptrdiff_t right, hn::Vec<BlockPixels> cover) {
    const BlockPixels d;
#if HWY_TARGET <= HWY_AVX3
    const Pixels both;
    const auto covers = hn::Combine(both, cover, hn::Reverse(d, cover));
    const auto blended = [&](const std::uint32_t* row) HWY_ATTR {
        return brush.over(
            both, hn::Combine(both, hn::LoadU(d, row + right), hn::LoadU(d, row + left)), covers);
    };
    const auto lower = blended(rows.lower);
    const auto upper = blended(rows.upper);
    const auto lower_left = hn::LowerHalf(d, lower);
    const auto lower_right = hn::UpperHalf(d, lower);
    const auto upper_left = hn::LowerHalf(d, upper);
    const auto upper_right = hn::UpperHalf(d, upper);
#else
    const auto lower_left = brush.over(d, hn::LoadU(d, rows.lower + left), hn::Reverse(d, cover));
    const auto lower_right = brush.over(d, hn::LoadU(d, rows.lower + right), cover);
    const auto upper_left = brush.over(d, hn::LoadU(d, rows.upper + left), hn::Reverse(d, cover));
    const auto upper_right = brush.over(d, hn::LoadU(d, rows.upper + right), cover);
#endif
    hn::StoreU(lower_left, d, rows.lower + left);
    hn::StoreU(lower_right, d, rows.lower + right);
    hn::StoreU(upper_left, d, rows.upper + left);
    hn::StoreU(upper_right, d, rows.upper + right);
}

/// The same a pixel at a time, for a block that is not all on the canvas.
HWY_NOINLINE inline void blend_clipped(Brush brush, RowPair rows, std::ptrdiff_t width,
                                       std::optional<std::ptrdiff_t> left, std::ptrdiff_t right,
                                       hn::Vec<BlockPixels> cover) {
    const std::ptrdiff_t n = lanes(Block());
    std::array<std::uint32_t, 8> levels{};
    hn::StoreU(cover, BlockPixels(), levels.data());
    for (std::ptrdiff_t i = 0; i < n; ++i) {
        const auto blend_column = [&](std::ptrdiff_t x) {
            if (0 <= x && x < width) {
                const std::uint32_t level = levels[static_cast<std::size_t>(i)];
                const std::uint32_t upper = brush.over(rows.upper[x], level);
                rows.lower[x] = brush.over(rows.lower[x], level);
                rows.upper[x] = upper;
            }
        };
        blend_column(right + i);
        if (left && *left + n - 1 - i != right + i) {
            blend_column(*left + n - 1 - i);
        }
    }
}

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
