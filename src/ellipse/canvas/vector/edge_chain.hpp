// The boundary of an anti-aliased shape as a few monotone chains. An arc is no special case from
// here on: its curves are shorter, and its two rays are chains like any other.
//
// Everything is in fixed point, and a chain rises and has integrals as a Spline does.
#pragma once

#include "ellipse/canvas/vector/spline.hpp"
#include "ellipse/raster/detail/region.hpp"

#include <cstddef>
#include <cstdint>
#include <span>

namespace ellipse::detail {

/// One side of an ellipse, as a function of one coordinate. Where that is centre + t / per_extent,
/// the other lies skew·t + half_chord·sqrt(1 - t²) from its own centre.
struct ConicAxis {
    double centre;
    double per_extent;
    double skew;
    double half_chord;
    double sector;   // the area that the radius sweeps in a radian, with the sign of half_chord
    double integral; // what the integral of the other coordinate would be at the centre
};

/// The most that the radii of a Conic may add up to.
inline constexpr double max_conic_size = 128;

/// A straight line is the conic that has no width.
struct Conic {
    ConicAxis x;
    ConicAxis y;
};

/// A chain of the boundary, in which pixel i from the pose's origin reaches from i to i + 1.
struct EdgeChain {
    FixedPoint from;
    FixedPoint to;
    FixedPoint centre;
    const Conic* conic;   // of an ellipse or a ray
    const Spline* spline; // in its place, of an offset curve
    int facing;           // -1 if the spline is turned by 180° about the centre, or else 1
    int down;             // -1 if its y is negated, because it climbs to the right, or else 1
    int winding;          // 1 if the shape is below it, -1 if above
};

/// At most five chains for each of two curves, and two rays.
inline constexpr std::size_t max_edge_chains = 12;

/// The outer curve must have area, and lie within max_vector_radius. The wedge may be null. Without
/// one, `upper_half` leaves out the chains that are below the centre of an upright shape.
[[nodiscard]] std::span<const EdgeChain>
edge_chains(const Pose& pose, Levels levels, const Wedge* wedge, bool upper_half, Scratch& scratch);

} // namespace ellipse::detail
