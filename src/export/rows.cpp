#include "export/rows.hpp"

#include "ellipse/raster/rasterize.hpp"
#include "platform/progress.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>

namespace ellipse::output {
namespace {

/// A row of pixels, as the columns at which a colour starts.
using ColorsFrom = std::map<int, Color>;

void paint(ColorsFrom& row, Span span, Color color, std::uint8_t coverage) {
    const auto cut_at = [&](int x) {
        return row.try_emplace(x, std::prev(row.upper_bound(x))->second).first;
    };
    const double top = color.a / 255.0 * coverage / 255.0;
    for (auto piece = cut_at(span.x0), end = cut_at(span.x1); piece != end && top > 0; ++piece) {
        Color& under = piece->second;
        const double alpha = top + under.a / 255.0 * (1 - top);
        under = mix(under, color, top / alpha);
        under.a = static_cast<std::uint8_t>(std::lround(255 * alpha));
    }
}

/// Calls back with each row's lit spans.
void for_each_lit_row(const Shape& shape, Rect area,
                      const std::function<void(int, const std::vector<Span>&)>& visit) {
    std::vector<Span> lit;
    for_each_row({shape}, {0, 0, 0, 0}, area, [&](int y, std::span<const Stretch> row) {
        lit.clear();
        for (const Stretch& stretch : row) {
            if (stretch.color.a < half_covered) {
                continue;
            }
            if (!lit.empty() && lit.back().x1 == stretch.x0) {
                lit.back().x1 = stretch.x1;
            } else {
                lit.push_back({y, stretch.x0, stretch.x1});
            }
        }
        visit(y, lit);
    });
}

/// Whether a span is the two pixels at which a joined line steps from one column to the next.
bool is_sidestep(const Shape& shape, Rect whole, Span span) {
    if (shape.line != Line::joined || span.x1 - span.x0 != 2) {
        return false;
    }
    // The slope passes 1 where x / rx² = y / ry².
    const Ellipse& e = shape.ellipse;
    const double x = std::min(std::abs(span.x0 - e.cx), std::abs(span.x0 + 1 - e.cx));
    const double y = std::abs(span.y - e.cy);
    const auto square = [](std::int64_t size) {
        return std::pow(static_cast<double>(size - 1), 2);
    };
    return y > 0 && x * square(whole.height()) > y * square(whole.width());
}

/// "8 3 2 1 2 4": the outline's runs from the top, clockwise, to the right side.
std::string quarter_runs(const Shape& shape) {
    std::string text;
    for (const Rect& run : straight_runs(shape, bounds(shape))) {
        if (run.x1 - 1 >= shape.ellipse.cx && run.y0 <= shape.ellipse.cy) {
            text += fmt::format(" {}", std::max(run.width(), run.height()));
        }
    }
    return text;
}

} // namespace

void for_each_row(const Figure& figure, Color background, Rect area,
                  const std::function<void(int, std::span<const Stretch>)>& visit) {
    constexpr std::int64_t band_rows = 1 << 14;
    std::vector<Stretch> stretches;
    for (Rect band = area; band.y0 < area.y1; band.y0 = band.y1) {
        band.y1 = static_cast<int>(std::min<std::int64_t>(band.y0 + band_rows, area.y1));
        std::vector rows(static_cast<std::size_t>(band.height()),
                         ColorsFrom{{area.x0, background}});
        for_each_layer(figure, [&](const Shape& shape, Color color) {
            rasterize(shape, band, [&](Span span, std::uint8_t coverage) {
                paint(rows[static_cast<std::size_t>(span.y - band.y0)], span, color, coverage);
            });
        });
        for (int y = band.y0; y < band.y1; ++y) {
            stretches.clear();
            for (const auto& [x, color] : rows[static_cast<std::size_t>(y - band.y0)]) {
                if (stretches.empty()) {
                    stretches.push_back({x, area.x1, color});
                } else if (x < area.x1 && stretches.back().color != color) {
                    stretches.back().x1 = x;
                    stretches.push_back({x, area.x1, color});
                }
            }
            visit(y, stretches);
            platform::note_progress("drawing",
                                    (y + 1.0 - area.y0) / static_cast<double>(area.height()));
        }
    }
}

void write_grid(const Picture& picture, Rect area, const platform::Write& write) {
    std::string line;
    for_each_lit_row(picture.figure.shape, area, [&](int, const std::vector<Span>& lit) {
        line.assign(static_cast<std::size_t>(area.width()), '.');
        for (const Span& span : lit) {
            std::fill_n(line.begin() + (span.x0 - area.x0), span.x1 - span.x0, '#');
        }
        write(line += '\n');
    });
}

void write_points(const Picture& picture, Rect area, const platform::Write& write) {
    const Shape& shape = picture.figure.shape;
    fmt::memory_buffer text;
    const auto flush = [&] {
        write({text.data(), text.size()});
        text.clear();
    };
    rasterize(shape, area, [&](Span span, std::uint8_t coverage) {
        for (int x = span.x0; x < span.x1; ++x) {
            fmt::format_to(fmt::appender(text), FMT_COMPILE("{},{}"), x, span.y);
            if (shape.antialias) {
                fmt::format_to(fmt::appender(text), FMT_COMPILE(",{}"), int{coverage});
            }
            text.push_back('\n');
            constexpr std::size_t chunk = 1 << 16;
            if (text.size() > chunk) {
                flush();
            }
        }
    });
    flush();
}

void write_runs(const Picture& picture, Rect area, const platform::Write& write) {
    const Shape& shape = picture.figure.shape;
    write(fmt::format("size: {}x{}\n", area.width(), area.height()));
    if (plain_grid(shape) && area == bounds(shape)) {
        write(fmt::format("edge, from the top to the right side:{}\n", quarter_runs(shape)));
    }
    const std::size_t digits = fmt::formatted_size("{}", area.height());
    std::int64_t total = 0;
    for_each_lit_row(shape, area, [&](int y, const std::vector<Span>& lit) {
        std::string line = fmt::format("row {:{}}:", y - area.y0 + 1, digits);
        int x = area.x0;
        for (const Span& span : lit) {
            line += span.x0 > x ? fmt::format(" skip {},", span.x0 - x) : "";
            line += fmt::format(" draw {},", span.x1 - span.x0);
            total += span.x1 - span.x0;
            x = span.x1;
        }
        write(lit.empty() ? line + " empty\n" : line.substr(0, line.size() - 1) + '\n');
    });
    write(fmt::format("total: {}\n", total));
}

std::vector<Rect> straight_runs(Shape shape, Rect clip) {
    shape.fill = shape.fill && !is_thin(shape);
    std::vector<Rect> runs;
    std::map<int, std::size_t> last_single; // by column
    const auto add_single = [&](int x, int y) {
        const auto [above, first] = last_single.try_emplace(x, runs.size());
        if (!first && runs[above->second].y1 == y) {
            ++runs[above->second].y1;
        } else {
            above->second = runs.size();
            runs.push_back({x, y, x + 1, y + 1});
        }
    };
    const Rect whole = bounds(shape);
    for_each_lit_row(shape, clip, [&](int y, const std::vector<Span>& lit) {
        for (const Span& span : lit) {
            if (span.x1 - span.x0 == 1 || is_sidestep(shape, whole, span)) {
                for (int x = span.x0; x < span.x1; ++x) {
                    add_single(x, y);
                }
            } else {
                runs.push_back({span.x0, y, span.x1, y + 1});
            }
        }
    });
    return runs;
}

} // namespace ellipse::output
