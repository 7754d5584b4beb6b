// A PNG file, decoded.
#pragma once

#include "ellipse/canvas/canvas.hpp"

#include <png.h>

#include <stdexcept>
#include <string>
#include <vector>

namespace ellipse::test {

struct Image {
    int width = 0;
    int height = 0;
    std::vector<Color> pixels;

    [[nodiscard]] Color at(int x, int y) const {
        return pixels.at(static_cast<std::size_t>(y) * static_cast<std::size_t>(width) +
                         static_cast<std::size_t>(x));
    }
};

[[nodiscard]] inline Image decode_png(const std::string& bytes) {
    png_image png{};
    png.version = PNG_IMAGE_VERSION;
    const bool opened = png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()) != 0;
    png.format = PNG_FORMAT_RGBA;
    Image image{static_cast<int>(png.width), static_cast<int>(png.height),
                std::vector<Color>(std::size_t{png.width} * png.height)};
    if (!opened || png_image_finish_read(&png, nullptr, image.pixels.data(), 0, nullptr) == 0) {
        throw std::runtime_error("not a PNG file");
    }
    return image;
}

} // namespace ellipse::test
