#include "ellipse/raster.hpp"
#include "lab/values.hpp"

#include <cstdint>
#include <stdexcept>

/// Any text is refused with a message, or else gives a value that can be drawn with.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ellipse;
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    const auto attempt = [](auto&& use) {
        try {
            use();
        } catch (const std::invalid_argument&) {
        }
    };
    const auto draw = [](const Shape& shape, Rect clip = {-4, -4, 4, 4}) {
        rasterize(shape, clip, [](Span, std::uint8_t) {});
    };
    attempt([&] { return lab::parse_color("", text); });
    attempt([&] { return text::parse_choice("", text, algorithm_names); });
    attempt([&] { return text::holds_two_numbers(text); });
    attempt([&] { return text::parse_integer("", text, 0, 100); });
    attempt([&] { draw(fit_to_box({.ellipse = {.angle = 90}}, lab::parse_box("", text))); });
    attempt([&] { draw({{0, 0, 9, 5}}, lab::parse_rect("", text)); });
    attempt([&] { draw({.ellipse = {0, 0, 3, 2}, .width = text::parse_number("", text)}); });
    attempt([&] {
        const auto [a, b] = text::parse_pair("", "", text, text::Unit::degrees);
        draw({.ellipse = {0, 0, 3, 2, a}, .arc = Arc{a, b}, .antialias = size % 2 == 0});
        draw({.ellipse = {b, 0, a, b, 30}, .antialias = size % 2 == 0});
    });
    return 0;
}
