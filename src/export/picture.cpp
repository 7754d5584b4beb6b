#include "export/picture.hpp"

#include "ellipse/analytic/comparison.hpp"
#include "ellipse/raster/rasterize.hpp"
#include "export/rows.hpp"
#include "text/strings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace ellipse::output {
namespace {

[[noreturn]] void refuse_size(const std::string& what, bool scaled) {
    throw NeedsClip(fmt::format("{} over the limit of {} (2^28) pixels", what, max_pixels),
                    scaled ? NeedsClip::Cause::too_large_at_scale : NeedsClip::Cause::too_large);
}

double area_of(Rect r) { return static_cast<double>(r.width()) * static_cast<double>(r.height()); }

Rect drawn_bounds(const Shape& shape) {
    const Rect loose = bounds(shape);
    if (shape.algorithm == Algorithm::exact && plain_grid(shape)) {
        return loose;
    }
    Rect box;
    rasterize(shape, loose, [&](Span span, std::uint8_t) {
        box = enclose(box, analytic::rect_of(span));
        if (area_of(box) > static_cast<double>(max_pixels)) {
            refuse_size("the picture is", false);
        }
    });
    return box;
}

std::string extension_of(const std::filesystem::path& path) {
    return text::lower_case(platform::utf8(path.extension()));
}

} // namespace

Format format_of(const std::filesystem::path& path) {
    const std::string extension = extension_of(path);
    const auto found = std::find(format_extensions.begin(), format_extensions.end(), extension);
    return found == format_extensions.end()
               ? Format::text
               : static_cast<Format>(found - format_extensions.begin());
}

Format writable_format_of(const std::filesystem::path& path) {
    constexpr auto other_images = std::to_array<std::string_view>(
        {".apng", ".avif", ".bmp", ".dds", ".eps",  ".exr",  ".gif", ".heic", ".ico", ".jfif",
         ".jpeg", ".jpg",  ".jxl", ".pbm", ".pcx",  ".pdf",  ".pgm", ".pnm",  ".ppm", ".psd",
         ".qoi",  ".svgz", ".tga", ".tif", ".tiff", ".webp", ".xbm", ".xpm"});
    const std::string extension = extension_of(path);
    if (std::find(other_images.begin(), other_images.end(), extension) != other_images.end()) {
        throw std::invalid_argument(fmt::format(
            "cannot write a {} image; the formats are {}, so end the name in .png or .svg",
            extension, fmt::join(format_names, ", ")));
    }
    return format_of(path);
}

std::string why_no_pixels(const Shape& shape, Rect clip) {
    const Rect whole = bounds(shape);
    if (intersect(whole, clip) == whole) {
        return shape.antialias ? "the shape is too small or too thin to shade a pixel"
                               : "the arc is too short to hold the centre of a pixel";
    }
    return fmt::format("no pixel of the shape is in the clip; they all lie within {},{},{},{}",
                       whole.x0, whole.y0, whole.width(), whole.height());
}

std::optional<std::string> why_blank(const Picture& picture) {
    const Rect clip = picture.clip.value_or(everywhere);
    int most_coverage = 0;
    rasterize(picture.figure.shape, clip, [&](Span, std::uint8_t coverage) {
        most_coverage = std::max<int>(most_coverage, coverage);
    });
    bool has_color = false;
    for_each_layer(picture.figure, [&](const Shape&, Color color) {
        has_color = has_color || (color.a != 0 && (color.a != 255 || color != picture.background));
    });
    if (most_coverage == 0) {
        return why_no_pixels(picture.figure.shape, clip);
    }
    if (is_image(picture.format) && !has_color) {
        return "the shape's colour is transparent, or the same as the background";
    }
    if (!is_image(picture.format) && picture.format != Format::points &&
        most_coverage < half_covered) {
        return "no pixel is as much as half covered, which text and runs ask; try points, png or "
               "svg";
    }
    return std::nullopt;
}

void require_listable(const Shape& shape, Rect clip) {
    const Rect whole = bounds(shape);
    const Rect visible = intersect(whole, clip);
    if (area_of(visible) <= static_cast<double>(max_pixels)) {
        return;
    }
    // A whole outline has about 4·sqrt(rx² + ry²) pixels, and counting that many takes seconds.
    const double least = 4 * (std::hypot(shape.ellipse.rx, shape.ellipse.ry) - 4);
    const bool has_two_sides = std::min(shape.ellipse.rx, shape.ellipse.ry) >= 2;
    std::int64_t count = 0;
    if (visible == whole && has_two_sides && least > static_cast<double>(max_pixels)) {
        refuse_size("the shape is", false);
    }
    rasterize(shape, visible, [&](Span span, std::uint8_t) {
        count += span.x1 - span.x0;
        if (count > max_pixels) {
            refuse_size("the shape is", false);
        }
    });
}

platform::Content prepare(const Picture& picture) {
    const Shape shape = picture.figure.shape;
    require(check(shape));
    const bool image = is_image(picture.format);
    if (picture.scale && !image) {
        throw std::invalid_argument("--scale applies only to the png and svg formats");
    }
    Rect area = picture.clip.value_or(everywhere);
    if (picture.format == Format::points) {
        require_listable(shape, area);
    } else {
        area = picture.clip ? area : drawn_bounds(shape);
        const int scale = picture.format == Format::png ? picture.scale.value_or(1) : 1;
        if (area_of(area) * scale * scale > static_cast<double>(max_pixels)) {
            refuse_size(
                fmt::format("a picture of {}x{} is", area.width() * scale, area.height() * scale),
                scale > 1);
        }
    }
    if (image && area.empty()) {
        throw NeedsClip("the shape has no pixels", NeedsClip::Cause::no_pixels);
    }
    using Writer = void (*)(const Picture&, Rect, const platform::Write&);
    static constexpr std::array<Writer, 5> writers{write_grid, write_points, write_runs, write_png,
                                                   write_svg};
    return std::bind_front(writers[static_cast<std::size_t>(picture.format)], picture, area);
}

platform::Content prepare(Drawing drawing, Format format, int scale) {
    return [drawing = std::move(drawing), format, scale](const platform::Write& write) {
        format == Format::png ? write_png(drawing, scale, write) : write_svg(drawing, scale, write);
    };
}

} // namespace ellipse::output
