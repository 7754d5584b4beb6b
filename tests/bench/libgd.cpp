#include "bench/renderers.hpp"

#include <gd.h>

#include <memory>

namespace ellipse::bench {

std::vector<Way> libgd_ways(const Style& style) {
    if (!style.plain()) {
        return {}; // its ellipse calls have no anti-aliasing, width or angle
    }
    const std::shared_ptr<gdImage> owner(gdImageCreateTrueColor(width, height), gdImageDestroy);
    return {{"libgd", style.fill ? "gdImageFilledEllipse" : "gdImageEllipse",
             [=](auto pixels, auto items) {
                 // A copy of the image's header, with its rows in the buffer that all the others
                 // use.
                 std::vector<int*> rows(height);
                 for (std::size_t y = 0; y < rows.size(); ++y) {
                     rows[y] = reinterpret_cast<int*>(&pixels[y * width]);
                 }
                 gdImage image = *owner;
                 image.tpixels = rows.data();
                 gdImageAlphaBlending(&image,
                                      style.translucent ? gdEffectAlphaBlend : gdEffectReplace);
                 for (const Item& item : items) {
                     const int color = gdTrueColorAlpha(item.color.r, item.color.g, item.color.b,
                                                        (255 - style.alpha()) / 2);
                     (style.fill ? gdImageFilledEllipse : gdImageEllipse)(
                         &image, item.x, item.y, 2 * item.rx, 2 * item.ry, color);
                 }
             }}};
}

} // namespace ellipse::bench
