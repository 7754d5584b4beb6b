// The integer that holds F(x, y), a sum of products of four coordinates.
//
// It is __int128 where the compiler has one, and a constexpr class elsewhere. Code that is to build
// with both keeps to + - * / %, comparisons, static_cast to other arithmetic types, and
// `to_string`. Define ELLIPSE_PORTABLE_INT128, in the whole program, to get the class on any
// compiler.
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <string>
#include <type_traits>

namespace ellipse {
namespace detail {

/// A signed 128-bit integer in two words. It behaves as __int128 does, but that overflow wraps and
/// that it converts to other types only by a cast.
class PortableInt128 {
    using Self = PortableInt128;
    using Word = std::uint64_t;

public:
    constexpr PortableInt128() = default;

    template <std::integral T>
    constexpr PortableInt128(T value) : low_(static_cast<Word>(value)) {
        if constexpr (std::is_signed_v<T>) {
            high_ = value < 0 ? ~Word{0} : 0;
        }
    }

    /// Keeps the low bits.
    template <std::integral T>
    constexpr explicit operator T() const {
        return std::same_as<T, bool> ? static_cast<T>(*this != 0) : static_cast<T>(low_);
    }

    template <std::floating_point T>
    constexpr explicit operator T() const {
        // Halve until it fits a word. A lost 1 stays in the last bit, so that it rounds only once.
        Self size = magnitude();
        T scale = negative() ? -1 : 1;
        for (; size.high_ != 0; scale *= 2) {
            size = {size.high_ >> 1, size.high_ << 63 | size.low_ >> 1 | (size.low_ & 1)};
        }
        return scale * static_cast<T>(size.low_);
    }

    friend constexpr bool operator==(Self, Self) = default;
    friend constexpr std::strong_ordering operator<=>(Self a, Self b) {
        return a.high_ == b.high_
                   ? a.low_ <=> b.low_
                   : static_cast<std::int64_t>(a.high_) <=> static_cast<std::int64_t>(b.high_);
    }

    friend constexpr Self operator+(Self a, Self b) {
        const Word low = a.low_ + b.low_;
        return {a.high_ + b.high_ + (low < a.low_ ? 1 : 0), low};
    }
    friend constexpr Self operator-(Self a, Self b) {
        return {a.high_ - b.high_ - (a.low_ < b.low_ ? 1 : 0), a.low_ - b.low_};
    }
    friend constexpr Self operator-(Self a) { return Self{} - a; }
    friend constexpr Self operator*(Self a, Self b) {
        return full_product(a.low_, b.low_) + Self{a.high_ * b.low_ + a.low_ * b.high_, 0};
    }
    /// Rounds towards zero. The divisor must not be 0.
    friend constexpr Self operator/(Self a, Self b) {
        const Self size = unsigned_quotient(a.magnitude(), b.magnitude());
        return a.negative() == b.negative() ? size : -size;
    }
    friend constexpr Self operator%(Self a, Self b) { return a - a / b * b; }

    constexpr Self& operator+=(Self other) { return *this = *this + other; }
    constexpr Self& operator-=(Self other) { return *this = *this - other; }
    constexpr Self& operator*=(Self other) { return *this = *this * other; }
    constexpr Self& operator/=(Self other) { return *this = *this / other; }
    constexpr Self& operator%=(Self other) { return *this = *this % other; }

private:
    constexpr PortableInt128(Word high, Word low) : high_(high), low_(low) {}

    [[nodiscard]] constexpr bool negative() const { return high_ >> 63 != 0; }

    /// To be read as unsigned, which holds the least value's too.
    [[nodiscard]] constexpr Self magnitude() const { return negative() ? -*this : *this; }

    /// Long multiplication, in digits of 32 bits.
    [[nodiscard]] static constexpr Self full_product(Word a, Word b) {
        constexpr Word digit = 0xffff'ffff;
        const Word low = (a & digit) * (b & digit);
        const Word middle = (a >> 32) * (b & digit) + (low >> 32);
        const Word other_middle = (a & digit) * (b >> 32) + (middle & digit);
        return {(a >> 32) * (b >> 32) + (middle >> 32) + (other_middle >> 32),
                other_middle << 32 | (low & digit)};
    }

    /// Long division, a bit at a time. The bits of `a` leave at the top as the quotient's enter.
    [[nodiscard]] static constexpr Self unsigned_quotient(Self a, Self b) {
        if (a.high_ == 0 && b.high_ == 0) {
            return a.low_ / b.low_;
        }
        Self rest;
        for (int bit = 0; bit < 128; ++bit) {
            rest += rest + (a.high_ >> 63);
            a += a;
            if (rest.high_ == b.high_ ? rest.low_ >= b.low_ : rest.high_ > b.high_) {
                rest -= b;
                a += 1;
            }
        }
        return a;
    }

    Word high_ = 0;
    Word low_ = 0;
};

} // namespace detail

#if defined(__SIZEOF_INT128__) && !defined(_MSC_VER) && !defined(ELLIPSE_PORTABLE_INT128)
__extension__ using Int128 = __int128;
#else
using Int128 = detail::PortableInt128;
#endif

/// In decimal.
[[nodiscard]] inline std::string to_string(Int128 value) {
    constexpr long long group = 1'000'000'000'000'000'000;
    constexpr std::size_t group_digits = 18;
    if (-group < value && value < group) {
        return std::to_string(static_cast<long long>(value));
    }
    const auto rest = static_cast<long long>(value % group);
    const std::string digits = std::to_string(rest < 0 ? -rest : rest);
    return to_string(value / group).append(group_digits - digits.size(), '0').append(digits);
}

} // namespace ellipse
