// An offset curve cut at its extreme points, from the same parabolas that `rasterize` scans. They
// are in fixed point, and laid out so that each lane of a vector can pick its own.
//
// Along a spline neither x nor y falls. Each coordinate has an integral over the other, and at
// every point the two integrals add up to x·y.
#pragma once

#include "ellipse/canvas/vector/scratch.hpp"
#include "ellipse/raster/detail/pose.hpp"

#include <array>
#include <cstddef>
#include <cstdint>

namespace ellipse::detail {

/// Lengths and areas are in 16.16 fixed point.
inline constexpr int fixed_bits = 16;
inline constexpr std::int32_t fixed_one = 1 << fixed_bits;

/// Stroke included. Past it, coordinates outgrow fixed point, and a shape takes the plain path.
inline constexpr int max_vector_radius = 4096;

[[nodiscard]] constexpr std::int32_t to_fixed(double value) {
    return static_cast<std::int32_t>(value * fixed_one);
}
[[nodiscard]] constexpr int floor_fixed(std::int32_t value) { return value >> fixed_bits; }
[[nodiscard]] constexpr int ceil_fixed(std::int32_t value) { return -(-value >> fixed_bits); }
[[nodiscard]] constexpr std::int64_t fixed_product(std::int64_t a, std::int64_t b) {
    return a * b >> fixed_bits;
}

struct FixedPoint {
    std::int32_t x;
    std::int32_t y;
};

/// One coordinate of some pieces: start + 2·half_linear·t + square·t².
struct PieceAxis {
    std::array<std::int32_t, max_lanes> start;
    std::array<std::int32_t, max_lanes> integral; // of the other, up to the start and modulo 2^32
    std::array<float, max_lanes> half_linear;
    std::array<float, max_lanes> square;
};

struct PieceBlock {
    PieceAxis x;
    PieceAxis y;
    std::array<float, max_lanes> bulge; // what a piece adds to x's integral, less its chord's share
};

struct Spline {
    const PieceBlock* blocks;
    std::size_t size; // in pieces
    FixedPoint from;
    FixedPoint to;

    [[nodiscard]] const PieceBlock& block_of(std::size_t piece) const {
        return blocks[piece / max_lanes];
    }
};

/// The lower half of a curve about its centre. The upper half is the same, turned by 180°.
struct OffsetCurve {
    Spline left;  // from the leftmost point to the lowest
    Spline right; // likewise, mirrored in x. Without rotation, this is `left`

    [[nodiscard]] bool upright() const { return left.blocks == right.blocks; }
};

/// The curve must have area, and lie within max_vector_radius.
[[nodiscard]] OffsetCurve offset_curve(const Pose& pose, double level, Scratch& scratch);

} // namespace ellipse::detail
