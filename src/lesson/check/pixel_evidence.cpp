// Pixels in any order, from a list or a grid.
#include "lesson/check/evidence.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>
#include <glm/common.hpp>

#include <algorithm>
#include <bit>

namespace ellipse::checker {
namespace {

using lesson::Images;
using lesson::Stop;

/// In the order of the mirrors.
std::size_t quadrant_of(WidePixel p) { return (p.x < 0 ? 1U : 0U) + (p.y < 0 ? 2U : 0U); }

/// A circle has two mirrors into each quadrant.
constexpr Images into_quadrant(std::size_t quadrant) {
    return static_cast<Images>(0x11U << quadrant);
}

constexpr Images without(Images images, unsigned others) {
    return static_cast<Images>(images & ~others);
}

class PixelEvidence final : public Evidence {
public:
    PixelEvidence(const Work& given, const PixelSet& pixels, const Task& asked,
                  const Alignment& where)
        : Evidence(given, asked, where), pixels_(pixels), excused_(pixels.members().size()) {
        std::array<std::size_t, 4> counts{};
        WidePixel axis_sum{};
        for (std::size_t i = 0; i < excused_.size(); ++i) {
            const WidePixel p = alignment.walk_from_work(pixels.members()[i].pixel);
            // A lone mark at the centre is passed over.
            excused_[i] = !pixels.members()[i].certain || p == WidePixel{};
            const bool counts_here = !excused_[i] && p.x != 0 && p.y != 0;
            counts[quadrant_of(p)] += counts_here ? 1U : 0U;
            steep_count_ += counts_here && std::abs(p.x) > std::abs(p.y) + 2 ? 1U : 0U;
            axis_sum += !excused_[i] && !counts_here ? glm::sign(p) : WidePixel{};
        }
        fullest_ = static_cast<std::size_t>(std::max_element(counts.begin(), counts.end()) -
                                            counts.begin());
        fullest_count_ = counts[fullest_];
        // A walk that overshoots leaves a few pixels in the next quadrant.
        const std::size_t others = counts[0] + counts[1] + counts[2] + counts[3] - fullest_count_;
        one_quadrant_ = fullest_count_ > 0 ? 4 * others <= fullest_count_ : axis_sum != WidePixel{};
        if (fullest_count_ == 0) {
            fullest_ = quadrant_of(axis_sum);
        }
    }

    [[nodiscard]] std::optional<lesson::Changes> plotting(const Recipe& recipe,
                                                          const Cursor& cursor) const override {
        if ((cursor.moves + 1) * (recipe.is_circle() ? 2 : 1) < fullest_count_) {
            return std::nullopt;
        }
        const std::vector<Stop> path = lesson::path_of(recipe, radii);
        std::vector<Images> present;
        std::array<Images, 2> plotted{every(recipe), every(recipe)};
        std::array<std::size_t, 2> inner{};
        for (const Stop& stop : path) {
            present.push_back(images_present(recipe, stop.pixel));
            if (!stop.first && !stop.meeting && !stop.last) {
                plotted[stop.region == 1 ? 0 : 1] &= present.back();
                ++inner[stop.region == 1 ? 0 : 1];
            }
        }
        // A pixel or two cannot show that a region has a fault of its own.
        if (std::min(inner[0], inner[1]) < 3) {
            plotted.fill(inner[0] + inner[1] == 0 && one_quadrant_
                             ? into_quadrant(fullest_) & every(recipe)
                             : plotted[0] & plotted[1]);
        }
        lesson::Changes changes = mirroring(recipe, plotted);
        std::vector<bool> covered = excused_;
        for (std::size_t i = 0; i < path.size(); ++i) {
            const Images wanted = plotted[path[i].region == 1 ? 0 : 1];
            // The first pixel is often plotted by lines of its own, in other images.
            for (const Pixel image :
                 mirror_images(recipe, path[i].pixel, i == 0 ? present[i] : wanted & present[i])) {
                covered[find(image).value_or(0)] = true;
            }
            if (const Images lost = without(wanted, present[i]); lost != 0) {
                changes.push_back(
                    omission(recipe, path[i], lost == wanted ? lesson::all_images : lost));
            }
        }
        if (alignment.uncentred) {
            changes.push_back(lesson::change_named("centre"));
        }
        const bool exact = plotted[0] != 0 && plotted[1] != 0 && !contains(covered, false);
        return exact ? std::optional(changes) : std::nullopt;
    }

    [[nodiscard]] Comparison compare(const Recipe& right) const override {
        Recipe recipe = right;
        recipe.plot.last = recipe.is_circle() ? recipe.plot.last : Images{};
        if (one_quadrant_ && recipe.plot.region[0] == 0) {
            const Images octant = recipe.is_circle() && steep_count_ == 0 ? 0x0f : 0xff;
            recipe.plot.region.fill(without(0xff, into_quadrant(fullest_) & octant));
        }
        recipe.plot.first |= work.numbered && !find({0, radii.ry}) ? lesson::all_images : Images{};
        const std::vector<Stop> path = lesson::path_of(recipe, radii);
        Comparison result;
        std::vector<bool> wanted(excused_.size());
        for (const Stop& stop : path) {
            for (const Pixel pixel : mirror_images(recipe, stop.pixel, stop.plotted(recipe.plot))) {
                // Two steps plot one pixel only where a circle crosses its diagonal.
                const std::size_t recent =
                    std::min<std::size_t>(result.missing.size(), recipe.is_circle() ? 32 : 0);
                if (const std::optional<std::size_t> i = find(pixel); i && !wanted[*i]) {
                    wanted[*i] = true;
                    result.right.emplace_back(pixel);
                } else if (!i &&
                           !contains(std::span(result.missing).last(recent), WidePixel(pixel))) {
                    result.missing.emplace_back(pixel);
                }
            }
        }
        for (std::size_t i = 0; i < wanted.size(); ++i) {
            if (!wanted[i] && !excused_[i]) {
                result.extra.push_back(alignment.walk_from_work(pixels_.members()[i].pixel));
            }
        }
        for (const auto& [pixel, line] : work.doubtful) {
            if (wanted[pixels_.find(pixel).value_or(0)]) {
                result.doubtful_lines_read.push_back(line);
            }
        }
        result.distance = result.missing.size() + result.extra.size();
        for (std::size_t i = 0; i < path.size() && result.distance > 0 && !result.departure; ++i) {
            result.departure = fault_at(recipe, path, i, wanted);
        }
        describe(result, wanted);
        return result;
    }

private:
    [[nodiscard]] static Images every(const Recipe& recipe) {
        return recipe.is_circle() ? 0xff : 0x0f;
    }

    [[nodiscard]] std::optional<std::size_t> find(Pixel of_walk) const {
        return pixels_.find(alignment.work_from_walk(of_walk));
    }

    [[nodiscard]] Sighting look_for(const lesson::Move& move, Cursor& /*cursor*/) const override {
        const Pixel signs{(fullest_ & 1) != 0 ? -1 : 1, (fullest_ & 2) != 0 ? -1 : 1};
        // No pixel can be passed on the corner. Equal radii have the other octant's there.
        const auto is_passed = [&](Pixel way) {
            const std::optional<std::size_t> i = find((move.from + way) * signs);
            return i && !excused_[*i];
        };
        if (move.plotted - move.from == lesson::move::diagonal && radii.rx != radii.ry &&
            move.to.y >= 0 && (is_passed(lesson::move::right) || is_passed(lesson::move::down))) {
            return Sighting::contradicted;
        }
        // A circle's octant may be plotted only with x and y swapped.
        return find(move.plotted * signs) ||
                       (radii.rx == radii.ry && find(Pixel{move.plotted.y, move.plotted.x} * signs))
                   ? Sighting::found
                   : Sighting::absent;
    }

    [[nodiscard]] Images images_present(const Recipe& recipe, Pixel pixel) const {
        Images present = 0;
        for (const lesson::Mirror& mirror : mirrors(recipe)) {
            present |= find(mirror.apply(pixel)) ? mirror.bit : Images{};
        }
        return present;
    }

    /// What it takes to plot just these images in each region.
    [[nodiscard]] lesson::Changes mirroring(const Recipe& recipe,
                                            std::array<Images, 2> plotted) const {
        const auto only = [&](const char* name, Images images) {
            return lesson::change_named(name, without(every(recipe), images));
        };
        // With a radius of 0, a quadrant is a half as well.
        const std::size_t twin = fullest_ ^ (radii.rx == 0 ? 1U : 0U) ^ (radii.ry == 0 ? 2U : 0U);
        lesson::Changes changes;
        if (const Images any = plotted[0] | plotted[1]; any != every(recipe)) {
            const Images own = twin == fullest_ ? any : without(any, into_quadrant(twin));
            changes.push_back(only(own == (into_quadrant(fullest_) & every(recipe)) ? "one-quadrant"
                                   : !recipe.is_circle()                            ? "mirror"
                                   : std::has_single_bit(any)                       ? "one-octant"
                                   : any == 0x0f || any == 0xf0                     ? "four-ways"
                                                                                    : "mirror",
                                   any));
        }
        for (const std::size_t i : {0U, 1U}) {
            if (without(plotted[1 - i], plotted[i]) != 0) {
                changes.push_back(only(i == 0 ? "mirror-1" : "mirror-2", plotted[i]));
            }
        }
        return changes;
    }

    [[nodiscard]] lesson::ChangeMade omission(const Recipe& recipe, const Stop& stop,
                                              Images lost) const {
        return lesson::change_named(stop.first     ? (work.numbered ? "steps-only" : "first-pixel")
                                    : stop.meeting ? "meeting-pixel"
                                    : is_past_region_1(recipe, stop.pixel) ? "up-to-diagonal"
                                    : stop.pixel.y == 0                    ? "last-row"
                                                                           : "last-pixel",
                                    lost);
    }

    /// What is amiss with the step that chooses this pixel of the path, if anything.
    [[nodiscard]] std::optional<Departure> fault_at(const Recipe& recipe,
                                                    const std::vector<Stop>& path,
                                                    std::size_t index,
                                                    const std::vector<bool>& wanted) const {
        const std::optional<int> step =
            index == 0 ? std::nullopt : std::optional(static_cast<int>(index) - 1);
        const Pixel to = path[index].pixel;
        std::vector<Pixel> lacking = mirror_images(recipe, to, path[index].plotted(recipe.plot));
        const bool absent = !lacking.empty() && std::erase_if(lacking, [&](Pixel p) {
                                                    return find(p).has_value();
                                                }) == 0;
        for (const Pixel way : lesson::move::all) {
            const Pixel other = path[index == 0 ? 0 : index - 1].pixel + way;
            // An extra pixel that could also follow this one is the next step's fault.
            const bool follows = contains(lesson::move::all, other - to);
            for (const Pixel image : lesson::mirror_images(recipe, other)) {
                if (const std::optional<std::size_t> i = find(image);
                    index > 0 && other.y >= 0 && (absent || !follows) && i && !wanted[*i] &&
                    !excused_[*i]) {
                    return Departure{step, fmt::format("Your work has {} {}.",
                                                       shown(alignment.plotted(image)),
                                                       absent ? "instead" : "as well")};
                }
            }
        }
        if (lacking.empty()) {
            return std::nullopt;
        }
        return absent ? Departure{step, "Your work does not have it."}
                      : Departure{step,
                                  fmt::format("Your work has it, but not its mirror image at {}.",
                                              shown(alignment.plotted(lacking[0]))),
                                  false};
    }

    void describe(Comparison& result, const std::vector<bool>& wanted) const {
        const bool grid = work.form == Work::Form::grid;
        result.reading =
            fmt::format("{} of {}", grid ? "a grid" : "a list",
                        text::counted(result.right.size() + result.extra.size(), "pixel"));
        // A whole ellipse about another centre lies in one quadrant too.
        result.reading += one_quadrant_ && !result.right.empty() ? " in one quadrant" : "";
        if (grid) {
            result.reading += fmt::format(", centred on its column {} and row {}",
                                          alignment.origin.x + 1, 1 - alignment.origin.y);
        }
        if (const auto i = find({0, 0}); i && !wanted[*i] && pixels_.members()[*i].certain) {
            result.unchecked.emplace_back("the mark at the centre");
        }
    }

    const PixelSet& pixels_;
    std::vector<bool> excused_; // for each of the pixels: no walk needs to have it
    std::size_t fullest_ = 0;   // the quadrant
    std::size_t fullest_count_ = 0;
    std::size_t steep_count_ = 0;
    bool one_quadrant_ = false;
};

} // namespace

std::unique_ptr<Evidence> pixel_evidence(const Work& work, const PixelSet& pixels, const Task& task,
                                         const Alignment& alignment) {
    return std::make_unique<PixelEvidence>(work, pixels, task, alignment);
}

} // namespace ellipse::checker
