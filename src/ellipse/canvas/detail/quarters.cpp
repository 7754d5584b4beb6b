#include "ellipse/canvas/detail/quarters.hpp"

#include "ellipse/raster/detail/edge.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace ellipse::detail {
namespace {

class ArcList {
public:
    ArcList(Scratch& scratch, std::ptrdiff_t capacity)
        : scratch_(scratch), first_(scratch.take<Parabola>(capacity)), capacity_(capacity) {}

    void add(const Parabola& arc) {
        if (size_ == capacity_) {
            capacity_ *= 2;
            first_ = std::copy_n(first_, size_, scratch_.take<Parabola>(capacity_)) - size_;
        }
        first_[size_++] = arc;
    }

    [[nodiscard]] Quarter arcs() const { return {first_, first_ + size_}; }

private:
    Scratch& scratch_;
    Parabola* first_;
    std::ptrdiff_t size_ = 0;
    std::ptrdiff_t capacity_;
};

/// The point of a chain that lies farthest in a direction.
Place farthest(Quarter arcs, Point direction) {
    Place best;
    double most = std::numeric_limits<double>::lowest();
    for (std::size_t i = 0; i < arcs.size(); ++i) {
        const double from = dot(arcs[i].from, direction);
        const double rise = dot(arcs[i].control, direction) - from;
        const double fall = dot(arcs[i].control - arcs[i].to, direction);
        const double t = rise > 0 && fall > 0 ? rise / (rise + fall) : rise > fall ? 1 : 0;
        const double reach = from + t * (2 * rise - t * (rise + fall));
        if (reach > most) {
            most = reach;
            best = {i, t};
        }
    }
    return best;
}

/// Adds the chain from one place to another, in either direction, with its axes moved to these.
void add_stretch(Quarter arcs, Place from, Place to, Point x_axis, Point y_axis, ArcList& list) {
    const bool forwards = std::pair(from.arc, from.t) <= std::pair(to.arc, to.t);
    const auto moved = [&](Point p) { return p.x * x_axis + p.y * y_axis; };
    for (std::size_t i = from.arc;; i = forwards ? i + 1 : i - 1) {
        const Parabola part = part_of(arcs[i], i == from.arc ? from.t : (forwards ? 0 : 1),
                                      i == to.arc ? to.t : (forwards ? 1 : 0));
        const Point first = moved(part.from);
        const Point last = moved(part.to);
        list.add({first, clamp_to_box(moved(part.control), first, last), last});
        if (i == to.arc) {
            return;
        }
    }
}

} // namespace

Quarters quarters_of(const Pose& pose, double level, Scratch& scratch) {
    constexpr std::ptrdiff_t usual_size = 16;
    ArcList fit(scratch, usual_size);
    OffsetFit(pose.rx, pose.ry, level).arcs([&](const Parabola& arc) { fit.add(arc); });
    const Quarter own = fit.arcs();
    if (pose.axis.y == 0) {
        return {own, own};
    }

    // Turned clockwise, the right quarter holds the end of the ellipse's own x axis and the left
    // that of its y axis. The other way round is the mirror image.
    const double c = pose.axis.x;
    const double s = std::abs(pose.axis.y);
    const Place on_x{0, 0};
    const Place on_y{own.size() - 1, 1};
    const Place widest = farthest(own, {c, s});
    const Place lowest = farthest(own, {s, c});
    ArcList around_x(scratch, 2 * std::ssize(own));
    add_stretch(own, widest, on_x, {c, s}, {s, -c}, around_x);
    add_stretch(own, on_x, lowest, {c, s}, {-s, c}, around_x);
    ArcList around_y(scratch, 2 * std::ssize(own));
    add_stretch(own, widest, on_y, {c, -s}, {s, c}, around_y);
    add_stretch(own, on_y, lowest, {-c, s}, {s, c}, around_y);
    return pose.axis.y > 0 ? Quarters{around_x.arcs(), around_y.arcs()}
                           : Quarters{around_y.arcs(), around_x.arcs()};
}

double area_over(Quarter quarter) {
    double area = 0;
    for (const Parabola& arc : quarter) {
        // A trapezium, and two thirds of the control triangle.
        area += (arc.from.x - arc.to.x) * (arc.from.y + arc.to.y) / 2 +
                cross(arc.control - arc.from, arc.to - arc.from) * (1.0 / 3);
    }
    return area;
}

} // namespace ellipse::detail
