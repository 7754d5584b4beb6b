#include "export/rows.hpp"

#include <png.h>

#include <algorithm>
#include <csetjmp>
#include <new>
#include <stdexcept>
#include <string>
#include <vector>

namespace ellipse::output {
namespace {

/// libpng reports errors by longjmp and cannot be unwound through, so each call into it is guarded,
/// and its output is passed on only after it has returned.
class Encoder {
public:
    Encoder(std::int64_t width, std::int64_t height, const platform::Write& write) : write_(write) {
        if (handles_.info == nullptr) {
            throw std::bad_alloc();
        }
        guarded([&] {
            png_set_write_fn(handles_.png, &pending_, append, [](png_structp) {});
            png_set_user_limits(handles_.png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
            png_set_IHDR(handles_.png, handles_.info, static_cast<png_uint_32>(width),
                         static_cast<png_uint_32>(height), 8, PNG_COLOR_TYPE_RGBA,
                         PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
            png_set_filter(handles_.png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
            png_write_info(handles_.png, handles_.info);
        });
    }

    void add_row(const Color* row) {
        guarded([&] { png_write_row(handles_.png, reinterpret_cast<png_const_bytep>(row)); });
    }

    void finish() {
        guarded([&] { png_write_end(handles_.png, nullptr); });
    }

private:
    struct Handles {
        png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
        png_infop info = png_create_info_struct(png);

        Handles() = default;
        Handles(const Handles&) = delete;
        Handles& operator=(const Handles&) = delete;
        ~Handles() { png_destroy_write_struct(&png, &info); }
    };

    static void append(png_structp png, png_bytep data, std::size_t size) {
        static_cast<std::string*>(png_get_io_ptr(png))->append(reinterpret_cast<char*>(data), size);
    }

    void guarded(const std::function<void()>& call) {
        if (setjmp(png_jmpbuf(handles_.png)) != 0) {
            throw std::runtime_error("libpng could not encode the image");
        }
        call();
        write_(pending_);
        pending_.clear();
    }

    const platform::Write& write_;
    Handles handles_;
    std::string pending_;
};

} // namespace

void write_png(const Picture& picture, Rect area, const platform::Write& write) {
    const int scale = picture.scale.value_or(1);
    Encoder encoder(area.width() * scale, area.height() * scale, write);
    std::vector<Color> pixels(static_cast<std::size_t>(area.width() * scale));
    for_each_row(picture.figure, picture.background, area, [&](int, std::span<const Stretch> row) {
        auto next = pixels.begin();
        for (const Stretch& stretch : row) {
            next = std::fill_n(next, (stretch.x1 - stretch.x0) * scale, stretch.color);
        }
        for (int i = 0; i < scale; ++i) {
            encoder.add_row(pixels.data());
        }
    });
    encoder.finish();
}

void write_png(std::span<const Color> pixels, int width, const platform::Write& write) {
    const auto row_size = static_cast<std::size_t>(width);
    Encoder encoder(width, static_cast<std::int64_t>(pixels.size() / row_size), write);
    for (; !pixels.empty(); pixels = pixels.subspan(row_size)) {
        encoder.add_row(pixels.data());
    }
    encoder.finish();
}

} // namespace ellipse::output
