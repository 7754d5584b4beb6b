// Where a student's pixels lie: about which centre, at what scale, and for which radii.
#pragma once

#include "lesson/lists.hpp"
#include "lesson/read/work.hpp"
#include "lesson/recipe.hpp"

#include <optional>
#include <vector>

namespace ellipse::checker {

using lesson::add_once;
using lesson::contains;
using lesson::Radii;
using lesson::Recipe;

/// Wide enough for the difference of any two pixels.
using WidePixel = glm::vec<2, std::int64_t>;

/// What the student was asked to draw.
struct Task {
    Radii radii;
    std::optional<Pixel> centre{};       ///< nothing, if it is to be found
    std::optional<Algorithm> walk{};     ///< nothing, if any will do, and its sound variants too
    std::int64_t most_steps = 6'000'000; ///< for each search for its faults

    friend bool operator==(const Task&, const Task&) = default;
};

/// A work's pixels, each once, in order of x and then y.
class PixelSet {
public:
    struct Member {
        Pixel pixel;
        bool certain; ///< a doubtful pixel may stand for a missing one, and is never extra
    };

    explicit PixelSet(const Work& work);

    [[nodiscard]] const std::vector<Member>& members() const { return members_; }
    [[nodiscard]] std::optional<std::size_t> find(WidePixel point) const;

    // Of the certain pixels:
    [[nodiscard]] WidePixel low() const { return low_; }
    [[nodiscard]] WidePixel high() const { return high_; }
    /// A few hundred, from all over.
    [[nodiscard]] const std::vector<WidePixel>& sample() const { return sample_; }
    /// More than 1 if they are an outline plotted at a multiple of its size.
    [[nodiscard]] std::int64_t scale() const { return scale_; }

private:
    std::vector<Member> members_;
    /// Where each column of the box starts among the members. Empty if there are too many columns.
    std::vector<std::uint32_t> column_starts_;
    std::vector<WidePixel> sample_;
    WidePixel low_{};
    WidePixel high_{};
    std::int64_t scale_ = 0;
};

struct Alignment {
    WidePixel origin{}; ///< the ellipse's centre, among the work's own numbers
    WidePixel
        centre{}; ///< and as it is told, which differs for a grid or if the centre was not added
    std::int64_t scale = 1;
    bool uncentred = false;  ///< a centre was given, and a list of pixels is about (0, 0)
    bool transposed = false; ///< the walk starts from (rx, 0), so its x is the picture's y

    [[nodiscard]] WidePixel turned(WidePixel p) const {
        return transposed ? WidePixel{p.y, p.x} : p;
    }
    [[nodiscard]] Radii turned(Radii r) const { return transposed ? Radii{r.ry, r.rx} : r; }
    [[nodiscard]] WidePixel work_from_walk(WidePixel p) const { return origin + scale * turned(p); }
    [[nodiscard]] WidePixel walk_from_work(WidePixel p) const {
        return turned((p - origin) / scale);
    }
    [[nodiscard]] WidePixel plotted(WidePixel of_walk) const {
        return centre + scale * turned(of_walk);
    }
};

/// One to three, or `all` that are possible, the likeliest first. None is transposed.
[[nodiscard]] std::vector<Alignment> alignments_of(const Work& work, const PixelSet& pixels,
                                                   const Task& task, bool all);

/// Other radii that the work's extent suggests, the likeliest first, with the centre left open.
/// `thorough` adds those that a walk gone a little astray would have been meant for.
[[nodiscard]] std::vector<Task> likely_tasks(const Work& work, const PixelSet& pixels,
                                             const Task& given, bool thorough);

} // namespace ellipse::checker
