// Where a spline, an ellipse or a ray crosses the grid's lines, a vector of lines at a time.
// Included once for each instruction set.
//
// On a spline, floats measure only from the start of a piece. The rest is integers, which may wrap:
// the integrals are only ever used in differences of about a pixel's area. The other two are
// conics, and are sampled in closed form.

HWY_BEFORE_NAMESPACE();
namespace ellipse::detail::HWY_NAMESPACE {

/// Rounds values from 0 to 2^(23 + Shift) to multiples of 2^Shift, in fewer steps than a
/// conversion: floats of that size are so far apart, and their low bits count the steps.
template <int Shift>
HWY_INLINE hn::Vec<Int32s> rounded(hn::Vec<Floats> values) {
    const auto shifter = hn::Set(Floats(), 1 << (23 + Shift));
    return hn::ShiftLeft<Shift>(
        hn::Sub(hn::BitCast(Int32s(), hn::Add(values, shifter)), hn::BitCast(Int32s(), shifter)));
}

/// Where a spline lies, with p across the lines and q along them.
struct SplinePlacement {
    std::int32_t p;    // of its centre, which is within a pixel of 0
    std::int32_t q;    // likewise
    int facing;        // -1 if it is turned by 180° about that, or else 1
    std::int32_t from; // the part that is wanted
    std::int32_t to;
};

/// The `fixed_product` of each value and a length of at most a pixel.
HWY_INLINE hn::Vec<Int32s> times(hn::Vec<Int32s> values, std::int32_t length) {
    const Int32s d;
    const auto half_fraction = hn::ShiftRight<1>(hn::And(values, hn::Set(d, fixed_one - 1)));
    return hn::Add(hn::Mul(hn::Set(d, length), hn::ShiftRight<fixed_bits>(values)),
                   hn::ShiftRight<fixed_bits - 1>(hn::Mul(hn::Set(d, length), half_fraction)));
}

/// For each lane, the last of a vector of knots that is not past p.
HWY_INLINE hn::Vec<Int32s> last_knot(const std::int32_t* knots, hn::Vec<Int32s> p) {
    const Int32s d;
    auto found = hn::Set(d, lanes(d) - 1);
    for (int i = 1; i < lanes(d); ++i) {
        found = hn::Add(found, hn::VecFromMask(d, hn::Gt(hn::Set(d, knots[i]), p)));
    }
    return found;
}

/// Samples lines that all meet the piece `first`, or else one of the vector of pieces from there.
template <PieceAxis PieceBlock::*Across, bool OnePiece, class Store>
HWY_INLINE void sample_pieces(const Spline& spline, std::size_t first, SplinePlacement place,
                              Range lines, Store store) {
    constexpr bool by_x = Across == &PieceBlock::x;
    const Int32s d;
    const Floats f;
    const PieceBlock& block = spline.block_of(first);
    const PieceAxis& p = by_x ? block.x : block.y;
    const PieceAxis& q = by_x ? block.y : block.x;
    const std::size_t lane = first % max_lanes;
    const auto load = [&](auto tag, const auto& values) ELLIPSE_INLINE_LAMBDA {
        return OnePiece ? hn::Set(tag, values[lane]) : hn::LoadU(tag, &values[lane]);
    };
    const auto p_starts = load(d, p.start);
    const auto p_half_linears = load(f, p.half_linear);
    const auto p_squares = load(f, p.square);
    const auto q_half_linears = load(f, q.half_linear);
    const auto q_squares = load(f, q.square);
    const auto bulges = load(f, block.bulge);

    // Moving the spline along q adds a rectangle to its integral. With the corner between the two
    // moves, the integrals on both axes again add up to x·y.
    const std::int32_t lift = place.facing * place.q;
    const std::int64_t corner = by_x ? 0 : fixed_product(place.p, place.q);
    const auto ints = [&](std::int64_t value)
                          HWY_ATTR { return hn::Set(d, static_cast<std::int32_t>(value)); };
    const auto q_starts = hn::Add(load(d, q.start), ints(lift));
    const auto integrals =
        hn::Add(load(d, p.integral), OnePiece ? ints(fixed_product(p.start[lane], lift) + corner)
                                              : hn::Add(times(p_starts, lift), ints(corner)));

    // From here on, p is the spline's own.
    const std::int32_t from = place.facing * (place.from - place.p);
    const std::int32_t to = place.facing * (place.to - place.p);
    const auto step = hn::Set(d, place.facing * lanes(d) * fixed_one);
    auto line = with_sign(d,
                          hn::Add(hn::ShiftLeft<fixed_bits>(hn::Iota(d, 0)),
                                  hn::Set(d, lines.first * fixed_one - place.p)),
                          place.facing);
    for (int i = lines.first; i < lines.last; i += lanes(d), line = hn::Add(line, step)) {
        const auto at =
            by_x ? hn::Min(hn::Max(line, ints(std::min(from, to))), ints(std::max(from, to)))
                 : line;
        const auto piece = OnePiece ? hn::Zero(d) : last_knot(&p.start[lane], at);
        const auto pick = [&](auto tag, auto values) ELLIPSE_INLINE_LAMBDA {
            return OnePiece ? values : hn::TableLookupLanes(values, hn::IndicesFromVec(tag, piece));
        };

        // The root of the quadratic in the form that does not cancel.
        const auto gone = hn::Sub(at, pick(d, p_starts));
        const auto dp = hn::ConvertTo(f, gone);
        const auto p_half_linear = pick(f, p_half_linears);
        const auto square =
            hn::MulAdd(pick(f, p_squares), dp, hn::Mul(p_half_linear, p_half_linear));
        const auto root = hn::Sqrt(hn::Max(square, hn::Set(f, 1e-6F)));
        const auto t = hn::Div(dp, hn::Add(p_half_linear, root));
        const auto q_linear = hn::Mul(pick(f, q_half_linears), hn::Set(f, 2));
        const auto q_square = pick(f, q_squares);
        const auto dq = hn::Mul(t, hn::MulAdd(t, q_square, q_linear));

        // Under the chord is a trapezium, and between it and the piece a multiple of t³.
        const auto q_start = pick(d, q_starts);
        const auto fraction = hn::ConvertTo(f, hn::And(q_start, hn::Set(d, fixed_one - 1)));
        const auto trapezium = hn::Mul(hn::Mul(dp, hn::Set(f, 1.0F / fixed_one)),
                                       hn::MulAdd(dq, hn::Set(f, 0.5F), fraction));
        const auto bulge = hn::Mul(pick(f, bulges), t);
        const auto small_part = by_x ? hn::MulAdd(bulge, hn::Mul(t, t), trapezium)
                                     : hn::NegMulAdd(bulge, hn::Mul(t, t), trapezium);
        const auto large_part =
            hn::Add(hn::Mul(hn::ShiftRight<fixed_bits>(q_start), gone), pick(d, integrals));
        const auto within_piece = rounded<0>(hn::Min(dq, hn::Add(q_linear, q_square)));
        store(d, i, with_sign(d, hn::Add(q_start, within_piece), place.facing),
              hn::Add(large_part, rounded<4>(small_part)));
    }
}

/// Takes the pieces singly or a vector at a time, in the order in which the lines meet them.
template <PieceAxis PieceBlock::*Across, bool OnePiece, class Store>
HWY_INLINE void sample_in_turn(const Spline& spline, SplinePlacement place, Range lines,
                               Store store) {
    const std::size_t n = OnePiece ? 1 : hn::Lanes(Int32s());
    const bool turned = place.facing < 0;
    std::size_t first = turned ? (spline.size - 1) / n * n : 0;
    for (int next = lines.first; next < lines.last; first = turned ? first - n : first + n) {
        int end = lines.last;
        if (const std::size_t knot = turned ? first : first + n; 0 < knot && knot < spline.size) {
            const std::int32_t start = (spline.block_of(knot).*Across).start[knot % max_lanes];
            const std::int32_t border = place.p + (turned ? 1 - start : start);
            if (border <= place.from) {
                continue;
            }
            end = border > place.to ? end : std::clamp(ceil_fixed(border), next, end);
        }
        sample_pieces<Across, OnePiece>(spline, first, place, {next, end}, store);
        next = end;
    }
}

/// Line i is at p = i, where p is the axis `Across` and q the other. It calls store(tag, i, q,
/// integral) with q on the lines from i on, and the integral of q over p. Lanes past the last line
/// hold anything. Rows must lie in the wanted part, and columns outside it are moved to its ends.
template <PieceAxis PieceBlock::*Across, class Store>
HWY_INLINE void sample_spline(const Spline& spline, SplinePlacement place, Range lines,
                              Store store) {
    // Long pieces fill vectors of their own. Short ones share them, and each lane picks its piece.
    const int length = floor_fixed(spline.to.x - spline.from.x + spline.to.y - spline.from.y);
    if (length > 3 * lanes(Int32s()) * static_cast<int>(spline.size)) {
        sample_in_turn<Across, true>(spline, place, lines, store);
    } else {
        sample_in_turn<Across, false>(spline, place, lines, store);
    }
}

/// The angle from -90° to 90°, in radians, that has this sine and cosine. It is right to 10^-7,
/// which up to max_conic_size is a thirtieth of a level of coverage.
HWY_INLINE hn::Vec<Doubles> angle_of(hn::Vec<Doubles> sine, hn::Vec<Doubles> cosine) {
    // Folded into the first 45° and turned back by half of that, it has a short Taylor series.
    constexpr double cos_of_turn = 0.9238795325112867;
    constexpr double sin_of_turn = 0.3826834323650898;
    constexpr auto series = [] {
        std::array<double, 6> terms{1};
        for (std::size_t i = 1; i < terms.size(); ++i) {
            const double k = 2.0 * static_cast<double>(i);
            terms[i] = terms[i - 1] * (k - 1) * (k - 1) / (k * (k + 1));
        }
        return terms;
    }();
    const auto size = hn::Abs(sine);
    const auto z = hn::NegMulAdd(hn::Max(size, cosine), all(sin_of_turn),
                                 hn::Mul(hn::Min(size, cosine), all(cos_of_turn)));
    const auto z2 = hn::Mul(z, z);
    const auto z4 = hn::Mul(z2, z2);
    auto even = all(series[series.size() - 2]);
    auto odd = all(series.back());
    for (std::size_t i = series.size() - 2; i > 0; i -= 2) {
        even = hn::MulAdd(even, z4, all(series[i - 2]));
        odd = hn::MulAdd(odd, z4, all(series[i - 1]));
    }
    const auto short_of_45 = hn::NegMulAdd(z, hn::MulAdd(odd, z2, even), all(std::numbers::pi / 8));
    const auto past_45 = hn::CopySign(short_of_45, hn::Sub(size, cosine));
    return hn::CopySign(hn::Add(past_45, all(std::numbers::pi / 4)), sine);
}

/// The nearest integers, modulo 2^32: doubles of this size are 1 apart.
HWY_INLINE hn::Vec<Ints> wrapped(hn::Vec<Doubles> values) {
    const Doubles d;
    const auto bits =
        hn::BitCast(hn::RebindToUnsigned<Doubles>(), hn::Add(values, hn::Set(d, 0x1.8p52)));
    return hn::BitCast(Ints(), hn::TruncateTo(hn::RebindToUnsigned<Ints>(), bits));
}

/// Calls store(tag, i, q, integral) as `sample_spline` does, for all the lines. Those outside
/// `from` to `to` are moved to the nearer of the two.
template <class Store>
HWY_INLINE void sample_conic(ConicAxis p, double q_centre, std::int32_t from, std::int32_t to,
                             Range lines, Store store) {
    const Doubles d;
    const auto first = all(from - p.centre);
    const auto last = all(to - p.centre);
    const auto q_start = hn::Set(Ints(), static_cast<std::int32_t>(q_centre));
    const auto q_pixels = all(q_centre / fixed_one);
    auto line =
        hn::MulSub(hn::Add(hn::Iota(d, 0), all(lines.first)), all(fixed_one), all(p.centre));
    int i = lines.first;
    do {
        const auto dp = hn::Min(hn::Max(line, first), last);
        const auto t = hn::Mul(dp, all(p.per_extent));
        auto dq = hn::Mul(t, all(p.skew));
        auto integral = all(p.integral);
        if (p.sector != 0) {
            const auto root = hn::Sqrt(hn::Abs(hn::NegMulAdd(t, t, all(1))));
            dq = hn::MulAdd(root, all(p.half_chord), dq);
            integral = hn::MulAdd(angle_of(t, root), all(p.sector), integral);
        }
        // Besides the sector, a rectangle up to the centre and a triangle from there.
        integral = hn::MulAdd(dp, hn::MulAdd(dq, all(0.5 / fixed_one), q_pixels), integral);
        store(Ints(), i, hn::Add(q_start, hn::DemoteTo(Ints(), dq)), wrapped(integral));
        line = hn::Add(line, all(lanes(d) * fixed_one));
        i += lanes(d);
    } while (i < lines.last);
}

} // namespace ellipse::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
