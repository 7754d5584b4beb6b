// A batch is drawn one band of rows at a time, each with the figures that touch it in their order.
// A band that fits the cache is fetched once, however often it is drawn over, and threads can take
// a band each. Clipping never changes a pixel, so the bands cannot show.
#include "ellipse/canvas/canvas.hpp"
#include "ellipse/canvas/detail/band_plan.hpp"
#include "ellipse/canvas/detail/paths.hpp"
#include "ellipse/canvas/detail/thread_pool.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <memory>

namespace ellipse {
namespace {

using detail::BatchEntry;

/// Holds the shape's pixels, and is quicker to find than `bounds`.
Rect rough_bounds(const Shape& shape) {
    const Ellipse& e = shape.ellipse;
    const double margin = shape.width.value_or(1) / 2 + 2;
    const auto rx = static_cast<int>((e.angle == 0 ? e.rx : std::max(e.rx, e.ry)) + margin);
    const auto ry = static_cast<int>((e.angle == 0 ? e.ry : std::max(e.rx, e.ry)) + margin);
    const auto cx = static_cast<int>(e.cx);
    const auto cy = static_cast<int>(e.cy);
    return {cx - rx, cy - ry, cx + rx + 1, cy + ry + 1};
}

/// Returns a box around the figure. Throws if it is refused.
Rect read_figure(const Figure& figure, BatchEntry& entry) {
    entry.figure = &figure;
    int layers = 0;
    for_each_layer(figure, [&](const Shape&, Color color) {
        entry.color = std::bit_cast<std::uint32_t>(color);
        ++layers;
    });
    if (layers == 1 && entry.shape.read(figure.shape)) {
        entry.kind = figure.shape.fill ? BatchEntry::Kind::fill : BatchEntry::Kind::outline;
        return entry.shape.box();
    }
    require(check(figure.shape));
    entry.kind = BatchEntry::Kind::other;
    return rough_bounds(figure.shape);
}

void draw_entries(const Canvas& band, std::span<const BatchEntry* const> entries, Path path) {
    if constexpr (detail::vector_path_built) {
        if (path == Path::vector) {
            detail::draw_vector(band, entries);
            return;
        }
    }
    for (const BatchEntry* const entry : entries) {
        for_each_layer(*entry->figure, [&](const Shape& shape, Color color) {
            draw(band, shape, color, Path::plain);
        });
    }
}

/// Unlike a Range, this is not zeroed when it is made.
struct EntryRows {
    int first;
    int last;
};

/// Draws the entries whose rows reach the band.
void draw_band(const Canvas& band, const BatchEntry* entries, std::span<const EntryRows> rows,
               Path path) {
    const Rect area = band.area();
    std::array<const BatchEntry*, 256> picked;
    for (std::size_t i = 0; i < rows.size();) {
        // Picking has no branch, which would often be mispredicted.
        std::size_t count = 0;
        for (; i < rows.size() && count < picked.size(); ++i) {
            picked[count] = &entries[i];
            count += static_cast<std::size_t>(rows[i].first < area.y1) &
                     static_cast<std::size_t>(area.y0 < rows[i].last);
        }
        draw_entries(band, {picked.data(), count}, path);
    }
}

} // namespace

void draw(const Canvas& canvas, std::span<const Figure> figures, int threads, Path path) {
    if (threads < 1 || threads > max_threads) {
        detail::refuse({"threads", "must be from 1 to 256"});
    }
    const Rect area = canvas.area();
    // NOLINTBEGIN(*-avoid-c-arrays): vectors would zero them
    const std::unique_ptr<BatchEntry[]> entries(new BatchEntry[figures.size()]);
    const std::unique_ptr<EntryRows[]> rows(new EntryRows[figures.size()]);
    detail::BandPlan plan;
    std::size_t shown = 0;
    for (const Figure& figure : figures) {
        if (const Rect box = intersect(read_figure(figure, entries[shown]), area); !box.empty()) {
            rows[shown++] = {box.y0, box.y1};
            plan.add(figure.shape, box);
        }
    }
    if (shown == 0) {
        return;
    }

    // With as many bands for each thread, none is left waiting for another's last.
    const std::int64_t best = plan.bands(area, detail::l2_cache_bytes());
    const std::int64_t bands = std::min((best + threads - 1) / threads * threads, area.height());
    const auto top = [&](std::int64_t band) {
        return static_cast<int>(area.y0 + area.height() * band / bands);
    };
    std::atomic<std::int64_t> next = 0;
    detail::parallel_for(static_cast<int>(std::min<std::int64_t>(threads, bands)), [&, shown](int) {
        for (std::int64_t band = next++; band < bands; band = next++) {
            draw_band(canvas.clipped({area.x0, top(band), area.x1, top(band + 1)}), entries.get(),
                      {rows.get(), shown}, path);
        }
    });
    // NOLINTEND(*-avoid-c-arrays)
}

} // namespace ellipse
